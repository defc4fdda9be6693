package org.hogsag.fe.abaqus;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;

/**
 * A keyword line.
 *
 * @param name in upper case and without spaces, as both solvers read it
 * @param parameters by name, likewise; values keep their case and lose their quotes
 * @param tags those of the comments just before
 */
record Keyword(
    String name, Map<String, String> parameters, Map<String, String> tags, Fields place) {
  static Keyword parse(String line, Map<String, String> tags, DeckLines lines, int mark) {
    List<String> parts = InpLexer.split(line.substring(1));
    Map<String, String> parameters = new HashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      parameters.put(
          squeeze(equals < 0 ? part : part.substring(0, equals)),
          equals < 0 ? "" : part.substring(equals + 1).strip().replace("\"", ""));
    }
    String shown = "*" + DeckText.oneLine(parts.get(0).toUpperCase(Locale.ROOT), 40);
    return new Keyword(
        squeeze(parts.get(0)),
        parameters,
        Map.copyOf(tags),
        new Fields(shown, List.of(), lines, mark));
  }

  /** How names of sets, parts and materials are compared. */
  static String squeeze(String name) {
    return name.replace(" ", "").replace("\t", "").replace("\"", "").toUpperCase(Locale.ROOT);
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  /** Empty if it is absent. */
  String text(String parameter) {
    return parameters.getOrDefault(parameter, "");
  }

  String word(String parameter) {
    return squeeze(text(parameter));
  }

  String required(String parameter) {
    if (text(parameter).isBlank()) {
      throw place.error(parameter + "= is missing");
    }
    return text(parameter);
  }

  double real(String parameter, double ifAbsent) {
    return has(parameter) ? place.with(text(parameter)).real(0, parameter) : ifAbsent;
  }

  int mark() {
    return place.mark();
  }
}
