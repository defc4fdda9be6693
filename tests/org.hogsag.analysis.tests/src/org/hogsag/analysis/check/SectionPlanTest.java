package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipType;
import org.junit.jupiter.api.Test;

/** Holds of 25 m from x = 20 m, on a ship of 160 m. */
class SectionPlanTest {
  private final BoxShip box =
      new BoxShip("CSR-OT", ShipType.OIL_TANKER)
          .byTheRules()
          .limits(LimitCondition.SEAGOING, 450_000, 20_000)
          .limits(LimitCondition.HARBOUR, 700_000, 30_000)
          .limits(LimitCondition.HOMOGENEOUS_FULL_LOAD, 400_000, 20_000);
  private final List<Hold> holds =
      IntStream.range(0, 5).mapToObj(index -> box.hold(20 + 25 * index, 45 + 25 * index)).toList();

  private Section another(double xM) {
    Section section = EcoreUtil.copy(box.section());
    section.setName("other");
    section.setXM(xM);
    box.ship().getSections().add(section);
    return section;
  }

  private ShipCheck check() {
    return Checks.run(box.ship(), Checks.Detail.CRITERIA, Progress.NONE);
  }

  @Test
  void sectionsInOneHoldShareItAndTheRestFallsToTheNearest() {
    Section other = another(90);
    holds.get(0).setSection(other);
    SectionPlan plan = SectionPlan.of(box.section());
    assertEquals(List.of(new Stretch(70, 85)), plan.covered());
    assertEquals(List.of(new Stretch(57.5, 85)), plan.reach());
    assertEquals(
        List.of(new Stretch(20, 45), new Stretch(85, 95)), SectionPlan.of(other).covered());
    assertEquals(
        List.of(new Stretch(0, 57.5), new Stretch(85, 160)), SectionPlan.of(other).reach());
  }

  @Test
  void aHoldThatNamesAnotherSectionIsNotCoveredByOneThatLiesInIt() {
    holds.get(2).setSection(another(130));
    assertEquals(List.of(new Stretch(80, 80)), SectionPlan.of(box.section()).covered());
  }

  @Test
  void aCornerOfTheLimitsBetweenTheBulkheadsGoverns() {
    assertEquals(Verdict.PASS, check().verdict());
    List<LimitStation> stations = box.ship().getStillWaterLimits().get(1).getStations();
    LimitStation peak = EcoreUtil.copy(stations.get(0));
    peak.setXM(91.3);
    peak.setPositiveShearKN(78_000.0);
    stations.add(1, peak);
    Check worst = check().failed().get(0);
    assertEquals("shear stress, harbour, positive", worst.criterion().label());
    assertEquals(91.3, worst.xM());
  }

  @Test
  void oneBrokenSectionDoesNotBlankTheOthers() {
    another(130).getPlates().get(0).getStrakes().get(0).setThicknessMm(-5);
    ShipCheck result = check();
    assertEquals(List.of("box"), result.sections().stream().map(SectionCheck::name).toList());
    assertEquals(Verdict.INCOMPLETE, result.verdict());
    assertEquals(List.of(new Coverage("box", new Stretch(70, 95))), result.coverage());
    assertTrue(result.warnings().toString().contains("'other'"), result.warnings().toString());
  }

  @Test
  void whatWasFoundInReadingCanLowerTheVerdict() {
    assertEquals(
        Verdict.PASS, check().withInputFindings(List.of(Finding.warning("a", "b"))).verdict());
    assertEquals(
        Verdict.INCOMPLETE, check().withInputFindings(List.of(Finding.unsafe("a", "b"))).verdict());
  }
}
