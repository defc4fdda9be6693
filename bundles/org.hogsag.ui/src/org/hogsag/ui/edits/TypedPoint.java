package org.hogsag.ui.edits;

import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;

/** Reads the next point of a plate from the keyboard. */
public final class TypedPoint {
  public static final String FORMS = "y z, @dy dz, a length, or length<angle";

  private TypedPoint() {}

  /**
   * @param from the last point, if there is one
   * @param towards where a bare length points
   */
  public static Point read(String text, Optional<Point> from, Point towards) {
    String typed = text.strip();
    boolean relative = typed.startsWith("@");
    String[] words = typed.substring(relative ? 1 : 0).strip().split("\\s*<\\s*|,?[\\s;]+", -1);
    if (words.length > 2) {
      throw new InputException(Labels.quoted(typed) + " is none of: " + FORMS + ".");
    }
    if (words.length == 2 && !relative && !typed.contains("<")) {
      return new Point(number(words[0]), number(words[1]));
    }
    Point start =
        from.orElseThrow(
            () ->
                new InputException(
                    "Give the first point as y and z with a space between, or click it."));
    Point step;
    if (words.length == 1) {
      if (start.equals(towards)) {
        throw new InputException(
            "Point the mouse the way that the plate runs, or type length<angle.");
      }
      step = towards.minus(start).times(number(words[0]) / towards.distanceM(start));
    } else if (typed.contains("<")) {
      step = new Point(number(words[0]), 0).rotated(Math.toRadians(number(words[1])));
    } else {
      step = new Point(number(words[0]), number(words[1]));
    }
    return new Point(toMicrons(start.yM() + step.yM()), toMicrons(start.zM() + step.zM()));
  }

  public static double number(String word) {
    try {
      return Plates.number(word.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(e.getMessage() + ".", e);
    }
  }

  private static double toMicrons(double metres) {
    return Math.round(metres * 1e6) / 1e6;
  }
}
