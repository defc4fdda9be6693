package org.hogsag.balance.statics;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.hogsag.balance.hull.Hull;

/**
 * A hull at its waterline, with the loads along it. Shear is positive when the net load aft of x is
 * downward, and hogging is positive. Both are summed from the aft end, and what is left at the fore
 * end stays there to be seen.
 */
public final class Afloat {
  private final Hull hull;
  private final Waterline waterline;
  private final Strips strips;
  private final double[] weightsTPerM;
  private final double[] buoyancyTPerM;
  private final double[] waterTPerM;
  private final double[] loadsKNPerM;
  private final double[] shearsKN;
  private final double[] momentsKNm;

  Afloat(
      Hull hull,
      Waterline waterline,
      Strips strips,
      double[] weightsTPerM,
      double[] buoyancyTPerM,
      double[] waterTPerM) {
    this.hull = hull;
    this.waterline = waterline;
    this.strips = strips;
    this.weightsTPerM = weightsTPerM;
    this.buoyancyTPerM = buoyancyTPerM;
    this.waterTPerM = waterTPerM;
    loadsKNPerM = new double[weightsTPerM.length];
    Arrays.setAll(
        loadsKNPerM, i -> GRAVITY_MS2 * (weightsTPerM[i] + waterTPerM[i] - buoyancyTPerM[i]));
    shearsKN = new double[strips.count() + 1];
    momentsKNm = new double[strips.count() + 1];
    for (int strip = 0; strip < strips.count(); strip++) {
      shearsKN[strip + 1] = shearKN(strip, strips.widthM(strip));
      momentsKNm[strip + 1] = momentKNm(strip, strips.widthM(strip));
    }
  }

  public Hull hull() {
    return hull;
  }

  public Waterline waterline() {
    return waterline;
  }

  /** With any flood water. */
  public double displacementT() {
    return strips.sum(buoyancyTPerM);
  }

  public double floodWaterT() {
    return strips.sum(waterTPerM);
  }

  /** With any flood water; where it jumps, the value just forward of x. */
  public double weightKNPerM(double xM) {
    return perM(weightsTPerM, xM) + perM(waterTPerM, xM);
  }

  public double buoyancyKNPerM(double xM) {
    return perM(buoyancyTPerM, xM);
  }

  private double perM(double[] tonnesPerM, double xM) {
    return GRAVITY_MS2 * Math.max(0, strips.value(tonnesPerM, strips.at(xM), xM));
  }

  public double shearKN(double xM) {
    int strip = strips.at(xM);
    return shearKN(strip, alongM(strip, xM));
  }

  public double momentKNm(double xM) {
    int strip = strips.at(xM);
    return momentKNm(strip, alongM(strip, xM));
  }

  /** From aft to fore: every 1 % of the length, every jump in the load, and each moment's peak. */
  public List<Double> stationsXM() {
    double noiseKN = 1e-9 * GRAVITY_MS2 * displacementT();
    List<Double> stations = new ArrayList<>(List.of(strips.edgeXM(0)));
    for (int i = 1; i <= strips.count(); i++) {
      if (shearsKN[i - 1] * shearsKN[i] < 0
          && Math.min(Math.abs(shearsKN[i - 1]), Math.abs(shearsKN[i])) > noiseKN) {
        stations.add(
            UnivariateSolverUtils.solve(this::shearKN, strips.edgeXM(i - 1), strips.edgeXM(i)));
      }
      stations.add(strips.edgeXM(i));
    }
    return stations;
  }

  /** The least height of the deck above the water; negative where it is under. */
  public double freeboardM() {
    List<Double> places = new ArrayList<>(hull.cornersXM());
    places.addAll(List.of(hull.aftXM(), hull.foreXM()));
    return places.stream()
        .mapToDouble(xM -> hull.deckZM(xM) - waterline.draughtM(xM))
        .min()
        .orElseThrow();
  }

  private double alongM(int strip, double xM) {
    return Math.max(0, Math.min(strips.widthM(strip), xM - strips.edgeXM(strip)));
  }

  private double shearKN(int strip, double sM) {
    double load = strips.value(loadsKNPerM, strip, strips.edgeXM(strip));
    return shearsKN[strip] + sM * (load + sM * strips.slope(loadsKNPerM, strip) / 2);
  }

  private double momentKNm(int strip, double sM) {
    double load = strips.value(loadsKNPerM, strip, strips.edgeXM(strip));
    return momentsKNm[strip]
        + sM * (shearsKN[strip] + sM * (load / 2 + sM * strips.slope(loadsKNPerM, strip) / 6));
  }
}
