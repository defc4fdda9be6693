package org.hogsag.importers;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;
import org.hogsag.model.Limits;

/** An open file whose start is known. It is read only once, so it may be a pipe. */
public final class Source implements AutoCloseable {
  private static final int START_BYTES = 4096;
  private static final Pattern XML_ROOT =
      Pattern.compile(
          "(?s)\\s*+(?:(?><!--.*?-->|<[?!][^>]*+>)\\s*+){0,20}+<(?:[\\w.-]+:)?([\\w.-]+)");

  private final Path file;
  private final PushbackInputStream stream;
  private final String start;

  private Source(Path file, PushbackInputStream stream, byte[] first) {
    this.file = file;
    this.stream = stream;
    start = startOf(first);
  }

  /** The ASCII characters among the first few thousand bytes. */
  public static String startOf(byte[] content) {
    // Byte-order marks are negative as bytes, and UTF-16 has a zero beside each Latin letter.
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(content.length, START_BYTES); i++) {
      if (content[i] > 0) {
        text.append((char) content[i]);
      }
    }
    return text.toString();
  }

  public static Source open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    PushbackInputStream stream = new PushbackInputStream(Files.newInputStream(file), START_BYTES);
    try {
      byte[] first = stream.readNBytes(START_BYTES);
      stream.unread(first);
      return new Source(file, stream, first);
    } catch (IOException e) {
      stream.close();
      throw e;
    }
  }

  public Path file() {
    return file;
  }

  /** In lower case and without the dot; empty if there is none. */
  public String extension() {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public String start() {
    return start;
  }

  /** The local name of the first element, if the file starts like XML. */
  public Optional<String> xmlRoot() {
    Matcher root = XML_ROOT.matcher(start);
    return root.lookingAt() ? Optional.of(root.group(1)) : Optional.empty();
  }

  /** The whole content, of any size. */
  public InputStream stream() {
    return stream;
  }

  /** The whole content, unless it is over the size limit of ship files and tables. */
  public byte[] content() throws IOException {
    return Limits.readStream(stream, file.toString());
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
