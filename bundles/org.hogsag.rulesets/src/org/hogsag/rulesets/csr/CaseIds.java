package org.hogsag.rulesets.csr;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;

/** Hands out ids that are safe as file names, and differ even where letter case does not count. */
final class CaseIds {
  private static final int LONGEST = 60;
  private static final int LONGEST_SLUG = 40;
  private static final String SAFE = "[A-Za-z0-9][A-Za-z0-9_-]{0," + (LONGEST - 1) + "}";
  private static final String WINDOWS_DEVICE = "(?i)con|prn|aux|nul|(com|lpt)\\d";

  private final Set<String> taken = new HashSet<>();

  /** A user's name for something, as a part of an id; the other word if it has no plain letter. */
  static String slug(String name, String otherwise) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    plain = plain.substring(Math.max(0, plain.length() - LONGEST_SLUG)).replaceAll("^-|-$", "");
    return plain.isEmpty() ? otherwise : plain;
  }

  /** The wanted id, with a number after it if it is taken. */
  String free(String wanted) {
    String id = wanted;
    for (int number = 2; !taken.add(id.toLowerCase(Locale.ROOT)); number++) {
      id = wanted + "-" + number;
    }
    return id;
  }

  /** An id that the user chose, which is never changed. */
  String exactly(String id) {
    if (!id.matches(SAFE) || id.matches(WINDOWS_DEVICE)) {
      throw new InputException(
          "the id "
              + Labels.quoted(id)
              + " names a file, so it must be up to "
              + LONGEST
              + " plain letters, digits, '-' and '_', and no device name");
    }
    if (!taken.add(id.toLowerCase(Locale.ROOT))) {
      throw new InputException("the id " + Labels.quoted(id) + " is taken by another case");
    }
    return id;
  }
}
