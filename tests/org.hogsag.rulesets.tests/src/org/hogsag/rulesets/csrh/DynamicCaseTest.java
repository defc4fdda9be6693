package org.hogsag.rulesets.csrh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ship and the values are those of an independent computation from the same formulas. */
class DynamicCaseTest {
  private static final Hull HULL =
      new Hull(280, 45, 24.8, 18, 0.85, 15, true, 10.660557, 280, false, OptionalDouble.empty());
  private static final Sailing SAILING = new Sailing(16.2, 0.12 * 45, 0.35 * 45);
  private static final double SEA_KN_M3 = 1.025 * 9.81;
  private static final List<WaveRules.WaveCase> CASES = new DynamicCases().cases();

  static DynamicCase wave(String name, Sailing sailing, Level level) {
    return (DynamicCase)
        CASES.stream()
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow()
            .factory()
            .meet(HULL, sailing, level);
  }

  static DynamicCase wave(String name) {
    return wave(name, SAILING, Level.STRENGTH);
  }

  @Test
  void motions() {
    Motions extreme = Motions.of(HULL, SAILING, Level.STRENGTH);
    assertEquals(0.30363, extreme.parameter(), 5e-6);
    assertEquals(15.636, extreme.rollPeriodS(), 5e-4);
    assertEquals(20.509, extreme.rollDeg(), 5e-4);
    assertEquals(14.298, extreme.pitchPeriodS(), 5e-4);
    assertEquals(6.9423, extreme.pitchDeg(), 5e-5);
    assertEquals(0.057801, extreme.rollRadS2(), 5e-7);
    assertEquals(0.024781, extreme.pitchRadS2(), 5e-7);
    assertEquals(12.4, extreme.axisHeightM());
    Motions exchange = Motions.of(HULL, SAILING, Level.EXCHANGE);
    assertEquals(16.408, exchange.rollDeg(), 5e-4);
    assertEquals(0.046241, exchange.rollRadS2(), 5e-7);
    assertEquals(0.019825, exchange.pitchRadS2(), 5e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "HSM-1, -0.6677 0 1.1364 -6745.5 0 -24.23 -72.68 -72.68 73.82 28.89",
    "HSA-1, -0.8121 0 1.0381 -4497.0 0 -18.46 -55.38 -55.38 56.24 9.87",
    "FSM-1, 0.1478 0 -0.0520 -6475.6 0 -32.22 -96.67 -96.67 46.83 66.37",
    "BSR-1P, 0 -3.5117 1.5907 -411.2 713.5 10.39 83.85 -42.28 47.12 -15.95",
    "BSP-1P, -0.2083 -1.5194 3.2110 -2158.5 237.8 16.20 161.99 54.00 49.61 20.25",
    "OST-1P, 0.3015 -0.2851 0.3016 -3083.6 -3822.1 -17.69 -117.90 10.61 24.62 29.69",
    "OSA-1P, 1.0109 -0.6483 -0.8137 1822.2 3100.1 19.74 145.79 1.18 -54.59 29.70"
  })
  void accelerationsMomentsAndPressures(String name, String row) {
    double[] expected = Stream.of(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
    DynamicCase wave = wave(name);
    assertArrayEquals(
        Arrays.copyOf(expected, 3),
        wave.accelerationMS2(new Vector3D(140, 10, 14)).toArray(),
        6e-5);
    MainDimensions ship = new MainDimensions(280, 45, 24.8, 0.85);
    WaveRule girder = new HarmonisedWaves();
    double vertical = wave.headingFactor() * wave.verticalMomentFactor();
    assertEquals(
        expected[3],
        vertical * girder.moment(ship, 140, Sense.of(vertical)).magnitude() / 1e3,
        0.06);
    assertEquals(
        expected[4],
        wave.headingFactor()
            * wave.horizontalMomentFactor()
            * girder.horizontalMoment(ship, 140, 16.2).orElseThrow().value()
            / 1e3,
        0.06);
    double[][] points = {
      {0.5, 0, 0}, {0.5, 22.5, 16.2}, {0.5, -22.5, 16.2}, {0.85, 11.25, 0}, {0.1, -11.25, 0}
    };
    for (int at = 0; at < points.length; at++) {
      assertEquals(
          expected[5 + at],
          wave.wavePressureKPa(280 * points[at][0], points[at][1], points[at][2], 45),
          6e-3,
          name + " at point " + at);
    }
  }

  /** Steps of 0.1 mm, at random places and at every corner of the formulas. */
  @Test
  void pressuresAreContinuousAlongTheShipAndAcrossTheKeel() {
    Random random = new Random(14);
    assertEquals(22, CASES.size());
    for (WaveRules.WaveCase each : CASES) {
      for (int trial = 0; trial < 8; trial++) {
        Sailing sailing = new Sailing(6 + 12 * random.nextDouble(), 5.4, 15.75);
        DynamicCase wave =
            wave(each.name(), sailing, trial % 2 == 0 ? Level.STRENGTH : Level.EXCHANGE);
        double yM = 45 * (random.nextDouble() - 0.5);
        double zM = 24 * random.nextDouble();
        for (int step = 0; step <= 100; step++) {
          double xM = step % 5 == 0 ? 2.8 * step : 280 * random.nextDouble();
          String where = each.name() + " at x = " + xM;
          assertEquals(
              wave.wavePressureKPa(xM - 1e-4, yM, zM, 45),
              wave.wavePressureKPa(xM + 1e-4, yM, zM, 45),
              0.01,
              where);
          assertEquals(
              wave.wavePressureKPa(xM, -1e-9, 0, 45),
              wave.wavePressureKPa(xM, 1e-9, 0, 45),
              0.01,
              where);
          assertEquals(
              wave.seaPressureKPa(xM, 22.5, sailing.draughtM() - 1e-4, 45),
              wave.seaPressureKPa(xM, 22.5, sailing.draughtM() + 1e-4, 45),
              0.01,
              where);
        }
      }
    }
  }

  @Test
  void eachStarboardCaseMirrorsItsPortCaseAndCaseTwoReversesCaseOne() {
    Random random = new Random(22);
    for (String name :
        List.of("BSR-1", "BSR-2", "BSP-1", "BSP-2", "OST-1", "OST-2", "OSA-1", "OSA-2")) {
      for (int trial = 0; trial < 50; trial++) {
        Sailing sailing =
            new Sailing(6 + 12 * random.nextDouble(), 3 + 10 * random.nextDouble(), 16);
        DynamicCase port = wave(name + "P", sailing, Level.STRENGTH);
        DynamicCase starboard = wave(name + "S", sailing, Level.STRENGTH);
        DynamicCase reversed =
            wave(
                name.substring(0, 4) + (name.endsWith("1") ? "2P" : "1P"), sailing, Level.STRENGTH);
        double x = 280 * random.nextDouble();
        double y = 45 * (random.nextDouble() - 0.5);
        double z = 24 * random.nextDouble();
        assertEquals(
            port.seaPressureKPa(x, y, z, 45), starboard.seaPressureKPa(x, -y, z, 45), 1e-9);
        assertEquals(port.deckPressureKPa(x, y, 45), starboard.deckPressureKPa(x, -y, 45), 1e-9);
        Vector3D left = port.accelerationMS2(new Vector3D(x, y, z));
        assertArrayEquals(
            new double[] {left.getX(), -left.getY(), left.getZ()},
            starboard.accelerationMS2(new Vector3D(x, -y, z)).toArray(),
            1e-12);
        assertEquals(port.verticalMomentFactor(), starboard.verticalMomentFactor());
        assertEquals(port.shearFactor(x), starboard.shearFactor(x));
        assertEquals(0, port.horizontalMomentFactor() + starboard.horizontalMomentFactor());
        assertEquals(0, port.torqueFactor(x) + starboard.torqueFactor(x));
        assertEquals(0, port.wavePressureKPa(x, y, z, 45) + reversed.wavePressureKPa(x, y, z, 45));
        assertEquals(0, left.add(reversed.accelerationMS2(new Vector3D(x, y, z))).getNorm());
      }
    }
  }

  @Test
  void greenSeaFallsFromTheWeatherEdgeToTheLeeEdge() {
    double edgeKPa = 161.99 - SEA_KN_M3 * (24.8 - 16.2);
    DynamicCase beam = wave("BSP-1P");
    assertEquals(edgeKPa, beam.deckPressureKPa(140, 22.5, 45), 0.01);
    assertEquals(edgeKPa / 4, beam.deckPressureKPa(140, -11.25, 45), 0.01);
    assertEquals((edgeKPa - 2 * SEA_KN_M3) / 2, beam.coverPressureKPa(140, 26.8, 45), 0.01);
    assertEquals(96.67 - SEA_KN_M3 * 8.6, wave("FSM-2").deckPressureKPa(140, 3, 45), 0.01);
    assertEquals(0, wave("FSM-1").deckPressureKPa(140, 3, 45));
  }

  @Test
  void ballastExchangeHasNoHeadingFactorAndItsOwnNonlinearity() {
    assertEquals(
        -96.67 / 1.05 / 0.9 * 0.8 * 0.95,
        wave("FSM-1", SAILING, Level.EXCHANGE).wavePressureKPa(140, 22.5, 16.2, 45),
        0.01);
    assertEquals(
        161.99, wave("BSP-1P", SAILING, Level.EXCHANGE).wavePressureKPa(140, 22.5, 16.2, 45), 0.01);
  }

  @Test
  void framesShareAHoldsLoadByTheirSpaces() {
    assertArrayEquals(
        new double[] {0.78846, 1.0625, 1.1875, 0.96154},
        DoubleStream.of(ShearAdjustment.frameShares(0, 3, 7, 11.5, 16.5, 20))
            .map(share -> 4 * share)
            .toArray(),
        5e-6);
  }

  @Test
  void torqueFactorsFollowTheLength() {
    assertEquals(-1, wave("OST-1P").torqueFactor(84));
    assertEquals(0, wave("OST-1P").torqueFactor(0.5316 * 280), 1e-3);
    assertEquals(-0.47 * 1.3, wave("OSA-1P").torqueFactor(200), 1e-12);
    assertEquals(0, wave("BSR-1P").torqueFactor(84));
  }
}
