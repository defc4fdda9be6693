package org.hogsag.fe.nastran;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;

/** Splits a Nastran file into cards: small, large and free field, continuations and INCLUDE. */
final class BulkLexer {
  /** What lies between the cards. */
  interface Listener {
    void card(Fields card, int lastMark);

    void comment(String line);

    /** A line of the executive or case control section. */
    void control(String line);

    /** A line that is neither a card nor a comment, such as INCLUDE or ENDDATA. */
    void structure();
  }

  private static final int SMALL = 8;
  private static final int DATA_END = 72;
  private static final int LINE_END = 80;
  private static final int LONGEST_INCLUDE = 4096;
  private static final Pattern BEGIN_BULK = Pattern.compile("(?i)\\s*BEGIN\\s+BULK\\s*(\\$.*)?");
  private static final Pattern FIRST_CARD =
      Pattern.compile("(?i)(GRID|CQUAD4|CTRIA3|PSHELL|MAT1)[*,\\s].*");
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]*\\..*|-?[0-9]+");
  private static final Pattern MARKER = Pattern.compile("\\+([A-Za-z].*)?");
  private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9]{0,7}");

  private final DeckLines lines;
  private final Listener listener;
  private final List<String> comments = new ArrayList<>();
  private List<String> fields = new ArrayList<>();
  private String name = "";
  private String lastName = "GRID";
  private String expectedMarker = "";
  private int firstMark;
  private int lastMark;

  BulkLexer(DeckLines lines, Listener listener) {
    this.lines = lines;
    this.listener = listener;
  }

  /**
   * @return whether the file ended with ENDDATA
   */
  boolean run() {
    boolean whole = hasControl(lines.file());
    boolean inControl = whole;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.stripLeading();
      if (text.isEmpty()) {
        continue;
      }
      if (text.charAt(0) == '$') {
        comment(text);
      } else if (starts(text, "INCLUDE")) {
        include(lines, text, listener::structure);
      } else if (inControl) {
        inControl = !BEGIN_BULK.matcher(line).matches();
        listener.control(text);
      } else if (starts(text, "ENDDATA")) {
        flush();
        listener.structure();
        return true;
      } else if (starts(text, "BEGIN")) {
        throw lines.error("superelements and further BEGIN sections are not supported");
      } else {
        data(line);
      }
    }
    if (whole) {
      throw lines.error("the deck ends without ENDDATA; the file is truncated");
    }
    flush();
    return false;
  }

  /** A file of bulk data alone has no BEGIN BULK. */
  private static boolean hasControl(Path file) {
    try (DeckLines ahead = new DeckLines(file, Progress.NONE)) {
      boolean control = false;
      for (String line = ahead.next();
          line != null && !FIRST_CARD.matcher(line).matches();
          line = ahead.next()) {
        if (BEGIN_BULK.matcher(line).matches()) {
          return true;
        }
        control |= starts(line.strip(), "CEND");
        if (starts(line.strip(), "INCLUDE")) {
          include(ahead, line.strip(), () -> {});
        }
      }
      if (control) {
        throw ahead.error("BEGIN BULK is missing after CEND");
      }
      return false;
    }
  }

  private static void include(DeckLines from, String first, Runnable eachLine) {
    StringBuilder text = new StringBuilder(first.substring("INCLUDE".length()).strip());
    eachLine.run();
    if (text.isEmpty() || text.charAt(0) != '\'' && text.charAt(0) != '"') {
      from.include(text.toString().replaceFirst("\\$.*", "").strip());
      return;
    }
    String quote = text.substring(0, 1);
    while (text.indexOf(quote, 1) < 0) {
      String more = from.next();
      if (more == null || text.length() > LONGEST_INCLUDE) {
        throw from.error("the file name after INCLUDE has no closing quote");
      }
      eachLine.run();
      text.append(more.strip());
    }
    from.include(text.substring(1, text.indexOf(quote, 1)));
  }

  private static boolean starts(String text, String word) {
    return text.regionMatches(true, 0, word, 0, word.length());
  }

  /** A comment belongs to the next card, so it waits until the open card is done. */
  private void comment(String text) {
    if (name.isEmpty()) {
      listener.comment(text);
    } else if (comments.size() < DeckLimits.CARD_FIELDS) {
      comments.add(text);
    }
  }

  private void data(String whole) {
    int dollar = whole.indexOf('$');
    String line = dollar < 0 ? whole : whole.substring(0, dollar);
    int comma = line.indexOf(',');
    String head = comma < 0 ? "" : line.substring(0, comma).strip();
    if (comma >= 0
        && (head.isEmpty()
            || head.length() <= SMALL
                && head.indexOf(' ') < 0
                && head.indexOf('\t') < 0
                && line.indexOf(head) < SMALL)) {
      free(head, line.substring(comma + 1));
    } else {
      fixed(line.indexOf('\t') < 0 ? line : expandTabs(line));
    }
    lastMark = lines.mark();
    if (fields.size() > DeckLimits.CARD_FIELDS) {
      throw lines.error(name + " has more than " + DeckLimits.CARD_FIELDS + " fields");
    }
  }

  private void fixed(String line) {
    int width = begin(slice(line, 0, SMALL)) ? 2 * SMALL : SMALL;
    for (int column = SMALL; column < DATA_END; column += width) {
      fields.add(slice(line, column, column + width));
    }
    expectedMarker = slice(line, DATA_END, LINE_END);
  }

  private void free(String head, String rest) {
    int perLine = begin(head) ? SMALL / 2 : SMALL;
    String[] tokens = rest.split(",", -1);
    int count = tokens.length;
    expectedMarker = "";
    // The tenth field is a continuation marker, unless the line simply runs on with data.
    if (count == perLine + 1 && !NUMBER.matcher(tokens[perLine].strip()).matches()) {
      expectedMarker = tokens[--count].strip();
    } else if (count <= perLine && MARKER.matcher(tokens[count - 1].strip()).matches()) {
      count--;
    }
    for (int i = 0; i < count; i++) {
      fields.add(tokens[i].strip());
    }
    for (int i = count; i == 0 || i % perLine != 0; i++) {
      fields.add("");
    }
  }

  /** Starts a card or continues one, and tells whether the line has large fields. */
  private boolean begin(String head) {
    if (head.isEmpty() || head.charAt(0) == '+' || head.charAt(0) == '*') {
      continues(head);
      return head.startsWith("*");
    }
    flush();
    boolean large = head.endsWith("*");
    String word =
        (large ? head.substring(0, head.length() - 1).strip() : head).toUpperCase(Locale.ROOT);
    if (!word.equals(lastName) && !NAME.matcher(word).matches()) {
      throw lines.error(
          word.startsWith("=")
              ? "replication with = is not supported; write the cards out"
              : DeckLines.quote(head)
                  + " is not the name of a card; fields are 8 or 16 columns wide, or have commas between them");
    }
    name = word;
    lastName = word;
    firstMark = lines.mark();
    return large;
  }

  private void continues(String marker) {
    if (name.isEmpty()) {
      throw lines.error("a continuation line with no card before it");
    }
    if (marker.length() > 1 && expectedMarker.length() > 1 && !isExpected(marker)) {
      throw lines.error(
          "continuation " + DeckLines.quote(marker) + " does not follow its card; sort the deck");
    }
    while (!marker.startsWith("*") && fields.size() % SMALL != 0) {
      fields.add("");
    }
  }

  /** Nastran ignores the first character of both markers, which in the tenth field may be blank. */
  private boolean isExpected(String marker) {
    String given = marker.substring(1).strip();
    return given.equalsIgnoreCase(expectedMarker.substring(1).strip())
        || given.equalsIgnoreCase(expectedMarker);
  }

  private void flush() {
    if (!name.isEmpty()) {
      listener.card(new Fields(name, fields, lines, firstMark), lastMark);
      fields = new ArrayList<>(2 * SMALL);
      name = "";
    }
    comments.forEach(listener::comment);
    comments.clear();
  }

  private static String slice(String line, int from, int to) {
    int start = from;
    int end = Math.min(to, line.length());
    while (start < end && line.charAt(start) == ' ') {
      start++;
    }
    while (end > start && line.charAt(end - 1) == ' ') {
      end--;
    }
    return start >= end ? "" : line.substring(start, end);
  }

  private static String expandTabs(String line) {
    StringBuilder expanded = new StringBuilder();
    for (int i = 0; i < line.length() && expanded.length() < LINE_END; i++) {
      char c = line.charAt(i);
      expanded.append(
          c == '\t' ? " ".repeat(SMALL - expanded.length() % SMALL) : String.valueOf(c));
    }
    return expanded.toString();
  }
}
