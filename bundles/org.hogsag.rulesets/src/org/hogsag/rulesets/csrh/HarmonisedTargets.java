package org.hogsag.rulesets.csrh;

import static org.hogsag.rulesets.csr.StillWaterTargets.given;
import static org.hogsag.rulesets.csr.StillWaterTargets.times;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.loadcases.cases.Acceptance;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;
import org.hogsag.rulesets.csr.CaseList.Aim;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.StillWaterMoment;
import org.hogsag.rulesets.csr.StillWaterTargets;
import org.hogsag.rulesets.csrh.HarmonisedAdjustment.Moments;
import org.hogsag.rulesets.csrh.ShearAim.Drive;
import org.hogsag.rulesets.csrh.ShearAim.Range;

/** The hull girder targets of Ch 7 Sec 2, for one pattern in one wave. */
final class HarmonisedTargets {
  /** f_OST passes through zero here, so the torque is met at the bulkhead farther from it. */
  private static final double TORQUE_NODE = 0.531;

  private static final WaveRule WAVES = new HarmonisedWaves();

  private final HoldDesign design;
  private final StillWaterTargets stillWater;
  private final Pattern pattern;
  private final DesignWave wave;
  private final MainDimensions ship;
  private final Bay hold;

  /** f_beta f_ps. */
  private final double factor;

  private final Set<Formula> formulas =
      new HashSet<>(
          Set.of(HarmonisedLoadFormula.FE_TARGETS_H, HarmonisedLoadFormula.FE_TORQUE_TARGET_H));

  HarmonisedTargets(HoldDesign design, Pattern pattern, DesignWave wave, Level level) {
    this.design = design;
    this.pattern = pattern;
    this.wave = wave;
    stillWater = new StillWaterTargets(design);
    ship = design.loads().dimensions();
    hold = design.region().midBay();
    factor = wave.headingFactor() * level.factor();
  }

  /** The magnitude of M_wt in extreme seas. */
  static double waveTorqueKNm(MainDimensions ship, double xM, double draughtM) {
    double l = ship.lengthM();
    double angle = Math.PI * xM / l;
    return ship.waveCoefficient()
        * ship.breadthM()
        * ship.breadthM()
        * ship.ruleBlockCoefficient()
        * (0.4 * Math.abs(Math.sin(2 * angle)) * ship.depthM() * Math.sqrt(l / draughtM)
            + 0.22 * l * Math.pow(Math.sin(angle), 2));
  }

  /** A share of the permissible still-water forces, with the wave's. */
  ShearAim limits(Condition condition, double share, Drive drive) {
    return new ShearAim(
        range(condition, Station.AFT_BULKHEAD, share),
        range(condition, Station.FORE_BULKHEAD, share),
        drive);
  }

  /** The user's own still-water force at one bulkhead, with the wave's in the same sense. */
  ShearAim exactly(Station bulkhead, double stillWaterKN) {
    double targetKN = stillWaterKN + waveShearKN(bulkhead, Sense.of(stillWaterKN));
    Range set = new Range(targetKN, targetKN);
    return bulkhead == Station.AFT_BULKHEAD
        ? new ShearAim(set, Range.ANY, Drive.AFT)
        : new ShearAim(Range.ANY, set, Drive.FORE);
  }

  /**
   * In a maximum shear combination: the bulkhead whose force the wave adds to, or else each in
   * turn.
   */
  List<Drive> drives() {
    double midshipM = ship.lengthM() / 2;
    double shear = wave.shearFactor(hold.centreXM());
    if (shear == 0 || hold.aftXM() < midshipM && hold.foreXM() > midshipM) {
      return List.of(Drive.AFT, Drive.FORE);
    }
    return List.of(shear > 0 ? Drive.GREATER : Drive.LESSER);
  }

  Aim aim(StillWaterMoment moment, ShearAim shear) {
    boolean midship = ship.amidships(hold.centreXM());
    double xM = midship ? severestXM(moment) : hold.centreXM();
    formulas.addAll(moment.at(inShip(xM)).formulas());
    formulas.addAll(waveMoment(xM).formulas());
    formulas.addAll(horizontal(hold.centreXM()).formulas());
    Moments moments = moments(moment, xM);
    Station torqueAt = torqueStation();
    // The mesh has the last word on which way the shear force runs; this is what the masses say.
    boolean rising =
        stillWater.massT(pattern, CargoRegion.MID, design.region().section().bounds().maxZM())
            >= Physics.SEA_WATER_TM3
                * design.region().section().immersedAreaM2(pattern.sailing().draughtM())
                * hold.lengthM();
    Optional<Station> driven = shear.driven(rising);
    Target target =
        new Target(
            driven.orElse(Station.CENTRE),
            xM,
            moments.stillWaterKNm(),
            moments.waveKNm(),
            driven.stream().mapToDouble(bulkhead -> shear.targetKN(bulkhead, rising)).findAny(),
            horizontal(hold.centreXM()).value(),
            OptionalDouble.of(torqueKNm(torqueAt)),
            scales());
    return new Aim(
        target,
        new HarmonisedAdjustment(
            shear, midship ? Optional.empty() : Optional.of(at -> moments(moment, at)), torqueAt),
        acceptance(),
        Set.copyOf(formulas));
  }

  /** The place in the hold where the target is greatest: its middle, if that is as great as any. */
  private double severestXM(StillWaterMoment moment) {
    double severestXM = hold.centreXM();
    double severestKNm = Math.abs(moments(moment, severestXM).verticalKNm());
    List<Double> placesM = new ArrayList<>(List.of(hold.aftXM(), hold.foreXM()));
    design.loads().cornersXM().stream()
        .filter(xM -> xM > hold.aftXM() && xM < hold.foreXM())
        .forEach(placesM::add);
    for (double xM : placesM) {
      double hereKNm = Math.abs(moments(moment, xM).verticalKNm());
      if (hereKNm > severestKNm * (1 + 1e-9)) {
        severestKNm = hereKNm;
        severestXM = xM;
      }
    }
    return severestXM;
  }

  private Moments moments(StillWaterMoment moment, double xM) {
    return new Moments(
        moment.at(inShip(xM)).value(), waveMoment(xM).value(), horizontal(xM).value());
  }

  /** The hold that stands in for an end hold's neighbour can lie beyond the ship. */
  private double inShip(double xM) {
    return Math.max(0, Math.min(ship.lengthM(), xM));
  }

  private Figure waveMoment(double xM) {
    double share = factor * wave.verticalMomentFactor();
    return share == 0 ? given(0) : times(Math.abs(share), WAVES.moment(ship, xM, Sense.of(share)));
  }

  private Figure horizontal(double xM) {
    double share = factor * wave.horizontalMomentFactor();
    return share == 0
        ? given(0)
        : times(
            share, WAVES.horizontalMoment(ship, xM, pattern.sailing().draughtM()).orElseThrow());
  }

  private Range range(Condition condition, Station bulkhead, double share) {
    return new Range(
        shearKN(condition, bulkhead, Sense.NEGATIVE, share),
        shearKN(condition, bulkhead, Sense.POSITIVE, share));
  }

  private double shearKN(Condition condition, Station bulkhead, Sense sense, double share) {
    Optional<Figure> still = stillWater.shear(condition, bulkhead, sense, share, pattern);
    still.ifPresent(figure -> formulas.addAll(figure.formulas()));
    return still.isEmpty()
        ? sense.sign() * Double.POSITIVE_INFINITY
        : still.get().value() + waveShearKN(bulkhead, sense);
  }

  private double waveShearKN(Station bulkhead, Sense sense) {
    double xM = bulkhead.xM(hold);
    if (wave.shearFactor(xM) == 0) {
      return 0;
    }
    Figure shear = WAVES.shear(ship, xM, sense);
    formulas.addAll(shear.formulas());
    return factor * Math.abs(wave.shearFactor(xM)) * shear.value();
  }

  /** Only the open section of a bulk carrier takes the wave's torque. */
  private Station torqueStation() {
    if (!design.cargoes().dry()
        || wave.torqueFactor(hold.aftXM()) == 0 && wave.torqueFactor(hold.foreXM()) == 0) {
      return Station.CENTRE;
    }
    return ship.amidships(hold.centreXM()) && ship.position(hold.centreXM()) > TORQUE_NODE
        ? Station.FORE_BULKHEAD
        : Station.AFT_BULKHEAD;
  }

  private double torqueKNm(Station at) {
    if (at == Station.CENTRE) {
      return 0;
    }
    formulas.add(HarmonisedLoadFormula.WAVE_TORQUE_H);
    return factor
        * wave.torqueFactor(at.xM(hold))
        * waveTorqueKNm(ship, at.xM(hold), pattern.sailing().draughtM());
  }

  private Target.Scales scales() {
    double xM = hold.centreXM();
    return new Target.Scales(
        WAVES.moment(ship, xM, Sense.HOGGING).value(),
        WAVES.shear(ship, xM, Sense.POSITIVE).value(),
        waveTorqueKNm(ship, xM, design.region().hull().scantlingDraughtM()));
  }

  /**
   * Static loads may reach 0.8 of what static and dynamic ones may, and corrugations under a liquid
   * 0.9 of that, or 0.81 without a lower stool.
   */
  private Acceptance acceptance() {
    boolean liquid =
        pattern.holds().stream()
                .anyMatch(
                    content ->
                        content.kind() == HoldContent.Kind.BALLAST
                            || content.kind() == HoldContent.Kind.LIQUID)
            || pattern.testedRoom().stream()
                .anyMatch(room -> design.region().section().rooms().get(room).use().isCargo());
    double share = wave instanceof CalmSea ? 0.8 : 1;
    double corrugations = design.region().stool().heightM() > 0 ? 0.9 : 0.81;
    return new Acceptance(
        share, liquid ? corrugations : 1, share, HarmonisedLoadFormula.FE_YIELD_H);
  }
}
