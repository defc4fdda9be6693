package org.hogsag.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;

/** Writes a ship as XML in which one changed member is one changed line. */
final class ShipWriter {
  private static final String INDENT = "  ";

  /** Written even at their defaults, which a reader could not guess. */
  private static final Set<String> ALWAYS =
      Set.of("ruleSet", "checkScope", "shipType", "side", "condition", "kind");

  private final Ship ship;
  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  private ShipWriter(Ship ship) {
    this.ship = ship;
  }

  static String write(Ship ship) {
    ShipWriter writer = new ShipWriter(ship);
    writer.element(ship, "");
    return writer.xml.toString();
  }

  static boolean isXmlAttribute(EStructuralFeature feature) {
    return !feature.isTransient()
        && !(feature instanceof EReference reference && reference.isContainment());
  }

  static InputException refusal(String cause) {
    return new InputException("The ship cannot be saved: " + cause);
  }

  private void element(EObject part, String indent) {
    String tag = XmlNames.element(part.eClass());
    xml.append(indent).append('<').append(tag);
    if (part == ship) {
      xml.append(' ').append(attribute(XmlNames.NAMESPACE_ATTRIBUTE, ShipPackage.eNS_URI));
      xml.append(' ').append(attribute(XmlNames.VERSION_ATTRIBUTE, "" + ShipFiles.FORMAT_VERSION));
    }
    boolean oneOfMany = part != ship && part.eContainingFeature().isMany();
    for (String attribute : attributes(part)) {
      xml.append(oneOfMany ? " " : "\n" + indent + INDENT + INDENT).append(attribute);
    }
    if (part.eContents().isEmpty()) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n");
    part.eContents().forEach(child -> element(child, indent + INDENT));
    xml.append(indent).append("</").append(tag).append(">\n");
  }

  private List<String> attributes(EObject part) {
    List<String> attributes = new ArrayList<>();
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      String name = feature.getName();
      if (!isXmlAttribute(feature)
          || name.equals(XmlNames.VERSION_ATTRIBUTE)
          || !part.eIsSet(feature) && !ALWAYS.contains(name)) {
        continue;
      }
      Object value = part.eGet(feature);
      boolean missing = feature.isRequired() && value instanceof Double number && number.isNaN();
      if (value != null && !missing) {
        attributes.add(attribute(name, text(part, feature, value)));
      }
    }
    return attributes;
  }

  private String text(EObject part, EStructuralFeature feature, Object value) {
    if (value instanceof EObject target) {
      if (target.eContainer() != ship) {
        throw refusal(
            Labels.of(part) + " uses " + Labels.of(target) + ", which is not in the ship");
      }
      return Labels.name(target);
    }
    try {
      return AttributeValues.format((EAttribute) feature, value);
    } catch (IllegalArgumentException e) {
      throw refusal(Labels.of(part) + ", " + feature.getName() + ": " + e.getMessage());
    }
  }

  // The JDK's XMLStreamWriter leaves line breaks in attributes bare, and they read back as spaces.
  private static String attribute(String name, String value) {
    StringBuilder text = new StringBuilder(name).append("=\"");
    value
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                case '"' -> text.append("&quot;");
                case '\n', '\r', '\t' -> text.append("&#").append(c).append(';');
                default -> text.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
              }
            });
    return text.append('"').toString();
  }

  private static boolean isXmlCharacter(int c) {
    return c >= 0x20 && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c >= 0x10000;
  }
}
