package org.hogsag.analysis.panels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.collapse.Girder;
import org.hogsag.analysis.collapse.RunFiles;
import org.hogsag.analysis.collapse.SideBySide;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.RunEstimate;
import org.hogsag.fe.panels.Panel;
import org.hogsag.fe.panels.PanelCurve;
import org.hogsag.fe.panels.PanelDeck;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;

/**
 * The panel method on some sections. Making a study finds their distinct panels, and is the only
 * step that reads the ship.
 */
public final class PanelStudy {
  private static final int NAME_DIGITS = 12;

  private final List<PanelGirder> girders = new ArrayList<>();
  private final Map<Panel, PanelDeck> decks = new LinkedHashMap<>();
  private final Map<Panel, String> checksums = new LinkedHashMap<>();

  private PanelStudy() {}

  public static PanelStudy of(
      List<Section> sections,
      DamageChoice damage,
      PanelSettings settings,
      Collection<Direction> directions) {
    if (sections.isEmpty()) {
      throw new InputException("There is no section to analyse");
    }
    if (!damage.equals(DamageChoice.INTACT) && !settings.load().none()) {
      throw new InputException("A damaged section is open to the sea, so it takes no pressure");
    }
    PanelStudy study = new PanelStudy();
    for (Section section : sections) {
      for (Girder girder : Girder.of(section, damage, directions)) {
        PanelGirder panels = new PanelGirder(girder, settings);
        if (panels.panels().isEmpty()) {
          throw new InputException(
              "There is no flat panel that could buckle in " + girder.smith().place());
        }
        study.girders.add(panels);
        panels
            .panels()
            .forEach(
                panel -> study.decks.computeIfAbsent(panel, any -> new PanelDeck(panel, settings)));
      }
    }
    RunFiles.inScratch(
        scratch -> {
          Path file = scratch.resolve("panel.inp");
          study.decks.forEach(
              (panel, deck) -> {
                deck.write(file, false);
                study.checksums.put(panel, RunFiles.sha256(file));
              });
          return study;
        });
    return study;
  }

  public int panelCount() {
    return decks.size();
  }

  /** The panels that the cache lacks. */
  public int runCount(CurveCache cache) {
    return missing(cache).size();
  }

  /** Of those runs one after another: their total time, and the size of the largest. */
  public RunEstimate estimate(CurveCache cache) {
    return missing(cache).stream()
        .map(decks::get)
        .map(deck -> RunEstimate.ofPanel(deck.nodes(), deck.elements()))
        .reduce(new RunEstimate(0, 0, 0, 0, 0), RunEstimate::then);
  }

  /**
   * Runs the panels that the cache lacks, one on each of the solver's threads. Each curve is cached
   * as it ends, so a cancel loses only those that were running.
   *
   * @param directory for the decks and the solver's files
   * @param solver asked for only if there is something to run
   */
  public PanelResult run(
      Path directory, CurveCache cache, Supplier<Calculix> solver, Progress progress) {
    Map<Panel, PanelCurve> curves = new ConcurrentHashMap<>();
    checksums.forEach((panel, sum) -> cache.get(sum).ifPresent(curve -> curves.put(panel, curve)));
    // The largest go first, so that no core waits for one at the end.
    List<Panel> missing =
        decks.keySet().stream()
            .filter(panel -> !curves.containsKey(panel))
            .sorted(Comparator.comparingInt(panel -> -deck(panel).elements()))
            .toList();
    if (!missing.isEmpty()) {
      Calculix calculix = solver.get();
      requireFolder(cache.directory());
      AtomicInteger done = new AtomicInteger();
      progress.report("0 of " + missing.size() + " panels done", 0);
      List<Consumer<Progress>> jobs = new ArrayList<>();
      for (Panel panel : missing) {
        jobs.add(
            part -> {
              PanelCurve curve = solve(panel, directory, calculix.withThreads(1), part);
              cache.put(checksum(panel), curve);
              curves.put(panel, curve);
              part.report(done.incrementAndGet() + " of " + missing.size() + " panels done", 1);
            });
      }
      SideBySide.run(jobs, calculix.threads(), progress);
    }
    List<PanelCollapse> sections = new ArrayList<>();
    for (PanelGirder girder : girders) {
      int bricks =
          girder.panels().stream().mapToInt(panel -> deck(panel).elements()).max().orElse(0);
      sections.add(girder.solve(curves::get, bricks, progress));
    }
    return new PanelResult(sections, missing.size(), decks.size() - missing.size());
  }

  /** A panel that snaps has no static path, so it is tried again with inertia. */
  private PanelCurve solve(Panel panel, Path directory, Calculix solver, Progress progress) {
    PanelCurve curve = solve(panel, false, directory, solver, progress);
    if (curve.converged() || curve.lastStrain() == 0) {
      return curve;
    }
    PanelCurve again = solve(panel, true, directory, solver, progress);
    return again.lastStrain() > curve.lastStrain() ? again : curve;
  }

  private PanelCurve solve(
      Panel panel, boolean dynamic, Path directory, Calculix solver, Progress progress) {
    Path file =
        directory.resolve(
            "panel-"
                + checksum(panel).substring(0, NAME_DIGITS)
                + (dynamic ? "-dynamic.inp" : ".inp"));
    deck(panel).write(file, dynamic);
    Calculix.Run run = solver.run(file, progress, () -> false);
    // Any other failure is the solver's or the machine's, and must not pass for the panel's.
    if (!run.succeeded() && !run.diverged()) {
      throw run.failure();
    }
    PanelCurve curve = deck(panel).read(run.file("dat"));
    if (run.succeeded() && !curve.converged()) {
      throw new ComputationException(
          run.file("dat")
              + ": CalculiX finished, but its results are incomplete. Check that the disk is not full");
    }
    return curve;
  }

  private static void requireFolder(Path directory) {
    try {
      Files.createDirectories(directory);
    } catch (IOException e) {
      throw IoErrors.cannotWrite(directory, e);
    }
  }

  private List<Panel> missing(CurveCache cache) {
    return decks.keySet().stream().filter(panel -> cache.get(checksum(panel)).isEmpty()).toList();
  }

  private PanelDeck deck(Panel panel) {
    return Optional.ofNullable(decks.get(panel)).orElseThrow();
  }

  private String checksum(Panel panel) {
    return Optional.ofNullable(checksums.get(panel)).orElseThrow();
  }
}
