package org.hogsag.importers.table;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.Source;
import org.hogsag.importers.table.Grid.Cell;
import org.hogsag.importers.table.Grid.Kind;
import org.hogsag.importers.table.Grid.Line;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;

/**
 * A CSV or xlsx table as a spreadsheet saves it, in any encoding, separator, decimal mark and
 * column order, under any title. It has one row at least.
 *
 * @param columns those of the wanted columns that it has
 */
public record Table(List<Column> columns, List<TableRow> rows) {
  private static final int ZIP_START = 0x504B0304;
  private static final int OLD_OFFICE_START = 0xD0CF11E0;

  public static Table read(Path file, List<Column> wanted, TableOptions options) {
    return read(file, Limits.readFile(file), wanted, options);
  }

  /** Reads delimited text, such as cells copied from a spreadsheet with their header. */
  public static Table parse(String text, String source, List<Column> wanted, TableOptions options) {
    return of(CsvGrids.read(text, source, wanted), wanted, options.findings());
  }

  static Table read(Path file, byte[] content, List<Column> wanted, TableOptions options) {
    List<Finding> found = new ArrayList<>();
    try {
      Table table =
          decode(
              file,
              content,
              wanted,
              new TableOptions(options.encoding(), options.sheet(), found::add));
      found.forEach(options.findings());
      return table;
    } catch (InputException e) {
      OtherFormats.refuse(file, Source.startOf(content));
      found.forEach(options.findings());
      throw e;
    }
  }

  private static Table decode(
      Path file, byte[] content, List<Column> wanted, TableOptions options) {
    int start = content.length < 4 ? 0 : ByteBuffer.wrap(content).getInt();
    if (start == OLD_OFFICE_START) {
      throw new InputException(
          file
              + ": an old xls or a password-protected workbook cannot be read; save it as xlsx or CSV");
    }
    return start == ZIP_START
        ? of(WorkbookGrids.read(file, content, wanted, options), wanted, options.findings())
        : parse(
            TextDecoder.decode(content, file.toString(), options),
            file.toString(),
            wanted,
            options);
  }

  public boolean has(Column column) {
    return columns.contains(column);
  }

  private static Table of(Grid grid, List<Column> wanted, Consumer<Finding> findings) {
    Header header = Header.find(grid, wanted, findings);
    List<Line> lines = dataLines(grid, header, findings);
    if (lines.isEmpty()) {
      throw grid.error(header.line().number(), "there are no rows under the header");
    }
    if (grid.separator() != Grid.NO_SEPARATOR) {
      checkWidths(grid, header.line(), lines);
    }
    List<Column> columns = header.columns();
    Numbers numbers = new Numbers(grid.separator() == ',');
    List<TableRow> rows = new ArrayList<>();
    int count = 0;
    for (Line line : lines) {
      for (Column column : columns) {
        Cell cell = header.cell(line, column);
        if (column.unit() != Unit.TEXT && cell.kind() == Kind.TEXT && !cell.isEmpty()) {
          List<String> words = TableRow.words(cell.text());
          count += words.size();
          if (count > Limits.TABLE_CELLS) {
            throw grid.error(line.number(), Limits.exceeded(Limits.TABLE_CELLS, "numbers"));
          }
          words.forEach(word -> numbers.observe(word.substring(word.indexOf('@') + 1)));
        }
      }
      rows.add(new TableRow(grid.source(), header, numbers, line));
    }
    return new Table(columns, List.copyOf(rows));
  }

  private static List<Line> dataLines(Grid grid, Header header, Consumer<Finding> findings) {
    List<Line> all = grid.lines();
    List<Line> lines = new ArrayList<>();
    for (Line line : all.subList(all.indexOf(header.line()) + 1, all.size())) {
      boolean rule = line.cells().stream().allMatch(cell -> cell.text().replace("-", "").isEmpty());
      if (rule || header.isRepeatedBy(line)) {
        continue;
      }
      List<Cell> filled = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
      if (lines.isEmpty() && header.takeUnits(line)) {
        continue;
      }
      if (filled.size() == 1 && isNote(filled.get(0))) {
        findings.accept(
            Finding.warning(
                    "row-not-used",
                    "taken as a heading or a note: " + Labels.quoted(filled.get(0).text()))
                .at(grid.source() + ", row " + line.number()));
      } else {
        lines.add(line);
      }
    }
    return lines;
  }

  /** A lone text, unless it is a whole row that has the wrong separator or quotes around it. */
  private static boolean isNote(Cell cell) {
    return cell.kind() == Kind.TEXT
        && cell.text().chars().anyMatch(Character::isLetter)
        && cell.text().split("[,;\\t|]\\s*+-?\\d", 3).length < 3;
  }

  /** A stray or missing separator moves every later value into the wrong column. */
  private static void checkWidths(Grid grid, Line header, List<Line> lines) {
    int width = header.cells().size();
    boolean even =
        lines.stream().allMatch(line -> line.cells().size() == lines.get(0).cells().size());
    List<Line> tooShort = new ArrayList<>();
    for (Line line : lines) {
      List<Cell> cells = line.cells();
      if (cells.size() > width && !(even && cells.stream().skip(width).allMatch(Cell::isEmpty))) {
        throw grid.error(
            line.number(),
            "it has %s cells and the header %s; put quotes around any text or decimal that holds the separator"
                .formatted(cells.size(), width));
      }
      if (cells.size() < width) {
        tooShort.add(line);
      }
    }
    // Some programs leave off empty cells at the end, but then from every row.
    boolean padded =
        lines.stream()
            .anyMatch(line -> line.cells().size() == width && line.cell(width - 1).isEmpty());
    if (padded && !tooShort.isEmpty() && !header.cell(width - 1).isEmpty()) {
      throw grid.error(
          tooShort.get(0).number(),
          "it has %s cells and the header %s; is it cut short, or a separator missing?"
              .formatted(tooShort.get(0).cells().size(), width));
    }
  }
}
