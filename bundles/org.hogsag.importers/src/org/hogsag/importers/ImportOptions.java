package org.hogsag.importers;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.TableOptions;

/**
 * What a file may leave open.
 *
 * @param half the file holds one half of a symmetric section
 * @param xM where to cut a model of the whole structure
 * @param spanM the span, where such a model shows none
 */
public record ImportOptions(
    boolean half, OptionalDouble xM, OptionalDouble spanM, TableOptions table, Progress progress) {
  public static ImportOptions of(boolean half, TableOptions table) {
    return new ImportOptions(
        half, OptionalDouble.empty(), OptionalDouble.empty(), table, Progress.NONE);
  }

  /** Gets each thing that was assumed, passed over or doubted. */
  public Consumer<Finding> findings() {
    return table.findings();
  }
}
