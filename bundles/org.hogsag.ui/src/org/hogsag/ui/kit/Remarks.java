package org.hogsag.ui.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.report.Unconfirmed;

/**
 * The small print under a result. One line stands for its unconfirmed formulas, and a click on it
 * lists them.
 */
public record Remarks(List<String> lines, Collection<Formula> used) {
  private static final String FOLDED = "\u25b8 ";
  private static final String UNFOLDED = "\u25be ";

  /** The findings come first, as only a few lines are in sight. */
  public static Remarks of(
      Collection<Finding> findings, List<String> lines, Collection<Formula> used) {
    return new Remarks(Stream.concat(lines(findings).stream(), lines.stream()).toList(), used);
  }

  /** One line for each finding, the gravest first. */
  public static List<String> lines(Collection<Finding> findings) {
    return Finding.gravestFirst(findings).stream().map(Finding::labelled).toList();
  }

  void showIn(Text notes) {
    if (notes.getData(Remarks.class.getName()) == null) {
      notes.addListener(SWT.MouseUp, event -> toggle(notes));
      notes.addListener(
          SWT.KeyDown,
          event -> {
            if (event.character == SWT.CR) {
              toggle(notes);
            }
          });
    }
    notes.setData(Remarks.class.getName(), this);
    Widgets.setText(notes, text(notes.getText().contains(UNFOLDED)));
  }

  private static void toggle(Text notes) {
    String text = notes.getText();
    int start = text.lastIndexOf('\n', notes.getCaretPosition() - 1) + 1;
    boolean folded = text.startsWith(FOLDED, start);
    if (notes.getSelectionCount() == 0
        && (folded || text.startsWith(UNFOLDED, start))
        && notes.getData(Remarks.class.getName()) instanceof Remarks remarks) {
      int top = notes.getTopIndex();
      notes.setText(remarks.text(folded));
      notes.setSelection(start);
      notes.setTopIndex(top);
    }
  }

  private String text(boolean unfolded) {
    List<String> all = new ArrayList<>(lines);
    String count = Unconfirmed.line(used);
    if (!count.isEmpty()) {
      all.add(unfolded ? UNFOLDED + count : FOLDED + count + " Click to list them.");
    }
    if (unfolded) {
      Unconfirmed.list(used).forEach(formula -> all.add("\u2022 " + formula));
    }
    all.add(org.hogsag.report.Text.NO_APPROVAL);
    return String.join("\n", all);
  }
}
