package org.hogsag.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Section;
import org.junit.jupiter.api.function.Executable;

/** Small inputs that the readers' tests vary. */
public final class Inputs {
  public static final Path EVERY_VALUE = Checkout.file("tests/data/formats/version-2.hogsag");

  /** Half a section, with every usual column in use. */
  public static final String TABLE =
      """
      name,y1,z1,y2,z2,radius,t,yield,tc,span,frames,profile,profile_yield,profile_tc,at,side
      bottom,0,0,4,0,,12.5,AH32,3,2.4,,HP 300x11,,2,0.8 1.6 2.4 3.2,left
      bilge S\u00fcd,4,0,5,1,1,12.5,315,3,2.4,,,,,,
      side,5,1,5,4.125,,11,235,3,2.4,0.6,,,,,
      deck,5,4.125,0,4.125,,14,355,3,2.4,,T 350x12+150x18,315,0,2.5,left
      """;

  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Inputs() {}

  public static String everyValue() throws IOException {
    return Files.readString(EVERY_VALUE);
  }

  /** Gives every member without a corrosion addition this one. */
  public static void typeCorrosion(Section section, double additionMm) {
    section
        .eAllContents()
        .forEachRemaining(
            part -> {
              EStructuralFeature addition =
                  part.eClass().getEStructuralFeature("corrosionAdditionMm");
              if (addition != null && part.eGet(addition) == null) {
                part.eSet(addition, additionMm);
              }
            });
  }

  /** Asserts that the input is refused with a message that holds each of the parts. */
  public static void assertRefused(Executable reading, String... parts) {
    String message = assertThrows(InputException.class, reading).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
    }
  }

  /** The rows of a worksheet for a CSV text without quotes. */
  public static String sheetRows(String csv) {
    StringBuilder xml = new StringBuilder();
    int row = 0;
    for (String line : csv.lines().toList()) {
      xml.append("<row r=\"").append(++row).append("\">");
      char column = 'A';
      for (String cell : line.split(",")) {
        String start = "<c r=\"" + column++ + row + "\"";
        if (cell.matches("-?[\\d.]+")) {
          xml.append(start + "><v>" + cell + "</v></c>");
        } else if (!cell.isEmpty()) {
          xml.append(start + " t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  /** The parts of a workbook with sheets S1, S2 and so on. Cell style 1 is a date. */
  public static Map<String, String> workbook(String... sheetRows) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (int i = 1; i <= sheetRows.length; i++) {
      sheets.append("<sheet name=\"S" + i + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
      relations.append(
          "<Relationship Id=\"r"
              + i
              + "\" Type=\""
              + RELATIONS
              + "/worksheet\" Target=\"worksheets/s"
              + i
              + ".xml\"/>");
      parts.put(
          "xl/worksheets/s" + i + ".xml",
          "<worksheet><sheetData>" + sheetRows[i - 1] + "</sheetData></worksheet>");
    }
    String type = "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml"
            + type
            + "sheet.main+xml\"/>"
            + "<Override PartName=\"/xl/styles.xml"
            + type
            + "styles+xml\"/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"" + RELATIONS + "\"><sheets>" + sheets + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"16\"/></cellXfs></styleSheet>");
    return parts;
  }

  public static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
