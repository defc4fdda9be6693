package org.hogsag.analysis.balance;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.hogsag.balance.hull.GeneratedHull;
import org.hogsag.balance.hull.Hull;
import org.hogsag.balance.hull.OffsetsHull;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.balance.statics.Block;
import org.hogsag.balance.statics.Equilibrium;
import org.hogsag.balance.statics.Flood;
import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.ShipFactory;
import org.junit.jupiter.api.Test;

class StaticsTest {
  private static final double G = 9.81;
  private static final double RHO = 1.025;

  /** 100 x 20 x 10 m. */
  private static final Hull BARGE = hull(new double[] {0, 100}, new double[] {0, 10}, (x, z) -> 10);

  private static final Block STEEL = even(0, 100, 2000);

  private static Block even(double aftM, double foreM, double massT) {
    return Block.of("", aftM, foreM, massT, null);
  }

  private static Hull hull(double[] xs, double[] zs, DoubleBinaryOperator halfBreadth) {
    List<HullStation> stations = new ArrayList<>();
    for (double x : xs) {
      HullStation station = ShipFactory.eINSTANCE.createHullStation();
      station.setXM(x);
      for (double z : zs) {
        station.getHeightsM().add(z);
        station.getHalfBreadthsM().add(halfBreadth.applyAsDouble(x, z));
      }
      stations.add(station);
    }
    return new OffsetsHull(stations);
  }

  private static double integral(DoubleUnaryOperator f, double from, double to, int steps) {
    double h = (to - from) / steps;
    return h
        * IntStream.range(0, steps).mapToDouble(i -> f.applyAsDouble(from + (i + 0.5) * h)).sum();
  }

  @Test
  void aLevelBargeSagsUnderCargoAmidships() {
    Afloat afloat = Equilibrium.of(BARGE, List.of(STEEL, even(30, 70, 6000)), Flood.NONE);
    assertEquals(8000 / (RHO * 2000), afloat.waterline().aftDraughtM(), 1e-9);
    assertEquals(0, afloat.waterline().trimM(), 1e-9);
    assertEquals(-1800 * G, afloat.shearKN(30), 1e-5);
    assertEquals(-6000 * G * (100 - 40) / 8, afloat.momentKNm(50), 1e-4);
  }

  @Test
  void aTrimmedBargeHasLinearBuoyancy() {
    Afloat afloat = Equilibrium.of(BARGE, List.of(STEEL, even(60, 90, 3000)), Flood.NONE);
    // The centre of gravity is 15 m forward, so the buoyancy is 5 + 0.9 x t/m.
    assertEquals(5 / (RHO * 20), afloat.waterline().aftDraughtM(), 1e-9);
    assertEquals(95 / (RHO * 20), afloat.waterline().foreDraughtM(), 1e-9);
    for (double x : new double[] {12.3, 50, 77.7}) {
      double in = Math.max(0, x - 60);
      assertEquals(G * (15 * x - 0.45 * x * x + 100 * in), afloat.shearKN(x), 1e-5);
      assertEquals(G * (7.5 * x * x - 0.15 * x * x * x + 50 * in * in), afloat.momentKNm(x), 1e-4);
    }
  }

  @Test
  void aBargeWhoseSternLiftsClearFloatsOnAWedge() {
    Afloat afloat = Equilibrium.of(BARGE, List.of(even(70, 90, 3000)), Flood.NONE);
    // The wedge's centre is a third of its 60 m from the bow.
    assertEquals(0, afloat.waterline().draughtM(40), 1e-3);
    assertEquals(2 * 3000 / (RHO * 20 * 60), afloat.waterline().foreDraughtM(), 1e-3);
  }

  @Test
  void aBargeFloodedOffCentreFollowsTheLostBuoyancyMethod() {
    Afloat afloat =
        Equilibrium.of(
            BARGE, List.of(even(0, 100, 6000)), new Flood(60, 80, (x, z) -> 0.95 * 20 * z));
    double lengthM = 100 - 0.95 * 20;
    double centreM = (100 * 50 - 19 * 70) / lengthM;
    double inertiaM3 =
        1e6 / 12 + 100 * Math.pow(50 - centreM, 2) - 19 * (400.0 / 12 + Math.pow(70 - centreM, 2));
    double slope = 6000 * (50 - centreM) / (RHO * 20 * inertiaM3);
    double aftM = 6000 / (RHO * 20 * lengthM) - slope * centreM;
    assertEquals(aftM, afloat.waterline().aftDraughtM(), 1e-9);
    assertEquals(aftM + 100 * slope, afloat.waterline().foreDraughtM(), 1e-9);
    assertEquals(RHO * 19 * 20 * (aftM + 70 * slope), afloat.floodWaterT(), 1e-6);
    assertEquals(
        G * ((60 - RHO * 20 * aftM) * 1800 - RHO * 20 * slope * 36_000),
        afloat.momentKNm(60),
        1e-4);
  }

  @Test
  void aBlockKeepsItsMassAndCentreAsATrapezoidOrATriangle() {
    for (double centreM : new double[] {45, 58, 25, 77}) {
      Afloat afloat =
          Equilibrium.of(BARGE, List.of(STEEL, new Block("", 20, 80, 1000, centreM)), Flood.NONE);
      assertEquals(3000, afloat.displacementT(), 1e-6);
      assertEquals(
          -12 * 1000 * (centreM - 50) / (RHO * 20 * 1e4), afloat.waterline().trimM(), 1e-9);
    }
  }

  @Test
  void rakedEndsAndChinesStayStraight() {
    Hull raked =
        hull(
            new double[] {0, 10, 90, 100},
            new double[] {0, 2, 10},
            (x, z) -> (x % 100 == 0 ? 0 : 1) * (z == 0 ? 6 : 10));
    assertEquals(2 * (16 + 30), raked.areaM2(50, 5), 1e-9);
    assertEquals(16 + 30, raked.areaM2(5, 5), 1e-9);
  }

  /** L = 100, B = 10, T = 6.25 m, with upright sides above that. */
  @Test
  void aWigleyHullOf21StationsMatchesAFineIntegration() {
    assertWigley(x -> 1 - Math.pow(x / 50 - 1, 2));
  }

  /** The plain one is made of parabolas, which the fairing follows exactly. */
  @Test
  void soDoesOneWithFullerEnds() {
    assertWigley(x -> (1 - Math.pow(x / 50 - 1, 2)) * (1 + 0.6 * Math.pow(x / 50 - 1, 2)));
  }

  private static void assertWigley(DoubleUnaryOperator plan) {
    DoubleBinaryOperator half =
        (x, z) -> 5 * plan.applyAsDouble(x) * (1 - Math.pow(1 - Math.min(z, 6.25) / 6.25, 2));
    double[] xs = IntStream.rangeClosed(0, 20).mapToDouble(i -> 5 * i).toArray();
    double[] zs =
        DoubleStream.concat(
                IntStream.rangeClosed(0, 10).mapToDouble(i -> 0.625 * i), DoubleStream.of(10))
            .toArray();
    Afloat afloat =
        Equilibrium.of(
            hull(xs, zs, half), List.of(even(0, 100, 1200), even(40, 70, 1400)), Flood.NONE);

    DoubleUnaryOperator weight = x -> 12 + (x > 40 && x < 70 ? 1400.0 / 30 : 0);
    DoubleBinaryOperator lift =
        (x, t) ->
            RHO
                * 10
                * plan.applyAsDouble(x)
                * (t < 6.25 ? t * t / 6.25 - t * t * t / (3 * 6.25 * 6.25) : t - 6.25 / 3);
    DoubleUnaryOperator midship =
        s ->
            UnivariateSolverUtils.solve(
                t -> integral(x -> lift.applyAsDouble(x, t + s * (x - 50)), 0, 100, 2000) - 2600,
                4,
                8,
                1e-10);
    double slope =
        UnivariateSolverUtils.solve(
            s -> {
              double t = midship.applyAsDouble(s);
              return integral(x -> (x - 50) * lift.applyAsDouble(x, t + s * (x - 50)), 0, 100, 2000)
                  - 1400 * 5;
            },
            0,
            0.05,
            1e-12);
    double draughtM = midship.applyAsDouble(slope);
    DoubleUnaryOperator load =
        x -> G * (weight.applyAsDouble(x) - lift.applyAsDouble(x, draughtM + slope * (x - 50)));
    double worst = Math.abs(afloat.waterline().aftDraughtM() / (draughtM - 50 * slope) - 1);
    worst =
        Math.max(worst, Math.abs(afloat.waterline().foreDraughtM() / (draughtM + 50 * slope) - 1));
    double peakKN = 0;
    double peakKNm = 0;
    double offKN = 0;
    double offKNm = 0;
    for (int at = 5; at < 100; at += 5) {
      double end = at;
      double shearKN = integral(load, 0, end, 100 * at);
      double momentKNm = integral(x -> (end - x) * load.applyAsDouble(x), 0, end, 100 * at);
      peakKN = Math.max(peakKN, Math.abs(shearKN));
      peakKNm = Math.max(peakKNm, Math.abs(momentKNm));
      offKN = Math.max(offKN, Math.abs(afloat.shearKN(end) - shearKN));
      offKNm = Math.max(offKNm, Math.abs(afloat.momentKNm(end) - momentKNm));
    }
    System.out.println(
        "Wigley: draughts " + worst + ", shear " + offKN / peakKN + ", moment " + offKNm / peakKNm);
    assertTrue(Math.max(worst, Math.max(offKN / peakKN, offKNm / peakKNm)) < 0.005);
  }

  @Test
  void aGeneratedFormHasItsBlockCoefficientAndCentre() {
    for (double block : new double[] {0.5, 0.65, 0.86, 0.95}) {
      Hull hull = new GeneratedHull(200, 30, 18, 12, block, OptionalDouble.of(102));
      double volumeM3 = integral(x -> hull.areaM2(x, 12), 0, 200, 20_000);
      assertEquals(block, volumeM3 / (200 * 30 * 12), 1e-6);
      assertEquals(102, integral(x -> x * hull.areaM2(x, 12), 0, 200, 20_000) / volumeM3, 1e-3);
    }
    assertRefused(
        () -> new GeneratedHull(200, 30, 18, 12, 0.95, OptionalDouble.of(120)),
        "centre of buoyancy must lie between");
  }

  /** The curves close, and their slopes are the true loads, so nothing was spread to close them. */
  @Test
  void shearAndMomentCloseAtTheForeEndForAnyLoading() {
    Random random = new Random(19);
    for (int run = 0; run < 200; run++) {
      double lengthM = random.nextDouble(60, 350);
      double draughtM = lengthM / 16;
      double block = random.nextDouble(0.55, 1);
      Hull hull =
          new GeneratedHull(
              lengthM, lengthM / 6, 1.6 * draughtM, draughtM, block, OptionalDouble.empty());
      double fullT = RHO * block * lengthM * lengthM / 6 * draughtM;
      List<Block> blocks = new ArrayList<>(List.of(even(0, lengthM, 0.15 * fullT)));
      for (int i = 0; i < 8; i++) {
        double aftM = random.nextDouble(0.05, 0.8) * lengthM;
        blocks.add(
            even(
                aftM,
                aftM + random.nextDouble(0.005, 0.15) * lengthM,
                random.nextDouble(0.08) * fullT));
      }
      double holdM = random.nextDouble(0.2, 0.7) * lengthM;
      double permeability = run % 2 * 0.7;
      Flood flood =
          new Flood(holdM, holdM + 0.09 * lengthM, (x, z) -> permeability * hull.areaM2(x, z));
      Afloat afloat = Equilibrium.of(hull, blocks, flood);
      double weightKN = G * Block.totalT(blocks);
      assertEquals(0, afloat.shearKN(lengthM), 1e-10 * weightKN);
      assertEquals(0, afloat.momentKNm(lengthM), 1e-10 * weightKN * lengthM);

      double xM = random.nextDouble(0.3, 1) * lengthM;
      DoubleUnaryOperator lift =
          x -> RHO * (xM - x) * hull.areaM2(x, afloat.waterline().draughtM(x));
      double momentTm =
          permeability * integral(lift, Math.min(xM, holdM), Math.min(xM, flood.foreXM()), 200)
              - integral(lift, 0, xM, 4000);
      for (Block each : blocks) {
        double inM = Math.max(0, Math.min(xM, each.foreXM()) - each.aftXM());
        momentTm +=
            each.massT() * inM / (each.foreXM() - each.aftXM()) * (xM - each.aftXM() - inM / 2);
      }
      assertEquals(G * momentTm, afloat.momentKNm(xM), 3e-5 * weightKN * lengthM, "run " + run);
    }
  }

  @Test
  void aShipThatSinksSaysWhy() {
    assertRefused(
        () -> Equilibrium.of(BARGE, List.of(even(0, 100, 21_000)), Flood.NONE),
        "sinks",
        "21,000 t",
        "20,500 t");
    assertRefused(
        () -> Equilibrium.of(BARGE, List.of(even(80, 100, 12_000)), Flood.NONE),
        "sinks by the head");
    assertRefused(
        () -> Equilibrium.of(BARGE, List.of(even(0, 20, 12_000)), Flood.NONE),
        "sinks by the stern");
  }
}
