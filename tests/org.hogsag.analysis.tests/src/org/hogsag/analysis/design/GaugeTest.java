package org.hogsag.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeTest {
  @TempDir Path folder;

  @Test
  void gaugedMembersCountAtTheirMeanAndTheOthersAtNetThickness() throws IOException {
    Gauge result = run(Girders.stockyBox(), "name,gauged\ndeck,18\nDeck,19\nside,\n");
    assertEquals(Girders.stockyBoxKNm(21, 11), result.asBuilt().hogging().ultimateMomentKNm(), 1);
    assertEquals(Girders.stockyBoxKNm(20, 10), result.net().hogging().ultimateMomentKNm(), 1);
    assertEquals(-Girders.stockyBoxKNm(18.5, 10), result.gauged().sagging().ultimateMomentKNm(), 1);
    assertEquals(94, result.percentOf(result.net(), Direction.SAGGING), 1e-3);
    assertEquals(List.of("bottom", "side"), result.notGauged().stream().map(Part::name).toList());
    assertTrue(result.gaugings().get(0).allowanceExceeded());
    assertTrue(result.check().isEmpty());
  }

  @Test
  void theThinnerSideStandsForBoth() throws IOException {
    Gauge result =
        run(
            Girders.stockyBox(),
            "name,t,P/S\ndeck,21,P\ndeck,21,port\ndeck,21,p\ndeck,17,S\ndeck,18,Stbd\nside,10.5,S\n");
    assertEquals(
        Girders.stockyBoxKNm(17.5, 10.5), result.gauged().hogging().ultimateMomentKNm(), 1);
    assertTrue(result.gaugings().get(1).allowanceExceeded());
    assertSameAs(
        "T 300x10.5+120x13",
        "name,t,flange,side\ndeck,15,,\ndeck longitudinals,10.5,15,P\ndeck longitudinals,12,13,S\n");
    assertRefused("name,t,side\ndeck,15,left\n", "row 2, column ship_side: 'left' is not port");
  }

  @Test
  void aMeanHidesNeitherAWastedNorAMistypedReading() throws IOException {
    Gauge result = run(Girders.stockyBox(), "name,t\ndeck,18\ndeck,18\ndeck,18\ndeck,28\n");
    assertEquals(
        List.of(
            "'deck' is gauged thicker than it was built, 21 mm. The reading is used. Correct it or, if the member was renewed thicker, the ship.",
            "'deck' is within its allowance at its mean, but not at its least reading, 18 mm."),
        result.warnings().stream().filter(warning -> warning.startsWith("'deck'")).toList());
    assertFalse(result.passes(), "no rule check was made");
    assertEquals(
        List.of("gauged-above-built"),
        result.findings().stream().filter(Finding::lowersVerdict).map(Finding::id).toList());
  }

  @Test
  void theOwnersExtraIsSteelOnceItIsGauged() throws IOException {
    Section section = Girders.stockyBox();
    section.getPlates().get(2).getStrakes().get(0).setVoluntaryAdditionMm(1.0);
    Gauge result = run(section, "name,t\ndeck,18\n");
    assertEquals(Girders.stockyBoxKNm(18, 10), result.gauged().hogging().ultimateMomentKNm(), 1);
    assertFalse(result.gaugings().get(0).allowanceExceeded());
  }

  @Test
  void aFlangeThatIsNotGaugedLosesAsMuchAsItsWeb() throws IOException {
    assertSameAs("T 300x10.5+120x14.5", "name,t\ndeck,15\ndeck longitudinals,10.5\n");
    assertSameAs("T 300x10.5+120x13", "name,t,flange\ndeck,15,\ndeck longitudinals,10.5,13\n");
  }

  @Test
  void readsTablesAsSpreadsheetsSaveThem() throws IOException {
    String messy =
        "Thickness survey, d\u00e9cembre;\r\n;\r\nGauged [mm];MEMBER\r\n18,0;Deck\r\n;\r\n19,0; deck \r\n";
    for (Charset charset :
        List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_8, Charset.forName("windows-1252"))) {
      Path file = Files.write(folder.resolve("survey.csv"), messy.getBytes(charset));
      Gauge result =
          Gauge.run(
              Girders.stockyBox(), GaugingTable.read(file, TableOptions.SILENT), Progress.NONE);
      assertEquals(18.5, result.gaugings().get(0).thicknessMm(), 1e-12);
    }
  }

  @Test
  void doubtfulRowsAreRefusedByRowColumnAndCause() {
    assertRefused(
        "name,t\nside,13\n",
        "row 2, column name: 'side' does not name one member; write one of 'side #1', 'side #2'");
    assertRefused("name,t\ndeck,15\ndekc,15\n", "row 3, column name: 'dekc' is no strake");
    assertRefused("name,t\ndeck,0.015\n", "row 2, column gauged: 0.015 mm cannot be the thickness");
    assertRefused("name,t\ndeck,1.2\n", "not the loss");
    assertRefused("name,t\ndeck,thin\n", "row 2, column gauged");
    assertRefused("name,t,flange\nbottom longitudinals,17,17\n", "has no flange");
    assertRefused("name,t,as built\ndeck,15,18\n", "18 mm is not what the ship file has");
    assertRefused("section,name,t\nfr 12,deck,15\n", "no section is named 'fr 12'");
    assertRefused("name,t,as built\ndeck,,16\n", "no row has a gauged thickness");
  }

  @Test
  void aWastedDeckFailsTheRuleChecks() throws IOException {
    Section section = SmallShip.create().getSections().get(0);
    Gauge result = run(section, "name,t\ndeck,10\ntopside slope,26\n");
    assertEquals(Verdict.FAIL, result.check().orElseThrow().verdict());
    assertFalse(
        result.warnings().toString().contains("'deck' (0 mm"),
        "a gauged member has no typed addition");
    assertTrue(
        result.warnings().stream()
            .anyMatch(warning -> warning.startsWith("'topside slope' is gauged thicker")));
  }

  private void assertSameAs(String profile, String table) throws IOException {
    assertEquals(
        Huls.run(Girders.stiffenedBox("15", profile, "0"), Progress.NONE)
            .sagging()
            .ultimateMomentKNm(),
        run(Girders.stiffenedBox(), table).gauged().sagging().ultimateMomentKNm(),
        1e-6);
  }

  private void assertRefused(String table, String expected) {
    String message =
        assertThrows(InputException.class, () -> run(Girders.stiffenedBox(), table)).getMessage();
    assertTrue(message.contains("gaugings.csv") && message.contains(expected), message);
  }

  private Gauge run(Section section, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("gaugings.csv"), table);
    return Gauge.run(section, GaugingTable.read(file, TableOptions.SILENT), Progress.NONE);
  }
}
