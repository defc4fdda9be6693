package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected stresses come from separate programs written from the rule's formulas. */
class ElementCurveTest {
  private static final double YIELD_STRAIN = 315 / Samples.E;
  private static final CurveInput.StiffenerElement MIXED =
      new CurveInput.StiffenerElement(
          new Plating(0.8, 16, 235), Stiffener.tee(350, 12, 150, 18, 355), 4, false);

  @Test
  void teeProfile() {
    ElementCurve curve = Samples.curve(Samples.on(Samples.TEE));
    assertCurves(curve, 0.5 * YIELD_STRAIN, 152.18, 151.98, 154.79);
    assertCurves(curve, YIELD_STRAIN, 269.43, 267.70, 278.94);
    assertCurves(curve, 2 * YIELD_STRAIN, 226.94, 220.93, 237.67);
    assertEquals(FailureMode.TORSIONAL, curve.governingMode(YIELD_STRAIN));
  }

  @Test
  void flatBar() {
    ElementCurve curve = Samples.curve(Samples.on(Samples.FLAT));
    assertCurves(curve, 0.5 * YIELD_STRAIN, 143.897, 151.927, 152.464);
    assertCurves(curve, 2 * YIELD_STRAIN, 175.408, 213.627, 217.923);
    assertEquals(FailureMode.BEAM_COLUMN, curve.governingMode(YIELD_STRAIN));
    assertTrue(curve.modes().contains(FailureMode.WEB_FLAT_BAR));
  }

  @Test
  void slenderFlatBarBucklesElastically() {
    var slender =
        new CurveInput.StiffenerElement(Samples.PLATING, Stiffener.flat(300, 8, 315), 12, false);
    assertCurves(Samples.curve(slender), 2 * YIELD_STRAIN, 26.731, 182.038, 181.464);
  }

  @Test
  void bulbActsAsItsEquivalentAngle() {
    assertCurves(
        Samples.curve(Samples.on(Stiffener.bulb(300, 11, 315))),
        YIELD_STRAIN,
        256.576,
        264.043,
        274.19);
    Stiffener small = Stiffener.bulb(100, 7, 315);
    assertEquals(91.130, small.webHeightMm(), 0.001);
    assertEquals(8.870, small.flangeThicknessMm(), 0.001);
    assertEquals(24.575, small.flangeBreadthMm(), 0.001);
  }

  @Test
  void plateTakesTheSpacingForSlendernessAndTheLongerSideForLKc428() {
    ElementCurve curve = Samples.curve(CurveInput.PlateElement.ofSides(4, 0.8, 16, 315));
    assertEquals(59.90, curve.compressionMPa(0.5 * YIELD_STRAIN), 0.005);
    assertEquals(92.01, curve.compressionMPa(YIELD_STRAIN), 0.005);
    assertEquals(73.19, curve.compressionMPa(2 * YIELD_STRAIN), 0.005);
    assertEquals(FailureMode.PLATE, curve.governingMode(YIELD_STRAIN));
    assertThrows(
        IllegalArgumentException.class, () -> new CurveInput.PlateElement(4, 0.8, 16, 315));
  }

  @Test
  void hardCornersAndAllTensionAreElastoPlastic() {
    ElementCurve corner = Samples.curve(Samples.CORNER);
    assertEquals(157.5, corner.compressionMPa(0.5 * YIELD_STRAIN), 1e-9);
    assertEquals(315, corner.compressionMPa(7 * YIELD_STRAIN), 1e-9);
    for (CurveInput input :
        List.of(
            Samples.CORNER,
            Samples.on(Samples.TEE),
            new CurveInput.PlateElement(0.8, 4, 16, 315))) {
      ElementCurve curve = Samples.curve(input);
      assertEquals(0, curve.compressionMPa(0), 0);
      assertEquals(-157.5, curve.compressionMPa(-0.5 * YIELD_STRAIN), 1e-9);
      assertEquals(-315, curve.compressionMPa(-3 * YIELD_STRAIN), 1e-9);
      assertEquals(FailureMode.ELASTO_PLASTIC, curve.governingMode(-3 * YIELD_STRAIN));
    }
  }

  @Test
  void mixedSteelsUseEquivalentYieldStressesByDefaultKc634() {
    ElementCurve curve = Samples.curve(MIXED);
    assertEquals((235 * 12800 + 355 * 6900) / 19700.0, curve.yieldMPa(), 1e-9);
    assertCurves(curve, 0.001, 218.972, 193.068, 200.961);
    assertCurves(curve, 0.003, 233.669, 198.701, 220.098);
  }

  @Test
  void mixedSteelsInTwoPassesKc519() {
    ElementCurve curve = ElementCurve.of(MIXED, SmithSettings.DEFAULT.with(MixedSteel.TWO_PASS));
    assertEquals(190.890, curve.compressionMPa(0.001), 0.001);
    assertEquals(222.722, curve.compressionMPa(0.0015), 0.001);
    assertEquals(195.523, curve.compressionMPa(0.003), 0.001);
    assertEquals(-(235 * 12800 + 309 * 6900) / 19700.0, curve.compressionMPa(-0.0015), 1e-9);
  }

  @Test
  void twoStrakesAreAveragedByAreaKc519() {
    Plating mean = Plating.averaged(List.of(new Plating(0.2, 10, 235), new Plating(0.6, 20, 355)));
    assertEquals(0.8, mean.breadthM(), 1e-12);
    assertEquals(17.5, mean.thicknessMm(), 1e-12);
    assertEquals((235 * 2 + 355 * 12) / 14.0, mean.yieldMPa(), 1e-9);
  }

  @Test
  void snipedStiffenerShapesTheCurveButCarriesNothingKc520() {
    var sniped = new CurveInput.StiffenerElement(Samples.PLATING, Samples.TEE, 4, true);
    assertEquals(0.0128, sniped.loadedAreaM2(), 1e-12);
    assertEquals(267.70, Samples.curve(sniped).compressionMPa(YIELD_STRAIN), 0.005);
    var stronger = new CurveInput.StiffenerElement(MIXED.plating(), MIXED.stiffener(), 4, true);
    assertEquals(-235, Samples.curve(stronger).compressionMPa(-0.01), 1e-9);
  }

  @Test
  void nearSquareGuardOnlyFillsTheDip() {
    for (int percent = 5; percent <= 100; percent++) {
      double aspect = percent / 100.0;
      var panel = new CurveInput.PlateElement(0.8, 0.8 / aspect, 16, 315);
      ElementCurve curve = Samples.curve(panel);
      double envelope = 0;
      boolean dips = false;
      for (double beta = 5; beta > 0.05; beta -= 0.001) {
        double printed =
            aspect * (2.25 / beta - 1.25 / (beta * beta))
                + 0.1 * (1 - aspect) * Math.pow(1 + 1 / (beta * beta), 2);
        dips |= printed < envelope;
        envelope = Math.max(envelope, printed);
        double strain = beta * beta / 2500;
        assertEquals(
            Math.min(1, envelope),
            curve.compressionMPa(strain) / Math.min(315, Samples.E * strain),
            1e-5);
      }
      assertEquals(dips, panel.needsNearSquareGuard(), "s/l = " + aspect);
      assertEquals(percent >= 57, dips, "s/l = " + aspect);
      assertEquals(Samples.E * 1e-200, curve.compressionMPa(1e-200), 1e-205);
    }
  }

  @Test
  void badInputNamesTheNumber() {
    assertEquals(
        "The net thickness of plating must be a positive number, but is -0.5",
        assertThrows(IllegalArgumentException.class, () -> new Plating(0.8, -0.5, 315))
            .getMessage());
    assertThrows(
        IllegalArgumentException.class, () -> new SmithElement(Double.NaN, 0, 1, Samples.CORNER));
    assertThrows(
        IllegalArgumentException.class,
        () -> Samples.curve(Samples.CORNER).compressionMPa(FailureMode.PLATE, 0.001));
  }

  private static void assertCurves(
      ElementCurve curve, double strain, double column, double torsional, double web) {
    assertEquals(column, curve.compressionMPa(FailureMode.BEAM_COLUMN, strain), 0.005);
    assertEquals(torsional, curve.compressionMPa(FailureMode.TORSIONAL, strain), 0.005);
    assertEquals(web, curve.compressionMPa(curve.modes().get(3), strain), 0.005);
    assertEquals(Math.min(column, Math.min(torsional, web)), curve.compressionMPa(strain), 0.005);
  }
}
