package org.hogsag.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.smith.Stiffener;
import org.junit.jupiter.api.Test;

/** The values were worked from the formulas by a separate program. */
class PlatePanelTest {
  private static final PlatePanel PLATE =
      PlatePanel.of(4, 0.8, 16, 315)
          .withLongFactor(
              PlatePanel.longFactor(Stiffener.tee(350, 12, 150, 18, 315), Ends.CONTINUOUS, 16));

  @Test
  void theTransverseFactorInEachOfItsRanges() {
    double[][] rows = {
      {5, 1, 1.0816},
      {5, 0.5, 1.3783},
      {8, 0.2, 1.3988},
      {8, -0.2, 1.5336},
      {5, -0.5, 2.0429},
      {5, -1.5, 2.8724},
      {2, -0.6, 4.7035},
      {1.4, -0.2, 5.2876},
      {1.2, -0.4, 8.3051},
      {2, -2, 13.437}
    };
    for (double[] row : rows) {
      assertEquals(
          row[2],
          PlatePanel.of(row[0], 1, 16, 315).reductionY(row[1]).bucklingFactor(),
          5e-5 * row[2]);
    }
  }

  @Test
  void theTransverseFactorHasNoJumpBetweenItsRanges() {
    for (double alpha : new double[] {1, 1.1, 1.3, 1.5, 2, 3, 5, 8}) {
      PlatePanel panel = PlatePanel.of(alpha, 1, 16, 315);
      for (int step = 0; step < 4000; step++) {
        double psi = 1 - step / 1000.0;
        double ratio =
            panel.reductionY(psi - 0.001).bucklingFactor() / panel.reductionY(psi).bucklingFactor();
        assertEquals(1, ratio, 0.01, "alpha " + alpha + ", psi " + psi);
      }
    }
  }

  @Test
  void theWorkingOfOnePlate() {
    assertEquals(1.12656, PLATE.longFactor(), 1e-5);
    assertEquals(74.474, PLATE.referenceStressMPa(), 1e-3);
    assertEquals(1.9552, PLATE.slenderness(), 1e-4);
    assertEquals(4.5062, PLATE.reductionX(1).bucklingFactor(), 1e-4);
    assertEquals(0.90150, PLATE.reductionX(1).factor(), 1e-5);
    assertEquals(1, PLATE.reductionShear().factor());
  }

  @Test
  void theFourLimitStates() {
    expect(PLATE, Stresses.of(180, 0, 0), 1, 0.6339, 0.6339, 0);
    expect(PLATE, Stresses.of(180, 0, 50), 1, 0.7210, 0.7210, 0.2749);
    expect(PLATE, Stresses.of(150, 40, 40), 0.34290, 0.6097, 0.5962, 0.4546);
    expect(PLATE.with(PlateMethod.B), Stresses.of(150, 40, -40), 0.25011, 0.6735, 0.5962, 0.5774);
    expect(PLATE, Stresses.of(150, -60, 40), 1, 0.6341, 0.5962, 0);
    expect(PLATE, new Stresses(0, 60, 30, 1, 0.5), 0.45938, 0.4642, 0.1650, 0.4642);
  }

  @Test
  void aWidePanelIsALongOneTurned() {
    PlatePanel wide = PlatePanel.of(0.8, 4, 16, 315).withLongFactor(1.4);
    assertEquals(0.4642, wide.check(new Stresses(60, 0, 30, 0.5, 1), 1).utilisation(), 1e-4);
  }

  @Test
  void theSafetyFactorScalesEveryLimitState() {
    assertEquals(1.15 * 0.6097, PLATE.check(Stresses.of(150, 40, 40), 1.15).utilisation(), 1e-4);
    assertEquals(1.15 * 0.6341, PLATE.check(Stresses.of(150, -60, 40), 1.15).utilisation(), 1e-4);
  }

  @Test
  void noPlateCarriesMoreThanItsYieldStressOrGainsByThinning() {
    for (Edges edges : Edges.values()) {
      for (PlateMethod method : PlateMethod.values()) {
        double lastX = 0;
        double lastY = 0;
        for (double t = 3; t < 200; t *= 1.05) {
          PlatePanel panel = PlatePanel.of(2.4, 0.8, t, 355).with(edges).with(method);
          double x = panel.reductionX(1).factor();
          double y = panel.reductionY(1).factor();
          assertTrue(
              x > lastX - 1e-9 && x < 1 + 1e-9 && y > lastY - 1e-9 && y < 1 + 1e-9,
              edges + " " + method + " " + t);
          lastX = x;
          lastY = y;
        }
      }
    }
  }

  @Test
  void anOpeningWeakensAPanelInShear() {
    assertEquals(
        0.75 * 0.5 * PLATE.reductionShear().bucklingFactor(),
        PLATE.withOpening(1, 0.4).reductionShear().bucklingFactor(),
        1e-12);
    assertThrows(IllegalArgumentException.class, () -> PLATE.withOpening(1, 0.6));
  }

  @Test
  void aBilgeStrake() {
    Stresses stresses = Stresses.of(180, 0, 50);
    CurvedResult bilge = new CurvedPanel(2.5, 4, 3.9, 18, 315, true).check(stresses, 1);
    assertEquals(238.04, bilge.axial().bucklingFactor(), 0.01);
    assertEquals(116.45, bilge.shear().bucklingFactor(), 0.01);
    assertEquals(1, bilge.axial().factor());
    assertEquals(0.69294, bilge.shear().factor(), 1e-5);
    assertEquals(0.7457, bilge.utilisation(), 1e-4);
    CurvedResult general = new CurvedPanel(2.5, 4, 3.9, 18, 315, false).check(stresses, 1);
    assertEquals(0.68025, general.axial().factor(), 1e-5);
    assertEquals(0.9719, general.utilisation(), 1e-4);
  }

  @Test
  void aCurvedPlateIsAsStrongAsWhenFlat() {
    Stresses stresses = Stresses.of(180, 0, 50);
    double flat = PlatePanel.of(4, 0.8, 16, 315).check(stresses, 1).utilisation();
    assertEquals(
        flat, new CurvedPanel(30, 4, 0.8, 16, 315, false).check(stresses, 1).utilisation());
    assertEquals(
        flat, new CurvedPanel(50, 4, 0.8, 16, 315, false).check(stresses, 1).utilisation());
    assertEquals(
        0,
        new CurvedPanel(2.5, 4, 3.9, 18, 315, true)
            .check(Stresses.of(-200, 0, 0), 1)
            .utilisation());
  }

  @Test
  void badNumbersAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> PlatePanel.of(4, 0.8, 0, 315));
    assertThrows(IllegalArgumentException.class, () -> Stresses.of(Double.NaN, 0, 0));
    assertThrows(IllegalArgumentException.class, () -> new Stresses(1, 0, 0, 1.5, 1));
  }

  private static void expect(
      PlatePanel panel, Stresses stresses, double cy, double combined, double withX, double withY) {
    PlateResult result = panel.check(stresses, 1);
    assertEquals(cy, result.y().factor(), 1e-5);
    assertEquals(combined, result.combined(), 1e-4);
    assertEquals(withX, result.xAndShear(), 1e-4);
    assertEquals(withY, result.yAndShear(), 1e-4);
    assertEquals(combined, result.utilisation(), 1e-4);
  }
}
