package org.hogsag.rulesets.csr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.Table;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.TableRow;
import org.hogsag.loadcases.HoldSetting;

/**
 * A rule set's table of combinations: a CSV file beside one of its classes, which the user's own
 * file may replace.
 */
public record CombinationTable(Class<?> beside, String name, List<Column> columns) {
  public String builtIn() {
    try (InputStream in = beside.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<TableRow> rows(HoldSetting setting, CaseList cases) {
    TableOptions options = TableOptions.of(cases::report);
    return setting
        .combinations()
        .map(file -> Table.read(file, columns, options))
        .orElseGet(() -> Table.parse(builtIn(), name, columns, options))
        .rows();
  }
}
