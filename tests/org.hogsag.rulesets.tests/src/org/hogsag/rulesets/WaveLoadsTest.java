package org.hogsag.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;
import org.hogsag.rulesets.csr.CsrFormula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveLoadsTest {
  @ParameterizedTest
  @CsvSource({
    "100, 7.921573",
    "200, 9.75",
    "280, 10.660557",
    "325, 10.75",
    "425, 10.396447",
    "500, 9.75"
  })
  void waveCoefficient(double lengthM, double expected) {
    assertEquals(expected, new MainDimensions(lengthM, 30, 20, 0.8).waveCoefficient(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "CSR-H, 140, 6074087, -6424240",
    "CSR-BC, 140, 6074087, -6412581",
    "CSR-OT, 182, 6074087, -6412581",
    "CSR-H, 56, 3037044, -3212120",
    "CSR-BC, 231, 3037044, -3206291",
    "CSR-H, 280, 0, 0"
  })
  void verticalMoment(String rules, double xM, double hoggingKNm, double saggingKNm) {
    GirderLoads loads = GirderLoads.of(Capesize.under(rules));
    assertEquals(hoggingKNm, loads.waveMoment(Condition.SEAGOING, xM, Sense.HOGGING).value(), 1);
    assertEquals(saggingKNm, loads.waveMoment(Condition.SEAGOING, xM, Sense.SAGGING).value(), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "CSR-BC, 70, 54430, -57463",
    "CSR-BC, 140, 43722, -43722",
    "CSR-OT, 210, 62460, -59163",
    "CSR-BC, 28, 27215, -28732",
    "CSR-H, 70, 54621, -57770",
    "CSR-H, 140, 41560, -41560",
    "CSR-H, 210, 62793, -59371",
    "CSR-H, 259, 31397, -29685"
  })
  void verticalShear(String rules, double xM, double positiveKN, double negativeKN) {
    GirderLoads loads = GirderLoads.of(Capesize.under(rules));
    assertEquals(positiveKN, loads.waveShear(Condition.SEAGOING, xM, Sense.POSITIVE).value(), 1);
    assertEquals(negativeKN, loads.waveShear(Condition.SEAGOING, xM, Sense.NEGATIVE).value(), 1);
  }

  @Test
  void horizontalMoment() {
    assertEquals(
        4718607,
        GirderLoads.of(Capesize.under("CSR-H")).horizontalWaveMoment(140, 18).orElseThrow().value(),
        1);
    assertEquals(
        5626523,
        GirderLoads.of(Capesize.under("CSR-BC"))
            .horizontalWaveMoment(140, 18)
            .orElseThrow()
            .value(),
        1);
    assertTrue(GirderLoads.of(Capesize.under("CSR-OT")).horizontalWaveMoment(140, 18).isEmpty());
  }

  @Test
  void kc1026HarbourTakesFourTenthsAndFloodedEightTenths() {
    GirderLoads loads = GirderLoads.of(Capesize.under("CSR-BC"));
    Figure flooded = loads.waveMoment(Condition.FLOODED, 140, Sense.HOGGING);
    assertEquals(2429635, loads.waveMoment(Condition.HARBOUR, 140, Sense.HOGGING).value(), 1);
    assertEquals(4859270, flooded.value(), 1);
    assertEquals(-34978, loads.waveShear(Condition.FLOODED, 140, Sense.NEGATIVE).value(), 1);
    assertTrue(flooded.formulas().contains(CsrFormula.FLOODED_WAVE_MOMENT_BC));
  }

  @Test
  void headingFactorIsAnEditionSettingOfCsrHAtSea() {
    Ship ship = Capesize.under("CSR-H");
    assertEquals(
        1.05, GirderLoads.of(ship).headingFactor(Condition.SEAGOING).orElseThrow().value());
    assertTrue(GirderLoads.of(ship).headingFactor(Condition.FLOODED).isEmpty());
    Edition edition = ShipFactory.eINSTANCE.createEdition();
    edition.setHeadingFactor(1.0);
    ship.setEdition(edition);
    assertEquals(1.0, GirderLoads.of(ship).headingFactor(Condition.SEAGOING).orElseThrow().value());
    ship.setRuleSet("CSR-BC");
    assertTrue(GirderLoads.of(ship).headingFactor(Condition.SEAGOING).isEmpty());
    assertTrue(Finding.warnings(RuleSets.findings(ship)).get(0).contains("f_beta"));
  }

  @Test
  void aFineHullTakesTheFloorOnTheBlockCoefficient() {
    Ship ship = Capesize.under("CSR-BC");
    ship.getParticulars().setBlockCoefficient(0.5);
    Figure moment = GirderLoads.of(ship).waveMoment(Condition.SEAGOING, 140, Sense.HOGGING);
    assertEquals(6074087 * 0.6 / 0.85, moment.value(), 1);
    assertTrue(moment.formulas().contains(GirderFormula.BLOCK_COEFFICIENT_FLOOR));
    assertFalse(Finding.warnings(RuleSets.findings(ship)).isEmpty());
  }

  @Test
  void warnsOutsideTheRangeOfLengthAndShipType() {
    Ship ship = Capesize.under("CSR-BC");
    assertEquals(List.of(), Finding.warnings(RuleSets.findings(ship)));
    ship.getParticulars().setRuleLengthM(360);
    assertTrue(
        Finding.warnings(RuleSets.findings(ship))
            .get(0)
            .contains("360 m is outside the range of CSR-BC, 90 to 350 m"));
    ship.setRuleSet("CSR-OT");
    assertTrue(
        Finding.warnings(RuleSets.findings(ship)).get(0).contains("not written for the ship type"));
  }

  @Test
  void refusesAnUnknownRuleSetAndMissingParticulars() {
    assertTrue(
        assertThrows(InputException.class, () -> RuleSets.byId("CSR-X"))
            .getMessage()
            .contains("CSR-H, CSR-BC, CSR-OT"));
    Ship ship = Capesize.under("CSR-H");
    ship.getParticulars().unsetBreadthM();
    assertTrue(
        assertThrows(InputException.class, () -> GirderLoads.of(ship))
            .getMessage()
            .contains("breadth"));
  }
}
