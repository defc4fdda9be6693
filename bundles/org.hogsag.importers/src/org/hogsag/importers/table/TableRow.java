package org.hogsag.importers.table;

import static org.hogsag.core.units.Numbers.rounded;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;
import org.hogsag.importers.table.Grid.Cell;
import org.hogsag.importers.table.Grid.Kind;
import org.hogsag.importers.table.Grid.Line;
import org.hogsag.model.Labels;
import org.hogsag.model.notation.Positions;

/**
 * One row of a {@link Table}. Numbers come in their column's unit. What cannot be read is an {@link
 * InputException} that names the file, the row and the column.
 */
public final class TableRow {
  private static final Pattern LIST_SEPARATOR = Pattern.compile(",?[\\s;|]++|,$");
  private static final Pattern DASH = Pattern.compile("[-\u2013\u2014]");
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?='*[=+@-])");

  private final String source;
  private final Header header;
  private final Numbers numbers;
  private final Line line;

  TableRow(String source, Header header, Numbers numbers, Line line) {
    this.source = source;
    this.header = header;
    this.numbers = numbers;
    this.line = line;
  }

  /** Where the row is, as in "row 3". */
  public String place() {
    return "row " + line.number();
  }

  /** Whether the column is absent, or the cell holds nothing or just a dash. */
  public boolean isEmpty(Column column) {
    Cell cell = header.cell(line, column);
    return cell.isEmpty() || DASH.matcher(cell.text()).matches();
  }

  /** The trimmed text, without the apostrophe that keeps a spreadsheet from running it. */
  public String text(Column column) {
    return FORMULA_GUARD.matcher(cell(column).text()).replaceFirst("");
  }

  /** A number that must be there. */
  public double number(Column column) {
    return optionalNumber(column).orElseThrow(() -> error(column, "the value is missing"));
  }

  /** A number that only a wrong unit or sign would take out of this range. */
  double within(Column column, double least, double most) {
    double value = number(column);
    if (value < least || value > most) {
      throw error(
          column,
          "%s %s is outside %s to %s; check its unit and sign"
              .formatted(rounded(value), column.unit().symbol(), rounded(least), rounded(most)));
    }
    return value;
  }

  public OptionalDouble optionalNumber(Column column) {
    return isEmpty(column)
        ? OptionalDouble.empty()
        : OptionalDouble.of(parse(column, cell(column).text()));
  }

  /** Numbers separated by spaces or semicolons; "4@0.8" is four more, each 0.8 after the last. */
  public List<Double> numbers(Column column) {
    try {
      return Positions.expand(
          isEmpty(column) ? List.of() : words(cell(column).text()), word -> listed(column, word));
    } catch (IllegalArgumentException e) {
      throw error(column, "" + e.getMessage());
    }
  }

  private double listed(Column column, String word) {
    if (word.contains(",") && numbers.commaInDoubt()) {
      throw error(
          column,
          "in "
              + Labels.quoted(word)
              + " the comma could be a decimal mark or part two numbers;"
              + " separate numbers by spaces, and keep to one decimal mark");
    }
    return parse(column, word);
  }

  /** The file, row and column, for a finding. */
  public String place(Column column) {
    return source + ", " + place() + ", column " + column.name();
  }

  public InputException error(Column column, String cause) {
    return new InputException(place(column) + ": " + cause);
  }

  static List<String> words(String list) {
    return LIST_SEPARATOR
        .splitAsStream(Positions.joined(list))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private Cell cell(Column column) {
    Cell cell = header.cell(line, column);
    if (cell.kind() == Kind.FAULT) {
      throw error(column, cell.text());
    }
    return cell;
  }

  private double parse(Column column, String text) {
    try {
      return cell(column).kind() == Kind.NUMBER
          ? Numbers.scaled(text, header.factor(column))
          : numbers.parse(text, column.unit(), header.factor(column));
    } catch (IllegalArgumentException e) {
      throw error(column, "" + e.getMessage());
    }
  }
}
