package org.hogsag.importers.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.table.Grid.Cell;
import org.hogsag.importers.table.Grid.Kind;
import org.hogsag.importers.table.Grid.Line;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;

/** Reads the sheet of an xlsx workbook that holds the table. */
final class WorkbookGrids {
  /** Excel shows 15 digits, and stores 0.1 + 0.2 with the noise beyond them. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+]|[\\\\_*].");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#?]*[dmyh].*");
  private static final Pattern ESCAPE = Pattern.compile("_x(00\\p{XDigit}{2})_");

  private WorkbookGrids() {}

  static Grid read(Path file, byte[] content, List<Column> columns, TableOptions options) {
    try {
      WorkbookScan scan = WorkbookScan.of(file);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
        List<Sheet> sheets = workbook.getSheets().toList();
        Sheet sheet = choose(file, sheets, columns, options.sheet(), scan);
        String source =
            sheets.size() == 1
                ? file.toString()
                : file + ", sheet " + Labels.quoted(sheet.getName());
        Grid grid = grid(sheet, source, Integer.MAX_VALUE, scan);
        fillMerged(grid, scan.merged(sheet.getId()));
        return grid;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged workbook with whatever exception it runs into.
      throw new InputException(
          file
              + ": not a readable xlsx workbook; it is damaged, or another format. Save it as xlsx or CSV",
          e);
    }
  }

  private static Sheet choose(
      Path file,
      List<Sheet> sheets,
      List<Column> columns,
      @Nullable String wanted,
      WorkbookScan scan)
      throws IOException {
    if (wanted != null) {
      return sheets.stream()
          .filter(sheet -> wanted.equalsIgnoreCase(sheet.getName()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      file + ": no sheet " + Labels.quoted(wanted) + " among " + names(sheets)));
    }
    Sheet best = sheets.get(0);
    int bestScore = 0;
    List<Sheet> complete = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheets.size() > 1 && sheet.getVisibility() == SheetVisibility.VISIBLE) {
        int score = Header.score(grid(sheet, file.toString(), Header.ROWS_SEARCHED, scan), columns);
        if (score > bestScore) {
          best = sheet;
          bestScore = score;
        }
        if (score >= Header.COMPLETE) {
          complete.add(sheet);
        }
      }
    }
    if (complete.size() > 1) {
      throw new InputException(
          file
              + ": the sheets "
              + names(complete)
              + " each hold such a table; keep one, or import it with --sheet");
    }
    return best;
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Labels.quoted(sheet.getName()))
        .collect(Collectors.joining(", "));
  }

  private static Grid grid(Sheet sheet, String source, int mostRows, WorkbookScan scan)
      throws IOException {
    Grid grid = new Grid(source, Grid.NO_SEPARATOR);
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator();
          rows.hasNext() && grid.lines().size() < mostRows; ) {
        Row row = rows.next();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < row.getCellCount(); i++) {
          Cell cell =
              row.hasCell(i)
                  ? cell(row.getCell(i), scan.lacksResult(sheet.getId(), row.getCell(i)))
                  : Cell.EMPTY;
          if (!cell.isEmpty()) {
            put(cells, i, cell);
          }
        }
        grid.add(row.getRowNum(), cells);
      }
    }
    return grid;
  }

  private static Cell cell(org.dhatim.fastexcel.reader.Cell cell, boolean lacksResult) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return new Cell(
          Kind.FAULT, "the cell holds the error " + Labels.quoted("" + cell.getRawValue()));
    }
    if (lacksResult) {
      return new Cell(
          Kind.FAULT,
          "its formula has no stored result; open the workbook in a spreadsheet and save it");
    }
    if (value instanceof BigDecimal number) {
      double shown = number.round(SHOWN_DIGITS).doubleValue();
      if (isDate(cell.getDataFormatId(), cell.getDataFormatString())) {
        return new Cell(
            Kind.FAULT,
            "the spreadsheet has made the cell a date; format it as a number and type it again");
      }
      if (isPercentage(cell.getDataFormatId(), cell.getDataFormatString())) {
        return new Cell(
            Kind.FAULT, "the cell is a percentage; give the value in the column's unit");
      }
      return new Cell(Kind.NUMBER, Double.isFinite(shown) ? Numbers.exact(shown) : "Infinity");
    }
    return value == null ? Cell.EMPTY : Cell.typed(unescaped(value.toString()));
  }

  /** Excel stores a control character, such as a pasted carriage return, as _x000D_. */
  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static boolean isPercentage(@Nullable Integer id, @Nullable String format) {
    return id != null && (id == 9 || id == 10)
        || format != null && FORMAT_LITERALS.matcher(format).replaceAll("").contains("%");
  }

  private static boolean isDate(@Nullable Integer id, @Nullable String format) {
    // 27 to 36 and 50 to 58 are the dates of Chinese, Japanese and Korean spreadsheets.
    boolean builtIn =
        id != null
            && (id >= 14 && id <= 22
                || id >= 27 && id <= 36
                || id >= 45 && id <= 47
                || id >= 50 && id <= 58);
    return builtIn
        || format != null
            && DATE_FORMAT.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).matches();
  }

  /** A cell merged over several rows stores its value once, but the user sees it in each. */
  private static void fillMerged(Grid grid, List<CellRangeAddress> merged) {
    NavigableMap<Integer, Line> lines = new TreeMap<>();
    grid.lines().forEach(line -> lines.put(line.number(), line));
    long cells = 0;
    for (CellRangeAddress range : merged) {
      int top = range.getFirstRow() + 1;
      Line first = lines.get(top);
      Cell value = first == null ? Cell.EMPTY : first.cell(range.getFirstColumn());
      if (value.isEmpty()) {
        continue;
      }
      for (Line below : lines.subMap(top, false, range.getLastRow() + 1, true).values()) {
        cells += 1 + Math.max(0, range.getFirstColumn() - below.cells().size());
        if (cells > Limits.TABLE_CELLS) {
          throw grid.error(top, Limits.exceeded(Limits.TABLE_CELLS, "merged cells"));
        }
        put(below.cells(), range.getFirstColumn(), value);
      }
    }
  }

  private static void put(List<Cell> cells, int index, Cell cell) {
    while (cells.size() <= index) {
      cells.add(Cell.EMPTY);
    }
    cells.set(index, cell);
  }
}
