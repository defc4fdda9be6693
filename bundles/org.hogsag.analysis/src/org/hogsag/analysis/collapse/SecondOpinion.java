package org.hogsag.analysis.collapse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;

/** A girder's curves by nonlinear FE, of the whole section or of its panels, beside the rule's. */
public interface SecondOpinion extends Reported {
  Girder girder();

  List<CollapseRun> runs();

  default HulsResult smith() {
    return girder().smith();
  }

  default String name() {
    return smith().name();
  }

  default Optional<CollapseRun> run(Direction direction) {
    return runs().stream().filter(run -> run.direction() == direction).findFirst();
  }

  /** The nonlinear ultimate moment over Smith's; empty for a lower bound. */
  default OptionalDouble ratioToSmith(CollapseRun run) {
    double smithKNm = smith().curve(run.direction()).ultimateMomentKNm();
    return run.curve().ultimateMomentKNm().stream()
        .map(momentKNm -> momentKNm / smithKNm)
        .findFirst();
  }

  /**
   * The slope of the first step of bending over the section's EI, which checks model and results.
   */
  default OptionalDouble stiffnessRatio(CollapseRun run) {
    List<Step> points = run.curve().points();
    CurvePoint first = smith().curve(run.direction()).points().get(1);
    // After a damage the girder also bends sideways, which the first step of Smith's curve shows.
    double rigidityKNm2 =
        girder().damage().isPresent()
            ? first.momentKNm() / first.curvaturePerM()
            : 1e3
                * smith().idealisation().smith().settings().youngsModulusMPa()
                * smith().idealisation().properties().inertiaM4();
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).curvaturePerM() != 0) {
        double riseKNm = points.get(i).momentKNm() - points.get(i - 1).momentKNm();
        return OptionalDouble.of(riseKNm / points.get(i).curvaturePerM() / rigidityKNm2);
      }
    }
    return OptionalDouble.empty();
  }

  /** Each with the name of its section, if there are several. */
  static List<Finding> findingsOf(List<SecondOpinion> sections) {
    return sections.stream().map(SecondOpinion::name).distinct().count() == 1
        ? sections.stream().flatMap(section -> section.findings().stream()).distinct().toList()
        : sections.stream()
            .flatMap(section -> section.findingsWithin(section.smith().place()).stream())
            .toList();
  }

  /** Those of the net scantlings, and of the Smith results beside which the runs are shown. */
  static List<Formula> formulasOf(List<SecondOpinion> sections) {
    return sections.stream()
        .flatMap(section -> section.smith().formulas().stream())
        .distinct()
        .toList();
  }

  /** Why deformations below the allowable ones may flatter a result. */
  static Optional<Finding> deformation(Imperfections scales) {
    if (scales.none()) {
      return Optional.of(
          Finding.unsafe(
              "no-initial-deformation",
              "With no initial deformation a run may pass a buckling load without buckling."));
    }
    return scales.reduced()
        ? Optional.of(
            Finding.warning(
                "small-initial-deformation",
                "An initial deformation is below its allowable size, so its kind of buckling sets in late, or not at all."))
        : Optional.empty();
  }
}
