package org.hogsag.model;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.Strake;

/** Words for the parts of a ship, for messages. */
public final class Labels {
  private static final int QUOTED_CHARACTERS = 60;

  private Labels() {}

  /** Names a part by what holds it, as in "plate 'deck', stiffener row 2". */
  public static String of(EObject part) {
    EObject owner = part.eContainer();
    if (part instanceof Strake strake
        && owner instanceof Plate plate
        && plate.getStrakes().size() == 1
        && name(strake).isEmpty()) {
      return of(plate);
    }
    boolean onlySection =
        owner instanceof Section section
            && (section.getShip() == null || section.getShip().getSections().size() == 1);
    return owner == null || owner instanceof Ship || onlySection
        ? own(part)
        : of(owner) + ", " + own(part);
  }

  /** Names a value without its unit, as in "the rule length" for ruleLengthM. */
  public static String ofValue(EStructuralFeature feature) {
    String name =
        words(
            feature
                .getName()
                .replaceFirst("(?<=.)(TPerM3|KNm|KN|Mpa|Mm|M2|M3|M|T|Deg|Bar|Knots|Percent)$", ""));
    return name.matches("[xyz]\\d?") ? name : "the " + name;
  }

  /** The name that the user gave a part; empty if there is none. */
  public static String name(EObject part) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature("name");
    return feature != null && part.eGet(feature) instanceof String name ? name : "";
  }

  /** A user's text in quotes, on one line and cut to a readable length. */
  public static String quoted(String text) {
    String cut =
        text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
    return "'" + cut.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ") + "'";
  }

  private static String own(EObject part) {
    if (part instanceof StillWaterLimits limits) {
      return words(limits.getCondition().getLiteral()) + " still-water limits";
    }
    String kind = words(part.eClass().getName());
    if (!name(part).isBlank()) {
      return kind + " " + quoted(name(part));
    }
    EObject owner = part.eContainer();
    return owner != null && owner.eGet(part.eContainingFeature()) instanceof List<?> siblings
        ? kind + " " + (siblings.indexOf(part) + 1)
        : kind;
  }

  /** Lower-case words for a camel-case name. */
  public static String words(String camelCase) {
    return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
