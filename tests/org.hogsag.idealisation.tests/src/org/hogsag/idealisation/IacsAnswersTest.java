package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.MixedSteelChoice;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.smith.CurveInput.PlateElement;
import org.hogsag.smith.CurveInput.StiffenerElement;
import org.hogsag.smith.Plating;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class IacsAnswersTest {
  private static final double EXACT = 1e-7;

  @Test
  void kc499HardCornerTakesHalfTheSpacingOfALongitudinalPanel() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("deck", "FB 200x20", 0.6, 1.4, 2.2, 3.0);
    Idealisation section = Ideal.of(box.section());
    assertEquals(
        0.3 + 0.5, Ideal.breadthM(section, "deck", MeshingRule.CORNER_HALF_SPACING), EXACT);
    assertEquals(3.2, Ideal.breadthM(section, "deck", MeshingRule.MEAN_SPACING), EXACT);
    assertEquals(0.7, stiffener(section, "deck longitudinal 1").plating().breadthM(), EXACT);
  }

  @Test
  void kc499HardCornerTakesTwentyThicknessesOfATransversePanel() {
    Drawn box = Drawn.box(4, 6, 20);
    box.plate("port").getStrakes().get(0).setCorrosionAdditionMm(4.0);
    Idealisation gross = Ideal.of(box.section(), ThicknessBasis.GROSS);
    Idealisation net = Ideal.of(box.section(), ThicknessBasis.NET);
    assertEquals(2 * 0.40, Ideal.breadthM(gross, "port", MeshingRule.CORNER_THICKNESSES), EXACT);
    assertEquals(2 * 0.36, Ideal.breadthM(net, "port", MeshingRule.CORNER_THICKNESSES), EXACT);
    assertEquals(6 - 0.72, Ideal.breadthM(net, "port", MeshingRule.TRANSVERSE_PANEL), EXACT);
    assertTrue(net.formulas().contains(SmithFormula.HARD_CORNER_NET));
    assertFalse(gross.formulas().contains(SmithFormula.HARD_CORNER_NET));
  }

  @Test
  void kc499OnlyAKnuckleOfMoreThanThirtyDegreesIsAHardCorner() {
    for (double knuckleDeg : new double[] {29, 30, 31}) {
      double ridgeM = 6 + 4 * Math.tan(Math.toRadians(knuckleDeg / 2));
      Drawn roof =
          Drawn.half()
              .plate("bottom", 0, 0, 4, 0, 20)
              .plate("side", 4, 0, 4, 6, 20)
              .plate("deck", 4, 6, 0, ridgeM, 20);
      assertEquals(
          knuckleDeg > 30 ? 1.6 : 0.8,
          Ideal.breadthM(Ideal.of(roof.section()), "deck", MeshingRule.CORNER_THICKNESSES),
          EXACT,
          knuckleDeg + " degrees");
    }
  }

  @Test
  void kc499AnUnstiffenedBilgeIsHardCornerThroughout() {
    Idealisation ship = Ideal.of(Drawn.bulkCarrier());
    assertEquals(Math.PI * 2.5, Ideal.breadthM(ship, "bilge", MeshingRule.CURVED_PLATING), EXACT);
  }

  @Test
  void kc519ThicknessAndSteelOfTwoStrakesAreAveraged() {
    Drawn box = Drawn.box(4, 6, 20).seam("deck", 1.0, 12, 235);
    box.row("deck", "FB 200x20", 0.8, 1.6, 2.4, 3.2);
    Plating plating = stiffener(Ideal.of(box.section()), "deck longitudinal 1").plating();
    // 0.6 m of 20 mm at 315, and 0.2 m of 12 mm at 235.
    assertEquals(18, plating.thicknessMm(), EXACT);
    assertEquals((12 * 315 + 2.4 * 235) / 14.4, plating.yieldMPa(), EXACT);
  }

  @Test
  void kc519APlateElementAveragesItsWholePanel() {
    Drawn box = Drawn.box(4, 6, 20).seam("port", 2, 14, 355);
    PlateElement panel =
        (PlateElement)
            Ideal.first(Ideal.of(box.section()), "port", MeshingRule.TRANSVERSE_PANEL)
                .smith()
                .input();
    assertEquals(16, panel.thicknessMm(), EXACT);
    assertEquals((40 * 315 + 56 * 355) / 96.0, panel.yieldMPa(), EXACT);
  }

  @Test
  void kc634EquivalentYieldIsTheDefaultAndKc519TwoPassesAnOption() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("deck", "FB 200x20", 0.8, 1.6, 2.4, 3.2).setMaterial(box.steel(390));
    Idealisation byDefault = Ideal.of(box.section());
    MeshingSettings settings = ShipFactory.eINSTANCE.createMeshingSettings();
    settings.setMixedSteelMethod(MixedSteelChoice.TWO_PASS);
    box.section().setMeshing(settings);
    Idealisation twoPass = Ideal.of(box.section());
    int index =
        byDefault.elements().indexOf(Ideal.first(byDefault, "deck", MeshingRule.MEAN_SPACING));
    // Stretched to 330 N/mm2: ReHA = 330 is just reached, while alone the plating yields at 315.
    double strain = -330 / 206_000.0;
    assertEquals(-330, byDefault.smith().curve(index).compressionMPa(strain), 1e-6);
    assertEquals(
        -(0.8 * 315 + 0.2 * 330), twoPass.smith().curve(index).compressionMPa(strain), 1e-6);
    assertTrue(twoPass.formulas().contains(SmithFormula.TWO_PASS_STEELS));
    assertFalse(byDefault.formulas().contains(SmithFormula.TWO_PASS_STEELS));
  }

  @Test
  void kc520ASnipedStiffenerDividesThePlatingButCarriesNoLoad() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("deck", "FB 200x20", 0.8, 1.6, 2.4, 3.2).setSniped(true);
    Idealisation section = Ideal.of(box.section());
    Element element = Ideal.first(section, "deck", MeshingRule.SNIPED_STIFFENER);
    assertEquals(0.8 * 0.020, element.areaM2(), EXACT);
    assertEquals(6, element.centroid().zM(), EXACT);
    assertEquals(0.8, ((StiffenerElement) element.smith().input()).plating().breadthM(), EXACT);
    assertEquals(20 * 0.020, section.properties().areaM2(), EXACT);
  }

  @Test
  void kc521BracketsDoNotShortenTheSpan() {
    Drawn box = Drawn.box(4, 6, 20);
    box.plate("deck").setFrameSpacingM(1.0);
    box.row("deck", "FB 200x20", 0.8, 1.6, 2.4, 3.2).setTrippingSpanM(1.5);
    StiffenerElement input = stiffener(Ideal.of(box.section()), "deck longitudinal 2");
    assertEquals(3, input.spanM());
    assertEquals(1.5, input.trippingSpanM());
  }

  @Test
  void kc428APlateElementHasTheFrameSpacingAndTheWholePanelsLongSide() {
    Idealisation ship = Ideal.of(Drawn.bulkCarrier());
    assertEquals(
        new PlateElement(0.9, 8, 18, 355),
        Ideal.first(ship, "single side", MeshingRule.TRANSVERSE_PANEL).smith().input());
    assertEquals(
        2 * (8 - 2 * 0.36),
        Ideal.breadthM(ship, "single side", MeshingRule.TRANSVERSE_PANEL),
        EXACT);
  }

  private static StiffenerElement stiffener(Idealisation section, String name) {
    return (StiffenerElement) Ideal.first(section, name, MeshingRule.MEAN_SPACING).smith().input();
  }
}
