package org.hogsag.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hogsag.rules.cargo.CargoFormula;
import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import org.hogsag.rules.cargo.HoldProfile;
import org.hogsag.rules.cargo.LowerStool;
import org.junit.jupiter.api.Test;

class CargoSurfaceTest {
  private static final HoldProfile KC_851 = new HoldProfile(28.8, 32.26, 22.4, 3.4);

  @Test
  void kc851PlainFormula() {
    CargoSurface surface =
        CargoSurface.heap(KC_851, 8000 / 3.0, 35, 187.4, SmallHeap.PLAIN_FORMULA);
    assertEquals(4.2272, surface.centreHeightM(), 5e-5);
  }

  @Test
  void kc851SmallHeapCutByTheHopper() {
    CargoSurface surface =
        CargoSurface.heap(KC_851, 8000 / 3.0, 35, 187.4, SmallHeap.CUT_BY_HOPPER);
    assertEquals(4.1253, surface.centreHeightM(), 5e-5);
    assertEquals(2.1527, surface.heightM(28.6428 / 2), 1e-4);
    assertEquals(CargoFormula.CARGO_SURFACE_SMALL_HEAP, surface.formula());
  }

  @Test
  void kc907HeapFallsOutboardOfAQuarterOfTheBreadth() {
    CargoSurface surface = CargoSurface.heap(KC_851, 7000, 30, 0, SmallHeap.CUT_BY_HOPPER);
    assertEquals(surface.centreHeightM(), surface.heightM(-32.26 / 4), 1e-12);
    assertEquals(surface.centreHeightM() - 2 * 0.267949, surface.heightM(32.26 / 4 + 2), 1e-5);
  }

  @Test
  void kc1025FullHoldIsFlatAndTakesTheCoaming() {
    CargoSurface surface = CargoSurface.full(new HoldProfile(25, 40, 30, 5), 14, 180, 500);
    assertEquals(14 + (180 + 20) / 40.0, surface.heightM(19), 1e-12);
  }

  @Test
  void everyHeapHoldsItsVolume() {
    LowerStool stool = new LowerStool(4, 4, 1.2);
    HoldProfile flatFloored = new HoldProfile(20, 30, 30, 0);
    HoldProfile narrow = new HoldProfile(20, 30, 10, 8);
    for (HoldProfile hold : new HoldProfile[] {KC_851, flatFloored, narrow}) {
      for (double volumeM3 : new double[] {50, 300, 900, 2000, 4000, 9000}) {
        CargoSurface surface =
            CargoSurface.heap(hold, volumeM3, 35, stool, SmallHeap.CUT_BY_HOPPER);
        assertEquals(volumeM3, countedVolumeM3(hold, stool, surface), 0.003 * volumeM3, "" + hold);
      }
    }
  }

  /** Sums thin level slices, each as long as the hold less the stool's width there. */
  private static double countedVolumeM3(HoldProfile hold, LowerStool stool, CargoSurface surface) {
    int count = 400;
    double volumeM3 = 0;
    for (int i = 0; i < count; i++) {
      double yM = (i + 0.5) / count * hold.breadthM() / 2;
      double stepM = Math.max(0, surface.heightM(yM) - hold.floorHeightM(yM)) / count;
      for (int k = 0; k < count; k++) {
        double share = (hold.floorHeightM(yM) + (k + 0.5) * stepM) / stool.heightM();
        double stoolM =
            share > 1 ? 0 : stool.baseWidthM() * (1 - share) + stool.topWidthM() * share;
        volumeM3 += (hold.lengthM() - stoolM) * stepM * hold.breadthM() / count;
      }
    }
    return volumeM3;
  }
}
