package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.Tag;

/** Splits Abaqus input into keywords and their data lines, following *INCLUDE and INPUT=. */
final class InpLexer {
  private static final Set<String> WITH_INPUT_FILE = Set.of("NODE", "ELEMENT", "EQUATION", "MPC");
  private static final int MOST_TAGS = 100;

  private final DeckLines lines;
  private final DeckSource source;
  private final Consumer<Tag> onTag;
  private final Map<String, String> tags = new HashMap<>();
  private @Nullable Keyword waiting;
  private String name = "";
  private String lastLine = "";
  private int lastMark;

  InpLexer(DeckLines lines, DeckSource source, Consumer<Tag> onTag) {
    this.lines = lines;
    this.source = source;
    this.onTag = onTag;
  }

  /** The next keyword, passing over what is left of the last one's data; null at the end. */
  @Nullable
  Keyword keyword() {
    finishBlock();
    Keyword keyword = waiting;
    waiting = null;
    if (keyword != null) {
      name = keyword.place().name();
      lastMark = lines.mark();
      if (WITH_INPUT_FILE.contains(keyword.name()) && keyword.has("INPUT")) {
        source.omit(keyword.mark() + 1, lines.mark());
        source.replace(
            keyword.mark(), lastLine.replaceFirst("(?i),\\s*INPUT\\s*=\\s*(\"[^\"]*\"|[^,]*)", ""));
        lines.include(keyword.required("INPUT"));
      }
    }
    return keyword;
  }

  /** The next data line of the current keyword; null when there is no more. */
  @Nullable
  Fields data() {
    String line = line();
    if (line == null) {
      return null;
    }
    if (name.isEmpty()) {
      throw lines.error("data comes before the first keyword");
    }
    List<String> values = split(line);
    if (values.size() > 1 && values.get(values.size() - 1).isEmpty()) {
      values.remove(values.size() - 1);
    }
    return new Fields(name, values, lines, lines.mark());
  }

  Fields requireData(Keyword keyword) {
    Fields data = data();
    if (data == null) {
      throw keyword.place().error("its data line is missing");
    }
    return data;
  }

  void forEachData(Consumer<Fields> action) {
    for (Fields data = data(); data != null; data = data()) {
      action.accept(data);
    }
  }

  /** Passes over the rest of the current keyword's data, and returns the mark of its last line. */
  int finishBlock() {
    while (line() != null) {
      if (name.isEmpty()) {
        throw lines.error("data comes before the first keyword");
      }
    }
    return lastMark;
  }

  /** The text of the data line last read. */
  String lastLine() {
    return lastLine;
  }

  static List<String> split(String line) {
    List<String> values = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) == ',' && !quoted) {
        values.add(line.substring(start, i).strip());
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return values;
  }

  private @Nullable String line() {
    while (waiting == null) {
      String raw = lines.next();
      if (raw == null) {
        return null;
      }
      String line = raw.strip();
      if (line.startsWith("**")) {
        Tag.in(line).ifPresent(this::tag);
      } else if (line.startsWith("*")) {
        keywordLine(line);
      } else if (!line.isEmpty()) {
        lastLine = line;
        lastMark = lines.mark();
        return line;
      }
    }
    return null;
  }

  private void tag(Tag tag) {
    if (tags.size() < MOST_TAGS) {
      tags.put(tag.key(), tag.value());
    }
    onTag.accept(tag);
  }

  private void keywordLine(String first) {
    int mark = lines.mark();
    StringBuilder line = new StringBuilder(first);
    // A last comma continues a keyword line only if a parameter follows; some writers just leave
    // one.
    while (line.charAt(line.length() - 1) == ',' && line.length() < DeckLimits.LINE_CHARACTERS) {
      String next = lines.peek();
      if (next == null || !next.strip().matches("(?i)[A-Z][A-Z0-9 ]*=.*|GENERATE.*")) {
        break;
      }
      line.append(next.strip());
      lines.next();
    }
    Keyword keyword = Keyword.parse(line.toString(), tags, lines, mark);
    if (keyword.name().equals("INCLUDE")) {
      source.omit(mark, lines.mark());
      lines.include(keyword.required("INPUT"));
    } else {
      lastLine = line.toString();
      waiting = keyword;
      tags.clear();
    }
  }
}
