package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCaseTable;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnCasesTest {
  private final Ship ship = Fixtures.example();

  private LoadCasePlan plan(Path table) {
    return LoadCasePlan.of(ship, "5", OwnCaseTable.read(table, warning -> {}));
  }

  @Test
  void exampleTableGivesItsPatternsAndTargets() {
    LoadCasePlan plan = plan(Checkout.file("examples/own-cases.csv"));
    double waveKNm = Fixtures.one(plan, "full-H2").target().waveKNm();
    LoadCase ore = Fixtures.one(plan, "ore-departure");
    assertEquals(2.4e6 + waveKNm, ore.target().momentKNm(), 1);
    assertEquals(
        new HoldContent(HoldContent.Kind.HEAP, 38000, 2.6, 35), ore.pattern().holds().get(1));
    assertEquals(
        List.of(TankFilling.EMPTY, TankFilling.FUEL, TankFilling.EMPTY), ore.pattern().tanks());
    assertEquals(9.5, ore.pattern().sailing().metacentricHeightM());
    assertEquals(5e6 + 0.4 * waveKNm, Fixtures.one(plan, "first-pour").target().momentKNm(), 1);
    LoadCase shear = Fixtures.one(plan, "ore-shear");
    assertEquals(169, shear.target().xM(), 1e-9);
    double ruleKN = Fixtures.one(plan, "alternate-F1-shear-fore").target().shearKN();
    assertTrue(shear.target().shearKN() > 85000 && shear.target().shearKN() < ruleKN);
  }

  @Test
  void badRowsAreRefusedWithTheirPlace(@TempDir Path directory) throws IOException {
    Map<String, String> causes =
        Map.of(
            "../up,10,0,0,0,H1,0", "names a file",
            "NUL,10,0,0,0,H1,0", "names a file",
            "FULL-h1,10,0,0,0,H1,0", "taken by another case",
            "a,10,0,0,0,R1,0", "not one of H1",
            "a,30,0,0,0,H1,0", "draught",
            "a,0,0,0,0,H1,0", "static",
            "a,10,0,ful,0,H1,0", "not a mass",
            "a,10,0,,0,H1,0", "mid",
            "a,10,0,90000,0,H1,0", "does not fit in hold 5",
            "a,10,0,0,0,H1,", "moment");
    for (Map.Entry<String, String> bad : causes.entrySet()) {
      Path table =
          Files.writeString(
              directory.resolve("own.csv"),
              "id,draught,aft,mid,fore,wave,moment\n" + bad.getKey() + "\n");
      String message =
          assertThrows(InputException.class, () -> plan(table), bad.getKey()).getMessage();
      assertTrue(
          message.contains("own.csv") && message.contains(" 2") && message.contains(bad.getValue()),
          message);
    }
  }
}
