package org.hogsag.rulesets.csr;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.HoldShear;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.StillWater;

/** The still-water part of the targets: the ship's loads by x, as its own rule set reads them. */
public final class StillWaterTargets {
  /** Holds with no more than this share of the middle one between them share a bulkhead. */
  private static final double ADJOINING_SHARE = 0.15;

  private final HoldDesign design;
  private final GirderLoads loads;
  private final Bay mid;

  public StillWaterTargets(HoldDesign design) {
    this.design = design;
    loads = design.loads();
    mid = design.region().midBay();
  }

  public static Figure given(double value) {
    return Figure.of("", value, "", "given");
  }

  public static Figure times(double factor, Figure figure) {
    return given(factor * figure.value() + 0.0).using(figure.formulas());
  }

  public static Figure sum(Figure one, Figure other) {
    return given(one.value() + other.value()).using(one.formulas()).using(other.formulas());
  }

  /** Whether the ship has permissible moments of this condition at the middle of the hold. */
  public boolean hasMoment(Condition condition) {
    return Stream.of(Sense.values())
        .allMatch(sense -> loads.stillWaterMoment(condition, mid.centreXM(), sense).isPresent());
  }

  /**
   * A share of the permissible moment.
   *
   * @param manual conditions whose own moment replaces a milder share
   */
  public StillWaterMoment moment(
      Condition condition, Sense sense, double share, List<Loading> manual) {
    return xM -> {
      Figure worst = share == 0 ? given(0) : times(share, permissibleMoment(condition, xM, sense));
      for (Loading loading : manual) {
        Figure own = loads.momentOf(loading, xM).orElse(worst);
        worst = sense.sign() * own.value() > worst.magnitude() ? own : worst;
      }
      return worst;
    };
  }

  /** Says so if the permissible moment at the middle of the hold is not the ship's own limit. */
  public void noteOrigin(Condition condition, Sense sense) {
    loads
        .stillWaterMoment(condition, mid.centreXM(), sense)
        .filter(limit -> limit.origin() != StillWater.Origin.LIMITS)
        .ifPresent(
            limit ->
                design
                    .setting()
                    .assumed()
                    .add(
                        String.format(
                            Locale.ROOT,
                            "The permissible %s %s moment is taken as %,.0f kNm (%s).",
                            condition.label(),
                            sense.ofMoment(),
                            limit.value(),
                            limit.figure().source())));
  }

  /**
   * The force that the hull may really carry at a bulkhead. The ship's limit bounds the corrected
   * force, so the correction is added back; and no loading condition has more. Empty without a
   * limit.
   *
   * @param share of the limit
   */
  public Optional<Figure> shear(
      Condition condition, Target.Station bulkhead, Sense sense, double share, Pattern pattern) {
    double xM = bulkhead.xM(mid);
    return loads
        .stillWaterShear(condition, xM, sense)
        .map(
            limit -> {
              Figure allowed =
                  sum(
                      times(share, limit.figure()),
                      times(sense.sign(), correction(bulkhead, pattern)));
              return loads
                  .manual()
                  .greatestShear(condition, xM, sense)
                  .filter(own -> own.magnitude() > allowed.magnitude())
                  .orElse(allowed);
            });
  }

  public String whyNoShear(Condition condition, Target.Station bulkhead, Sense sense) {
    return loads.whyNoShear(condition, bulkhead.xM(mid), sense);
  }

  /** The mass in a hold's length, up to a height in its ballast, fuel and fresh water tanks. */
  public double massT(Pattern pattern, int bay, double upToZM) {
    double tanksTM = pattern.tanks().get(bay).massTM(design.region().section(), upToZM);
    return pattern.holds().get(bay).massT() + tanksTM * design.region().bays().get(bay).lengthM();
  }

  /** Beyond the reach of the limits of a condition at sea, the seagoing ones stand in. */
  private Figure permissibleMoment(Condition condition, double xM, Sense sense) {
    return loads
        .stillWaterMoment(condition, xM, sense)
        .or(() -> loads.stillWaterMoment(Condition.SEAGOING, xM, sense))
        .orElseThrow()
        .figure();
  }

  /** The lesser of the two holds' corrections, as each side must be within the limit. */
  private Figure correction(Target.Station bulkhead, Pattern pattern) {
    Ship ship = design.setting().ship();
    int beyond = CargoRegion.MID - bulkhead.inward();
    Hold other = design.setting().holds().get(beyond);
    double gapM =
        Math.abs(
            (beyond < CargoRegion.MID ? other.getForeXM() : other.getAftXM()) - bulkhead.xM(mid));
    Optional<ShearCorrection> rule =
        loads.rules().shearCorrection(ship.getParticulars().getShipType());
    if (rule.isEmpty() || !design.cargoes().dry() || gapM > ADJOINING_SHARE * mid.lengthM()) {
      return given(0);
    }
    return given(Math.min(netLoadKN(pattern, CargoRegion.MID), netLoadKN(pattern, beyond)))
        .using(List.of(rule.get().formula(), CsrLoadFormula.SHEAR_TARGET_CORRECTION));
  }

  private double netLoadKN(Pattern pattern, int index) {
    CargoRegion region = design.region();
    Bay bay = region.bays().get(index);
    double innerBottomM = region.section().innerBottomM();
    HoldShear bottom =
        new HoldShear(
            bay.lengthM(),
            region.section().waterlineBreadthM(innerBottomM),
            bay.lengthM() - region.stool().baseWidthM(),
            bay.profile().innerBottomBreadthM());
    return bottom.flatLengthM() > 0 && bottom.flatBreadthM() > 0
        ? Math.abs(
            bottom.netLoadKN(massT(pattern, index, innerBottomM), pattern.sailing().draughtM()))
        : 0;
  }
}
