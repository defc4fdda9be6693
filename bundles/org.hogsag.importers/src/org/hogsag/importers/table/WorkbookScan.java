package org.hogsag.importers.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.model.Limits;
import org.hogsag.model.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A first pass over a workbook for what the library leaves out: it holds the parts to our limits
 * before any is kept in memory, and it notes the merged cells.
 */
@NonNullByDefault({})
final class WorkbookScan extends DefaultHandler {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

  private final Path file;
  private final Map<String, String> partOfSheet = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> merged = new HashMap<>();
  private String part = "";

  /** Formulas that give text. The library cannot tell empty text from no result. */
  private final Set<String> textResults = new HashSet<>();

  private boolean uncalculated;
  private int items;
  private int characters;

  private WorkbookScan(Path file) {
    this.file = file;
  }

  static WorkbookScan of(Path file) throws IOException {
    WorkbookScan scan = new WorkbookScan(file);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > Limits.WORKBOOK_PARTS) {
        throw scan.error("the workbook has " + Limits.exceeded(Limits.WORKBOOK_PARTS, "parts"));
      }
      int allowed = Limits.UNPACKED_MEGABYTES << 20;
      Set<String> names = new HashSet<>();
      for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
        if (!names.add(entry.getName())) {
          throw new IOException("it holds " + entry.getName() + " twice");
        }
        allowed -= scan.scan(zip, entry, allowed);
      }
    }
    return scan;
  }

  /** Whether a cell is a formula that no spreadsheet has worked out; scripts store 0 or nothing. */
  boolean lacksResult(String sheetId, Cell cell) {
    if (cell.getFormula() == null) {
      return false;
    }
    return cell.getValue() == null
        ? uncalculated || !textResults.contains(partOfSheet.get(sheetId) + "!" + cell.getAddress())
        : uncalculated && "0".equals(cell.getRawValue());
  }

  List<CellRangeAddress> merged(String sheetId) {
    return merged.getOrDefault(partOfSheet.get(sheetId), List.of());
  }

  private int scan(ZipFile zip, ZipEntry entry, int allowedBytes) throws IOException {
    // The size that an entry declares may be a lie, so count what really comes out.
    long size;
    try (InputStream in = zip.getInputStream(entry)) {
      size = in.skip(allowedBytes + 1L);
    }
    if (size > allowedBytes) {
      throw error("the workbook unpacks to " + Limits.exceeded(Limits.UNPACKED_MEGABYTES, "MB"));
    }
    part = lastName(entry.getName());
    if (size > 0 && (part.endsWith(".xml") || part.endsWith(".rels"))) {
      try (InputStream in = zip.getInputStream(entry)) {
        SafeXml.parse(in, this);
      } catch (SAXException e) {
        throw error("in its part " + entry.getName() + ", " + SafeXml.cause(e));
      }
    }
    return (int) size;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    characters = 0;
    switch (tag.substring(tag.indexOf(':') + 1)) {
      case "c", "si", "xf" -> {
        count();
        String address = attributes.getValue("r");
        if (address != null && !ADDRESS.matcher(address).matches()) {
          throw error("the workbook has a cell outside any sheet");
        }
        if ("str".equals(attributes.getValue("t"))) {
          textResults.add(part + "!" + address);
        }
      }
      case "calcPr" ->
          uncalculated = List.of("1", "true").contains("" + attributes.getValue("fullCalcOnLoad"));
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(attributes.getValue("ref"));
        count();
        merged.computeIfAbsent(part, name -> new ArrayList<>()).add(range);
      }
      case "Relationship" -> {
        if (String.valueOf(attributes.getValue("Type")).endsWith("/worksheet")) {
          String target = lastName(attributes.getValue("Target"));
          if (!target.endsWith(".xml")) {
            throw error("its sheets are not XML; save it as xlsx or CSV");
          }
          partOfSheet.put(attributes.getValue("Id"), target);
        }
      }
      default -> {
        // Nothing else takes memory in the library.
      }
    }
  }

  @Override
  public void characters(char[] buffer, int start, int length) {
    characters += length;
    if (characters > Limits.TEXT_CHARACTERS) {
      throw error("a cell has " + Limits.exceeded(Limits.TEXT_CHARACTERS, "characters"));
    }
  }

  private void count() {
    if (++items > Limits.TABLE_CELLS) {
      throw error("the workbook has " + Limits.exceeded(Limits.TABLE_CELLS, "cells"));
    }
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private InputException error(String cause) {
    return new InputException(file + ": " + cause);
  }
}
