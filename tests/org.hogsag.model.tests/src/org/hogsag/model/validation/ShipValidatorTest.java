package org.hogsag.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;

class ShipValidatorTest {
  private Ship ship = ShipFiles.load(Inputs.EVERY_VALUE);

  private Section section() {
    return ship.getSections().get(0);
  }

  private Plate bottom() {
    return section().getPlates().get(0);
  }

  private Strake keel() {
    return bottom().getStrakes().get(0);
  }

  private StiffenerRow tees() {
    return bottom().getStiffenerRows().get(0);
  }

  /** Breaks a part, asserts the one problem that follows, and starts again with a sound ship. */
  private <T extends EObject> void assertProblem(T part, Consumer<T> change, String start) {
    change.accept(part);
    List<Problem> problems = ShipValidator.validate(ship);
    assertEquals(1, problems.size(), () -> messages(problems).toString());
    assertTrue(messages(problems).get(0).startsWith(start), () -> messages(problems).get(0));
    assertSame(part, problems.get(0).element());
    ship = ShipFiles.load(Inputs.EVERY_VALUE);
  }

  private static List<String> messages(List<Problem> problems) {
    return problems.stream().map(problem -> problem.severity() + " " + problem.message()).toList();
  }

  /** The problems of a 4 m by 3 m box with further plates, each as name,y1,z1,y2,z2,radius. */
  private static List<String> boxWith(String... plates) {
    StringBuilder table = new StringBuilder("name,y1,z1,y2,z2,radius,t,yield,span\n");
    for (String plate :
        List.of("bottom,-2,0,2,0,", "port,2,0,2,3,", "deck,2,3,-2,3,", "starboard,-2,3,-2,0,")) {
      table.append(plate).append(",10,235,2\n");
    }
    for (String plate : plates) {
      table.append(plate).append(",10,235,2\n");
    }
    return messages(
        ShipValidator.validate(
            SectionTableReader.parse(table.toString(), "box", false, TableOptions.SILENT)));
  }

  @Test
  void platesMayJoinWithinToleranceCrossOrEndFree() {
    assertEquals(List.of(), boxWith("girder,0,0.02,0,2.985,", "coaming,1,3,1,4,"));
    assertEquals(
        List.of(),
        boxWith("crossing,-3,1,3,1,", "arc,-1,0,1,0,-1", "through the arc,0,0.5,0,1.5,"));
    assertEquals(List.of(), boxWith("arc,2,1,2,2,0.5", "crossing only the arc,2.3,1.5,3,1.5,"));
    assertEquals(List.of(), boxWith("wing,1.99,0,3,0,"));
  }

  @Test
  void namesBothOverlappingPlates() {
    String overlap =
        "ERROR plate 'extra': it overlaps plate '%s' over %s m, so that steel would count twice";
    assertEquals(List.of(overlap.formatted("bottom", "4")), boxWith("extra,2,0,-2,0,"));
    assertEquals(List.of(overlap.formatted("bottom", "0.5")), boxWith("extra,1.5,0.01,3,0.01,"));
    assertEquals(List.of(overlap.formatted("port", "1")), boxWith("extra,2,1,2,2,"));
    assertEquals(
        List.of(overlap.formatted("arc", "1.570796")),
        boxWith("arc,-1,0,1,0,-1", "extra,0,1,1,0,-1"));
  }

  @Test
  void namesLoosePlatesAndNearMisses() {
    assertTrue(
        boxWith("tween deck,-1,1,1,1,").get(0).startsWith("ERROR plate 'tween deck': it is loose"));
    assertEquals(1, boxWith("a,-1,1,1,1,", "b,1,1,1,2,").size(), "one gap, one error");
    assertEquals(
        List.of(
            "WARNING plate 'girder': end 2 is 50 mm from plate 'deck' and does not join it; it counts as a free edge"),
        boxWith("girder,0,0,0,2.95,"));
  }

  @Test
  void refusesPlatesThatCannotBeDrawn() {
    assertTrue(
        boxWith("dot,2,1,2,1,").get(0).startsWith("ERROR plate 'dot': its ends are 0 mm apart"));
    assertTrue(
        boxWith("arc,2,0,2,3,1")
            .get(0)
            .startsWith("ERROR plate 'arc': a radius of 1 m cannot reach"));
  }

  @Test
  void tellsHalvesFromWholes() {
    assertProblem(
        section(),
        section -> section.setSymmetric(false),
        "WARNING section 'frame 60': it stops at the centreline");
    assertProblem(
        bottom(),
        plate -> plate.setY1M(-1),
        "ERROR plate 'bottom': the section has plates on both sides");
    assertProblem(
        section(),
        section -> {
          section.getPlates().remove(3);
          section.getPlates().remove(0);
        },
        "ERROR section 'frame 60': no plate reaches the centreline");
  }

  @Test
  void namesStiffenersThatAreOffTheirPlateOrOnEachOther() {
    String row = "ERROR plate 'bottom', stiffener row 'inboard': ";
    assertProblem(
        tees(),
        tees -> tees.getPositionsM().add(7.1),
        row + "the stiffener at 7.1 m is off its plate, which is 7 m long");
    assertProblem(tees(), tees -> tees.getPositionsM().add(-0.1), row + "the stiffener at -0.1 m");
    assertProblem(
        tees(), tees -> tees.getPositionsM().add(Double.NaN), row + "the stiffener at NaN m");
    assertProblem(
        tees(), tees -> tees.getPositionsM().add(0.7), row + "two longitudinals stand at 0.7 m");
    assertProblem(tees(), tees -> tees.getPositionsM().clear(), row + "it has no positions");
    assertProblem(tees(), tees -> tees.setProfile(null), row + "its profile is missing");
  }

  @Test
  void netThicknessMustBePositive() {
    // 2.5 gross, less 1 voluntary, less half of 3.
    assertProblem(
        keel(),
        keel -> keel.setThicknessMm(2.5),
        "ERROR plate 'bottom', strake 'keel': the net thickness is 0 mm");
    assertProblem(
        tees(),
        tees -> tees.setCorrosionAdditionMm(21.0),
        "ERROR plate 'bottom', stiffener row 'inboard': the net thickness of T 250x10+100x14 is -0.5 mm");
  }

  @Test
  void sizesThatSuggestWrongUnits() {
    assertProblem(
        bottom(),
        plate -> plate.setY2M(7000),
        "ERROR plate 'bottom': y2 is 7000 m, outside -100 to 100 m; check its units");
    assertProblem(
        bottom(), plate -> plate.setSpanM(2100), "ERROR plate 'bottom': the span is 2100 m");
    assertProblem(
        keel(),
        keel -> keel.setThicknessMm(0.014),
        "ERROR plate 'bottom', strake 'keel': the thickness is 0.014 mm");
    assertProblem(
        ship.getMaterials().get(0),
        steel -> steel.setYieldMpa(235e6),
        "ERROR material 'A': the yield is 235000000 N/mm2");
    assertProblem(
        ship.getMaterials().get(0),
        steel -> steel.setYieldMpa(24),
        "ERROR material 'A': the yield is 24 N/mm2");
    assertProblem(
        tees(),
        tees -> tees.setProfile(Profile.parse("FB 19x200")),
        "ERROR plate 'bottom', stiffener row 'inboard': FB 19x200 is thicker than");
    assertProblem(
        ship.getStillWaterLimits().get(0),
        limits -> {
          limits.getStations().get(1).setHoggingKNm(15_000.0);
          limits.getStations().get(1).setSaggingKNm(-13_000.0);
        },
        "UNSAFE harbour still-water limits: the largest moment is only 15000 kNm");
  }

  @Test
  void missingValues() {
    assertProblem(bottom(), Plate::unsetZ2M, "ERROR plate 'bottom': z2 is missing");
    assertProblem(
        bottom(), plate -> plate.getStrakes().clear(), "ERROR plate 'bottom': it has no strake");
    assertProblem(
        keel(),
        keel -> keel.setMaterial(null),
        "ERROR plate 'bottom', strake 'keel': its material is missing");
    assertProblem(
        keel(),
        keel -> keel.setWidthM(null),
        "ERROR plate 'bottom', strake 'keel': its width is missing");
    assertProblem(
        section(),
        section -> section.getPlates().clear(),
        "ERROR section 'frame 60': it has no plates");
  }

  @Test
  void strakesAndOpeningsMustFitTheirPlate() {
    assertProblem(
        bottom().getStrakes().get(1),
        last -> keel().setWidthM(7.0),
        "ERROR plate 'bottom', strake 2: the strakes before it take 7 m");
    assertProblem(
        bottom().getStrakes().get(1),
        last -> last.setWidthM(2.0),
        "WARNING plate 'bottom', strake 2: the last strake takes the remaining 6 m");
    assertProblem(
        section().getPlates().get(3).getOpenings().get(0),
        opening -> opening.setCentreM(7.9),
        "ERROR plate 'deck', opening 'manhole': it runs from 7.6 to 8.2 m");
  }

  @Test
  void particularsHoldsAndLimitsMustAgree() {
    assertProblem(
        ship.getParticulars(),
        main -> main.setScantlingDraughtM(9.5),
        "ERROR particulars: the scantling draught, 9.5 m, is more");
    assertProblem(
        ship.getParticulars(),
        main -> main.setBlockCoefficient(80),
        "ERROR particulars: the block coefficient is 80");
    assertProblem(
        section(),
        section -> section.setXM(120.0),
        "WARNING section 'frame 60': x is 120 m, outside the rule length");
    assertProblem(
        section(),
        section -> ship.getParticulars().setBreadthM(15),
        "UNSAFE section 'frame 60': it reaches 8 m");
    assertProblem(
        ship.getHolds().get(0), hold -> hold.setAftXM(39), "ERROR hold '1': it overlaps hold '2'");
    assertProblem(
        ship.getHolds().get(0), hold -> hold.setForeXM(40), "ERROR hold '1': its fore end");
    assertProblem(
        ship.getHolds().get(1),
        hold -> hold.setName("1"),
        "ERROR hold '1': it needs a name of its own");
    String station = "ERROR harbour still-water limits, limit station 2: ";
    assertProblem(
        ship.getStillWaterLimits().get(0).getStations().get(1),
        at -> at.setXM(0),
        station + "x = 0 m follows x = 0 m");
    assertProblem(
        ship.getStillWaterLimits().get(0).getStations().get(1),
        at -> at.setSaggingKNm(130_000.0),
        station + "the sagging is 130000 kNm, outside -100000000 to 0 kNm; check its sign");
    assertProblem(
        EcoreUtil.copy(ship.getStillWaterLimits().get(0)),
        ship.getStillWaterLimits()::add,
        "ERROR harbour still-water limits: they are given twice");
  }
}
