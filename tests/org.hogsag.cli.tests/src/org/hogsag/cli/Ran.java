package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line. */
public record Ran(int exitCode, String out, String err) {
  public static Ran run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] line = Stream.of(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), line);
    return new Ran(exitCode, out.toString(), err.toString());
  }

  /** What a run that succeeded printed. */
  public JsonObject json() {
    assertEquals(0, exitCode, err);
    return printed();
  }

  /** The JSON, whatever the exit code. */
  public JsonObject printed() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The first of its sections. */
  public JsonObject section() {
    return printed().getAsJsonArray("sections").get(0).getAsJsonObject();
  }
}
