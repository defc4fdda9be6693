package org.hogsag.rulesets.csrh.members;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.analysis.members.Part;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.core.Progress;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The member checks of the released example ships, against figures worked by hand. */
class MemberChecksTest {
  private static final SectionCheck TANKER =
      check(ship("formats/version-1-tanker")).sections().get(0);

  private static Ship ship(String name) {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/" + name + ".hogsag"));
    ship.setCheckScope(CheckScope.ALL);
    return ship;
  }

  private static ShipCheck check(Ship ship) {
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
  }

  private static MemberResult member(SectionCheck section, String name) {
    return section.members().stream()
        .filter(each -> each.part().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Check of(SectionCheck section, String name, Kind kind) {
    return member(section, name).checks().stream()
        .filter(check -> check.criterion().kind() == kind)
        .findFirst()
        .orElseThrow();
  }

  private static double input(Check check, String symbol) {
    return check.inputs().stream()
        .filter(each -> each.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @Test
  void everyStrakeAndRowIsJudged() {
    assertEquals(
        Part.all(TANKER.plan().section(), TANKER.huls().idealisation().topology()),
        TANKER.members().stream().map(MemberResult::part).toList());
    assertEquals(Verdict.FAIL, TANKER.verdict());
  }

  @Test
  void theTankersSideIsOverThreeMillimetresUnderTheMinimum() {
    Check minimum = of(TANKER, "side 3", Kind.MINIMUM);
    assertEquals(5.5 + 0.03 * 238, minimum.demand().value(), 1e-9);
    assertEquals(13 - 3.5, minimum.capacity().value(), 1e-9);
    assertEquals(16.5, member(TANKER, "side 3").required().orElseThrow().value());
    assertEquals(7.5 + 0.03 * 238, of(TANKER, "bottom, keel", Kind.MINIMUM).demand().value(), 1e-9);
    assertEquals(
        5.5 + 0.025 * 238, of(TANKER, "centre girder", Kind.MINIMUM).demand().value(), 1e-9);
    assertEquals(
        0.6 * Math.sqrt(238), of(TANKER, "stringer 2", Kind.MINIMUM).demand().value(), 1e-9);
  }

  @Test
  void theWorkingOfAStiffenerGivesItsFigures() {
    Check check = of(TANKER, "longitudinal bulkhead longitudinals", Kind.STIFFENER);
    SectionProperties section = TANKER.huls().idealisation().properties();
    double zM = Double.parseDouble(check.place().replaceAll(".*z = | m", ""));
    double mpa =
        (input(check, "M_sw") + input(check, "M_wv"))
            * (zM - section.neutralAxisZM())
            / section.inertiaM4()
            / 1000;
    assertEquals(mpa, input(check, "sigma_hg"), 0.05);
    // Oil to the crown at 22.3 m, the relief valve, and less than 0.5 g.
    double staticKPa = 1.025 * 9.81 * (22.3 - zM) + 25;
    double kPa = Math.abs(input(check, "P"));
    assertTrue(kPa > staticKPa && kPa < 1.5 * staticKPa, kPa + " for " + staticKPa);
    double cm3 =
        kPa
            * input(check, "s")
            * Math.pow(input(check, "l"), 2)
            / (12 * Math.min(0.9, 1 - Math.abs(mpa) / 315) * 315);
    assertEquals(cm3, check.demand().value(), 1);
  }

  @Test
  void theDeckBucklesInSaggingAndTheBottomInHogging() {
    assertTrue(
        of(TANKER, "deck", Kind.BUCKLING).criterion().condition().endsWith("HSM-1, sagging"));
    assertTrue(
        of(TANKER, "bottom shell", Kind.BUCKLING).criterion().condition().endsWith("hogging"));
    assertTrue(
        TANKER.members().stream()
            .filter(each -> each.part().name().startsWith("stringer"))
            .flatMap(each -> each.checks().stream())
            .noneMatch(check -> check.criterion().kind() == Kind.PLATING),
        "the stringers lie inside one tank");
  }

  @Test
  void oreTriesTheInnerBottomOnlyOfAnOreHold() {
    Ship ship = ship("formats/version-1-bulk-carrier");
    ship.setRuleSet("CSR-BC");
    ship.getSections().get(0).setXM(156.0);
    ShipCheck result = check(ship);
    Check ore = of(result.sections().get(0), "inner bottom", Kind.PLATING);
    assertTrue(ore.criterion().condition().startsWith("BC-7"), ore.criterion().condition());
    assertEquals(0.7, input(ore, "chi"));
    // 44,600 t over a hold of 25.8 x 45 m is 376 kN/m2 at rest, were it level and without hoppers.
    assertTrue(input(ore, "P") > 450 && input(ore, "P") < 750, ore.toString());
    assertTrue(result.findings().toString().contains("checked by CSR-H"));
    assertTrue(
        result
            .notChecked()
            .toString()
            .contains("no section stands for the members of holds 1, 2, 3, 4, 6"));
    ship.getHolds().get(4).setAlternateMassT(null);
    assertTrue(check(ship).notChecked().toString().contains("hold 5 has no alternateMassT"));
  }

  @Test
  void aStringerInsideOneTankHasTheSlendernessOfAPrimaryMember() {
    assertEquals(
        834 / 100.0 * Math.sqrt(315.0 / 235),
        of(TANKER, "stringer 2", Kind.SLENDERNESS).demand().value(),
        0.001);
  }

  @Test
  void aCaseWithLessTensionAtOneEdgeIsTriedForBuckling() {
    GirderState girder = new GirderState(0, Condition.SEAGOING, true, 0, 0, 0, 0, 1000);
    MemberLoad load =
        new MemberLoad("any", girder, MemberLoad.Use.INTACT, Pressure.NONE, Pressure.NONE);
    Extremes cases = new Extremes();
    PlateBuckling.offer(cases, load, Sense.HOGGING, 100, -150);
    PlateBuckling.offer(cases, load, Sense.HOGGING, 90, -10);
    assertEquals(
        40,
        cases
            .worst(Surcharge.NONE, each -> (each.first() + each.second()) / 2)
            .orElseThrow()
            .value());
  }

  @Test
  void cargoThatNoLoadSetTakesInIsNotChecked() {
    assertFalse(TANKER.notChecked().toString().contains("cargo"));
    Ship ship = ship("formats/version-1-tanker");
    ship.getLoadingConditions().get(0).getHoldLoads().get(3).setMassT(1.5 * 23_350);
    assertTrue(check(ship).notChecked().toString().contains("hold 4 carries 1.500 t for each m3"));

    ship.getSections().get(0).getCompartments().stream()
        .filter(each -> each.getKind() == CompartmentKind.CARGO_OIL)
        .forEach(each -> each.setKind(CompartmentKind.VOID));
    assertTrue(check(ship).notChecked().toString().contains("no compartment of kind hold or"));
  }

  @Test
  void whatTheReleasedOptimiserProposedFails() {
    SectionCheck thin = check(ship("verdicts/11-example-optimised")).sections().get(0);
    for (Kind kind : List.of(Kind.MINIMUM, Kind.SLENDERNESS, Kind.BUCKLING)) {
      assertFalse(of(thin, "girder 2", kind).passed(), kind.label());
    }
  }

  @Test
  void kc788BucklingLimitsThePermissibleMoment() {
    Ship ship = ship("formats/version-1-tanker");
    ship.setRuleSet("CSR-OT");
    Permissible harbour = harbourSagging(check(ship));
    assertEquals(Kind.Subject.MEMBER, harbour.limitedBy().subject());

    ship.setCheckScope(CheckScope.GIRDER);
    assertTrue(harbourSagging(check(ship)).magnitude() > harbour.magnitude());
  }

  private static Permissible harbourSagging(ShipCheck result) {
    return result.sections().get(0).permissible().stream()
        .filter(
            each ->
                !each.shear()
                    && each.condition() == Condition.HARBOUR
                    && each.sense() == Sense.SAGGING)
        .findFirst()
        .orElseThrow();
  }
}
