package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.OpeningShape;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.smith.CurveInput.PlateElement;
import org.hogsag.smith.CurveInput.StiffenerElement;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class MeshingTest {
  private static final double EXACT = 1e-7;

  @Test
  void aCoamingIsHardAtItsFootAndBucklesAsAnOutstandAbove() {
    Idealisation section =
        Ideal.of(Drawn.box(4, 6, 20).plate("coaming", 1, 6, 1, 6.9, 15).section());
    assertEquals(0.3, Ideal.breadthM(section, "coaming", MeshingRule.CORNER_THICKNESSES), EXACT);
    assertEquals(0.6, Ideal.breadthM(section, "coaming", MeshingRule.FREE_EDGE), EXACT);
    PlateElement input =
        (PlateElement) Ideal.first(section, "coaming", MeshingRule.FREE_EDGE).smith().input();
    assertEquals(0.9 * 3.0679, input.spacingM(), 1e-4);
  }

  @Test
  void aLongitudinalOnAFreeEdgeHasHalfASpacingOfPlatingAndAWholeOnesSlenderness() {
    Drawn box = Drawn.box(4, 6, 20).plate("coaming", 1, 6, 1, 6.9, 15);
    box.row("coaming", "FB 150x15", 0.9);
    Element top = Ideal.first(Ideal.of(box.section()), "coaming", MeshingRule.ONE_SPACING);
    assertEquals((0.45 + 0.15) * 0.015, top.areaM2(), EXACT);
    assertEquals(0.9, ((StiffenerElement) top.smith().input()).plating().breadthM(), EXACT);
  }

  @Test
  void aLongitudinalBesideATransversePanelTakesTheOtherPanelsWidth() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("port", "FB 200x20", 0.7);
    box.row("starboard", "FB 200x20", 3);
    box.plate("starboard").setFrameSpacingM(0.8);
    Idealisation section = Ideal.of(box.section());
    assertEquals(0.7, Ideal.breadthM(section, "port", MeshingRule.ONE_SPACING), EXACT);
    assertEquals(
        6 - 0.35 - 0.7 - 0.4, Ideal.breadthM(section, "port", MeshingRule.TRANSVERSE_PANEL), EXACT);
    assertEquals(0.8, Ideal.breadthM(section, "starboard", MeshingRule.LONE_STIFFENER), EXACT);
  }

  @Test
  void aSlenderUnstiffenedBoxIsNotAllHardCorner() {
    Idealisation section = Ideal.of(Drawn.box(2, 2, 8).section());
    assertEquals(2 - 0.32, Ideal.breadthM(section, "deck", MeshingRule.LONG_PANEL), EXACT);
    int index = section.elements().indexOf(Ideal.first(section, "deck", MeshingRule.LONG_PANEL));
    double beta = 250 * Math.sqrt(315 / 206_000.0);
    assertEquals(
        315 * (2.25 / beta - 1.25 / beta / beta),
        section.smith().curve(index).compressionMPa(315 / 206_000.0),
        1e-6);
  }

  @Test
  void aStiffenedBilgeAndAGentleCamberAreOrdinaryPanels() {
    Drawn hull =
        Drawn.half()
            .plate("bottom", 0, 0, 4, 0, 20)
            .plate("bilge", 4, 0, 6, 2, 20)
            .plate("side", 6, 2, 6, 8, 20)
            .plate("deck", 6, 8, 0, 8.2, 20);
    hull.plate("bilge").setRadiusM(2.0);
    hull.plate("deck").setRadiusM(90.1);
    hull.row("bilge", "FB 200x20", 0, Math.PI / 3, 2 * Math.PI / 3, Math.PI);
    Idealisation section = Ideal.of(hull.section());
    assertTrue(
        section.elements().stream()
            .noneMatch(element -> element.rule() == MeshingRule.CURVED_PLATING));
    assertEquals(
        Math.PI / 3,
        ((StiffenerElement) Ideal.first(section, "bilge", MeshingRule.MEAN_SPACING).smith().input())
            .plating()
            .breadthM(),
        EXACT);
  }

  @Test
  void longitudinalsBackToBackShareTheirPlatingAndOneOnAJunctionIsHard() {
    Drawn box = Drawn.box(4, 6, 20).plate("bulkhead", 0, 0, 0, 6, 10);
    box.row("bulkhead", "FB 100x10", 2, 4);
    box.row("bulkhead", "FB 100x10", 2, 4).setSide(Side.RIGHT);
    box.row("deck", "FB 200x20", 2).setSide(Side.RIGHT);
    Idealisation section = Ideal.of(box.section());
    assertEquals(4, Ideal.breadthM(section, "bulkhead", MeshingRule.MEAN_SPACING), EXACT);
    assertEquals(
        0.004, Ideal.first(section, "deck", MeshingRule.STIFFENER_ON_CORNER).areaM2(), EXACT);
    assertEquals(0.4 + 0.06 + 0.004 + 0.004, Ideal.elementAreaM2(section.elements()), EXACT);
  }

  @Test
  void overridesForceAHardCornerOrLeaveAMemberOut() {
    Drawn box = Drawn.box(4, 6, 20).plate("bulkhead", 0, 0, 0, 6, 10);
    box.row("bulkhead", "FB 100x10", 2, 4);
    box.plate("bulkhead").setMeshingOverride(MeshingOverride.EXCLUDE);
    box.plate("port").setMeshingOverride(MeshingOverride.HARD_CORNER);
    StiffenerRow forced = box.row("deck", "FB 200x20", 1, 2, 3);
    forced.setMeshingOverride(MeshingOverride.HARD_CORNER);
    box.row("bottom", "FB 200x20", 1, 2, 3).setMeshingOverride(MeshingOverride.EXCLUDE);
    Idealisation section = Ideal.of(box.section());
    assertEquals(5.2, Ideal.breadthM(section, "port", MeshingRule.FORCED_CORNER), EXACT);
    assertEquals(3, Ideal.breadthM(section, "deck", MeshingRule.FORCED_CORNER), EXACT);
    assertEquals(
        List.of(forced, box.plate("deck").getStrakes().get(0)),
        Ideal.first(section, "deck", MeshingRule.FORCED_CORNER).members());
    // An excluded bulkhead makes no hard corner, but still divides the cells.
    assertEquals(3.2, Ideal.breadthM(section, "bottom", MeshingRule.TRANSVERSE_PANEL), EXACT);
    assertEquals(2, section.cells().all().size());
    assertEquals(0.4 + 0.012, section.properties().areaM2(), EXACT);
    assertEquals(0.4 + 0.012, Ideal.elementAreaM2(section.elements()), EXACT);
  }

  @Test
  void meshingSettingsChangeTheReaches() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("deck", "FB 200x20", 1, 2, 3);
    MeshingSettings settings = ShipFactory.eINSTANCE.createMeshingSettings();
    settings.setHardCornerThicknesses(10);
    settings.setHardCornerSpacingShare(0.2);
    settings.setStripWidthM(0.05);
    box.section().setMeshing(settings);
    Idealisation section = Ideal.of(box.section());
    assertEquals(0.4, Ideal.breadthM(section, "port", MeshingRule.CORNER_THICKNESSES), EXACT);
    assertEquals(0.4, Ideal.breadthM(section, "deck", MeshingRule.CORNER_HALF_SPACING), EXACT);
    assertEquals(0.6, Ideal.breadthM(section, "deck", MeshingRule.LONG_PANEL), EXACT);
    assertEquals(
        0.05 * 0.020, Ideal.first(section, "port", MeshingRule.TRANSVERSE_PANEL).areaM2(), EXACT);
  }

  @Test
  void largeOpeningsGoInFullAndSmallOnesInTheDeckOnlyBeyondTheAllowance() {
    Drawn box = Drawn.box(20, 10, 20);
    box.opening("deck", 3, 2, OpeningShape.RECTANGULAR);
    box.opening("deck", 8, 0.8, OpeningShape.CIRCULAR);
    box.opening("bottom", 8, 0.8, OpeningShape.CIRCULAR);
    box.opening("port", 5, 0.5, OpeningShape.CIRCULAR);
    assertEquals((60 - 2 - 0.5) * 0.020, Ideal.of(box.section()).properties().areaM2(), EXACT);
    box.opening("deck", 12, 1.0, OpeningShape.ELLIPTICAL).setLengthM(2.0);
    Idealisation section = Ideal.of(box.section());
    double excessM = 1.8 - 0.06 * (20 - 2);
    assertEquals((60 - 2 - 0.5 - excessM) * 0.020, section.properties().areaM2(), EXACT);
    assertEquals(section.properties().areaM2(), Ideal.elementAreaM2(section.elements()), EXACT);
  }

  @Test
  void halfTheCorrosionAdditionAndAllTheOwnersExtraComeOff() {
    Drawn box = Drawn.box(4, 6, 20);
    box.plate("deck").getStrakes().get(0).setCorrosionAdditionMm(3.0);
    box.plate("deck").getStrakes().get(0).setVoluntaryAdditionMm(1.0);
    box.row("deck", "T 300x12+100x16", 2).setCorrosionAdditionMm(4.0);
    assertEquals(
        16 * 0.020 + 4 * 0.0175 + (300 * 10 + 100 * 14) * 1e-6,
        Ideal.of(box.section()).properties().areaM2(),
        EXACT);
    box.plate("deck").getStrakes().get(0).setCorrosionAdditionMm(38.0);
    assertTrue(
        assertThrows(InputException.class, () -> Ideal.of(box.section()))
            .getMessage()
            .contains("'deck' has a net thickness of 0.00 mm"));
  }

  @Test
  void aFlatPlateIsRefused() {
    Section flat = Drawn.whole().plate("only", 0, 0, 3, 0, 10).section();
    assertTrue(
        assertThrows(InputException.class, () -> Ideal.of(flat))
            .getMessage()
            .contains("no height"));
  }
}
