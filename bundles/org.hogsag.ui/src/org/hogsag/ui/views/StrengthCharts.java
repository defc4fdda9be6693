package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;
import org.hogsag.ui.paint.Chart;
import org.hogsag.ui.paint.Ink;
import org.hogsag.ui.paint.Symbol;
import org.hogsag.ui.session.Cursor;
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
    List<Chart.Series> series = new ArrayList<>();
    List<Chart.Pin> pins = new ArrayList<>();
    for (SmithResult curve : strength.curves()) {
      Ink ink = curve.direction() == Direction.HOGGING ? Ink.BLUE : Ink.VERMILION;
      if (!strength.damaged().isEmpty()) {
        series.add(series("intact", Ink.FAINT, strength.intact().curve(curve.direction())));
      }
      series.add(series(Huls.word(curve.direction()), ink, curve));
      pins.add(pin(curve.peak(), Symbol.DOT, ink));
    }
    List<ExtraCurve> extras =
        session.curves().stream()
            .filter(extra -> extra.snapshot().isCurrent() && strength.damaged().isEmpty())
            .toList();
    for (ExtraCurve extra : extras) {
      Ink ink = Ink.SERIES.get((2 + extras.indexOf(extra)) % Ink.SERIES.size());
      series.add(
          new Chart.Series(
              extra.label(),
              ink,
              2,
              true,
              curvature.scaled(DoubleStream.of(extra.curvaturesPerM())),
              moment.scaled(DoubleStream.of(extra.momentsKNm()))));
    }
    Cursor.At cursor = session.cursor(strength);
    session
        .demandKNm()
        .ifPresent(
            demand ->
                series.add(
                    level(
                        "factored load",
                        demand,
                        demand > 0 ? strength.hogging() : strength.sagging())));
    pins.add(pin(cursor.point(), Symbol.RING, Ink.TEXT));
    return new Chart(
        curvature.title("Curvature", "/m"), moment.title("Moment", "kNm"), series, pins);
  }

  Chart interaction() {
    return new Chart(
        moment.title("Horizontal moment", "kNm"),
        moment.title("Vertical moment", "kNm"),
        List.of(
            loop("intact", Ink.FAINT, strength.interaction().get(0)),
            loop("damaged", Ink.PURPLE, strength.interaction().get(1))),
        List.of());
  }

  private Chart.Series loop(String label, Ink ink, List<InteractionPoint> all) {
    List<InteractionPoint> sound =
        all.stream().filter(point -> point.status().hasCapacity()).toList();
    List<InteractionPoint> points = Stream.concat(sound.stream(), sound.stream().limit(1)).toList();
    return new Chart.Series(
        label,
        ink,
        2,
        false,
        moment.scaled(points.stream().mapToDouble(InteractionPoint::horizontalMomentKNm)),
        moment.scaled(points.stream().mapToDouble(InteractionPoint::verticalMomentKNm)));
  }

  private Chart.Series series(String label, Ink ink, SmithResult curve) {
    return new Chart.Series(
        label,
        ink,
        2,
        false,
        curvature.scaled(curve.points().stream().mapToDouble(CurvePoint::curvaturePerM)),
        moment.scaled(curve.points().stream().mapToDouble(CurvePoint::momentKNm)));
  }

  private Chart.Series level(String label, double momentKNm, SmithResult along) {
    double end = along.points().get(along.points().size() - 1).curvaturePerM();
    return new Chart.Series(
        label,
        Ink.TEXT,
        1,
        true,
        curvature.scaled(DoubleStream.of(0, end)),
        moment.scaled(DoubleStream.of(momentKNm, momentKNm)));
  }

  private Chart.Pin pin(CurvePoint point, Symbol symbol, Ink ink) {
    return new Chart.Pin(
        curvature.scaled(point.curvaturePerM()), moment.scaled(point.momentKNm()), symbol, ink);
  }
}
