package org.hogsag.report;

import java.util.Collection;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/** Plain text for the terminal. */
public final class Text {
  /** Ends every report. */
  public static final String NO_APPROVAL =
      "Hogsag has no class approval. Check its results against the rules in force before relying on them.";

  private static final int WIDTH = 100;
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

  private Text() {}

  /** A user's text without line breaks or terminal controls. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** A paragraph, broken between words, whose later lines are indented as far as the lead. */
  public static String wrap(String lead, String paragraph) {
    StringBuilder text = new StringBuilder(lead);
    int column = lead.length();
    for (String word : oneLine(paragraph).split(" ")) {
      if (column > lead.length()) {
        boolean fits = column + 1 + word.length() <= WIDTH;
        text.append(fits ? " " : "\n" + " ".repeat(lead.length()));
        column = fits ? column + 1 : lead.length();
      }
      text.append(word);
      column += word.length();
    }
    return text.append('\n').toString();
  }

  /** Each finding as a paragraph, the gravest first; empty if there is none. */
  public static String findings(Collection<Finding> findings) {
    return Finding.gravestFirst(findings).stream()
        .map(finding -> wrap(finding.severity().label() + ": ", finding.sentence()))
        .collect(Collectors.joining());
  }

  /** Counts the unconfirmed formulas among those used; empty if there is none. */
  public static String unconfirmed(Collection<? extends Formula> used) {
    return Unconfirmed.text(used);
  }
}
