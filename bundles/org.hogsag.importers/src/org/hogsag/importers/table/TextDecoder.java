package org.hogsag.importers.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;

/** Finds a text file's encoding: by its mark, else UTF-8 if it is valid, else a code page. */
final class TextDecoder {
  private TextDecoder() {}

  static String decode(byte[] content, String source, TableOptions options) {
    Charset given = options.encoding();
    Charset charset = marked(content).orElse(given == null ? StandardCharsets.UTF_8 : given);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    } catch (CharacterCodingException e) {
      if (given != null || marked(content).isPresent()) {
        throw new InputException(source + ": the file is not valid " + charset + " text", e);
      }
      text = new String(content, codePage());
      options
          .findings()
          .accept(
              Finding.warning(
                      "code-page",
                      "not Unicode, so read as %s; if names look wrong, save it as CSV UTF-8 or import it with --encoding"
                          .formatted(codePage()))
                  .at(source));
    }
    if (text.indexOf(0) >= 0) {
      throw new InputException(source + ": not a CSV or xlsx table: it holds binary data");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  private static Optional<Charset> marked(byte[] content) {
    int start = content.length < 4 ? 0x01010101 : ByteBuffer.wrap(content).getInt();
    if (start == 0xFFFE0000 || start == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start >>> 8 == 0xEFBBBF) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    // Without a mark, UTF-16 shows by the zero in every other byte of Latin text.
    if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Excel on Windows saves CSV in the machine's own code page. */
  private static Charset codePage() {
    String own = System.getProperty("native.encoding", "");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return Charset.forName(
        windows && !own.isEmpty() && !own.equals("UTF-8") ? own : "windows-1252");
  }
}
