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
  private final Map<Panel, String> checksums = new LinkedHashMap<>();

  /** By checksum, since unlike panels can have one model. */
  private final Map<String, PanelDeck> decks = new LinkedHashMap<>();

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
      }
    }
    return RunFiles.inScratch(scratch -> study.withDecks(settings, scratch.resolve("panel.inp")));
  }

  private PanelStudy withDecks(PanelSettings settings, Path scratch) {
    for (Panel panel :
        girders.stream().flatMap(each -> each.panels().stream()).distinct().toList()) {
      PanelDeck deck = new PanelDeck(panel, settings);
      deck.write(scratch, false);
      String checksum = RunFiles.sha256(scratch);
      checksums.put(panel, checksum);
      decks.putIfAbsent(checksum, deck);
    }
    return this;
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
    Map<String, PanelCurve> curves = new ConcurrentHashMap<>();
    decks.keySet().forEach(sum -> cache.get(sum).ifPresent(curve -> curves.put(sum, curve)));
    // The largest go first, so that no core waits for one at the end.
    List<String> missing =
        decks.keySet().stream()
            .filter(sum -> !curves.containsKey(sum))
            .sorted(Comparator.comparingInt(sum -> -deck(sum).elements()))
            .toList();
    if (!missing.isEmpty()) {
      Calculix calculix = solver.get();
      requireFolder(cache.directory());
      AtomicInteger done = new AtomicInteger();
      progress.report("0 of " + missing.size() + " panels done", 0);
      List<Consumer<Progress>> jobs = new ArrayList<>();
      for (String sum : missing) {
        jobs.add(
            part -> {
              PanelCurve curve = solve(sum, directory, calculix.withThreads(1), part);
              // Another solver may do better.
              if (curve.converged()) {
                cache.put(sum, curve);
              }
              curves.put(sum, curve);
              part.report(done.incrementAndGet() + " of " + missing.size() + " panels done", 1);
            });
      }
      SideBySide.run(jobs, calculix.threads(), progress);
    }
    List<PanelCollapse> sections = new ArrayList<>();
    for (PanelGirder girder : girders) {
      sections.add(
          girder.solve(
              panel -> Optional.ofNullable(curves.get(checksum(panel))).orElseThrow(),
              girder.panels().stream()
                  .map(panel -> deck(checksum(panel)))
                  .max(Comparator.comparingInt(PanelDeck::elements))
                  .orElseThrow(),
              progress));
    }
    return new PanelResult(sections, missing.size(), decks.size() - missing.size());
  }

  /** A panel that snaps has no static path, so it is tried again with inertia. */
  private PanelCurve solve(String sum, Path directory, Calculix solver, Progress progress) {
    PanelCurve curve = solve(sum, false, directory, solver, progress);
    if (curve.converged() || curve.lastStrain() == 0) {
      return curve;
    }
    PanelCurve again = solve(sum, true, directory, solver, progress);
    return again.lastStrain() > curve.lastStrain() ? again : curve;
  }

  private PanelCurve solve(
      String sum, boolean dynamic, Path directory, Calculix solver, Progress progress) {
    Path file =
        directory.resolve(
            "panel-" + sum.substring(0, NAME_DIGITS) + (dynamic ? "-dynamic.inp" : ".inp"));
    deck(sum).write(file, dynamic);
    Calculix.Run run = solver.run(file, progress, () -> false);
    // Any other failure is the solver's or the machine's, and must not pass for the panel's.
    if (!run.succeeded() && !run.diverged()) {
      throw run.failure();
    }
    PanelCurve curve = deck(sum).read(run.file("dat"));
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

  private List<String> missing(CurveCache cache) {
    return decks.keySet().stream().filter(sum -> cache.get(sum).isEmpty()).toList();
  }

  private PanelDeck deck(String sum) {
    return Optional.ofNullable(decks.get(sum)).orElseThrow();
  }

  private String checksum(Panel panel) {
    return Optional.ofNullable(checksums.get(panel)).orElseThrow();
  }
}
