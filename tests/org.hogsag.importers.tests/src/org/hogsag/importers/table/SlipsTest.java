package org.hogsag.importers.table;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Side;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.templates.Template;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a tired engineer mistypes in the manual's table, and what a yard writes instead. */
class SlipsTest {
  @TempDir Path folder;
  private final List<Finding> findings = new ArrayList<>();
  private String base;

  @BeforeEach
  void readBase() throws IOException {
    base = Files.readString(Checkout.file("tests/data/tables/base.csv"));
  }

  private Ship read(String table) throws IOException {
    findings.clear();
    return ShipInput.read(Files.writeString(folder.resolve("a.csv"), table), true, findings::add);
  }

  private void assertFound(String from, String to, String id, Severity severity)
      throws IOException {
    assertNotEquals(base, base.replace(from, to));
    read(base.replace(from, to));
    assertTrue(
        findings.stream().anyMatch(found -> found.id().equals(id) && found.severity() == severity),
        () -> to + ": " + findings);
  }

  private static List<Double> bottomPositions(Ship ship) {
    return ship.getSections().get(0).getPlates().get(0).getStiffenerRows().get(0).getPositionsM();
  }

  @Test
  void rightShipsStayQuiet() throws IOException {
    read(base);
    ShipInput.read(
        Checkout.file("tests/data/reference/bulk-carrier-half.csv"), true, findings::add);
    for (String name :
        List.of(
            "tests/data/reference/box.csv",
            "tests/data/smith/overhang40.csv",
            "examples/bulk-carrier.hogsag",
            "examples/tanker.hogsag",
            "examples/box-girder.hogsag")) {
      ShipInput.read(Checkout.file(name), false, findings::add);
    }
    Stream.of(Template.values())
        .forEach(
            template ->
                findings.addAll(ShipValidator.findings(template.sketch("a", template.typical()))));
    assertEquals(List.of(), findings);
  }

  @Test
  void aSlippedDecimalPointShowsInEveryColumn() throws IOException {
    assertFound("4,0,,12.5", "4,0,,125", "odd-thickness", Severity.UNSAFE);
    assertFound("4,,11,235,3", "4,,1.1,235,0.3", "odd-thickness", Severity.WARNING);
    assertFound("11,235,3,", "11,235,13,", "odd-corrosion", Severity.WARNING);
    assertFound("AH32,3,2.4", "AH32,3,0.24", "odd-span", Severity.UNSAFE);
    assertFound("AH32,3,2.4", "AH32,3,0.48", "odd-span", Severity.UNSAFE);
    assertFound("AH32,3,2.4", "AH32,3,24", "odd-span", Severity.WARNING);
    assertFound("2.4,0.6", "2.4,0.06", "odd-span", Severity.UNSAFE);
    assertFound("2.4,0.6", "0.6,2.4", "odd-span", Severity.UNSAFE);
    assertFound("14,355", "14,535", "odd-yield", Severity.UNSAFE);
    assertFound("14,355", "14,855", "odd-yield", Severity.UNSAFE);
    for (String profile :
        List.of(
            "FB 2000x14",
            "FB 200x140",
            "HP 300x110",
            "T 3500x12+150x18",
            "T 350x12+1500x18",
            "T 150x18+350x12",
            "L 300x11+90x80")) {
      assertFound("FB 200x14", profile, "odd-profile", Severity.UNSAFE);
    }
    assertFound("0.8 1.6 2.4 3.2,", "0.8 0.85 2.4 3.2,", "longitudinals-crowded", Severity.UNSAFE);
    assertFound("side,5,1,5,4", "side,5,1,5,40", "stray-end", Severity.UNSAFE);
  }

  @Test
  void wrongSignsSidesAndAxesShow() throws IOException {
    assertFound("5,1,1,12.5", "5,1,-1,12.5", "radius-sign", Severity.WARNING);
    assertFound("5,1,1,12.5", "5,1,100,12.5", "odd-radius", Severity.WARNING);
    assertFound("0.6,,,,", ",FB 100x10,3,1 2,right", "longitudinals-outside", Severity.UNSAFE);
    assertFound(
        "315,3,2.4,,,,,",
        "315,3,2.4,,HP 200x10,3,0.8,right",
        "longitudinals-outside",
        Severity.WARNING);
    assertFound("4.6,left", "4.6,right", "longitudinals-above-deck", Severity.NOTE);
    assertFound("y1,z1,y2,z2", "z1,y1,z2,y2", "axes-swapped", Severity.UNSAFE);
  }

  @Test
  void aLongitudinalOnASeamIsNotGivenToBothPlates() throws IOException {
    read(
        base.replace(
                "bottom,0,0,4,0",
                "keel,0,0,0.8,0,,14,AH32,3,2.4,,HP 300x11,3,0.8,left\nbottom,0.8,0,4,0")
            .replace("0.8 1.6 2.4 3.2,", "0 0.8 1.6 2.4,"));
    assertEquals(List.of("longitudinals-crowded"), findings.stream().map(Finding::id).toList());
  }

  @Test
  void takesACountAndASpacing() throws IOException {
    List<Double> expected = List.of(0.8, 1.6, 2.4, 3.2);
    for (String at : List.of("4@0.8", "4 x 0.8", "0.8 3@0.8", "2*0.8 2.4 1@800mm")) {
      assertEquals(expected, bottomPositions(read(base.replace("0.8 1.6 2.4 3.2,", at + ","))), at);
    }
    String columns =
        base.replace(",at,", ",count,spacing [mm],first,")
            .replace("0.8 1.6 2.4 3.2,", "4,800,,")
            .replace("0.8 1.6 2.4 3.2 4 4.6", "3,700,0.5")
            .replace(",,,,\n", ",,,,,,\n");
    Ship ship = read(columns);
    assertEquals(expected, bottomPositions(ship));
    assertEquals(
        List.of(0.5, 1.2, 1.9),
        ship.getSections().get(0).getPlates().get(3).getStiffenerRows().get(0).getPositionsM());
    assertEquals(List.of(), findings);
    assertRefused(() -> read(columns.replace("4,800", "4,")), "row 2, column spacing");
    assertRefused(() -> read(columns.replace("4,800", "5,900")), "off its plate");
    assertRefused(() -> read(base.replace("3.2,left", "999999999@1,left")), "the limit");
  }

  @Test
  void aFurtherRowAddsASecondProfile() throws IOException {
    for (String row :
        List.of(
            "deck,5,4,0,4,,14,355,3,2.4,,T 300x10+100x12,3,2,left",
            "girder,0,4,5,4,,14,355,3,2.4,,T 300x10+100x12,3,3,right",
            ",,,,,,,,,,,T 300x10+100x12,3,2,left")) {
      List<Plate> plates = read(base + row).getSections().get(0).getPlates();
      assertEquals(4, plates.size());
      assertEquals(List.of(2.0), plates.get(3).getStiffenerRows().get(1).getPositionsM());
      assertEquals(Side.LEFT, plates.get(3).getStiffenerRows().get(1).getSide());
      assertEquals(List.of(), Finding.warnings(findings));
    }
    assertRefused(() -> read(base + "deck,5,4,0,4,,16,355,3,2.4,,FB 300x20,3,2,left"), "overlaps");
    assertRefused(() -> read(base + base.lines().toList().get(4)), "two longitudinals");
  }

  @Test
  void namesEveryUnreadableCellAtOnce() {
    assertRefused(
        () ->
            read(
                base.replace("12.5,AH32", "l2.5,AH33")
                    .replace("FB 200x14", "U 200")
                    .replace("4.6,left", "4.6,in")),
        "row 2, column t",
        "row 2, column yield",
        "row 5, column profile",
        "row 5, column side");
  }

  @Test
  void holdsTheMaterialAgainstTheYieldStress() throws IOException {
    base = base.replace("\n", ",AH36,206\n").replaceFirst("AH36,206", "material,E [GPa]");
    read(base);
    assertEquals(List.of(), findings);
    assertFound("4.6,left,AH36", "4.6,left,AH32", "yield-above-grade", Severity.UNSAFE);
    assertRefused(() -> read(base.replace("AH36", "Aluminium 5083")), "is for steel");
  }

  @Test
  void namesAFormatThatIsNotRead() {
    Map.of(
            "%PDF-1.7\n", "a PDF document",
            "  0\nSECTION\n  2\nHEADER\n", "a DXF drawing",
            "ISO-10303-21;\nHEADER;\n", "a STEP model",
            "$ hold\nGRID,1,,0.,0.,0.\n", "a Nastran deck",
            "*NODE\n1,0,0,0\n", "an Abaqus or CalculiX deck",
            "{\"plates\": []}", "a JSON file",
            "<?xml version=\"1.0\"?><CrossSection/>", "an XML file of another program")
        .forEach((content, name) -> assertRefused(() -> read(content), "a.csv: this is " + name));
  }
}
