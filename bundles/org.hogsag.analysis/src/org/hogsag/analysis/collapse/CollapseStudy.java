package org.hogsag.analysis.collapse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseMesher;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.DamagedGrid;
import org.hogsag.fe.collapse.RunEstimate;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.mesher.Scantlings;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrids;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.smith.Direction;

/**
 * Nonlinear collapse runs of some sections. Making a study meshes them, and is the only step that
 * reads the ship. It can then be estimated, written for another machine, or run.
 */
public final class CollapseStudy {
  /** Runs go side by side only while they fit in this, together. */
  private static final double MEMORY_MB = 4000;

  private record Subject(Girder girder, CollapseModel model, List<CollapseJob> jobs) {}

  private final CollapseSettings settings;
  private final DamageChoice damage;
  private final List<Subject> subjects = new ArrayList<>();

  private CollapseStudy(CollapseSettings settings, DamageChoice damage) {
    this.settings = settings;
    this.damage = damage;
  }

  public static CollapseStudy of(
      List<Section> sections,
      DamageChoice damage,
      CollapseSettings settings,
      Collection<Direction> directions) {
    if (sections.isEmpty()) {
      throw new InputException("There is no section to analyse");
    }
    if (!damage.equals(DamageChoice.INTACT) && settings.extent() == Extent.HOLD) {
      throw new InputException(
          "A damaged section is modelled over one or two bays, not over a hold");
    }
    CollapseStudy study = new CollapseStudy(settings, damage);
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      Ship ship =
          section.getShip() == null ? ShipFactory.eINSTANCE.createShip() : section.getShip();
      for (Girder girder : Girder.of(section, damage, directions)) {
        study.add(girder, ship, sections.size() == 1 ? "" : "section" + (i + 1) + "-");
      }
    }
    return study;
  }

  private void add(Girder girder, Ship ship, String prefix) {
    SectionGrid intact =
        SectionGrids.forCollapse(
            girder.smith().idealisation().topology(), settings.elementsPerSpacing());
    SectionGrid grid =
        girder
            .damage()
            .map(own -> DamagedGrid.of(intact, own.shape(), own.heelDeg()))
            .orElse(intact);
    CollapseModel model = CollapseMesher.model(grid, new Scantlings(ship, intact), settings);
    List<CollapseJob> jobs =
        girder.directions().stream()
            .map(way -> new CollapseJob(prefix + Huls.word(way), girder.smith().name(), model, way))
            .toList();
    subjects.add(new Subject(girder, model, jobs));
  }

  /** Of the runs one after another: their total time, and the size of the largest. */
  public RunEstimate estimate() {
    return jobs().stream()
        .map(job -> RunEstimate.of(job.model()))
        .reduce(RunEstimate::then)
        .orElseThrow();
  }

  public int runCount() {
    return jobs().size();
  }

  /**
   * Writes a deck for each run, and {@code collapse.json}. The results of a deck that has changed
   * are set aside, as {@code .old.dat}.
   *
   * @return the decks
   */
  public List<Path> write(Path directory, DeckFormat format) {
    List<StudyFile.Deck> decks = jobs().stream().map(job -> job.write(directory, format)).toList();
    new StudyFile(settings, damage, format, decks, false).write(directory);
    return decks.stream().map(deck -> directory.resolve(deck.file())).toList();
  }

  /**
   * Writes the decks and runs CalculiX on each until it is past the peak. A finished run of the
   * same deck in the folder is not repeated. After a cancel, {@link #read} gives what was reached.
   */
  public CollapseResult run(Path directory, Calculix solver, Progress progress) {
    progress.report("Writing the decks", 0);
    write(directory, DeckFormat.CALCULIX);
    int fitting = (int) Math.max(1, MEMORY_MB / estimate().memoryMB());
    int atOnce = Math.min(runCount(), Math.min(solver.threads(), fitting));
    Calculix each = solver.withThreads(solver.threads() / atOnce);
    SideBySide.run(
        jobs().stream()
            .<Consumer<Progress>>map(job -> part -> job.run(directory, each, part))
            .toList(),
        atOnce,
        progress);
    return results(directory, DeckFormat.CALCULIX);
  }

  /**
   * Reads the results that lie beside the decks in a folder, finished or not. The ship must still
   * give the same decks.
   */
  public static CollapseResult read(Ship ship, Path directory) {
    StudyFile file = StudyFile.read(directory);
    List<Section> sections =
        file.decks().stream()
            .map(StudyFile.Deck::section)
            .distinct()
            .map(
                name ->
                    ship.getSections().size() == 1
                        ? ship.getSections().get(0)
                        : Ships.section(ship, name, directory))
            .toList();
    CollapseStudy study =
        of(
            sections,
            file.damage(),
            file.settings(),
            file.decks().stream().map(StudyFile.Deck::direction).toList());
    List<String> written = file.decks().stream().map(StudyFile.Deck::sha256).toList();
    for (CollapseJob job : study.jobs()) {
      // Release 1.0 worded its decks otherwise. The checksum in their results still ties them.
      if (!file.released() && !written.contains(job.sha256(file.format()))) {
        throw new InputException(
            directory
                + ": its decks are not those of section "
                + Labels.quoted(job.section())
                + " as it is now. Write and run them again");
      }
    }
    return study.results(directory, file.format());
  }

  private CollapseResult results(Path directory, DeckFormat format) {
    List<SectionCollapse> sections = new ArrayList<>();
    for (Subject subject : subjects) {
      List<CollapseRun> runs = new ArrayList<>();
      List<Direction> missing = new ArrayList<>();
      for (CollapseJob job : subject.jobs()) {
        Optional<CollapseRun> run = job.read(directory, format);
        run.ifPresentOrElse(runs::add, () -> missing.add(job.direction()));
      }
      sections.add(new SectionCollapse(subject.girder(), subject.model(), runs, missing));
    }
    if (sections.stream().allMatch(section -> section.runs().isEmpty())) {
      throw new InputException(
          directory
              + ": there are no results yet. Run the decks with "
              + format.label()
              + " and put their .dat files beside them");
    }
    return new CollapseResult(settings, format, sections);
  }

  private List<CollapseJob> jobs() {
    return subjects.stream().flatMap(subject -> subject.jobs().stream()).toList();
  }
}
