package org.hogsag.rulesets.csrh;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.girder.AppliedLoads;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Ring;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.spaces.Bay;

/** Methods 1 and 2 of Ch 7 Sec 2, which bring the shear force at the bulkheads to its targets. */
final class ShearAdjustment {
  /** A bulkhead, at the side of it where the force is nearest to passing the target. */
  private record Side(Station bulkhead, double xM, int sign, double targetKN, double missingKN) {
    boolean passesAfter(double addedKN) {
      return sign * (missingKN - addedKN) < 0;
    }
  }

  /**
   * @param driven the bulkhead of a maximum shear combination, with its target
   * @param endKNm the moment on each end, about y, which the caller puts on
   */
  record Done(
      double endKNm,
      Optional<Station> driven,
      OptionalDouble drivenKN,
      List<Goal> goals,
      String step) {}

  private final AppliedLoads loads;
  private final Girder girder;
  private final double referenceKN;

  ShearAdjustment(AppliedLoads loads, double referenceKN) {
    this.loads = loads;
    this.referenceKN = referenceKN;
    girder = loads.girder();
  }

  Done apply(ShearAim aim) {
    boolean rising = greaterKN(Station.FORE_BULKHEAD) >= greaterKN(Station.AFT_BULKHEAD);
    Side aft = side(aim, Station.AFT_BULKHEAD, rising);
    Side fore = side(aim, Station.FORE_BULKHEAD, rising);
    Optional<Station> driven = aim.driven(rising);
    if (driven.isEmpty() && !aft.passesAfter(0) && !fore.passesAfter(0)) {
      return new Done(
          0,
          driven,
          OptionalDouble.empty(),
          goals(aft, false, fore, false),
          "The shear force needs no adjustment.");
    }
    Side first =
        driven.map(bulkhead -> bulkhead == Station.AFT_BULKHEAD).orElse(aft.passesAfter(0))
            ? aft
            : fore;
    Side other = first == aft ? fore : aft;
    OptionalDouble drivenKN =
        driven.isPresent() ? OptionalDouble.of(first.targetKN()) : OptionalDouble.empty();
    if (!other.passesAfter(first.missingKN())) {
      return new Done(
          first.missingKN() * girder.lengthM() / 2,
          driven,
          drivenKN,
          goals(first, true, other, false),
          "Shear method 1 changes the force by "
              + Numbers.grouped(first.missingKN(), 0)
              + " kN, to the target at the "
              + (first == aft ? "aft" : "fore")
              + " bulkhead.");
    }
    double halfKN = (fore.missingKN() - aft.missingKN()) / 2;
    loadFrames(halfKN);
    // Frames that stand unevenly leave a little over, which the end moments take with the rest.
    double restKN = aft.targetKN() - loads.at(aft.xM()).shearKN();
    return new Done(
        restKN * girder.lengthM() / 2,
        driven,
        drivenKN,
        goals(first, true, other, true),
        "Shear method 2 meets the targets at both bulkheads, with "
            + Numbers.grouped(Math.abs(2 * halfKN), 0)
            + " kN "
            + (halfKN < 0 ? "upwards" : "downwards")
            + " on the frames of the mid hold.");
  }

  /** W_1, W_2 and W_3, which change the force by so much forward, and by its negative aft. */
  private void loadFrames(double foreKN) {
    List<Bay> bays = girder.region().bays();
    double l = girder.lengthM();
    double l1 = foreXM(bays.get(0)) - aftXM(bays.get(0));
    double l2 = bays.get(1).lengthM();
    double l3 = foreXM(bays.get(2)) - aftXM(bays.get(2));
    double n = 2 * l - l1 - 2 * l2 - l3;
    double[] upwardsKN = {
      2 * foreKN * (l - l2 - l3) / n, -2 * foreKN, 2 * foreKN * (l - l1 - l2) / n
    };
    for (int index = 0; index < bays.size(); index++) {
      Bay bay = bays.get(index);
      List<Ring> frames = girder.frames().within(bay);
      double[] shares =
          frameShares(
              DoubleStream.concat(
                      DoubleStream.of(aftXM(bay), foreXM(bay)),
                      frames.stream().mapToDouble(Ring::xM))
                  .sorted()
                  .toArray());
      for (int frame = 0; frame < shares.length; frame++) {
        loads.add(shares[frame] * upwardsKN[index], girder.frames().upwards(frames.get(frame)));
      }
    }
  }

  /**
   * Each frame's share of a hold's load, by the spaces beside it.
   *
   * @param xM of the aft bulkhead, the frames and the fore bulkhead
   */
  static double[] frameShares(double... xM) {
    int n = xM.length - 1;
    double meanM = (xM[n] - xM[0]) / n;
    double firstM = xM[1] - xM[0];
    double lastM = xM[n] - xM[n - 1];
    return IntStream.range(1, n)
        .mapToDouble(
            k -> {
              double aftM =
                  k == 1 ? firstM - meanM * firstM / (firstM + lastM) : (xM[k] - xM[k - 1]) / 2;
              double foreM =
                  k == n - 1 ? lastM - meanM * lastM / (firstM + lastM) : (xM[k + 1] - xM[k]) / 2;
              return (aftM + foreM) / meanM / (n - 1);
            })
        .toArray();
  }

  private double aftXM(Bay bay) {
    return Math.max(bay.aftXM(), girder.boundaries().aftXM());
  }

  private double foreXM(Bay bay) {
    return Math.min(bay.foreXM(), girder.boundaries().foreXM());
  }

  private double greaterKN(Station bulkhead) {
    return loads.at(girder.beside(bulkhead, xM -> Math.abs(loads.at(xM).shearKN()))).shearKN();
  }

  private Side side(ShearAim aim, Station bulkhead, boolean rising) {
    int sign = ShearAim.sign(bulkhead, rising);
    double xM = girder.beside(bulkhead, at -> sign * loads.at(at).shearKN());
    double targetKN = aim.targetKN(bulkhead, rising);
    return new Side(bulkhead, xM, sign, targetKN, targetKN - loads.at(xM).shearKN());
  }

  private List<Goal> goals(Side one, boolean oneMet, Side other, boolean otherMet) {
    return Stream.of(goal(one, oneMet), goal(other, otherMet))
        .filter(goal -> Double.isFinite(goal.value()))
        .toList();
  }

  private Goal goal(Side side, boolean met) {
    return new Goal(
        Goal.Quantity.SHEAR,
        side.xM(),
        girder.section().neutralAxisM(),
        side.targetKN(),
        !met,
        referenceKN);
  }
}
