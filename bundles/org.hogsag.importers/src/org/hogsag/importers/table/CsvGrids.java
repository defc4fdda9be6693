package org.hogsag.importers.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.hogsag.importers.table.Grid.Cell;

/** Reads delimited text. The separator is the one under which the header shows best. */
final class CsvGrids {
  private static final String SEPARATORS = ",;\t|";
  private static final int LONGEST_ROW_CHARACTERS = 1 << 20;

  private CsvGrids() {}

  static Grid read(String text, String source, List<Column> columns) {
    char best = SEPARATORS.charAt(0);
    int bestScore = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      if (text.indexOf(separator) >= 0) {
        Grid start = new Grid(source, separator);
        fill(start, text, Header.ROWS_SEARCHED);
        int score = Header.score(start, columns);
        if (score > bestScore) {
          best = separator;
          bestScore = score;
        }
      }
    }
    Grid grid = new Grid(source, best);
    int brokenRow = fill(grid, text, Integer.MAX_VALUE);
    if (brokenRow > 0) {
      throw grid.error(brokenRow, "the row is too long to read; is a closing quote missing?");
    }
    return grid;
  }

  /** Returns the number of the row that could not be read, or 0. */
  private static int fill(Grid grid, String text, int mostRows) {
    int number = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(grid.separator())
            .skipEmptyLines(false)
            .maxBufferSize(LONGEST_ROW_CHARACTERS)
            .ofCsvRecord(new StringReader(text))) {
      for (CsvRecord row : reader) {
        grid.add(++number, row.getFields().stream().map(Cell::typed).toList());
        if (grid.lines().size() >= mostRows) {
          break;
        }
      }
      return 0;
    } catch (CsvParseException e) {
      return number + 1;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
