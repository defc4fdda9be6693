package org.hogsag.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Strake;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProposalTest {
  @TempDir Path folder;

  private final Section section = tanker();

  /** On CSR-OT, which has no grounding search and so is quick to check. */
  private static Section tanker() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
    ship.setRuleSet("CSR-OT");
    return ship.getSections().get(0);
  }

  @Test
  void aPassingSectionIsLeftAloneByDefault() {
    Proposal proposal = Proposal.find(section, ThicknessBounds.of(10, 0), Progress.NONE);
    assertTrue(proposal.passes());
    assertEquals(List.of(), proposal.changes());
    assertEquals(1, proposal.trials());
  }

  @Test
  void findsWhatAnExhaustiveSearchFinds() throws IOException {
    Strake deck = strake("deck");
    Strake side = strake("side 4");
    deck.setThicknessMm(14);
    side.setThicknessMm(17.5);
    double deckTPerMm = 2 * PlatePath.of(deck.getPlate()).lengthM() * 7.85e-3;
    double sideTPerMm =
        2
            * (PlatePath.of(side.getPlate()).lengthM()
                - side.getPlate().getStrakes().stream()
                    .filter(other -> other != side)
                    .mapToDouble(Strake::getWidthM)
                    .sum())
            * 7.85e-3;
    Proposal proposal =
        Proposal.find(section, bounds("name,min,max\ndeck,,19\nside 4,,21.5\n"), Progress.NONE);
    assertEquals(14, deck.getThicknessMm());
    assertEquals(Verdict.FAIL, proposal.before().verdict());
    double lightest = Double.POSITIVE_INFINITY;
    for (double deckMm = 0; deckMm <= 5; deckMm += 0.5) {
      for (double sideMm = 0;
          sideMm <= 4 && deckMm * deckTPerMm + sideMm * sideTPerMm < lightest;
          sideMm += 0.5) {
        deck.setThicknessMm(14 + deckMm);
        side.setThicknessMm(17.5 + sideMm);
        if (passes()) {
          lightest = deckMm * deckTPerMm + sideMm * sideTPerMm;
        }
      }
    }
    assertEquals(lightest, proposal.addedTPerM(), 1e-9);
  }

  @Test
  void mendsSeveralPlatesInShearAndLeavesNoStepToSpare() {
    List.of("side 2", "side 3", "inner side 2", "middle bulkhead")
        .forEach(name -> strake(name).setThicknessMm(9));
    Proposal proposal = Proposal.find(section, ThicknessBounds.of(10, 0), Progress.NONE);
    assertTrue(
        proposal.before().failed().stream()
            .anyMatch(check -> check.criterion().kind() == Kind.SHEAR));
    proposal.applyTo(section);
    assertTrue(passes());
    for (Proposal.Change change : proposal.changes()) {
      assertTrue(change.addedMm() > 0 && change.addedMm() % 0.5 == 0);
      Strake strake = (Strake) change.part().in(section);
      strake.setThicknessMm(change.thicknessMm() - 0.5);
      assertFalse(passes(), change.part().name());
      strake.setThicknessMm(change.thicknessMm());
    }
  }

  @Test
  void proposesNothingIfTheBoundsCannotPass() throws IOException {
    strake("deck").setThicknessMm(9);
    Proposal proposal = Proposal.find(section, bounds("name,max\ndeck,10\n"), Progress.NONE);
    assertFalse(proposal.passes());
    assertEquals(List.of(), proposal.changes());
    assertTrue(
        proposal.after().governing().orElseThrow().utilisation()
            < proposal.before().governing().orElseThrow().utilisation());
  }

  @Test
  void refusesBoundsThatMakeNoSense() {
    assertRefused("name,min,max\ndeck,30,25\n", "row 2, column max: no thickness");
    assertRefused("name,min\ndeck,0.016\n", "row 2, column min");
    assertRefused(
        "name,max\ndeck,30\ndeck,31\n", "row 3, column name: 'deck' has bounds in an earlier row");
    assertRefused("name,max\ndeck longitudinals,30\n", "only plating takes bounds");
    assertThrows(InputException.class, () -> ThicknessBounds.of(-1, 0));
    assertThrows(
        InputException.class,
        () -> Proposal.find(Girders.stockyBox(), ThicknessBounds.of(1, 0), Progress.NONE));
  }

  private void assertRefused(String table, String expected) {
    String message =
        assertThrows(
                InputException.class, () -> Proposal.find(section, bounds(table), Progress.NONE))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** Only the strakes of the table may change. */
  private ThicknessBounds bounds(String table) throws IOException {
    return ThicknessBounds.of(0, 0)
        .withTable(Files.writeString(folder.resolve("bounds.csv"), table), TableOptions.SILENT);
  }

  private boolean passes() {
    return Checks.run(section, Checks.Detail.CRITERIA, Progress.NONE).failed().isEmpty();
  }

  private Strake strake(String name) {
    return section.getPlates().stream()
        .flatMap(plate -> plate.getStrakes().stream())
        .filter(
            strake ->
                name.equals(
                    strake.getName() == null ? strake.getPlate().getName() : strake.getName()))
        .findFirst()
        .orElseThrow();
  }
}
