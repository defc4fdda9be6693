package org.hogsag.report.damage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.UserDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Drawing;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.section.SectionDrawings;
import org.hogsag.report.Page;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;

/** The HTML report of residual strength. */
public final class DamagePage {
  private DamagePage() {}

  public static Page of(String ship, List<DamageStudy> studies) {
    Page page =
        new Page("Strength after damage", ship)
            .explanation(DamageText.LEGEND + " " + DamageText.SHEAR_LEGEND);
    for (DamageStudy study : studies) {
      page.heading("Section " + study.intact().name())
          .findings(study.findings())
          .table(DamageTables.moments(study.intact(), study.cases()), "residual-moments.csv")
          .table(DamageTables.shear(study), "residual-shear.csv")
          .formulas(study.formulas());
      Map<DamagedSection, List<ResidualCase>> bySection = new LinkedHashMap<>();
      study
          .ruleCases()
          .forEach(
              each ->
                  bySection.computeIfAbsent(each.section(), key -> new ArrayList<>()).add(each));
      bySection.values().forEach(cases -> addDamage(page, study.intact(), cases));
      study
          .userDamages()
          .forEach(damage -> part(study.intact(), damage, study.intactInteraction()).addTo(page));
      if (!study.userDamages().isEmpty()) {
        page.subheading("Points of the interaction curves")
            .table(DamageTables.interaction(List.of(study)), "interaction.csv");
      }
    }
    return page;
  }

  /**
   * A damage of the user's: its drawing, curves and interaction curve. The intact curve may be
   * empty.
   */
  public static Page.Part part(
      HulsResult intact, UserDamage damage, List<InteractionPoint> intactInteraction) {
    return page -> {
      addDamage(page, intact, damage.results());
      Scale scale = Scale.of(intact);
      Chart chart =
          new Chart(
              "Horizontal moment, starboard in tension " + scale.unit(),
              "Vertical moment, hogging " + scale.unit());
      if (!intactInteraction.isEmpty()) {
        addLoop(chart, "Intact", intactInteraction, scale).colour(Ink.FAINT);
      }
      addLoop(chart, "Damaged", damage.interaction(), scale).colour(Ink.VERMILION);
      List<CurvePoint> peaks =
          damage.results().stream()
              .flatMap(each -> each.freeAxis().stream())
              .map(SmithResult::peak)
              .toList();
      chart
          .points(
              "At " + Numbers.auto(damage.hogging().heelDeg()) + " degrees of heel",
              scale.of(peaks, CurvePoint::horizontalMomentKNm),
              scale.of(peaks, CurvePoint::verticalMomentKNm))
          .colour(Ink.TEXT);
      page.figure(chart, "Vertical-horizontal interaction curve, in ship axes")
          .formulas(damage.hogging().formulas());
    };
  }

  /** The cases are those of one damage. */
  private static void addDamage(Page page, HulsResult intact, List<ResidualCase> cases) {
    Scale scale = Scale.of(intact);
    Drawing drawing = SectionDrawings.damaged(intact.idealisation(), cases.get(0).section());
    Chart chart = new Chart("Curvature (1e-6/m)", "Moment " + scale.unit());
    for (ResidualCase each : cases) {
      boolean first = each == cases.get(0);
      addCurve(chart, first ? "Intact" : "", intact.curve(each.direction()), scale)
          .colour(Ink.FAINT);
      addCurve(chart, first ? "Fixed axis" : "", each.fixedAxis(), scale).colour(Ink.TEXT);
      each.freeAxis()
          .ifPresent(
              free -> {
                addCurve(chart, first ? "Free axis" : "", free, scale).colour(Ink.VERMILION);
                SectionDrawings.withAxis(
                    drawing,
                    intact.idealisation().topology(),
                    free.peak().neutralAxis(),
                    Huls.word(each.direction()),
                    each.direction() == Direction.HOGGING ? Ink.BLUE : Ink.GREEN);
              });
    }
    page.subheading(cases.get(0).name())
        .halfFigure(drawing, "The damage, and the free neutral axis at the ultimate moment")
        .halfFigure(chart, "Moment against curvature");
  }

  private static Chart addCurve(Chart chart, String name, SmithResult run, Scale scale) {
    return chart.line(
        name,
        run.points().stream().mapToDouble(point -> 1e6 * point.curvaturePerM()).toArray(),
        scale.of(run.points(), CurvePoint::momentKNm));
  }

  private static Chart addLoop(
      Chart chart, String name, List<InteractionPoint> curve, Scale scale) {
    List<InteractionPoint> loop =
        Stream.concat(curve.stream(), curve.stream().limit(1))
            .filter(point -> point.status().hasCapacity())
            .toList();
    return chart.lineWithPoints(
        name,
        scale.of(loop, InteractionPoint::horizontalMomentKNm),
        scale.of(loop, InteractionPoint::verticalMomentKNm));
  }

  /** Keeps the numbers on the axes short, for a ship and for a model girder. */
  private record Scale(double kNm, String unit) {
    static Scale of(HulsResult intact) {
      return intact.plasticMomentKNm() > 1e5 ? new Scale(1e6, "(GNm)") : new Scale(1, "(kNm)");
    }

    <T> double[] of(List<T> points, ToDoubleFunction<T> momentKNm) {
      return points.stream().mapToDouble(point -> momentKNm.applyAsDouble(point) / kNm).toArray();
    }
  }
}
