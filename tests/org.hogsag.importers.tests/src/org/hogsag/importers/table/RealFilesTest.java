package org.hogsag.importers.table;

import static org.hogsag.testing.Inputs.TABLE;
import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each form in which people save a table gives the clean file's ship, or names the doubt. */
class RealFilesTest {
  private static final String HEADER = TABLE.lines().findFirst().orElseThrow();
  private static final String EUROPEAN = TABLE.replace(',', ';').replace('.', ',');

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Ship read(byte[] content) throws IOException {
    return ShipInput.read(
        Files.write(folder.resolve("t.csv"), content),
        true,
        finding -> warnings.add(finding.sentence()));
  }

  private Ship read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String xml(Ship ship) {
    return new String(ShipFiles.toBytes(ship), StandardCharsets.UTF_8);
  }

  private void assertSameAsClean(byte[] content) throws IOException {
    assertEquals(xml(read(TABLE)), xml(read(content)));
  }

  private void assertSameAsClean(String text) throws IOException {
    assertSameAsClean(text.getBytes(StandardCharsets.UTF_8));
  }

  private void assertEditRefused(String from, String to, String... message) {
    assertRefused(() -> read(TABLE.replace(from, to)), message);
  }

  private static byte[] workbook(String... sheetRows) throws IOException {
    return Inputs.zip(Inputs.workbook(sheetRows));
  }

  @Test
  void cleanFile() throws IOException {
    List<Plate> plates = read(TABLE).getSections().get(0).getPlates();
    StiffenerRow bulbs = plates.get(0).getStiffenerRows().get(0);
    assertEquals(List.of(), warnings);
    assertEquals(315, plates.get(0).getStrakes().get(0).getMaterial().getYieldMpa());
    assertEquals(12.5, plates.get(0).getStrakes().get(0).getThicknessMm());
    assertEquals(new Profile(Profile.Shape.BULB, 300, 11, 0, 0), bulbs.getProfile());
    assertEquals(List.of(0.8, 1.6, 2.4, 3.2), bulbs.getPositionsM());
    assertNull(bulbs.getMaterial());
    assertEquals(1, plates.get(1).getRadiusM());
    assertEquals(4.125, plates.get(2).getZ2M());
    assertEquals(0.6, plates.get(2).getFrameSpacingM());
    assertEquals(0, plates.get(3).getStiffenerRows().get(0).getCorrosionAdditionMm());
  }

  @Test
  void byteOrderMarksAndWideEncodings() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertSameAsClean(("\ufeff" + TABLE).getBytes(charset));
    }
    assertSameAsClean(TABLE.getBytes(StandardCharsets.UTF_16LE));
    assertSameAsClean(TABLE.getBytes(StandardCharsets.UTF_16BE));
    assertEquals(List.of(), warnings);
  }

  @Test
  void legacyCodePages() throws IOException {
    assertSameAsClean(TABLE.replace("300x11", "300\u00d711").getBytes("windows-1252"));
    assertTrue(warnings.get(0).contains("read as windows-1252"), warnings::toString);
    Path korean =
        Files.write(
            folder.resolve("k.csv"),
            TABLE
                .replace("deck", "\uac11\ud310")
                .replace("350x12", "350\u00d712")
                .getBytes("MS949"));
    Ship ship =
        ShipInput.read(
            korean,
            true,
            new TableOptions(
                Charset.forName("MS949"), null, finding -> warnings.add(finding.sentence())));
    assertEquals("\uac11\ud310", ship.getSections().get(0).getPlates().get(3).getName());
  }

  @Test
  void separatorsAndLineEnds() throws IOException {
    assertSameAsClean(TABLE.replace(',', ';'));
    assertSameAsClean(TABLE.replace(',', '\t').replace("\n", "\r\n"));
    assertSameAsClean("sep=;\r" + TABLE.replace(',', ';').replace('\n', '\r'));
    assertSameAsClean(TABLE.replace(",", " , ").strip());
    assertSameAsClean(TABLE.replaceAll("(?m),+$", ""));
    assertSameAsClean(TABLE.replace("\n", ",,\n"));
  }

  @Test
  void decimalCommas() throws IOException {
    assertSameAsClean(EUROPEAN);
    assertSameAsClean(EUROPEAN.replace(';', '\t'));
    assertSameAsClean(EUROPEAN.replaceAll("[^;\\n]+", "\"$0\"").replace(';', ','));
  }

  @Test
  void titlesEmptyRowsAndNotes() throws IOException {
    assertSameAsClean(
        "Hull 123; midship, rev. B\nname,Smith\n\n" + TABLE.replace("\n", "\n\n,,,\n-,--,-\n"));
    assertSameAsClean(TABLE.replace("\nside,", "\n" + HEADER + "\nside,"));
    assertEquals(List.of(), warnings);
    assertSameAsClean(TABLE.replace("\nside,", "\nUpper hull\nside,"));
    assertTrue(
        warnings.get(0).contains("row 4: taken as a heading or a note: 'Upper hull'"),
        warnings::toString);
  }

  @Test
  void columnOrderAndLetterCase() throws IOException {
    assertSameAsClean(
        TABLE
            .lines()
            .map(
                line -> {
                  List<String> cells = Arrays.asList(line.split(",", -1));
                  Collections.reverse(cells);
                  return String.join(",", cells);
                })
            .collect(Collectors.joining("\n")));
    assertSameAsClean(
        TABLE
            .replace(HEADER, HEADER.toUpperCase(Locale.ROOT).replace('_', ' '))
            .replace("left", "Left")
            .replace("AH32", "ah 32"));
  }

  @Test
  void unitsInTheHeaderUnderItOrInTheCell() throws IOException {
    assertSameAsClean(
        TABLE.replace(
            ",t,yield,tc,span,frames,", ",t [mm],Yield (N/mm\u00b2),tc_mm,span in m,frames/m,"));
    assertSameAsClean(TABLE.replace("span", "span [mm]").replace(",2.4,", ",2400,"));
    assertSameAsClean(
        TABLE
            .replace("side\nbottom", "side\n-,m,m,m,m,[m],mm,MPa,mm,mm,m,mm,MPa,mm,m,\nbottom")
            .replace(",2.4,", ",2400,"));
    assertSameAsClean(TABLE.replace(",12.5,", ",12.5 mm,").replace(",0.6,", ",600mm,"));
    assertEditRefused(",t,", ",t [in],", "row 1, column t", "'in'", "mm");
    assertEditRefused(",t,", ",t (net),", "row 1, column t", "'net'");
    assertEditRefused(",profile,", ",profile [cm],", "column profile", "'cm'");
  }

  @Test
  void profilesAndPositionsAsTyped() throws IOException {
    assertSameAsClean(
        TABLE
            .replace("HP 300x11", "hp300*11")
            .replace("T 350x12+150x18", "T 350 \u00d7 12 + 150 \u00d7 18"));
    assertSameAsClean(TABLE.replace("0.8 1.6 2.4 3.2", "\"0.8, 1.6;2.4\n3.2\""));
    assertSameAsClean(
        TABLE.replace("4,0,,12.5", "4,0,0,1.25E+1").replace(",0.6,,,,,", ",0.6,-,-,-,-,-"));
  }

  @Test
  void otherColumnsAreNamedAndNearMissesRefused() throws IOException {
    assertSameAsClean(TABLE.replace("\n", ",ok\n").replaceFirst(",ok", ",remarks"));
    assertTrue(warnings.get(0).contains("columns not used: 'remarks'"), warnings::toString);
    assertEditRefused("profile_tc", "profil_tc", "row 1", "column N", "'profile_tc'");
    assertEditRefused("radius", "raduis", "column F", "'radius'");
    assertEditRefused(",tc,", ",tc total,", "column I", "'tc'");
    assertEditRefused(",tc,", ",tcc,", "column I", "'tc'");
    assertEditRefused(",tc,", ",corosion [mm],", "column I", "'tc'");
    assertEditRefused("profile_tc", "tc stiffener", "column N", "'profile_tc'");
    assertEditRefused("profile_yield", "yield profile", "column M", "'profile_yield'");
    assertEditRefused(",tc,", ",thickness,", "columns G and I are both 't'");
    assertEditRefused(",span,", ",length,", "row 1", "lacks the column span");
  }

  @Test
  void anEmptyCorrosionAdditionIsZeroButAGapInTheColumnIsPointedOut() throws IOException {
    Ship ship = read(TABLE.replace(",235,3,", ",235,,"));
    assertEquals(
        0,
        ship.getSections().get(0).getPlates().get(2).getStrakes().get(0).getCorrosionAdditionMm());
    assertTrue(
        warnings.get(0).contains("row 4, column tc: empty, so taken as 0"), warnings::toString);
  }

  @Test
  void corrosionThatWouldBeLostIsPointedOut() throws IOException {
    read(TABLE.replace(",235,3,", ",235,0.003,"));
    assertTrue(warnings.toString().contains("only 0.003 mm; is it in metres?"), warnings::toString);
    read(TABLE.replace("profile_tc", "wastage"));
    assertTrue(warnings.toString().contains("the longitudinals have no corrosion addition"));
    read(TABLE.replace(",tc,", ",wastage,"));
    assertTrue(warnings.toString().contains("the plating has no corrosion addition"));
  }

  @Test
  void workbookPercentagesEasternDatesAndPastedLineBreaks() throws IOException {
    String rows = Inputs.sheetRows(TABLE);
    assertSameAsClean(workbook(rows.replace(">t<", ">t_x000D_\n[mm]<")));
    for (Map.Entry<Integer, String> format : Map.of(9, "percentage", 31, "date").entrySet()) {
      Map<String, String> parts =
          Inputs.workbook(rows.replace("<c r=\"I4\">", "<c r=\"I4\" s=\"1\">"));
      parts.compute(
          "xl/styles.xml",
          (name, xml) ->
              xml.replaceAll("<xf numFmtId=\"[1-9]\\d*", "<xf numFmtId=\"" + format.getKey()));
      assertRefused(() -> read(Inputs.zip(parts)), "row 4, column tc", format.getValue());
    }
  }

  @Test
  void aMissingOrUnreadableNumberIsNeverZero() {
    assertEditRefused(",11,235,", ",,235,", "row 4, column t", "missing");
    for (String bad :
        List.of(
            "n/a",
            "NaN",
            "Infinity",
            "1e999",
            "3O",
            "3 kN",
            "1.2.3",
            "#REF!",
            "3\u00b2",
            "3-4",
            "3 4",
            "5%")) {
      assertEditRefused(",235,3,", ",235," + bad + ",", "row 4, column tc", "not a number");
    }
    assertEditRefused("AH32", "AH33", "row 2, column yield", "'AH33'");
    assertEditRefused("3.2,left", "3.2,port", "row 2, column side", "left or right");
    assertEditRefused("HP 300x11", "", "row 2, column profile", "missing");
    assertEditRefused(",2.5,left", ",,left", "row 5, column at", "missing");
  }

  @Test
  void whatIsAmbiguousIsRefused() {
    String wholeNumbers = "y1;z1;y2;z2;t;yield;span\n0;0;1,250;0;12;235;2\n";
    assertRefused(() -> read(wholeNumbers), "row 2, column y2", "could be 1.250 or 1250");
    assertRefused(() -> read(EUROPEAN.replace("0,6", "0.6")), "column", "decimal mark");
    assertEditRefused("0.8 1.6 2.4 3.2", "\"1,2\"", "row 2, column at", "could be a decimal mark");
    assertEditRefused(",12.5,315,", ",12,5,315,", "row 3", "17 cells and the header 16");
    assertEditRefused(",,T 350x12+150x18,315,0,2.5,left\n", "", "row 5", "cut short");
    assertEditRefused(
        "side,5,1,5,4.125,,11,235,3,2.4,0.6,,,,,", "side;5;1;5;4.125;;11;235;3;2.4;0.6", "row 4");
    assertEditRefused("\nside,", "\n\"side,", "row 4");
  }

  @Test
  void filesThatHoldNoTable() {
    assertRefused(() -> read(""), "t.csv: the file is empty");
    assertRefused(() -> read(HEADER), "no rows under the header");
    assertRefused(
        () -> read("Dear colleague,\nplease find attached"), "no header row found", "y1, z1");
    assertRefused(() -> read(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0}), "binary");
    assertRefused(
        () -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}),
        "save it as xlsx or CSV");
    assertRefused(
        () -> read(Arrays.copyOf(workbook(Inputs.sheetRows(TABLE)), 300)), "not a readable xlsx");
  }

  @Test
  void workbookWithACoverTitleFormulaAndMergedCells() throws IOException {
    assertSameAsClean(Files.readAllBytes(Checkout.file("tests/data/tables/girder.xlsx")));
    assertSameAsClean(
        workbook(Inputs.sheetRows(TABLE).replace("<v>0.6</v>", "<v>0.60000000000000009</v>")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void workbookCellsWithoutAUsableValue() {
    String rows = Inputs.sheetRows(TABLE);
    String cell = "<c r=\"I4\"><v>3</v></c>";
    assertRefused(
        () -> read(workbook(rows.replace(cell, "<c r=\"I4\" t=\"e\"><v>#DIV/0!</v></c>"))),
        "row 4, column tc",
        "#DIV/0!");
    assertRefused(
        () ->
            read(workbook(rows.replace(cell, "<c r=\"I4\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>"))),
        "row 4, column tc",
        "#DIV/0!");
    assertRefused(
        () -> read(workbook(rows.replace(cell, "<c r=\"I4\"><f>I3</f></c>"))),
        "row 4, column tc",
        "no stored result");
    assertRefused(
        () -> read(workbook(rows.replace(cell, "<c r=\"I4\"><f>I3</f><v/></c>"))),
        "row 4, column tc",
        "no stored result");
    assertRefused(
        () -> read(workbook(rows.replace(cell, "<c r=\"I4\" s=\"1\"><v>45780</v></c>"))),
        "row 4, column tc",
        "date");
  }

  @Test
  void formulaThatGivesNothingIsEmptyButOneThatAScriptLeftAtZeroIsNot() throws IOException {
    String rows = Inputs.sheetRows(TABLE);
    assertSameAsClean(
        workbook(
            rows.replace(
                "<c r=\"G4\">", "<c r=\"F4\" t=\"str\"><f>T(1)</f><v></v></c><c r=\"G4\">")));
    Map<String, String> parts =
        Inputs.workbook(rows.replace("<c r=\"I4\"><v>3</v>", "<c r=\"I4\"><f>I3</f><v>0</v>"));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>"));
    assertRefused(() -> read(Inputs.zip(parts)), "row 4, column tc", "no stored result");
  }

  @Test
  void workbookWithTwoTablesNeedsAChoice() throws IOException {
    byte[] content =
        workbook(Inputs.sheetRows(TABLE), Inputs.sheetRows(TABLE.replace(",14,", ",16,")));
    assertRefused(() -> read(content), "'S1', 'S2'", "--sheet");
    Ship ship =
        ShipInput.read(
            folder.resolve("t.csv"),
            true,
            new TableOptions(null, "s2", finding -> warnings.add(finding.sentence())));
    assertEquals(
        16, ship.getSections().get(0).getPlates().get(3).getStrakes().get(0).getThicknessMm());
  }
}
