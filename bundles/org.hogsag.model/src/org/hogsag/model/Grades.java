package org.hogsag.model;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Hull steel grades and their specified minimum yield stress. */
public final class Grades {
  private static final double NORMAL_STRENGTH_MPA = 235;
  private static final Pattern NORMAL = Pattern.compile("[ABDE]|MS|MILD(?:STEEL)?");
  private static final Pattern HIGHER = Pattern.compile("(?:[ADEF]H?|HT)(\\d\\d)S?");
  private static final Map<String, Double> HIGHER_MPA =
      Map.of("27", 265.0, "32", 315.0, "36", 355.0, "40", 390.0, "47", 460.0);

  private Grades() {}

  /** The yield stress of a grade such as A, AH32 or "eh 36"; empty if it is not one. */
  public static OptionalDouble yieldMpa(String grade) {
    String key = normalised(grade);
    if (NORMAL.matcher(key).matches()) {
      return OptionalDouble.of(NORMAL_STRENGTH_MPA);
    }
    Matcher higher = HIGHER.matcher(key);
    Double yieldMpa = higher.matches() ? HIGHER_MPA.get(higher.group(1)) : null;
    return yieldMpa == null ? OptionalDouble.empty() : OptionalDouble.of(yieldMpa);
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
    return grade.toUpperCase(Locale.ROOT).replaceAll("^GRADE|[\\s-]", "");
  }
}
