package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code hogsag collapse} said. */
record Collapsed(int exit, String out, String err) {
  /** The first value of a key after the given text. */
  String value(String after, String key) {
    assertEquals(Main.DONE, exit, err);
    Matcher found = Pattern.compile("\"" + key + "\": \"?([^,\"\\n]+)").matcher(out);
    assertTrue(out.contains(after) && found.find(out.indexOf(after)), out);
    return found.group(1);
  }

  double number(String after, String key) {
    return Double.parseDouble(value(after, key));
  }

  /** The options are split at spaces; the paths come last. */
  static Collapsed collapse(Path file, String options, Object... more) {
    Ran ran =
        Ran.run(
            Stream.of(Stream.of("collapse", file), Stream.of(options.split(" ")), Stream.of(more))
                .flatMap(part -> part.map(Object::toString))
                .toArray());
    return new Collapsed(ran.exitCode(), ran.out(), ran.err());
  }

  static void assertRefused(String words, Collapsed output) {
    assertEquals(Main.BAD_INPUT, output.exit(), output.err());
    assertTrue(output.err().contains(words), output.err());
  }
}
