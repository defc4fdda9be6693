package org.hogsag.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.table.CsvText;

/** Tables as CSV: units in the header, numbers unrounded, and text that no spreadsheet runs. */
public final class Csv {
  private static final Pattern FORMULA_START = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");
  private static final int DIGITS = 10;

  private Csv() {}

  public static void write(Table table, Path file) {
    AtomicFiles.writeString(file, of(table));
  }

  public static String of(Table table) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(table.columns().stream().map(Csv::header).toList());
      for (Table.Row row : table.rows()) {
        csv.writeRecord(row.cells().stream().map(Csv::cell).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return CsvText.marked(text.toString());
  }

  private static String header(Table.Column column) {
    return cell(
        column.unit().isEmpty() ? column.name() : column.name() + " [" + column.unit() + "]");
  }

  private static String cell(Object cell) {
    if (cell instanceof Number number) {
      return Numbers.significant(number.doubleValue(), DIGITS);
    }
    String text = Table.NONE.equals(cell) ? "" : cell.toString();
    return FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
  }
}
