package org.hogsag.fe.abaqus;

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
import org.hogsag.fe.mesh.Property;

/** Writes a deck per case, each of which includes {@code mesh.inp} and {@code ends.inp}. */
public sealed class InpExporter implements DeckExporter {
  private static final String INCLUDE_ENDS = "*INCLUDE, INPUT=ends.inp";

  private final DeckFormat format;
  private final Optional<MeshFile> user;

  /** For Abaqus. */
  public static final class Abaqus extends InpExporter {
    public Abaqus() {
      super(DeckFormat.ABAQUS, Optional.empty());
    }
  }

  /** For CalculiX. */
  public static final class Calculix extends InpExporter {
    public Calculix() {
      super(DeckFormat.CALCULIX, Optional.empty());
    }
  }

  private InpExporter(DeckFormat format, Optional<MeshFile> user) {
    this.format = format;
    this.user = user;
  }

  @Override
  public Exporter beside(MeshFile file) {
    return new InpExporter(format, Optional.of(file));
  }

  @Override
  public String id() {
    return format.id();
  }

  @Override
  public String label() {
    return format.label();
  }

  @Override
  public Export export(Job job, Path directory, Progress progress) {
    ExportPlan plan = new ExportPlan(job, format, directory, user);
    InpMeshWriter meshWriter = new InpMeshWriter(job.mesh(), format, plan.frame().units());
    InpLoadWriter writer = new InpLoadWriter(job, format, plan);
    if (plan.copied().isEmpty()) {
      meshWriter.approximation().ifPresent(plan::note);
    } else if (format == DeckFormat.CALCULIX
        && plan.frame().units().lengthMm() < 10
        && job.mesh().properties().stream().anyMatch(Property.Beam.class::isInstance)) {
      plan.note(
          "Warning: with beams, CalculiX can take 50 times as long on a deck in mm as in m. Export the mesh in metres if it is slow.");
    }
    if (format == DeckFormat.CALCULIX && plan.copied().isPresent()) {
      plan.note(
          "CalculiX's linear shells are too stiff where only one or two elements lie between supports; girders and floors then show too little stress.");
    }
    plan.writeMesh("mesh.inp", INCLUDE_ENDS, meshWriter::write);
    if (plan.copied().isPresent() && format == DeckFormat.CALCULIX) {
      plan.note(
          "Warning: the decks keep your materials, with which CalculiX's shells lock in shear where only one or two lie between supports. Stresses in floors and girders then read low. Refine the mesh there, or give it as a Nastran deck, which is converted with a cure.");
    }
    plan.write("ends.inp", writer::ends);
    boolean endsInMesh = plan.copied().filter(DeckSource::hasAssembly).isPresent();
    return plan.writeSteps(
        progress,
        step ->
            plan.write(
                plan.caseName(step) + ".inp",
                out -> {
                  LoadStep one = job.steps().get(step);
                  out.line("*HEADING")
                      .line(
                          "Case "
                              + DeckText.oneLine(
                                  (one.id() + ": " + one.title()).replaceAll("[^ -~]|,", " "), 75));
                  out.comment("Model: " + job.title()).line("*INCLUDE, INPUT=mesh.inp");
                  if (!endsInMesh) {
                    out.line(INCLUDE_ENDS);
                  }
                  out.tag("case", one.id());
                  writer.step(out, plan.loads(step));
                }));
  }
}
