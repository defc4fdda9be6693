package org.hogsag.model.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;

/**
 * Positions along a plate. A word is one position, or a count and a spacing such as {@code 4@0.8}:
 * that many more, each a spacing after the one before, or after end 1.
 */
public final class Positions {
  private static final Pattern TIMES = Pattern.compile("(?<=\\d) ?[@xX*\u00d7] ?(?=[\\d.])");

  private Positions() {}

  /** Makes each count and spacing one word, so that the text can be split at its spaces. */
  public static String joined(String text) {
    return TIMES.matcher(text).replaceAll("@");
  }

  /** Throws IllegalArgumentException for a bad count or spacing. */
  public static List<Double> expand(List<String> words, ToDoubleFunction<String> number) {
    List<Double> positions = new ArrayList<>();
    for (String word : words) {
      int mark = word.indexOf('@');
      if (mark < 0) {
        requireRoom(positions, 1);
        positions.add(number.applyAsDouble(word));
      } else {
        addSpaced(
            positions,
            count(word.substring(0, mark)),
            number.applyAsDouble(word.substring(mark + 1)));
      }
    }
    return positions;
  }

  public static int count(String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new IllegalArgumentException(Labels.quoted(text) + " is not a count of longitudinals");
    }
    return Integer.parseInt(text);
  }

  /** Adds positions after the last, or after end 1 if there is none. */
  public static void addSpaced(List<Double> positions, int count, double spacingM) {
    if (!(spacingM > 0)) {
      throw new IllegalArgumentException("the spacing must be above 0");
    }
    requireRoom(positions, count);
    BigDecimal atM =
        BigDecimal.valueOf(positions.isEmpty() ? 0 : positions.get(positions.size() - 1));
    for (int i = 0; i < count; i++) {
      atM = atM.add(BigDecimal.valueOf(spacingM));
      if (!Double.isFinite(atM.doubleValue())) {
        throw new IllegalArgumentException("the spacing is too large");
      }
      positions.add(atM.doubleValue());
    }
  }

  private static void requireRoom(List<Double> positions, int more) {
    if (more > Limits.SECTION_LONGITUDINALS - positions.size()) {
      throw new IllegalArgumentException(
          Limits.exceeded(Limits.SECTION_LONGITUDINALS, "longitudinals"));
    }
  }
}
