package org.hogsag.core.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The assumptions of a cut: each said once, with the members that it concerns. */
public final class Notes {
  private static final int MOST_NAMES = 8;

  private final Map<Finding, Set<String>> notes = new LinkedHashMap<>();

  public void add(Finding finding) {
    notes.putIfAbsent(finding, new TreeSet<>());
  }

  /**
   * @param lead its message has no full stop
   */
  public void name(Finding lead, String member) {
    notes.computeIfAbsent(lead, key -> new TreeSet<>()).add(member);
  }

  public List<Finding> findings() {
    return notes.entrySet().stream().map(note -> named(note.getKey(), note.getValue())).toList();
  }

  private static Finding named(Finding lead, Set<String> names) {
    if (names.isEmpty()) {
      return lead;
    }
    return lead.withMessage(
        lead.message()
            + ": "
            + names.stream().limit(MOST_NAMES).collect(Collectors.joining("; "))
            + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more." : "."));
  }
}
