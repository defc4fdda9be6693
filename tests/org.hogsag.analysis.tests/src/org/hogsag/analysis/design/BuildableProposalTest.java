package org.hogsag.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.Progress;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.Strake;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;
import org.hogsag.templates.Template;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the optimiser proposes must stand the member checks, whatever the scope. */
class BuildableProposalTest {
  private static ShipCheck checkAll(Ship ship) {
    ship.setCheckScope(CheckScope.ALL);
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
  }

  /** A box of 120 m with 30 mm plating and bars that are far too weak. */
  private static Section roughBox() {
    Ship ship = Template.BOX.sketch("box", Template.BOX.typical());
    ship.setCheckScope(CheckScope.ALL);
    Section section = ship.getSections().get(0);
    for (Plate plate : section.getPlates()) {
      plate.getStrakes().forEach(strake -> strake.setThicknessMm(30));
      plate.getStiffenerRows().forEach(row -> row.setProfile(Profile.parse("HP 120x7")));
    }
    return section;
  }

  @Test
  void aGirderOfTheReleasedShipIsThinnedToTheRulesMinimumAndNoFurther(@TempDir Path folder)
      throws IOException {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    Section section = ship.getSections().get(0);
    // Members that fail may get no worse, which would stop any thinning.
    Sizing.size(section, 60, 0.9, Progress.NONE);
    Path table = Files.writeString(folder.resolve("bounds.csv"), "name,min\ngirder 3,3.5\n");
    Proposal proposal =
        Proposal.find(
            section, ThicknessBounds.of(0, 0).withTable(table, TableOptions.SILENT), Progress.NONE);
    // 5.5 + 0.02 L = 11.2 mm net, and 3 mm for corrosion.
    assertEquals(
        List.of(14.5), proposal.changes().stream().map(Proposal.Change::thicknessMm).toList());
  }

  @Test
  void noSteelIsRemovedWhileShearIsUnchecked() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/verdicts/05-no-shear-limits.hogsag"));
    Proposal proposal =
        Proposal.find(ship.getSections().get(0), ThicknessBounds.of(10, 20), Progress.NONE);
    assertEquals(List.of(), proposal.changes());
    assertTrue(
        proposal.findings().stream().anyMatch(finding -> finding.id().equals("removal-barred")));
    assertEquals(Verdict.INCOMPLETE, proposal.verdict());
  }

  @Test
  void inTheScopeOfTheGirderThePlatingStillStopsAtItsOwnChecks() {
    Ship ship = Template.BOX.sketch("box", Template.BOX.typical());
    Section section = ship.getSections().get(0);
    Sizing.size(section, 60, 1, Progress.NONE);
    section
        .getPlates()
        .forEach(
            plate ->
                plate
                    .getStrakes()
                    .forEach(strake -> strake.setThicknessMm(strake.getThicknessMm() + 3)));
    ship.setCheckScope(CheckScope.GIRDER);
    Proposal proposal = Proposal.find(section, ThicknessBounds.of(0, 20), Progress.NONE);
    assertTrue(proposal.addedTPerM() < 0);
    proposal.applyTo(section);
    ShipCheck after = checkAll(ship);
    assertEquals(Verdict.PASS, after.verdict(), after.failed().toString());
    Strake side = section.getPlates().get(1).getStrakes().get(0);
    assertTrue(
        side.getThicknessMm() >= 5.5 + 0.03 * 120 + 2, "the minimum for a side, and its corrosion");
  }

  @Test
  void aRoughSketchIsSizedWithProfilesAndNoStrakeHasAStepToSpare() {
    Section section = roughBox();
    assertFalse(
        Proposal.find(section, ThicknessBounds.of(1, 0), Progress.NONE).found(),
        "plating cannot cure the bars");
    Proposal proposal =
        Proposal.find(section, ThicknessBounds.of(10, 25).withProfiles(true), Progress.NONE);
    assertTrue(proposal.passes() && proposal.addedTPerM() < -3, proposal.addedTPerM() + " t/m");
    proposal.applyTo(section);
    assertEquals(Verdict.PASS, checkAll(section.getShip()).verdict());
    for (Plate plate : section.getPlates()) {
      assertTrue(ProfileCatalogue.all().contains(plate.getStiffenerRows().get(0).getProfile()));
      Strake strake = plate.getStrakes().get(0);
      strake.setThicknessMm(strake.getThicknessMm() - 0.5);
      assertNotEquals(Verdict.PASS, checkAll(section.getShip()).verdict(), plate.getName());
      strake.setThicknessMm(strake.getThicknessMm() + 0.5);
    }
  }

  @Test
  void kc788AMemberLimitsThePermissibleMomentExactly() {
    Section section = roughBox();
    Ship ship = section.getShip();
    Sizing.size(section, 60, 0.95, Progress.NONE);
    Permissible limit =
        checkAll(ship).sections().get(0).permissible().stream()
            .filter(each -> !each.shear() && each.limitedBy().subject() == Kind.Subject.MEMBER)
            .findFirst()
            .orElseThrow();
    StillWaterLimits limits =
        ship.getStillWaterLimits().stream()
            .filter(each -> Condition.of(each.getCondition()) == limit.condition())
            .findFirst()
            .orElseThrow();
    for (double share : new double[] {0.995, 1.005}) {
      double momentKNm = share * limit.allowed().orElseThrow();
      limits
          .getStations()
          .forEach(
              station ->
                  station.eSet(
                      limit.sense() == Sense.HOGGING
                          ? ShipPackage.Literals.LIMIT_STATION__HOGGING_KNM
                          : ShipPackage.Literals.LIMIT_STATION__SAGGING_KNM,
                      momentKNm));
      assertEquals(
          share > 1,
          checkAll(ship).failed().stream()
              .anyMatch(check -> check.criterion().kind() == limit.limitedBy()),
          "at " + share);
    }
  }
}
