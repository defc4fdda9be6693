package org.hogsag.loadcases.spaces;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Collects a sentence for each value that the ship file lacks, so that none is assumed silently.
 */
public final class Assumptions {
  private final Set<String> sentences = new LinkedHashSet<>();

  /** The typed value; else the usual one, and a sentence that names it. */
  public double value(@Nullable Double typed, double usual, String what, String unit) {
    if (typed != null) {
      return typed;
    }
    String number = String.format(Locale.ROOT, usual < 100 ? "%.2f" : "%.0f", usual);
    add("The ship file gives no " + what + ": " + number + " " + unit + " is assumed.");
    return usual;
  }

  public void add(String sentence) {
    sentences.add(sentence);
  }

  public List<String> all() {
    return List.copyOf(sentences);
  }
}
