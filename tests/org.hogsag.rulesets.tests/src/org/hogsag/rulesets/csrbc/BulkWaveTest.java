package org.hogsag.rulesets.csrbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.junit.jupiter.api.Test;

/** The ship is that of the formula sheet's arithmetic check. Other values are worked by hand. */
class BulkWaveTest {
  private static final Hull HULL =
      new Hull(280, 45, 24, 18, 0.85, 15, true, 10.660557, 280, false, OptionalDouble.empty());
  private static final Sailing LOADED = new Sailing(18, 0.12 * 45, 0.35 * 45);
  private static final double SEA_KN_M3 = 1.025 * 9.81;

  private static BulkWave wave(String name, Sailing sailing, Level level) {
    WaveCase found =
        new BulkWaveRules()
            .cases().stream().filter(c -> c.name().equals(name)).findAny().orElseThrow();
    return (BulkWave) found.factory().meet(HULL, sailing, level);
  }

  private static BulkWave wave(String name) {
    return wave(name, LOADED, Level.STRENGTH);
  }

  @Test
  void arithmeticCheckOfTheMotions() {
    BulkMotions motions = BulkMotions.of(HULL, LOADED, Level.STRENGTH);
    assertEquals(0.30363, motions.parameter(), 5e-6);
    assertEquals(15.589, motions.rollPeriodS(), 5e-4);
    assertEquals(20.538, motions.rollDeg(), 5e-4);
    assertEquals(14.670, motions.pitchPeriodS(), 5e-4);
    assertEquals(7.027, motions.pitchDeg(), 5e-4);
  }

  @Test
  void arithmeticCheckOfTheWaterlinePressures() {
    // k_p is -0.5 amidships at full draught, so H1 raises the pressure by half of p_HF.
    assertEquals(114.35, 2 * wave("H1").wavePressureKPa(140, 22.5, 18, 45), 5e-3);
    assertEquals(107.63, wave("F2").wavePressureKPa(140, 22.5, 18, 45), 5e-3);
    assertEquals(83.89, wave("R1P").wavePressureKPa(140, 22.5, 18, 45), 5e-3);
    assertEquals(167.45, wave("P1P").wavePressureKPa(140, 22.5, 18, 45), 5e-3);
    assertEquals(167.45 / 3, wave("P1P").wavePressureKPa(140, -22.5, 18, 45), 5e-3);
  }

  @Test
  void aRollAngleBelowZeroIsRefused() {
    assertThrows(InputException.class, () -> wave("R1P", new Sailing(18, 0.4, 16), Level.STRENGTH));
  }

  @Test
  void kc671DeckPressure() {
    assertEquals(85.03, BulkWave.greenSeaKPa(254.750, 279.622, true), 5e-3);
    assertEquals(34.3, wave("F1").deckPressureKPa(140, 0, 45), 1e-12);
    assertEquals(14.9 + 0.195 * 95, BulkWave.greenSeaKPa(40, 95, false), 1e-12);
    assertEquals(12.2 + 95 / 3.0 + 3.6, BulkWave.greenSeaKPa(200, 95, false), 1e-12);
  }

  @Test
  void kc485StarboardWeatherMirrorsPortWeather() {
    for (String name : List.of("R1", "R2", "P1", "P2")) {
      BulkWave port = wave(name + "P");
      BulkWave starboard = wave(name + "S");
      assertEquals(
          port.seaPressureKPa(99, 22.5, 9, 45), starboard.seaPressureKPa(99, -22.5, 9, 45));
      assertEquals(port.horizontalMomentFactor(), -starboard.horizontalMomentFactor(), 1e-9);
      assertEquals(port.verticalMomentFactor(), starboard.verticalMomentFactor());
      Inertia left = port.inertia(new Vector3D(99, 15, 20));
      Inertia right = starboard.inertia(new Vector3D(99, -15, 20));
      assertEquals(left.yMS2(), -right.yMS2(), 1e-12);
      assertEquals(left.zMS2(), right.zMS2(), 1e-12);
    }
  }

  @Test
  void kc485MomentAndShearFactors() {
    Sailing ballast = new Sailing(9, 10, 18);
    assertEquals(
        List.of(-1.0, 1.0, -1.0, 1.0, 0.0, 0.0, 0.0, 0.0, -0.1, -0.1, 0.1, 0.1),
        new BulkWaveRules()
            .cases().stream()
                .map(c -> wave(c.name(), ballast, Level.STRENGTH).verticalMomentFactor())
                .map(factor -> Math.round(100 * factor) / 100.0)
                .toList());
    assertEquals(1, wave("H2").shearFactor(100));
    assertEquals(-1, wave("H2").shearFactor(180));
  }

  @Test
  void accelerationsCombineTheMotions() {
    // Heave 2.9786; roll 0.058232 and pitch 0.022497 rad/s2 about z = 12; the arm is 0.2 L.
    Vector3D centre = new Vector3D(140, 10, 14);
    Inertia head = wave("H1").inertia(centre);
    assertEquals(1.2001 + 2 * 0.022497 - 0.16 * 2.9786, head.xMS2(), 1e-3);
    assertEquals(0.6 * 2.9786 + 56 * 0.022497, head.zMS2(), 1e-3);
    Inertia roll = wave("R1P").inertia(centre);
    assertEquals(3.4416 + 2 * 0.058232, roll.yMS2(), 1e-3);
    assertEquals(0.41833 * 2.9786 + 10 * 0.058232, roll.zMS2(), 1e-3);
    Inertia beam = wave("P2P").inertia(centre);
    assertEquals(-0.3 * roll.yMS2() - 0.3 * 2.9786, beam.yMS2(), 1e-3);
    assertEquals(-2.9786 - 3 * 0.058232, beam.zMS2(), 1e-3);
    assertEquals(0, wave("F1").inertia(centre).zMS2(), 1e-12);
  }

  @Test
  void headSeaPressureVariesAlongTheLength() {
    // At the keel p_HF is a third of that at the waterline. k_p is -0.75 at 0.25 L and 0.75 L.
    double keelKPa = 114.35 / 3;
    assertEquals(
        -0.75 * (1 + 12 / 0.85 / 64) * keelKPa, wave("H2").wavePressureKPa(70, 0, 0, 45), 0.01);
    assertEquals(
        -0.75 * (1 + 18 / 0.85 / 64) * keelKPa, wave("H2").wavePressureKPa(210, 0, 0, 45), 0.01);
  }

  @Test
  void crestWetsTheSideAboveTheWaterlineAndTroughBaresIt() {
    assertEquals(107.63 - 3 * SEA_KN_M3, wave("F2").seaPressureKPa(140, 22.5, 21, 45), 5e-3);
    assertEquals(0, wave("F2").seaPressureKPa(140, 22.5, 29, 45));
    assertEquals(0, wave("F1").seaPressureKPa(140, 22.5, 15, 45));
    assertEquals(18 * SEA_KN_M3 - 107.63 / 3, wave("F1").seaPressureKPa(140, 0, 0, 45), 5e-3);
    assertEquals(0.4 * (167.45 - 6 * SEA_KN_M3), wave("P1S").deckPressureKPa(140, 0, 45), 5e-3);
    assertEquals(0, wave("P2P").deckPressureKPa(140, 0, 45));
  }

  @Test
  void fatigueHalvesTheWaveAndDropsNonlinearityAndDeckPressure() {
    BulkWave fatigue = wave("F2", LOADED, Level.FATIGUE);
    assertEquals(107.63 / 0.9 / 2, fatigue.wavePressureKPa(140, 22.5, 18, 45), 5e-3);
    assertEquals(0, fatigue.deckPressureKPa(140, 0, 45));
    assertEquals(20.538 / 2, BulkMotions.of(HULL, LOADED, Level.FATIGUE).rollDeg(), 5e-4);
  }
}
