package org.hogsag.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.TorsionalFormChoice;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.HoldShear;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.SimplifiedShear;
import org.hogsag.rules.Station;
import org.hogsag.rules.YieldCase;
import org.hogsag.smith.Stepping;
import org.hogsag.smith.TorsionalForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriteriaTest {
  private static Station at(double xM, ShipType type, boolean emptyHold) {
    return new Station(Capesize.DIMENSIONS, type, type == ShipType.OIL_TANKER, xM, emptyHold);
  }

  /** Each case as "condition direction gamma_S gamma_W gamma_R". */
  private static List<String> ultimate(String rules, Station station) {
    return RuleSets.byId(rules).ultimateCases(station).cases().stream()
        .map(
            each ->
                String.join(
                    " ",
                    each.condition().label(),
                    each.sense().ofMoment(),
                    Numbers.number(each.stillWaterFactor().value()),
                    Numbers.number(each.waveFactor().value()),
                    Numbers.number(
                        each.resistanceFactors().stream()
                            .mapToDouble(Figure::value)
                            .reduce(1, (a, b) -> a * b))))
        .toList();
  }

  @Test
  void csrHBulkCarrierInAnEmptyHold() {
    assertEquals(
        List.of(
            "seagoing hogging 1 1.2 1.375",
            "seagoing sagging 1 1.2 1.1",
            "harbour hogging 1 1.2 1.375",
            "harbour sagging 1 1.2 1.1",
            "flooded hogging 1 1.2 1.1",
            "flooded sagging 1 1.2 1.1"),
        ultimate("CSR-H", at(140, ShipType.BULK_CARRIER, true)));
  }

  @Test
  void csrHTankerAddsHomogeneousFullLoad() {
    assertEquals(
        List.of(
            "seagoing hogging 1 1.2 1.21",
            "seagoing sagging 1 1.2 1.1",
            "harbour hogging 1 1.2 1.21",
            "harbour sagging 1 1.2 1.1",
            "homogeneous full load sagging 1 1.3 1.1"),
        ultimate("CSR-H", at(140, ShipType.OIL_TANKER, false)));
  }

  @Test
  void kc973CsrOtChecksSaggingAmidshipsOnly() {
    assertEquals(
        List.of("seagoing sagging 1 1.2 1.1", "homogeneous full load sagging 1 1.3 1.1"),
        ultimate("CSR-OT", at(196, ShipType.OIL_TANKER, false)));
    assertEquals(List.of(), ultimate("CSR-OT", at(197, ShipType.OIL_TANKER, false)));
  }

  @Test
  void kc365And366FloodingCountsForEveryBulkCarrierFrom150Metres() {
    Station any = at(40, ShipType.BULK_CARRIER, true);
    assertTrue(
        ultimate("CSR-BC", any)
            .containsAll(List.of("flooded hogging 1 1.2 1.1", "seagoing hogging 1 1.2 1.1")));
    RuleSet rules = RuleSets.byId("CSR-BC");
    assertEquals(Condition.FLOODED, rules.yieldCases(any).cases().get(2).condition());
    Station small =
        new Station(new MainDimensions(149, 23, 13, 0.8), ShipType.BULK_CARRIER, false, 70, false);
    assertEquals(List.of(), ultimate("CSR-BC", small));
    assertEquals(2, rules.yieldCases(small).cases().size());
  }

  @ParameterizedTest
  @CsvSource({
    "BULK_CARRIER, false, 45, 18.375, 2",
    "OIL_TANKER, true, 45, 14.7, 2",
    "BULK_CARRIER, true, 24, 14.7, 1.2",
    "OIL_TANKER, true, 24, 14.7, 1.6"
  })
  void damageExtents(
      ShipType type,
      boolean doubleSide,
      double breadthM,
      double collisionHeightM,
      double groundingHeightM) {
    Station station =
        new Station(new MainDimensions(280, breadthM, 24.5, 0.85), type, doubleSide, 140, false);
    List<ResidualRule> cases = RuleSets.byId("CSR-H").residualCases(station).cases();
    assertEquals(collisionHeightM, cases.get(0).height().value(), 1e-9);
    assertEquals(breadthM / 16, cases.get(0).breadth().value(), 1e-9);
    assertEquals(1.1, cases.get(0).neutralAxisFactor().value());
    assertEquals(groundingHeightM, cases.get(1).height().value(), 1e-9);
    assertEquals(0.6 * breadthM, cases.get(1).breadth().value(), 1e-9);
    assertEquals(1.0, cases.get(1).neutralAxisFactor().value());
  }

  @ParameterizedTest
  @CsvSource({
    "CSR-H, 140, 190, 143, 105", "CSR-H, 56, 165, 124, 105", "CSR-OT, 270, 140, 105, 105",
    "CSR-BC, 140, 190, 190, 120", "CSR-BC, 224, 175, 175, 120", "CSR-BC, 10, 130, 130, 120"
  })
  void kc977PermissibleStressesAlongTheLength(
      String rules, double xM, double seaMpa, double harbourMpa, double harbourShearMpa) {
    List<YieldCase> cases =
        RuleSets.byId(rules).yieldCases(at(xM, ShipType.BULK_CARRIER, false)).cases();
    assertEquals(seaMpa, cases.get(0).bendingStress().value(), 1e-9);
    assertEquals(120, cases.get(0).shearStress().value());
    assertEquals(harbourMpa, cases.get(1).bendingStress().value(), 1e-9);
    assertEquals(harbourShearMpa, cases.get(1).shearStress().value());
  }

  @ParameterizedTest
  @CsvSource({
    "188, 1.25",
    "235, 1",
    "275, 0.89",
    "315, 0.78",
    "355, 0.72",
    "390, 0.68",
    "460, 0.68"
  })
  void materialFactor(double yieldMpa, double expected) {
    assertEquals(expected, MaterialFactor.of(yieldMpa), 1e-12);
  }

  @Test
  void minimumModulusAndInertia() {
    for (String id : List.of("CSR-H", "CSR-BC", "CSR-OT")) {
      RuleSet rules = RuleSets.byId(id);
      assertEquals(52.46657, rules.yieldRule().minimumModulus(Capesize.DIMENSIONS).value(), 1e-5);
      assertEquals(440.7192, rules.yieldRule().minimumInertia(Capesize.DIMENSIONS).value(), 1e-4);
    }
    MainDimensions fine = new MainDimensions(280, 45, 24.5, 0.65);
    assertEquals(47.38916, RuleSets.byId("CSR-OT").yieldRule().minimumModulus(fine).value(), 1e-5);
    assertEquals(45.69669, RuleSets.byId("CSR-H").yieldRule().minimumModulus(fine).value(), 1e-5);
  }

  @Test
  void theEditionChoosesTheTorsionalForm() {
    Ship ship = Capesize.under("CSR-OT");
    assertEquals(TorsionalForm.A, RuleSets.idealisation(ship).smith().torsionalForm());
    Edition edition = ShipFactory.eINSTANCE.createEdition();
    edition.setTorsionalForm(TorsionalFormChoice.B);
    ship.setEdition(edition);
    assertEquals(TorsionalForm.B, RuleSets.idealisation(ship).smith().torsionalForm());
    assertEquals(Stepping.THREE_HUNDRED_STEPS, RuleSets.idealisation(ship).smith().stepping());
  }

  @Test
  void onlyCsrHAndUrS11aSizeHardCornersByNetThickness() {
    assertEquals(
        List.of(
            ThicknessBasis.NET,
            ThicknessBasis.GROSS,
            ThicknessBasis.GROSS,
            ThicknessBasis.NET,
            ThicknessBasis.GROSS),
        RuleSets.all().stream()
            .map(rules -> rules.idealisation(Capesize.under(rules.id())).hardCorner())
            .toList());
  }

  @Test
  void netLoadOfADoubleBottom() {
    HoldShear hold = new HoldShear(26, 45, 21, 33);
    assertEquals(1939.129, hold.alpha(), 1e-3);
    assertEquals(23888.58, hold.netLoadKN(36000, 18), 0.01);
    assertEquals(-35776.93, hold.netLoadKN(0, 18), 0.01);
    assertEquals(3.7, new HoldShear(40, 20, 36, 12).phi());
  }

  @Test
  void kc353And453CsrBcCorrectsOnlyBetweenUnevenHoldsAndTowardsZero() {
    ShearCorrection correction = correction("CSR-BC");
    assertEquals(70, correction.correctedKN(100, 30, true));
    assertEquals(-70, correction.correctedKN(-100, -30, true));
    assertTrue(correction.onlyBetweenUnevenHolds());
  }

  @Test
  void csrHCorrectionFollowsTheSignOfTheNetLoad() {
    assertEquals(70, correction("CSR-H").correctedKN(100, 30, true));
    assertEquals(130, correction("CSR-H").correctedKN(100, 30, false));
  }

  @Test
  void kc1051HomogeneousUpToARatioOfOnePointTwo() {
    assertFalse(ShearCorrection.uneven(1.2, 1));
    assertFalse(ShearCorrection.uneven(0, 0));
    assertTrue(ShearCorrection.uneven(1, 1.21));
    assertTrue(ShearCorrection.uneven(0, 0.1));
  }

  @Test
  void simplifiedShearCapacity() {
    assertEquals(0.2375, SimplifiedShear.innerSideShare(16, 20), 1e-12);
    assertEquals(153846.15, new SimplifiedShear(20, 0.78, 0.5).capacityKN(600, 24), 0.01);
  }

  private static ShearCorrection correction(String ruleSet) {
    return RuleSets.byId(ruleSet).shearCorrection(ShipType.BULK_CARRIER).orElseThrow();
  }
}
