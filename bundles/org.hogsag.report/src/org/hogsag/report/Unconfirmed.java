package org.hogsag.report;

import java.util.Collection;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/**
 * What a result says of the unconfirmed formulas that it used: one line, or on request the list.
 */
public final class Unconfirmed {
  /**
   * A setting of the command that runs on this thread, like its locale, so no report has to pass it
   * on.
   */
  private static final ThreadLocal<Boolean> LISTED = ThreadLocal.withInitial(() -> false);

  private Unconfirmed() {}

  /** Runs a command whose text is to list the formulas. */
  public static int listing(IntSupplier command) {
    LISTED.set(true);
    try {
      return command.getAsInt();
    } finally {
      LISTED.remove();
    }
  }

  /** Counts them and names the doubtful ones; empty if there is none. */
  public static String line(Collection<? extends Formula> used) {
    List<Formula> all = Formula.unconfirmed(used);
    String doubtful =
        all.stream()
            .filter(formula -> formula.mark() == Mark.DOUBTFUL)
            .map(Formula::title)
            .distinct()
            .collect(Collectors.joining("; "));
    return all.isEmpty()
        ? ""
        : all.size()
            + (all.size() == 1 ? " formula is" : " formulas are")
            + " not confirmed against the rule text"
            + (doubtful.isEmpty() ? "." : ". Doubtful: " + doubtful + ".");
  }

  /** One line for each. */
  public static List<String> list(Collection<? extends Formula> used) {
    return Formula.unconfirmed(used).stream()
        .map(
            formula ->
                formula.title() + " (" + formula.clause() + "): " + formula.mark().description())
        .toList();
  }

  static String text(Collection<? extends Formula> used) {
    String line = line(used);
    if (line.isEmpty()) {
      return "";
    }
    return LISTED.get()
        ? line
            + "\n"
            + list(used).stream().map(each -> Text.wrap("  - ", each)).collect(Collectors.joining())
        : line + " See --formulas.\n";
  }
}
