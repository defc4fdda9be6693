package org.hogsag.fe.deck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.Progress;

/**
 * The lines of a deck and of the files it includes, as one stream. A line's <em>mark</em> is its
 * number in that stream: one int from which file and line can be told later.
 */
public final class DeckLines implements AutoCloseable {
  private static final int LINES_PER_CANCEL_CHECK = 1 << 14;

  private record Run(Path file, int firstLine) {}

  private final Path root;
  private final Progress progress;
  private final Deque<LineFile> open = new ArrayDeque<>();
  private final NavigableMap<Integer, Run> runs = new TreeMap<>();
  private final Map<Integer, Path> includes = new HashMap<>();
  private int mark;
  private int unterminatedMark = -1;

  public DeckLines(Path file, Progress progress) {
    this.root = file;
    this.progress = progress;
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file
              + ": cannot be read: "
              + (Files.exists(file) ? "it is not an ordinary file" : "no such file"));
    }
    push(file);
  }

  public Path file() {
    return root;
  }

  /** The next line, or null after the last. */
  public @Nullable String next() {
    while (!open.isEmpty()) {
      LineFile file = open.element();
      String line;
      try {
        line = file.next();
      } catch (IOException e) {
        throw IoErrors.cannotRead(file.path, e);
      }
      if (line != null) {
        count(file);
        return line;
      }
      open.pop().close();
      if (!open.isEmpty()) {
        runs.put(mark + 1, new Run(open.element().path, open.element().lineNumber + 1));
      }
    }
    return null;
  }

  /** The line that {@link #next} will return, if it is in the same file. */
  public @Nullable String peek() {
    LineFile file = open.element();
    try {
      return file.peek();
    } catch (IOException e) {
      throw IoErrors.cannotRead(file.path, e);
    }
  }

  /** Whether the line last read is in a file of this name. */
  public boolean isIn(String fileName) {
    return !open.isEmpty() && open.element().path.endsWith(fileName);
  }

  /** The mark of the line last read. */
  public int mark() {
    return mark;
  }

  /** Whether the line last read ends its file without a line end, as a truncated one does. */
  public boolean isUnterminated() {
    return unterminatedMark == mark;
  }

  /** Goes on in another file. A relative name is tried beside the including file, then the main. */
  public void include(String name) {
    if (open.size() > DeckLimits.INCLUDE_DEPTH || includes.size() == DeckLimits.INCLUDES) {
      throw error(
          "more than "
              + DeckLimits.INCLUDES
              + " includes, or nested deeper than "
              + DeckLimits.INCLUDE_DEPTH);
    }
    try {
      String portable = name.replace('\\', '/');
      Path beside = open.element().path.resolveSibling(portable);
      Path target = Files.exists(beside) ? beside : root.resolveSibling(portable);
      if (!Files.isRegularFile(target)) {
        throw error("the included file " + quote(name) + " is not found");
      }
      for (LineFile file : open) {
        if (Files.isSameFile(file.path, target)) {
          throw error("include cycle: " + quote(name) + " is already being read");
        }
      }
      includes.put(mark, target);
      push(target);
    } catch (IOException | InvalidPathException e) {
      throw error("the included file " + quote(name) + " cannot be opened");
    }
  }

  /** The files included so far, by the mark of the line that named them. */
  Map<Integer, Path> includes() {
    return includes;
  }

  void push(Path file) {
    try {
      open.push(new LineFile(file));
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
    runs.put(mark + 1, new Run(file, 1));
  }

  /** Such as "hull.bdf, line 12". */
  public String place(int lineMark) {
    Map.Entry<Integer, Run> run = runs.floorEntry(lineMark);
    return run == null
        ? root + ", line 1"
        : run.getValue().file()
            + ", line "
            + (run.getValue().firstLine() + lineMark - run.getKey());
  }

  public InputException error(int lineMark, String cause) {
    return new InputException(place(lineMark) + ": " + cause);
  }

  /** An error at the line last read. */
  public InputException error(String cause) {
    return error(mark, cause);
  }

  /** Text from the file, short and harmless enough for a message. */
  public static String quote(String text) {
    return "'" + DeckText.oneLine(text, 80) + "'";
  }

  @Override
  public void close() {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }

  private void count(LineFile file) {
    if (++mark % LINES_PER_CANCEL_CHECK == 0) {
      progress.checkCancelled();
    }
    if (mark > DeckLimits.LINES) {
      throw error("the deck has more than " + DeckLimits.LINES + " lines");
    }
    if (file.unterminated) {
      unterminatedMark = mark;
    }
  }
}
