package org.hogsag.loadcases.cases;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.TableRow;
import org.hogsag.model.Labels;

/** Reads the words in the cells of tables of cases. */
public final class TableWords {
  private TableWords() {}

  /** Those between spaces; none in an empty cell. */
  public static List<String> of(TableRow row, Column column) {
    return row.isEmpty(column) ? List.of() : List.of(row.text(column).split("[\\s\\p{Z}]+"));
  }

  /** The constant that a word names, in lower case and with hyphens. */
  public static <T extends @NonNull Enum<T>> T choice(
      TableRow row, Column column, String text, List<T> choices) {
    return choices.stream()
        .filter(choice -> word(choice).equalsIgnoreCase(text))
        .findAny()
        .orElseThrow(
            () ->
                row.error(
                    column,
                    Labels.quoted(text)
                        + " is not one of "
                        + choices.stream()
                            .map(TableWords::word)
                            .collect(Collectors.joining(", "))));
  }

  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** One word for all three holds, or three from aft to fore; all empty if there is none. */
  public static List<TankFilling> tanks(TableRow row, Column column) {
    if (row.isEmpty(column)) {
      return Collections.nCopies(3, TankFilling.EMPTY);
    }
    List<TankFilling> words =
        Stream.of(row.text(column).split("[\\s\\p{Z}/]+"))
            .map(text -> choice(row, column, text, List.of(TankFilling.values())))
            .toList();
    if (words.size() != 1 && words.size() != 3) {
      throw row.error(column, "give one word for all three holds, or three from aft to fore");
    }
    return words.size() == 1 ? Collections.nCopies(3, words.get(0)) : words;
  }
}
