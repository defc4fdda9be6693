package org.hogsag.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Hull steel grades and their specified minimum yield stress. */
public final class Grades {
  private static final double NORMAL_STRENGTH_MPA = 235;
  private static final int LONGEST = 40;

  /** A class society's mark before a grade; K is ClassNK's and R the Korean Register's. */
  private static final String SOCIETY = "(?:DNV|NV|VL|GL|LR|ABS?|BV|CCS|RINA|RI|KR|NK|K|R)?";

  /** Rolling, through-thickness and crack-arrest marks, which leave the yield stress alone. */
  private static final String DELIVERY = "(?:TMCP|TM|N|Z[23]5|Z|BCA[12]?|COD)*";

  private static final Pattern NORMAL =
      Pattern.compile(SOCIETY + "(?:[ABDE]|NS|MS|MILD(?:STEEL)?)" + DELIVERY);
  private static final Pattern HIGHER =
      Pattern.compile(SOCIETY + "(?:[ADEF]H?|HTS?|H|YP|(?<=NV|VL))(\\d\\d)S?" + DELIVERY);
  private static final Map<String, Double> HIGHER_MPA =
      Map.of("27", 265.0, "32", 315.0, "36", 355.0, "40", 390.0, "47", 460.0);

  /** Hull steels that are named by their yield stress. */
  private static final Pattern BY_YIELD =
      Pattern.compile(
          SOCIETY
              + "(?:[ADEF]H?(?=[4-6])|YP|REH)(235|265|315|355|390|420|460|500|550|620|690)"
              + DELIVERY);

  /** EN 10025 and GB/T 1591, with any quality after the yield stress. */
  private static final Pattern STRUCTURAL =
      Pattern.compile("[SQ](235|275|345|355|390|420|460|500|550|620|690)(?:[A-Z][A-Z\\d+]*)?");

  private static final Pattern NOT_STEEL =
      Pattern.compile(
          "(?i)alumin|titan|composite|\\b(?:al|alu|[gfc]f?rp|wood|(?:aw|aa|al)?(?:5083|5086|5383|5754|6061|6082))\\b");

  private Grades() {}

  /**
   * The yield stress of a grade such as A, "eh 36", NV-36, YP47 or S355; empty if it is not one.
   */
  public static OptionalDouble yieldMpa(String grade) {
    String key = grade.length() > LONGEST ? "" : normalised(grade);
    if (NORMAL.matcher(key).matches()) {
      return OptionalDouble.of(NORMAL_STRENGTH_MPA);
    }
    if (key.equals("ASTMA36")) {
      return OptionalDouble.of(250);
    }
    for (Pattern named : List.of(BY_YIELD, STRUCTURAL)) {
      Matcher parts = named.matcher(key);
      if (parts.matches()) {
        return OptionalDouble.of(Double.parseDouble(parts.group(1)));
      }
    }
    Matcher higher = HIGHER.matcher(key);
    Double yieldMpa = higher.matches() ? HIGHER_MPA.get(higher.group(1)) : null;
    return yieldMpa == null ? OptionalDouble.empty() : OptionalDouble.of(yieldMpa);
  }

  /** Says how a grade was read, where a weaker steel could be meant. */
  public static Optional<Finding> note(String grade) {
    String key = normalised(grade);
    String other =
        key.equals("A36")
            ? "this is the hull steel; for ASTM A36, type 250"
            : STRUCTURAL.matcher(key).matches()
                ? "its standard gives less above 16 mm; for such plates, type the yield stress"
                : "";
    return other.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.note(
                "grade-read-as",
                Labels.quoted(grade)
                    + " was read as "
                    + Numbers.exact(yieldMpa(grade).orElseThrow())
                    + " N/mm2: "
                    + other));
  }

  /** Whether a material's name says that it is some other metal, or none. */
  public static boolean isNotSteel(String name) {
    return NOT_STEEL.matcher(name).find();
  }

  /** The ship's material of a known grade, which is added if the ship lacks it. */
  public static Material material(Ship ship, String grade) {
    return material(ship, normalised(grade), yieldMpa(grade).orElseThrow());
  }

  /** The ship's material known only by its yield stress, which is added if the ship lacks it. */
  public static Material material(Ship ship, double yieldMpa) {
    return material(ship, "ReH " + Numbers.exact(yieldMpa), yieldMpa);
  }

  /** The ship's material of this name and yield; a name in use for another steel gets a mark. */
  public static Material material(Ship ship, String name, double yieldMpa) {
    for (Material known : ship.getMaterials()) {
      if (name.equals(known.getName())) {
        return known.getYieldMpa() == yieldMpa ? known : material(ship, name + "*", yieldMpa);
      }
    }
    Material added = ShipFactory.eINSTANCE.createMaterial();
    added.setName(name);
    added.setYieldMpa(yieldMpa);
    ship.getMaterials().add(added);
    return added;
  }

  private static String normalised(String grade) {
    return grade.toUpperCase(Locale.ROOT).replaceAll("GRADE|^GR(?=[\\s.-])|[\\s./_-]", "");
  }
}
