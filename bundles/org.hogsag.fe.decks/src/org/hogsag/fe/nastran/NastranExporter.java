package org.hogsag.fe.nastran;

import java.nio.file.Path;
import java.util.Optional;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.DeckExporter;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.ExportPlan;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;

/**
 * Writes {@code model.bdf}, a SOL 101 deck with a subcase per case, which includes {@code
 * mesh.bdf}, {@code ends.bdf} and a file per case in {@code loads/}.
 */
public sealed class NastranExporter implements DeckExporter {
  private static final int LONGEST_TITLE = 56;
  private static final int SETS_PER_CASE = 3;

  private final Optional<MeshFile> user;
  private final boolean nodal;

  /** For MYSTRAN, which loses a PLOAD4 under a LOAD card and mixes the subcases' pressures. */
  public static final class NodalForces extends NastranExporter {
    public NodalForces() {
      super(Optional.empty(), true);
    }
  }

  public NastranExporter() {
    this(Optional.empty(), false);
  }

  private NastranExporter(Optional<MeshFile> user, boolean nodal) {
    this.user = user;
    this.nodal = nodal;
  }

  @Override
  public Exporter beside(MeshFile file) {
    return new NastranExporter(Optional.of(file), nodal);
  }

  @Override
  public String id() {
    return DeckFormat.NASTRAN.id() + (nodal ? "-nodal" : "");
  }

  @Override
  public String label() {
    return DeckFormat.NASTRAN.label() + (nodal ? " with nodal forces (MYSTRAN)" : "");
  }

  @Override
  public Export export(Job job, Path directory, Progress progress) {
    ExportPlan plan = new ExportPlan(job, DeckFormat.NASTRAN, directory, user);
    BulkLoadWriter writer = new BulkLoadWriter(job, plan);
    plan.writeMesh("mesh.bdf", "", out -> new BulkMeshWriter(job.mesh(), out).write());
    plan.write("ends.bdf", writer::ends);
    Path model = plan.write("model.bdf", out -> model(out, job, plan));
    return plan.writeSteps(
        progress,
        step -> {
          plan.write(
              loadFile(plan, step),
              out -> {
                out.tag("loads", job.steps().get(step).title());
                Loads loads = plan.loads(step);
                writer.loads(
                    out, nodal ? loads.asNodalForces(job.mesh()) : loads, loadSet(plan, step));
              });
          return model;
        });
  }

  private static void model(DeckText out, Job job, ExportPlan plan) {
    out.frame(plan.frame())
        .line("SOL 101")
        .line("CEND")
        .line("TITLE = " + plain(job.title()))
        .line("ECHO = NONE");
    out.line("DISPLACEMENT(PLOT) = ALL")
        .line("STRESS(PLOT,VONMISES,CENTER) = ALL")
        .line("SPCFORCES = ALL");
    out.line("SPC = " + plan.firstFreeId());
    plan.copied().flatMap(DeckSource::control).ifPresent(out::line);
    for (int step = 0; step < job.steps().size(); step++) {
      LoadStep one = job.steps().get(step);
      out.tag("case", one.id()).line("SUBCASE " + (step + 1));
      out.line("  SUBTITLE = " + plain(one.id())).line("  LABEL = " + plain(one.title()));
      out.line("  LOAD = " + loadSet(plan, step));
    }
    out.line("BEGIN BULK");
    // Without POST the results that are asked for go nowhere. A parameter may be given only once.
    parameter(out, plan, "POST", "-1");
    parameter(out, plan, "AUTOSPC", "YES");
    out.line("INCLUDE 'mesh.bdf'").line("INCLUDE 'ends.bdf'");
    for (int step = 0; step < job.steps().size(); step++) {
      out.line("INCLUDE '" + loadFile(plan, step) + "'");
    }
    out.line("ENDDATA");
  }

  private static void parameter(DeckText out, ExportPlan plan, String name, String value) {
    if (plan.copied().filter(source -> source.setsParameter(name)).isEmpty()) {
      out.line("PARAM," + name + "," + value);
    }
  }

  private static String loadFile(ExportPlan plan, int step) {
    // Nastran reads 72 columns, and the number keeps a shortened name unique.
    String name = plan.caseName(step);
    return "loads/" + (step + 1) + "-" + name.substring(0, Math.min(name.length(), 44)) + ".bdf";
  }

  private static int loadSet(ExportPlan plan, int step) {
    return plan.firstFreeId() + 1 + SETS_PER_CASE * step;
  }

  /** A dollar would start a comment, and a last comma would continue the line. */
  private static String plain(String words) {
    return DeckText.oneLine(words.replaceAll("[^ -~]|[$,]", " "), LONGEST_TITLE);
  }
}
