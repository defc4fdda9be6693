package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** The net thickness that lateral pressure asks of a plate panel (Ch 6 Sec 4). */
final class PlatePressure {
  private static final double CARGO_FLOOR_FACTOR = 0.7;

  private final Patch patch;
  private final PlateField field;
  private final Surroundings around;
  private final GirderStress.Unit point;
  private final double shortMm;
  private final double longMm;
  private final Extremes cases = new Extremes();

  PlatePressure(Patch patch, PointLoads loads, GirderStress stress) {
    this.patch = patch;
    field = patch.field();
    around = loads.around();
    point = stress.at(points(patch).get(0), patch.extent());
    // A plate with a free edge bends as half of one twice as wide.
    double widthM = field.widthM() * (field.outstand() ? 2 : 1);
    shortMm = 1000 * Math.min(widthM, field.lengthM());
    longMm = 1000 * Math.max(widthM, field.lengthM());
    for (int index = 0; index < loads.loads().size(); index++) {
      MemberLoad load = loads.loads().get(index);
      double kPa = loads.pressuresKPa()[index];
      // A bilge holds a pressure from within in tension.
      boolean held = field.bend() && around.shell() && kPa > 0 != around.outsideLeft();
      if (kPa != 0 && load.use() != MemberLoad.Use.BUCKLING_ONLY && !held) {
        for (Sense still : HarmonisedMembers.SENSES) {
          double along = Math.signum(still.sign() * point.vertical());
          cases.offer(
              load,
              still,
              kPa,
              along * point.normalMpa(load.girder(), still, Surcharge.NONE),
              Math.abs(kPa),
              0);
        }
      }
    }
  }

  /**
   * The lower edge, of the strake if the framing is transverse. A level panel has both, outboard
   * first.
   */
  static List<Point> points(Patch patch) {
    PlateField field = patch.field();
    boolean own = field.transverselyFramed() && !field.bend();
    Point one = own ? patch.extent().path().start() : field.from().at();
    Point other = own ? patch.extent().path().end() : field.to().at();
    if (Math.abs(one.zM() - other.zM()) < 0.1 * field.widthM()) {
      return Math.abs(one.yM()) > Math.abs(other.yM()) ? List.of(one, other) : List.of(other, one);
    }
    return List.of(one.zM() < other.zM() ? one : other);
  }

  /** With the thickness as its value; empty if no pressure acts. */
  Optional<Extremes.Worst> required(Surcharge more) {
    return cases.worst(
        more,
        each ->
            field.bend()
                ? LocalFormulas.bilgeMm(
                    each.pressureKPa(), 1000 * field.lengthM(), 1000 * field.radiusM())
                : LocalFormulas.plateMm(
                    shortMm,
                    longMm,
                    each.pressureKPa(),
                    chi(each) * coefficient(each, more) * patch.segment().yieldMpa()));
  }

  double requiredMm() {
    return required(Surcharge.NONE).map(Extremes.Worst::value).orElse(0.0);
  }

  double shortSideMm() {
    return shortMm;
  }

  Optional<Rating> rate(Figure net, Surcharge more) {
    return required(more)
        .map(
            worst ->
                new Rating(
                    Kind.PLATING,
                    worst.value() / net.value(),
                    worst.loaded().girder().xM(),
                    () -> working(worst, net)));
  }

  private double chi(Extremes.Case loaded) {
    return Workings.chi(loaded.load(), around, CARGO_FLOOR_FACTOR);
  }

  private double coefficient(Extremes.Case loaded, Surcharge more) {
    boolean dynamic = loaded.girder().dynamic();
    return patch.segment().effective()
        ? LocalFormulas.plateCoefficient(
            dynamic,
            field.transverselyFramed(),
            point.normalMpa(loaded.girder(), loaded.still(), more) / patch.segment().yieldMpa())
        : LocalFormulas.plateCoefficient(dynamic);
  }

  private Rating.Working working(Extremes.Worst worst, Figure net) {
    Extremes.Case loaded = worst.loaded();
    List<Figure> inputs =
        new ArrayList<>(
            List.of(
                Figure.of(
                    "P",
                    Math.abs(loaded.pressureKPa()),
                    "kN/m2",
                    "pressure of the design load set")));
    Figure demand;
    if (field.bend()) {
      inputs.add(Figure.of("s_b", 1000 * field.lengthM(), "mm", "spacing of the frames"));
      inputs.add(
          Figure.of("R", 1000 * field.radiusM(), "mm", "radius, with half the flats beside it"));
      demand =
          Figure.of(
              "t_req",
              worst.value(),
              "mm",
              "6.45e-4 (P s_b)^0.4 R^0.6",
              MemberFormula.BILGE_THICKNESS);
    } else {
      inputs.addAll(Workings.girder(loaded, point));
      inputs.add(Figure.of("b", shortMm, "mm", "short side of the panel"));
      inputs.add(
          Figure.factor(
              "alpha_p", LocalFormulas.aspectFactor(shortMm, longMm), "min(1, 1.2 - b/(2.1 a))"));
      inputs.add(Workings.coefficient("C_a", coefficient(loaded, Surcharge.NONE), loaded.girder()));
      inputs.add(Workings.chi(chi(loaded)));
      inputs.add(Workings.yieldStress(patch.segment().yieldMpa()));
      demand =
          Figure.of(
              "t_req",
              worst.value(),
              "mm",
              "0.0158 alpha_p b sqrt(P / (chi C_a R_eH))",
              MemberFormula.PLATING_PRESSURE);
    }
    return new Rating.Working(
        loaded.label(), MemberFormula.PLATING_PRESSURE.clause(), inputs, demand, net);
  }
}
