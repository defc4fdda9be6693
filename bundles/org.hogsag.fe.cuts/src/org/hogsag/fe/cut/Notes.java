package org.hogsag.fe.cut;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The assumptions of a cut: each said once, with the members that it concerns. */
final class Notes {
  private static final int MOST_NAMES = 8;

  private final Map<String, Set<String>> notes = new LinkedHashMap<>();

  void add(String sentence) {
    notes.putIfAbsent(sentence, new TreeSet<>());
  }

  /**
   * @param lead a sentence without its full stop
   */
  void name(String lead, String member) {
    notes.computeIfAbsent(lead, key -> new TreeSet<>()).add(member);
  }

  List<String> sentences() {
    return notes.entrySet().stream().map(note -> sentence(note.getKey(), note.getValue())).toList();
  }

  private static String sentence(String lead, Set<String> names) {
    if (names.isEmpty()) {
      return lead;
    }
    return lead
        + ": "
        + names.stream().limit(MOST_NAMES).collect(Collectors.joining("; "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more." : ".");
  }
}
