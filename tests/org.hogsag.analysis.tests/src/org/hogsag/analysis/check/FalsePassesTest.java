package org.hogsag.analysis.check;

import static org.hogsag.analysis.check.BoxShip.FACTORY;
import static org.hogsag.analysis.check.BoxShip.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.OpeningShape;
import org.hogsag.model.ship.ShipType;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Input that could make a ship pass, or look stronger, without a word. */
class FalsePassesTest {
  private static final String SHEAR = "shear stress, seagoing, positive";
  private static final double FORCE_KN = 20_000 + 9166.2;

  private static BoxShip box(String rules) {
    return new BoxShip(rules, ShipType.BULK_CARRIER)
        .limits(LimitCondition.SEAGOING, 500_000, 20_000);
  }

  private static BoxShip opened(BoxShip box, int plate, double centreM, double breadthM) {
    Opening opening = FACTORY.createOpening();
    opening.setShape(OpeningShape.RECTANGULAR);
    opening.setCentreM(centreM);
    opening.setBreadthM(breadthM);
    box.section().getPlates().get(plate).getOpenings().add(opening);
    return box;
  }

  static boolean forbidsAPass(BoxShip box, String words) {
    return box.check().findings().stream()
        .anyMatch(finding -> finding.lowersVerdict() && finding.sentence().contains(words));
  }

  private static boolean warns(BoxShip box, String words) {
    return box.check().warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  @Test
  void whatIsLeftBesideAnOpeningCarriesTheShear() {
    // I = 46.667 - 0.08 x 4^3 / 12, and one side has S = 0.4 x 5 + 0.02 (5^2 - 2^2). 6 m of 10 are
    // left.
    double mpa = FORCE_KN * 2.42 / 46.24 / 40 * 10 / 6;
    BoxShip box = opened(box("CSR-BC"), 1, 5, 4);
    assertEquals(mpa, find(box.check(), SHEAR).demand().value(), 0.02);
    Drawn.plate(box.section(), "side").getStrakes().add(EcoreUtil.copy(box.strake(1)));
    box.strake(1).setWidthM(4.0);
    assertEquals(
        mpa, find(box.check(), SHEAR).demand().value(), 0.02, "with a seam in the opening");
  }

  @Test
  void aPlateThatIsCutRightThroughSendsItsShearElsewhere() {
    BoxShip box = box("CSR-BC");
    box.plate("bulkhead", 0, 0, 0, 10);
    // The plain box: S = 2.5 m3 for one side.
    assertEquals(
        FORCE_KN * 2.5 / 46.667 / 40,
        find(opened(box, 3, 5, 10).check(), SHEAR).demand().value(),
        0.02);
  }

  @Test
  void openingsAreConfirmedOnlyForTheRuleThatWasSeen() {
    Formula sister = SmithFormula.OPENINGS_AS_BC;
    assertTrue(opened(box("CSR-H"), 2, 5, 1).check().formulas().contains(sister));
    assertFalse(opened(box("CSR-BC"), 2, 5, 1).check().formulas().contains(sister));
    assertFalse(box("CSR-H").check().formulas().contains(sister));
  }

  @Test
  void ownModellingChoicesAreNamed() {
    BoxShip box = box("CSR-BC");
    box.plate("coaming", 5, 10, 5, 12).setMeshingOverride(MeshingOverride.NONE);
    assertTrue(Formula.unconfirmed(box.check().formulas()).contains(SmithFormula.FREE_EDGE_PANEL));
  }

  private static double collisionHeightM(BoxShip box) {
    return find(box.check(), "residual strength, collision, port, sagging").inputs().stream()
        .filter(input -> input.symbol().equals("h"))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void aDoubleSideMustBeDrawnToEarnItsSmallerCollision() {
    BoxShip box = box("CSR-H");
    box.ship().getParticulars().setDoubleSide(true);
    assertEquals(7.5, collisionHeightM(box), 1e-9);
    box.plate("inner side", 8, 0, 8, 10);
    assertEquals(6, collisionHeightM(box), 1e-9);
  }

  @Test
  void limitsThatAreUnusedOrBelowTheSeagoingOnesForbidAPass() {
    assertTrue(
        forbidsAPass(
            box("CSR-H").limits(LimitCondition.FLOODED, 0, 25_000),
            "flooded still-water moment limits are below"));
    assertFalse(
        warns(box("CSR-H").limits(LimitCondition.FLOODED, 600_000, 25_000), "below the seagoing"));
    BoxShip box = box("CSR-H");
    String words = "seagoing still-water moment limits are missing or do not reach";
    assertFalse(warns(box, words));
    box.ship().getStillWaterLimits().get(0).getStations().get(0).setXM(81);
    assertTrue(forbidsAPass(box, words));
  }

  @Test
  void typedDeparturesFromTheRuleForbidAPass() {
    BoxShip box = box("CSR-BC");
    MeshingSettings meshing = FACTORY.createMeshingSettings();
    meshing.setHardCornerThicknesses(40);
    meshing.setKnuckleAngleDeg(5);
    box.section().setMeshing(meshing);
    for (String words :
        List.of("'bottom' (0 mm for 3)", "An override makes", "reach 40 t", "over 5 degrees")) {
      assertTrue(forbidsAPass(box, words), words);
    }
    box.section().setMeshing(null);
    box.byTheRules()
        .limits(LimitCondition.HARBOUR, 700_000, 30_000)
        .strake(0)
        .setCorrosionAdditionMm(3.0);
    assertFalse(box.check().unsafe(), box.check().warnings().toString());
  }

  @Test
  void theShellUnderAPipeTunnelCorrodesLikeABallastTank() {
    BoxShip box = box("CSR-BC");
    box.plate("inner bottom", 0, 1.5, 10, 1.5);
    box.strake(0).setCorrosionAdditionMm(null);
    box.ship().getParticulars().setNormalBallastDraughtM(4.0);
    Drawn.compartment(box.section(), "duct keel", CompartmentKind.VOID, 1, 1);
    // 1.0 + 1.2 rounds up to 2.5, where a void's 1.0 + 0.7 gives 2.0; then the reserve.
    assertEquals(
        3, box.check().huls().idealisation().topology().segments().get(0).corrosion().additionMm());
  }
}
