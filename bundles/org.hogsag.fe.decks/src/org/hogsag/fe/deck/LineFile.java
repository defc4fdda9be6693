package org.hogsag.fe.deck;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;

/** The lines of one file, whichever line ends and encoding it was saved with. */
final class LineFile implements AutoCloseable {
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final char DOS_END = 0x1A;

  final Path path;
  int lineNumber;

  /** Whether the last line read had no line end. */
  boolean unterminated;

  private final Reader reader;
  private final boolean wide;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private @Nullable String ahead;
  private int position;
  private int limit;
  private boolean afterReturn;

  LineFile(Path path) throws IOException {
    this.path = path;
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = Arrays.copyOf(in.readNBytes(2), 2);
    }
    boolean little =
        head[0] == -1 && head[1] == -2 || head[0] != 0 && head[1] == 0 && Files.size(path) > 1;
    boolean big = head[0] == -2 && head[1] == -1 || head[0] == 0 && head[1] != 0;
    wide = little || big;
    Charset utf16 = little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    reader =
        new InputStreamReader(
            Files.newInputStream(path), wide ? utf16 : StandardCharsets.ISO_8859_1);
  }

  @Nullable
  String peek() throws IOException {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  @Nullable
  String next() throws IOException {
    String next = peek();
    ahead = null;
    lineNumber += next == null ? 0 : 1;
    return next;
  }

  private @Nullable String read() throws IOException {
    line.setLength(0);
    int seen = 0;
    while (position < limit || fill()) {
      // Plain characters are taken in one piece.
      int start = position;
      int end = Math.min(limit, start + DeckLimits.LINE_CHARACTERS - line.length());
      int at = start;
      while (at < end && buffer[at] >= ' ') {
        seen |= buffer[at++];
      }
      position = at;
      if (at > start) {
        line.append(String.valueOf(buffer, start, at - start));
        afterReturn = false;
        continue;
      }
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || c == DOS_END) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return finish(seen);
      }
      if (c == 0 || line.length() == DeckLimits.LINE_CHARACTERS) {
        throw InputException.at(
            path,
            "line " + (lineNumber + 1),
            c == 0
                ? "this is not a text file"
                : "the line is longer than " + DeckLimits.LINE_CHARACTERS + " characters");
      }
      seen |= c;
      line.append(c);
    }
    if (line.isEmpty()) {
      return null;
    }
    unterminated = true;
    return finish(seen);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw IoErrors.cannotRead(path, e);
    }
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = reader.read(buffer);
    return limit > 0;
  }

  private String finish(int seen) {

    String text = line.toString();
    return seen < 128
        ? text
        : (wide ? text : decode(text)).replace("\uFEFF", "").replace('\u00A0', ' ');
  }

  /** Only names and comments leave ASCII, so a wrong guess of the code page changes no number. */
  private static String decode(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, LEGACY);
    }
  }
}
