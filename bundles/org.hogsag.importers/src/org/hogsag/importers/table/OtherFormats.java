package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;

/** Names a file that could not be read as a table because it is something else. */
final class OtherFormats {
  private static final String SAVE = "save the table as xlsx or CSV";
  private static final String EXPORT = "export OCX (.3docx) or a section table instead";
  private static final String CUT = "take a section from it with 'hogsag cut'";
  private static final String TYPE = "type its scantlings into a table";
  private static final String NO_MARK = "(?!)";

  private record Format(String name, List<String> extensions, Pattern start, String remedy) {}

  /** The first that fits counts. */
  private static final List<Format> FORMATS =
      List.of(
          format("an OCX model", "3docx", "<(\\w+:)?ocxXML", CUT),
          format("a ship file", "hogsag", "<ship\\s", "give a table here"),
          format("a PDF document", "pdf", "\\A%PDF-", TYPE),
          format(
              "a picture",
              "png jpg jpeg gif tif tiff bmp svg",
              "\\APNG\r\n|\\A.{0,6}JFIF|<svg",
              TYPE),
          format("a DWG drawing", "dwg", "\\AAC10\\d\\d", EXPORT),
          format("a DXF drawing", "dxf", "^\\s*+0\\R\\s*+SECTION\\R", EXPORT),
          format("a STEP model", "stp step ifc", "\\AISO-10303-21", EXPORT),
          format("an IGES model", "igs iges", "\\A.{72}S[ 0]{6}1\\R", EXPORT),
          format("an STL surface", "stl", "^\\s*+facet normal", EXPORT),
          format("a Rhino model", "3dm", "\\A3D Geometry File Format", EXPORT),
          format("a MARS section", "ma2 mar", NO_MARK, TYPE),
          format("a POSEIDON model", "pox", NO_MARK, TYPE),
          format(
              "a Nastran deck",
              "bdf nas",
              "^(BEGIN BULK|CEND\\s*$|(GRID|CQUAD4|PSHELL)[*, \t]+\\d)",
              CUT),
          format(
              "an Abaqus or CalculiX deck", "inp", "(?i)^\\*(HEADING|NODE|ELEMENT|PART)\\b", CUT),
          format(
              "an OpenDocument file", "ods fods odt", "application/vnd.oasis.opendocument", SAVE),
          format("a Numbers spreadsheet", "numbers", "Index/Document.iwa", SAVE),
          format("a binary Excel workbook", "xlsb", "xl/workbook.bin", SAVE),
          format(
              "an Excel 2003 XML workbook", "", "schemas-microsoft-com:office:spreadsheet", SAVE),
          format("a Word document", "doc docx rtf", "word/document.xml|\\A\\{\\\\rtf", SAVE),
          format("an archive", "zip 7z rar gz tgz tar", "\\ARar!", "unpack it first"),
          format("a web page", "html htm", "(?i)<html", SAVE),
          format("a JSON file", "json", "\\A\\s*+\\[?\\s*+\\{\\s*+\"", SAVE),
          format("an XML file of another program", "", "\\A\\s*+<[?!\\w]", EXPORT));

  private OtherFormats() {}

  private static Format format(String name, String extensions, String start, String remedy) {
    return new Format(
        name, List.of(extensions.split(" ")), Pattern.compile(start, Pattern.MULTILINE), remedy);
  }

  /** Throws if the file's start or its name shows what it is. */
  static void refuse(Path file, String start) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    FORMATS.stream()
        .filter(format -> format.start().matcher(start).find())
        .findFirst()
        .or(
            () ->
                FORMATS.stream()
                    .filter(
                        format ->
                            format.extensions().stream()
                                .anyMatch(end -> !end.isEmpty() && name.endsWith("." + end)))
                    .findFirst())
        .ifPresent(
            format -> {
              throw new InputException(
                  file
                      + ": this is "
                      + format.name()
                      + ", which is not read as a table; "
                      + format.remedy());
            });
  }
}
