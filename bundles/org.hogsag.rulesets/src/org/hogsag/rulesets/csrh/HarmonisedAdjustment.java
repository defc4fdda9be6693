package org.hogsag.rulesets.csrh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.girder.Adjustment;
import org.hogsag.loadcases.girder.AppliedLoads;
import org.hogsag.loadcases.girder.EndMoments;
import org.hogsag.loadcases.girder.Frames;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Goal.Quantity;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.Ring;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.spaces.Bay;

/**
 * The adjustment of Ch 7 Sec 2, in its order: axial force, shear, bending and torsion. End moments
 * go on as lengthwise forces.
 *
 * @param along the moments by x, for a hold outside the midship region
 * @param torqueAt where the torque meets its target
 */
record HarmonisedAdjustment(
    ShearAim shear, Optional<DoubleFunction<Moments>> along, Station torqueAt)
    implements Adjustment {
  /** The targets at one x. */
  record Moments(double stillWaterKNm, double waveKNm, double horizontalKNm) {
    double verticalKNm() {
      return stillWaterKNm + waveKNm;
    }
  }

  /**
   * What bending added at the aft and at the fore end, and the moments that it met; the first are
   * the case's own.
   */
  private record Bent(
      Vector3D aftKNm, Vector3D foreKNm, Moments moments, List<Goal> goals, String step) {}

  @Override
  public Adjusted apply(Target target, AppliedLoads loads, Method wanted) {
    Frames frames = loads.girder().frames();
    loads.add(1, frames.foreEnd().lengthwise(-loads.totalKN(0), Vector3D.ZERO));

    ShearAdjustment.Done sheared =
        new ShearAdjustment(loads, target.scales().shearKN()).apply(shear);
    Vector3D forShear = new Vector3D(0, sheared.endKNm(), 0);
    bend(loads, frames.aftEnd(), forShear);
    bend(loads, frames.foreEnd(), forShear);

    Bent bent =
        along.isPresent() ? atEveryFrame(target, loads, along.get()) : atThePeak(target, loads);
    Goal torque = torque(target, loads);
    Vector3D twist = new Vector3D(torqueKNm(loads, torque.xM()) - torque.value(), 0, 0);
    loads.add(new EndMoments(twist, Vector3D.ZERO));

    double xM = bent.goals().get(0).xM();
    Moments met = bent.moments();
    return new Adjusted(
        new Target(
            sheared.driven().orElse(Station.CENTRE),
            along.isPresent() ? xM : target.xM(),
            met.stillWaterKNm(),
            met.waveKNm(),
            sheared.drivenKN(),
            met.horizontalKNm(),
            target.torqueKNm(),
            target.scales()),
        Method.DIRECT,
        xM,
        new EndMoments(forShear.add(bent.aftKNm()).add(twist), forShear.add(bent.foreKNm())),
        Stream.of(bent.goals(), sheared.goals(), List.of(torque)).flatMap(List::stream).toList(),
        List.of(
            sheared.step(),
            bent.step(),
            "A torque of " + Numbers.grouped(twist.getX(), 0) + " kNm acts on the aft end."),
        Set.of(HarmonisedLoadFormula.FE_ENDS_H, HarmonisedLoadFormula.FE_ADJUSTMENT_H));
  }

  /** In the midship region the extreme moment of the mid hold meets the target. */
  private static Bent atThePeak(Target target, AppliedLoads loads) {
    double verticalXM = peakXM(loads, target.momentKNm(), StationForces::momentKNm);
    double horizontalXM = peakXM(loads, target.horizontalKNm(), StationForces::horizontalKNm);
    Vector3D missing =
        new Vector3D(
            0,
            target.momentKNm() - loads.at(verticalXM).momentKNm(),
            target.horizontalKNm() - loads.at(horizontalXM).horizontalKNm());
    bend(loads, loads.girder().frames().aftEnd(), missing.negate());
    bend(loads, loads.girder().frames().foreEnd(), missing);
    return new Bent(
        missing.negate(),
        missing,
        new Moments(target.stillWaterKNm(), target.waveKNm(), target.horizontalKNm()),
        List.of(
            goal(loads, target, Quantity.MOMENT, verticalXM, target.momentKNm()),
            goal(loads, target, Quantity.HORIZONTAL_MOMENT, horizontalXM, target.horizontalKNm())),
        "The peaks of the mid hold meet the target moments.");
  }

  /** A target of 0 has no peak, and is met at the middle of the hold. */
  private static double peakXM(
      AppliedLoads loads, double targetKNm, ToDoubleFunction<StationForces> moment) {
    Girder girder = loads.girder();
    Bay hold = girder.region().midBay();
    double peakXM = girder.offPlane(hold.centreXM());
    double peakKNm = Math.signum(targetKNm) * moment.applyAsDouble(loads.at(peakXM));
    for (double xM : girder.cutsM(hold)) {
      double hereKNm = Math.signum(targetKNm) * moment.applyAsDouble(loads.at(xM));
      if (hereKNm > peakKNm) {
        peakKNm = hereKNm;
        peakXM = xM;
      }
    }
    return peakXM;
  }

  /**
   * Each frame takes what brings the space forward of it to the targets, and the fore end what is
   * left.
   */
  private static Bent atEveryFrame(
      Target target, AppliedLoads loads, DoubleFunction<Moments> targets) {
    Girder girder = loads.girder();
    Bay hold = girder.region().midBay();
    List<Ring> frames = girder.frames().all();
    DoubleFunction<StationForces> before = loads.snapshot();
    List<Double> judgedM = new ArrayList<>();
    Vector3D aft = Vector3D.ZERO;
    Vector3D added = Vector3D.ZERO;
    for (int index = 0; index + 1 < frames.size(); index++) {
      double xM = girder.offPlane((frames.get(index).xM() + frames.get(index + 1).xM()) / 2);
      Moments wanted = targets.apply(xM);
      Vector3D missing =
          new Vector3D(
              0,
              wanted.verticalKNm() - before.apply(xM).momentKNm(),
              wanted.horizontalKNm() - before.apply(xM).horizontalKNm());
      bend(loads, frames.get(index), added.subtract(missing));
      aft = index == 0 ? missing.negate() : aft;
      added = missing;
      if (xM > hold.aftXM() && xM < hold.foreXM()) {
        judgedM.add(xM);
      }
    }
    bend(loads, girder.frames().foreEnd(), added);
    judgedM.sort(Comparator.comparingDouble(xM -> Math.abs(xM - hold.centreXM())));
    List<Goal> goals = new ArrayList<>();
    for (double xM : judgedM) {
      Moments wanted = targets.apply(xM);
      goals.add(goal(loads, target, Quantity.MOMENT, xM, wanted.verticalKNm()));
      goals.add(goal(loads, target, Quantity.HORIZONTAL_MOMENT, xM, wanted.horizontalKNm()));
    }
    return new Bent(
        aft,
        added,
        targets.apply(judgedM.get(0)),
        goals,
        "Outside the midship region, moments on "
            + (frames.size() - 2)
            + " frames meet the targets in every frame space.");
  }

  /** The torque steps at a bulkhead; the side with more of it counts. */
  private Goal torque(Target target, AppliedLoads loads) {
    Girder girder = loads.girder();
    double xM =
        torqueAt == Station.CENTRE
            ? girder.offPlane(girder.region().midBay().centreXM())
            : girder.beside(torqueAt, at -> Math.abs(torqueKNm(loads, at)));
    return new Goal(
        Quantity.TORQUE,
        xM,
        girder.frames().shearCentreZM(),
        target.torqueKNm().orElseThrow(),
        false,
        target.scales().torqueKNm());
  }

  private static double torqueKNm(AppliedLoads loads, double xM) {
    return loads
        .at(xM)
        .torqueAboutKNm(
            loads.girder().frames().shearCentreZM() - loads.girder().section().neutralAxisM());
  }

  private static void bend(AppliedLoads loads, Ring ring, Vector3D momentKNm) {
    // What rounding leaves of a moment would only lengthen the deck.
    if (momentKNm.getNorm() > 1e-3) {
      loads.add(1, ring.lengthwise(0, momentKNm));
    }
  }

  private static Goal goal(
      AppliedLoads loads, Target target, Quantity quantity, double xM, double valueKNm) {
    return new Goal(
        quantity,
        xM,
        loads.girder().section().neutralAxisM(),
        valueKNm,
        false,
        target.referenceKNm());
  }
}
