package org.hogsag.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.core.units.Numbers;

/**
 * One table for the terminal, HTML and CSV. Declare the columns, then add rows. A cell is text, a
 * number, or an optional of either; an empty optional is shown as a dash and never as 0.
 */
public final class Table {
  /** An absent cell. */
  public static final Object NONE = Optional.empty();

  private static final int AUTO_DECIMALS = -1;
  private static final int MOMENT_DIGITS = -2;

  enum Kind {
    TEXT,
    SYMBOLS,
    NUMBER,
    UTILISATION
  }

  record Column(String name, String unit, Kind kind, int decimals) {
    boolean numeric() {
      return kind == Kind.NUMBER || kind == Kind.UTILISATION;
    }

    String show(Object cell) {
      if (cell instanceof Number number) {
        double value = number.doubleValue();
        if (kind == Kind.UTILISATION) {
          return Numbers.utilisation(value);
        }
        if (decimals == MOMENT_DIGITS) {
          return Numbers.moment(value);
        }
        return decimals == AUTO_DECIMALS ? Numbers.auto(value) : Numbers.grouped(value, decimals);
      }
      return NONE.equals(cell) ? Numbers.NONE : cell.toString();
    }
  }

  record Row(Status status, List<Object> cells) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  /** A column of text, shown exactly as given. */
  public Table text(String name) {
    return column(name, "", Kind.TEXT, AUTO_DECIMALS);
  }

  /** A column of text in which HTML typesets symbols such as {@code gamma_W} and {@code L^2}. */
  public Table symbols(String name) {
    return column(name, "", Kind.SYMBOLS, AUTO_DECIMALS);
  }

  public Table number(String name, String unit, int decimals) {
    return column(name, unit, Kind.NUMBER, decimals);
  }

  /** With about five significant digits. */
  public Table number(String name, String unit) {
    return column(name, unit, Kind.NUMBER, AUTO_DECIMALS);
  }

  /** An ultimate moment in kNm. A reader sees four digits, and CSV keeps all. */
  public Table moment(String name) {
    return column(name, "kNm", Kind.NUMBER, MOMENT_DIGITS);
  }

  /** A ratio whose limit is 1; HTML draws it as a bar. */
  public Table utilisation(String name) {
    return column(name, "", Kind.UTILISATION, AUTO_DECIMALS);
  }

  public Table row(Object... cells) {
    return markedRow(Status.PLAIN, cells);
  }

  public Table markedRow(Status status, Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(
          cells.length + " cells for " + columns.size() + " columns");
    }
    List<Object> values = new ArrayList<>();
    for (Object cell : cells) {
      values.add(unwrap(cell));
    }
    rows.add(new Row(status, values));
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Each column's name, with its unit after a comma. */
  public List<String> headings() {
    return columns.stream()
        .map(
            column ->
                column.unit().isEmpty() ? column.name() : column.name() + ", " + column.unit())
        .toList();
  }

  public boolean isNumeric(int column) {
    return columns.get(column).numeric();
  }

  /** The cells as a reader sees them, each on one line. */
  public List<List<String>> shownRows() {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      List<String> line = new ArrayList<>();
      for (int at = 0; at < columns.size(); at++) {
        line.add(Text.oneLine(columns.get(at).show(row.cells().get(at))));
      }
      lines.add(line);
    }
    return lines;
  }

  /** Aligned for the terminal; each line starts with the indent. */
  public String toText(String indent) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(columns.stream().map(Column::name).toList());
    if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
      lines.add(columns.stream().map(Column::unit).toList());
    }
    lines.addAll(shownRows());
    int[] widths = new int[columns.size()];
    for (List<String> line : lines) {
      for (int at = 0; at < widths.length; at++) {
        widths[at] = Math.max(widths[at], line.get(at).length());
      }
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(indent).append(aligned(line, widths)).append('\n'));
    return text.toString();
  }

  public String toText() {
    return toText("");
  }

  List<Column> columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  private String aligned(List<String> line, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < widths.length; at++) {
      String cell = line.get(at);
      String padding = " ".repeat(widths[at] - cell.length());
      cells.add(columns.get(at).numeric() ? padding + cell : cell + padding);
    }
    return String.join("  ", cells).stripTrailing();
  }

  private Table column(String name, String unit, Kind kind, int decimals) {
    columns.add(new Column(name, unit, kind, decimals));
    return this;
  }

  private static Object unwrap(Object cell) {
    if (cell instanceof OptionalDouble optional) {
      return optional.isPresent() ? Double.valueOf(optional.getAsDouble()) : NONE;
    }
    return cell instanceof Optional<?> optional
        ? optional.map(Object.class::cast).orElse(NONE)
        : cell;
  }
}
