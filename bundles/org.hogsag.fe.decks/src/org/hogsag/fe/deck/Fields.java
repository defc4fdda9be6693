package org.hogsag.fe.deck;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;

/** The fields of one card or data line, read strictly. Errors name the file and line. */
public final class Fields {
  /** Beyond this, products of a few values overflow. */
  private static final double LARGEST = 1e30;

  private final String name;
  private final List<String> values;
  private final DeckLines lines;
  private final int mark;

  /**
   * @param name of the card or keyword, for messages
   */
  public Fields(String name, List<String> values, DeckLines lines, int mark) {
    this.name = name;
    this.values = values;
    this.lines = lines;
    this.mark = mark;
  }

  /** One value from elsewhere on the same line, such as a keyword's parameter. */
  public Fields with(String value) {
    return new Fields(name, List.of(value), lines, mark);
  }

  public String name() {
    return name;
  }

  public int mark() {
    return mark;
  }

  public int size() {
    return values.size();
  }

  /** Empty if the field is blank or absent. */
  public String text(int field) {
    return field < values.size() ? values.get(field) : "";
  }

  public String word(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  public boolean isBlank(int field) {
    return text(field).isEmpty();
  }

  public boolean isInteger(int field) {
    String text = text(field);
    int start = text.startsWith("+") || text.startsWith("-") ? 1 : 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.length() > start && text.length() - start <= 9;
  }

  public int integer(int field, String what) {
    if (!isInteger(field)) {
      throw bad(field, what, "a whole number of up to nine digits");
    }
    return Integer.parseInt(text(field));
  }

  public int integer(int field, String what, int ifBlank) {
    return isBlank(field) ? ifBlank : integer(field, what);
  }

  public int id(int field, String what) {
    int id = integer(field, what);
    if (id <= 0) {
      throw bad(field, what, "an id above 0");
    }
    return id;
  }

  /** Also reads Fortran's forms 2.1D5 and 2.1+5. */
  public double real(int field, String what) {
    String text = text(field);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == 'D' || c == 'd') {
        text = text.substring(0, i) + 'E' + text.substring(i + 1);
      } else if ((c == '+' || c == '-')
          && i > 0
          && Character.toUpperCase(text.charAt(i - 1)) != 'E') {
        text = text.substring(0, i) + 'E' + text.substring(i);
        i++;
      } else if ((c < '0' || c > '9') && ".+-Ee".indexOf(c) < 0) {
        throw bad(field, what, "a number");
      }
    }
    try {
      double value = Double.parseDouble(text);
      if (Math.abs(value) < LARGEST) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw bad(field, what, "a number");
    }
    throw bad(field, what, "a number below 1e30");
  }

  /** For a field whose blank the format defines. */
  public double real(int field, String what, double ifBlank) {
    return isBlank(field) ? ifBlank : real(field, what);
  }

  public double positive(int field, String what) {
    double value = real(field, what);
    if (value < 1 / LARGEST) {
      throw bad(field, what, "a number above 0");
    }
    return value;
  }

  /** Three fields, in which both formats read a blank as 0. */
  public Vector3D vector(int first, String what) {
    return new Vector3D(real(first, what, 0), real(first + 1, what, 0), real(first + 2, what, 0));
  }

  public InputException error(String cause) {
    return lines.error(mark, name + ": " + cause);
  }

  private InputException bad(int field, String what, String expected) {
    return error(
        isBlank(field)
            ? what + " is missing"
            : what + " is " + DeckLines.quote(text(field)) + ", which is not " + expected);
  }
}
