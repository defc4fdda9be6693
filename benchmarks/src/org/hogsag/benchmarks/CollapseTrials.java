package org.hogsag.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.collapse.SectionCollapse;
import org.hogsag.analysis.panels.CurveCache;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;

/** Hogging runs of the validation girders, in a folder in which finished ones are reused. */
final class CollapseTrials {
  private static final List<Direction> HOGGING = List.of(Direction.HOGGING);

  /** One run, in the folder of this name. */
  record Trial(String key, SecondOpinion section) {
    CollapseRun run() {
      return section.runs().get(0);
    }

    double momentKNm() {
      return run().curve().greatest().momentKNm();
    }

    boolean bound() {
      return run().curve().outcome() == Outcome.LOWER_BOUND;
    }

    double smithKNm() {
      return section.smith().hogging().ultimateMomentKNm();
    }

    String moment() {
      return (bound() ? "at least " : "") + Numbers.moment(momentKNm());
    }

    String lossFrom(Trial other) {
      if (other.bound()) {
        throw new IllegalStateException(other.key + " has no peak to compare with");
      }
      return (bound() ? "at most " : "")
          + Numbers.plain(100 * (1 - momentKNm() / other.momentKNm()), 1)
          + " %";
    }

    CollapseModel model() {
      return ((SectionCollapse) section).model();
    }
  }

  /** In the bottom plating, as shares of its yield stress; compression is positive. */
  record BottomStress(double along, double across) {}

  private final Path directory;
  private final Calculix solver = Calculix.find(Optional.empty());
  private final Map<String, Trial> sections = new HashMap<>();

  CollapseTrials(Path directory) {
    this.directory = directory;
  }

  /** The runs of whole sections so far. */
  int count() {
    return sections.size();
  }

  Trial section(String girder, String variant, CollapseSettings settings, DamageChoice damage) {
    return sections.computeIfAbsent(
        girder + "-" + variant,
        key ->
            announced(
                key,
                CollapseStudy.of(read(girder), damage, settings, HOGGING)
                    .run(directory.resolve(key), solver, Progress.NONE)
                    .sections()
                    .get(0)));
  }

  Trial panels(String girder, PanelSettings settings, DamageChoice damage) {
    Path folder = directory.resolve("panels");
    Trial trial =
        announced(
            girder + " by panels",
            PanelStudy.of(read(girder), damage, settings, HOGGING)
                .run(folder, new CurveCache(folder), () -> solver, Progress.NONE)
                .sections()
                .get(0));
    if (trial.run().curve().outcome() == Outcome.RULE_CURVES_KEPT) {
      throw new IllegalStateException("A panel of " + girder + " did not converge");
    }
    return trial;
  }

  /**
   * From a linear run of the trial's deck under its pressure alone: the mean over the middle bay
   * and the middle quarter of the breadth, less the hull girder's stress.
   */
  BottomStress bottomStress(Trial trial) throws IOException {
    Path folder = directory.resolve(trial.key());
    String deck =
        Files.readString(folder.resolve("hogging.inp"))
            .replaceAll("\\*PLASTIC\n.*\n", "")
            .replaceFirst("(?s)\\*STEP, .*?\\*STATIC\n.*?\n", "*STEP\n*STATIC\n1.,1.\n")
            .replaceFirst("(?s)\\*NODE PRINT.*", "*EL PRINT, ELSET=EALL\nS\n*END STEP\n");
    AtomicFiles.writeString(folder.resolve("pressure.inp"), deck);
    Calculix.Run run = solver.solve(folder.resolve("pressure.inp"), Progress.NONE);
    CollapseModel model = trial.model();
    Mesh mesh = model.mesh();
    Vector3D sizeM = mesh.bounds().sizeM();
    DoubleSummaryStatistics along = new DoubleSummaryStatistics();
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    double yieldMPa = Double.NaN;
    for (String line : Files.readAllLines(run.file("dat"))) {
      String[] fields = line.strip().split(" +");
      if (fields[0].matches("\\d+")) {
        int element = mesh.elementIndex(Integer.parseInt(fields[0]));
        Vector3D atM = mesh.centroidM(element);
        if (mesh.property(element).name().equals("bottom")
            && atM.getX() > 0
            && Math.abs(atM.getY()) < sizeM.getY() / 8) {
          double[] mPa = Arrays.stream(fields, 2, 4).mapToDouble(Double::parseDouble).toArray();
          along.accept(-mPa[0]);
          across.accept(-mPa[1]);
          yieldMPa = mesh.property(element).material().yieldMPa().orElseThrow();
        }
      }
    }
    double girderMPa =
        trial.run().curve().points().get(0).momentKNm()
            * model.elastic().neutralAxisM()
            / model.elastic().inertiaM4()
            / 1e3;
    return new BottomStress(
        (along.getAverage() - girderMPa) / yieldMPa, across.getAverage() / yieldMPa);
  }

  private static Trial announced(String key, SecondOpinion section) {
    Trial trial = new Trial(key, section);
    System.out.println(key + ": " + trial.moment() + " kNm, " + trial.run().curve().outcome());
    return trial;
  }

  private static List<Section> read(String girder) {
    String file =
        switch (girder) {
          case "box" -> "tests/data/reference/box.csv";
          case "double-bottom" -> "benchmarks/girders/double-bottom.hogsag";
          default -> "benchmarks/girders/" + girder + ".csv";
        };
    return ShipInput.read(Checkout.file(file), false).getSections();
  }
}
