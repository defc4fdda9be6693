package org.hogsag.rulesets.csrh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.pressure.BulkCargo;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.cargo.CargoFormula;
import org.hogsag.rules.cargo.CargoSurface;
import org.junit.jupiter.api.Test;

/** Each space has its centre at (140, 10, 14), where the accelerations are known. */
class HarmonisedContentsTest {
  private static final double G = 9.81;
  private static final Vector3D CENTRE = new Vector3D(140, 10, 14);
  private static final Vector3D FOOT = new Vector3D(130, 20, 4);
  private static final LiquidSpace TANK =
      new LiquidSpace(
          List.of(new Point(0, 4), new Point(20, 4), new Point(20, 24), new Point(0, 24)),
          120,
          160,
          1.025,
          0.8,
          0.1);

  private final ContentRules rules = new HarmonisedContents();
  private final Set<Formula> used = new HashSet<>();

  private double liquidKPa(ContentRules.Liquid liquid, DesignWave wave) {
    return rules.liquid(TANK, CENTRE, liquid, wave, used).normalKPa(FOOT, Vector3D.PLUS_K);
  }

  @Test
  void cargoTanksHaveUllageFactorsAndAtLeastTheLeastReliefPressure() {
    // a_X and a_Y are negative, so the reference point is at the top, aft and to starboard.
    assertEquals(
        1.025 * G * 20 + 25 + 0.8 * 1.025 * (3.2110 * 20 + 0.62 * 0.2083 * 10 + 0.67 * 1.5194 * 20),
        liquidKPa(ContentRules.Liquid.CARGO, DynamicCaseTest.wave("BSP-1P")),
        0.01);
    assertEquals(1.025 * G * 20 + 25, liquidKPa(ContentRules.Liquid.CARGO, new CalmSea(9)), 1e-9);
  }

  @Test
  void ballastKeepsItsInertiaWhileItOverflowsAndOverflowsInHarbour() {
    double dynamicKPa = 1.05 * 1.025 * (1.1364 * 20 + 0.6677 * 10);
    double overflowKPa = 1.025 * G * 20.8 + 25;
    assertEquals(
        1.025 * G * 20 + 10 + dynamicKPa,
        liquidKPa(ContentRules.Liquid.BALLAST, DynamicCaseTest.wave("HSM-1")),
        0.01);
    assertEquals(
        overflowKPa + dynamicKPa,
        liquidKPa(ContentRules.Liquid.OVERFLOWING, DynamicCaseTest.wave("HSM-1")),
        0.01);
    assertEquals(overflowKPa, liquidKPa(ContentRules.Liquid.BALLAST, new CalmSea(9)), 1e-9);
  }

  @Test
  void aHeapIsAcceleratedAtHalfItsHeight() {
    CargoSurface heap = new CargoSurface(20, 30, 0.3, CargoFormula.CARGO_SURFACE_HEAP);
    Pressure cargo =
        rules.dryCargo(
            new BulkCargo(heap, 2, 30, 4, new Vector3D(140, 10, 99)),
            DynamicCaseTest.wave("BSR-1P"),
            used);
    assertEquals(
        2 * (0.5 * (G + 0.8 * 1.5907) * 20 + 0.8 * 0.25 * 3.5117 * 10),
        cargo.normalKPa(FOOT, Vector3D.MINUS_J),
        0.01);
    assertEquals(0.75 * 0.8 * 2 * 3.5117 * 20, cargo.shearKPa(FOOT, Vector3D.PLUS_K).getY(), 0.01);
  }

  @Test
  void floodWaterHasALeastHead() {
    Hull hull =
        new Hull(280, 45, 24.8, 18, 0.85, 15, true, 10.66, 280, false, OptionalDouble.empty());
    Pressure water = rules.floodWater(TANK.filledTo(22), CENTRE, hull, new CalmSea(18), used);
    assertEquals(1.025 * G * 18, water.normalKPa(FOOT, Vector3D.PLUS_K), 1e-9);
    assertEquals(
        1.025 * G * 2.4, water.normalKPa(new Vector3D(130, 20, 21), Vector3D.MINUS_J), 1e-9);
  }
}
