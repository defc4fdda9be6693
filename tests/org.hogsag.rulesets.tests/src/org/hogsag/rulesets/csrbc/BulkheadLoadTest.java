package org.hogsag.rulesets.csrbc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.rules.holds.BulkheadLoad;
import org.junit.jupiter.api.Test;

/** Against the closed forms of UR S18, with a repose of 30 degrees, for which K is a third. */
class BulkheadLoadTest {
  private static final double WATER = 1.025 * 9.81;

  @Test
  void kc565WaterAlone() {
    BulkheadLoad load = BulkheadLoad.waterAlone(20, 6);
    assertEquals(WATER * 14, load.footPressureKPa(), 1e-9);
    assertEquals(WATER * 14 * 14 / 2, load.forceKNPerM(), 1e-9);
  }

  @Test
  void cargoUnderTheFloodLevel() {
    BulkheadLoad load = new BulkheadLoad(20, 6, 15, 3, 30, false);
    double foot = WATER * 14 + (3 - 1.025 * 0.7) * 9.81 * 9 / 3;
    assertEquals(WATER * 2, load.pressureKPa(18), 1e-9);
    assertEquals(foot, load.footPressureKPa(), 1e-9);
    assertEquals(WATER * 25 / 2 + (WATER * 5 + foot) * 9 / 2, load.forceKNPerM(), 1e-9);
  }

  @Test
  void cargoAboveTheFloodLevel() {
    BulkheadLoad load = new BulkheadLoad(20, 6, 22, 1.5, 30, false);
    double cargo = 1.5 * 9.81 / 3;
    double foot = WATER * 14 + (1.5 * 16 - 1.025 * 0.7 * 14) * 9.81 / 3;
    assertEquals(cargo, load.pressureKPa(21), 1e-9);
    assertEquals(cargo * 4 / 2 + (cargo * 2 + foot) * 14 / 2, load.forceKNPerM(), 1e-9);
  }

  @Test
  void homogeneousLoadingIsRelievedByTheDryHold() {
    double dryForce = 3 * 9.81 / 3 * 81 / 2;
    assertEquals(
        0.8 * dryForce,
        new BulkheadLoad(20, 6, 15, 3, 30, false).forceKNPerM()
            - new BulkheadLoad(20, 6, 15, 3, 30, true).forceKNPerM(),
        1e-9);
  }

  @Test
  void cargoBelowTheStoolTopAddsNothing() {
    assertEquals(WATER * 14 * 14 / 2, new BulkheadLoad(20, 6, 5, 3, 35, false).forceKNPerM(), 1e-9);
  }

  @Test
  void floodLevelsFollowTheTable() {
    double[] levels =
        Stream.of(
                new FloodLevel(20, false, true),
                new FloodLevel(20, false, false),
                new FloodLevel(20, true, true),
                new FloodLevel(20, true, false))
            .flatMapToDouble(
                level ->
                    DoubleStream.of(level.nonHomogeneousZM(1.78), level.nonHomogeneousZM(1.77)))
            .toArray();
    assertArrayEquals(new double[] {20, 19, 18, 17, 19, 18, 17, 16}, levels, 1e-9);
  }
}
