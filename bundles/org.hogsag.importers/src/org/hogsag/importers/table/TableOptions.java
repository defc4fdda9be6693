package org.hogsag.importers.table;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.finding.Finding;

/**
 * What a table file may leave open.
 *
 * @param encoding of a CSV file that is not Unicode; null for this machine's code page
 * @param sheet of a workbook; null for the one that holds such a table
 * @param findings gets each thing that was assumed or passed over
 */
public record TableOptions(
    @Nullable Charset encoding, @Nullable String sheet, Consumer<Finding> findings) {
  public static final TableOptions SILENT =
      of(
          finding -> {
            // Nobody to tell.
          });

  public static TableOptions of(Consumer<Finding> findings) {
    return new TableOptions(null, null, findings);
  }
}
