package org.hogsag.analysis.huls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class HulsTest {
  @Test
  void bothReferenceTablesAgreeWithTheIndependentSolver() throws IOException {
    for (String name : List.of("box", "bulk-carrier-half")) {
      Ship ship =
          ShipInput.read(
              Checkout.file("tests/data/reference/" + name + ".csv"), name.endsWith("-half"));
      JsonObject expected =
          JsonParser.parseString(
                  Files.readString(Checkout.file("tests/data/reference/" + name + ".json")))
              .getAsJsonObject();
      HulsResult result = Huls.run(ship.getSections().get(0), Progress.NONE);
      SectionProperties properties = result.idealisation().properties();
      assertEquals(1, properties.areaM2() / expected.get("area_m2").getAsDouble(), 0.005, name);
      assertEquals(
          1,
          properties.neutralAxisZM() / expected.get("neutral_axis_m").getAsDouble(),
          0.005,
          name);
      assertEquals(
          1, properties.inertiaM4() / expected.get("inertia_m4").getAsDouble(), 0.015, name);
      assertEquals(
          1,
          result.plasticMomentKNm() / expected.get("plastic_moment_kNm").getAsDouble(),
          0.02,
          name);
      for (Direction direction : Direction.values()) {
        double momentKNm =
            expected.getAsJsonObject(Huls.word(direction)).get("ultimate_moment_kNm").getAsDouble();
        assertEquals(1, result.curve(direction).ultimateMomentKNm() / momentKNm, 0.02, name);
      }
      assertEquals(List.of(), result.warnings());
    }
  }

  @Test
  void theRuleSetChoosesTheHardCornersThicknessAndTheFormulasNamed() {
    Section section = Drawn.bulkCarrier();
    Set<Formula> harmonised = Huls.run(section, Progress.NONE).formulas();
    section.getShip().setRuleSet("CSR-BC");
    Set<Formula> bulk = Huls.run(section, Progress.NONE).formulas();
    assertTrue(
        harmonised.containsAll(
            Set.of(
                SmithFormula.HARD_CORNER_NET,
                RuleSets.formulas().stream()
                    .filter(each -> each.id().equals("harmonised-smith"))
                    .findAny()
                    .orElseThrow())));
    assertEquals(
        List.of(SmithFormula.BULB_AS_ANGLE, SmithFormula.TORSIONAL_FORM_A),
        Formula.unconfirmed(bulk));
  }

  @Test
  void aSectionWithoutAShipRuns() {
    HulsResult result = Huls.run(EcoreUtil.copy(Drawn.bulkCarrier()), Progress.NONE);
    assertEquals(1, result.hogging().ultimateMomentKNm() / 15_349_424.6, 0.02);
  }

  @Test
  void aCurveWithoutAPeakSaysSo() {
    HulsResult result = Huls.run(Drawn.box(1, 1.5, 40).section(), Progress.NONE);
    assertTrue(
        result.warnings().get(0).startsWith("In hogging: no peak"), result.warnings().toString());
  }

  @Test
  void anInvalidSectionIsRefusedByName() {
    Section section = Drawn.box(4, 6, 20).plate("astray", 8, 1, 9, 1, 10).section();
    assertTrue(
        assertThrows(InputException.class, () -> Huls.run(section, Progress.NONE))
            .getMessage()
            .contains("'astray'"));
  }

  @Test
  void aRunCanBeCancelled() {
    assertThrows(CancellationException.class, () -> Huls.run(Drawn.bulkCarrier(), () -> true));
  }
}
