package org.hogsag.ui.views;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Symbol;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;
import org.hogsag.ui.session.ExtraCurve;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.Strength;

/** The charts of a section's strength. */
final class StrengthCharts {
  private final SectionSession session;
  private final Strength strength;
  private final Prefix curvature;
  private final Prefix moment;

  StrengthCharts(SectionSession session, Strength strength) {
    this.session = session;
    this.strength = strength;
    CurvePoint peak = strength.intact().hogging().peak();
    curvature = Prefix.of(peak.curvaturePerM());
    moment = Prefix.of(peak.momentKNm());
  }

  /** The curvature at an x value of {@link #momentCurvature}. */
  double curvaturePerM(double x) {
    return curvature.unscaled(x);
  }

  Chart momentCurvature() {
    Chart chart = new Chart(curvature.title("Curvature", "/m"), moment.title("Moment", "kNm"));
    for (SmithResult curve : strength.curves()) {
      Ink ink = Ink.of(curve.direction());
      if (!strength.damaged().isEmpty()) {
        addCurve(chart, "intact", strength.intact().curve(curve.direction())).colour(Ink.FAINT);
      }
      addCurve(chart, Huls.word(curve.direction()), curve).colour(ink);
      pin(chart, curve.peak(), Symbol.DOT, ink);
    }
    List<ExtraCurve> extras =
        session.curves().stream()
            .filter(extra -> extra.snapshot().isCurrent() && strength.damaged().isEmpty())
            .toList();
    for (ExtraCurve extra : extras) {
      chart
          .dashed(
              extra.label(),
              curvature.scaled(DoubleStream.of(extra.curvaturesPerM())),
              moment.scaled(DoubleStream.of(extra.momentsKNm())))
          .colour(Ink.series(2 + extras.indexOf(extra)));
    }
    session.demandKNm().ifPresent(demand -> addDemand(chart, demand));
    return pin(chart, session.cursor(strength).point(), Symbol.RING, Ink.TEXT);
  }

  Chart interaction() {
    Chart chart =
        new Chart(moment.title("Horizontal moment", "kNm"), moment.title("Vertical moment", "kNm"));
    addLoop(chart, "intact", strength.interaction().get(0)).colour(Ink.FAINT);
    return addLoop(chart, "damaged", strength.interaction().get(1)).colour(Ink.PURPLE);
  }

  private Chart addLoop(Chart chart, String label, List<InteractionPoint> all) {
    List<InteractionPoint> sound =
        all.stream().filter(point -> point.status().hasCapacity()).toList();
    List<InteractionPoint> points = Stream.concat(sound.stream(), sound.stream().limit(1)).toList();
    return chart.line(
        label,
        moment.scaled(points.stream().mapToDouble(InteractionPoint::horizontalMomentKNm)),
        moment.scaled(points.stream().mapToDouble(InteractionPoint::verticalMomentKNm)));
  }

  private Chart addCurve(Chart chart, String label, SmithResult curve) {
    return chart.line(
        label,
        curvature.scaled(curve.points().stream().mapToDouble(CurvePoint::curvaturePerM)),
        moment.scaled(curve.points().stream().mapToDouble(CurvePoint::momentKNm)));
  }

  private void addDemand(Chart chart, double momentKNm) {
    List<CurvePoint> along = (momentKNm > 0 ? strength.hogging() : strength.sagging()).points();
    chart
        .dashed(
            "factored load",
            curvature.scaled(DoubleStream.of(0, along.get(along.size() - 1).curvaturePerM())),
            moment.scaled(DoubleStream.of(momentKNm, momentKNm)))
        .colour(Ink.TEXT)
        .width(1);
  }

  private Chart pin(Chart chart, CurvePoint point, Symbol symbol, Ink ink) {
    return chart.pin(
        curvature.scaled(point.curvaturePerM()), moment.scaled(point.momentKNm()), symbol, ink);
  }
}
