package org.hogsag.fe.deck;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.core.InputException;

/** A deck's consistent units of length and force. */
public enum Units {
  MM_N("mm-N", 1e-3, 1),
  M_N("m-N", 1, 1),
  M_KN("m-kN", 1, 1e3),
  M_MN("m-MN", 1, 1e6),
  MM_KN("mm-kN", 1e-3, 1e3),
  CM_N("cm-N", 1e-2, 1),
  MM_KGF("mm-kgf", 1e-3, 9.80665),
  CM_KGF("cm-kgf", 1e-2, 9.80665),
  M_TF("m-tf", 1, 9806.65),
  IN_LBF("in-lbf", 0.0254, 4.4482216152605);

  private final String id;
  private final double lengthM;
  private final double forceN;

  Units(String id, double lengthM, double forceN) {
    this.id = id;
    this.lengthM = lengthM;
    this.forceN = forceN;
  }

  /** The systems that a text such as {@code mm-N}, or just {@code mm}, can mean. */
  public static List<Units> matching(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT) + "-";
    List<Units> found =
        Stream.of(values())
            .filter(units -> (units.id.toLowerCase(Locale.ROOT) + "-").startsWith(wanted))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "Unknown units '" + text + "'. Use one of " + names(List.of(values())));
    }
    return found;
  }

  static String names(List<Units> systems) {
    return systems.stream().map(Units::id).collect(Collectors.joining(", "));
  }

  public String id() {
    return id;
  }

  public double lengthM() {
    return lengthM;
  }

  public double lengthMm() {
    return 1e3 * lengthM;
  }

  public double forceKN() {
    return forceN / 1e3;
  }

  public double momentKNm() {
    return forceKN() * lengthM;
  }

  public double pressureKPa() {
    return forceKN() / (lengthM * lengthM);
  }

  public double stressMPa() {
    return pressureKPa() / 1e3;
  }

  public double densityTM3() {
    return forceKN() / Math.pow(lengthM, 4);
  }
}
