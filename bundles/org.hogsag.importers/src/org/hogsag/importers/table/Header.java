package org.hogsag.importers.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.Grid.Cell;
import org.hogsag.importers.table.Grid.Line;
import org.hogsag.model.Labels;

/** The row that names a table's columns: where each is, and the unit it is typed in. */
final class Header {
  static final int ROWS_SEARCHED = 100;

  /** The least score of a row that has every required column. */
  static final int COMPLETE = 1000;

  private static final int LONGEST_TITLE = 80;
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.*?)[\\[({]([^\\])}]*)[\\])}]\\W*");
  private static final Pattern TRAILING =
      Pattern.compile("(?s)(.*?)(?:\\s+in\\s+|[\\s_,/]+)(n/mm\\S+|[^\\s_,/]+)");
  private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}+/%]");

  private record Title(Column column, int index, String unit) {}

  private final Grid grid;
  private final Line line;
  private final Map<Column, Title> titles = new LinkedHashMap<>();

  private Header(Grid grid, Line line) {
    this.grid = grid;
    this.line = line;
  }

  /** How well the grid's best row fits as the header. */
  static int score(Grid grid, List<Column> columns) {
    return grid.lines().isEmpty() ? 0 : score(best(grid, columns), columns);
  }

  static Header find(Grid grid, List<Column> columns, Consumer<Finding> findings) {
    if (grid.lines().isEmpty()) {
      throw new InputException(grid.source() + ": the file is empty");
    }
    Header header = new Header(grid, best(grid, columns));
    for (Title title : titles(header.line, columns)) {
      Title earlier = header.titles.put(title.column(), title);
      if (earlier != null) {
        throw header.error(
            "columns %s and %s are both '%s'; keep one"
                .formatted(
                    Grid.letters(earlier.index()),
                    Grid.letters(title.index()),
                    title.column().name()));
      }
    }
    header.checkRequired(columns);
    header.checkOthers(columns, findings);
    header.titles.values().forEach(title -> header.checkUnit(title, header.line));
    return header;
  }

  Line line() {
    return line;
  }

  List<Column> columns() {
    return List.copyOf(titles.keySet());
  }

  Cell cell(Line row, Column column) {
    Title title = titles.get(column);
    return title == null ? Cell.EMPTY : row.cell(title.index());
  }

  /** What turns the column's numbers into its own unit. */
  BigDecimal factor(Column column) {
    Title title = titles.get(column);
    return title == null
        ? BigDecimal.ONE
        : column.unit().factorFrom(title.unit()).orElse(BigDecimal.ONE);
  }

  /** Takes the units from a row that holds nothing else, and says whether it was one. */
  boolean takeUnits(Line row) {
    List<Title> withUnits = new ArrayList<>();
    for (Title title : titles.values()) {
      String text = row.cell(title.index()).text();
      String unit = text.replaceAll("^[\\[(]|[\\])]$", "").strip();
      // A title merged over both rows repeats in this one.
      if (isNoUnit(unit) || text.equals(line.cell(title.index()).text())) {
        continue;
      }
      if (unit.equals(text) && !Unit.isAny(unit)) {
        return false;
      }
      withUnits.add(new Title(title.column(), title.index(), unit));
    }
    for (Title title : withUnits) {
      checkUnit(title, row);
      Title above = titles.put(title.column(), title);
      Unit unit = title.column().unit();
      if (above != null
          && !isNoUnit(above.unit())
          && !unit.factorFrom(above.unit()).equals(unit.factorFrom(title.unit()))) {
        throw grid.error(
            row.number(), "column " + title.column().name() + " has two different units");
      }
    }
    return !withUnits.isEmpty();
  }

  /** Whether the row is the header again, as at the top of a printed page. */
  boolean isRepeatedBy(Line row) {
    return titles.values().stream()
        .allMatch(title -> row.cell(title.index()).equals(line.cell(title.index())));
  }

  private static Line best(Grid grid, List<Column> columns) {
    Line best = grid.lines().get(0);
    int bestScore = 0;
    for (Line candidate : grid.lines().subList(0, Math.min(ROWS_SEARCHED, grid.lines().size()))) {
      int score = score(candidate, columns);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
      if (score > COMPLETE + 1) {
        break;
      }
    }
    return best;
  }

  private static int score(Line candidate, List<Column> columns) {
    List<Column> found = titles(candidate, columns).stream().map(Title::column).distinct().toList();
    boolean complete =
        !found.isEmpty() && columns.stream().filter(Column::required).allMatch(found::contains);
    return found.size() + (complete ? COMPLETE : 0);
  }

  private static List<Title> titles(Line candidate, List<Column> columns) {
    Map<String, Column> byKey = new HashMap<>();
    columns.forEach(column -> column.names().forEach(name -> byKey.put(key(name), column)));
    List<Title> titles = new ArrayList<>();
    for (int i = 0; i < candidate.cells().size(); i++) {
      title(candidate.cell(i).text(), i, byKey).ifPresent(titles::add);
    }
    return titles;
  }

  private static Optional<Title> title(String text, int index, Map<String, Column> byKey) {
    if (text.isEmpty() || text.length() > LONGEST_TITLE) {
      return Optional.empty();
    }
    Column whole = byKey.get(key(text));
    if (whole != null) {
      return Optional.of(new Title(whole, index, ""));
    }
    Matcher parts = BRACKETED.matcher(text);
    if (!parts.matches()) {
      parts = TRAILING.matcher(text.toLowerCase(Locale.ROOT));
      if (!parts.matches() || !Unit.isAny(parts.group(2))) {
        return Optional.empty();
      }
    }
    Column column = byKey.get(key(parts.group(1)));
    return column == null
        ? Optional.empty()
        : Optional.of(new Title(column, index, parts.group(2).strip()));
  }

  private static String key(String name) {
    return NOT_NAME.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private void checkRequired(List<Column> columns) {
    List<String> missing =
        columns.stream()
            .filter(column -> column.required() && !titles.containsKey(column))
            .map(Column::name)
            .toList();
    if (titles.isEmpty()) {
      throw new InputException(
          grid.source()
              + ": no header row found; one row must name the columns "
              + String.join(", ", missing));
    }
    if (!missing.isEmpty()) {
      throw error(
          "the header lacks the column"
              + (missing.size() > 1 ? "s " : " ")
              + String.join(", ", missing));
    }
  }

  private void checkOthers(List<Column> columns, Consumer<Finding> findings) {
    List<Integer> known = titles.values().stream().map(Title::index).toList();
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < line.cells().size(); i++) {
      String text = line.cell(i).text();
      if (text.isEmpty() || known.contains(i)) {
        continue;
      }
      for (Column column : columns) {
        if (!titles.containsKey(column)
            && text.length() <= LONGEST_TITLE
            && (resembles(text, column) || garbles(text, column))) {
          throw error(
              "column %s is headed %s; head it '%s' if that is what it holds, or something unlike it if not"
                  .formatted(Grid.letters(i), Labels.quoted(text), column.name()));
        }
      }
      unused.add(Labels.quoted(text));
    }
    if (!unused.isEmpty()) {
      findings.accept(
          Finding.warning("column-not-used", "columns not used: " + String.join(", ", unused))
              .at(grid.source() + ", row " + line.number()));
    }
  }

  /** A slip of one letter, two swapped letters, or the name with more words after it. */
  private static boolean resembles(String text, Column column) {
    String typed = key(text.split("[\\[(]", 2)[0]);
    String name = key(column.name());
    if (column.unit() != Unit.TEXT && key(text.split("[\\s_]", 2)[0]).equals(name)) {
      return true;
    }
    int shorter = Math.min(typed.length(), name.length());
    int start = 0;
    while (start < shorter && typed.charAt(start) == name.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && typed.charAt(typed.length() - 1 - end) == name.charAt(name.length() - 1 - end)) {
      end++;
    }
    String typedRest = typed.substring(start, typed.length() - end);
    String nameRest = name.substring(start, name.length() - end);
    boolean swapped =
        nameRest.length() == 2
            && new StringBuilder(nameRest).reverse().toString().equals(typedRest);
    return name.length() > 4 && (swapped || Math.max(typedRest.length(), nameRest.length()) <= 1);
  }

  /**
   * Any of the column's names with a letter doubled or dropped from a pair, or its words turned.
   */
  private static boolean garbles(String text, Column column) {
    List<String> typed = looseWords(text.split("[\\[(]", 2)[0]);
    return column.names().stream().map(Header::looseWords).anyMatch(typed::equals);
  }

  private static List<String> looseWords(String name) {
    return NOT_NAME
        .splitAsStream(name.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replaceAll("(\\p{L})\\1", "$1"))
        .sorted()
        .toList();
  }

  private void checkUnit(Title title, Line row) {
    Unit unit = title.column().unit();
    // The only text with a unit is a profile, which is always in mm.
    boolean fits =
        unit == Unit.TEXT
            ? !Unit.isAny(title.unit()) || title.unit().equalsIgnoreCase("mm")
            : isNoUnit(title.unit()) || unit.factorFrom(title.unit()).isPresent();
    if (!fits) {
      throw InputException.at(
          grid.source(),
          "row " + row.number() + ", column " + title.column().name(),
          "the unit "
              + Labels.quoted(title.unit())
              + " cannot be used here; give it in "
              + (unit == Unit.TEXT ? "mm" : unit.symbol()));
    }
  }

  private static boolean isNoUnit(String unit) {
    return unit.isEmpty() || unit.equals("-");
  }

  private InputException error(String cause) {
    return grid.error(line.number(), cause);
  }
}
