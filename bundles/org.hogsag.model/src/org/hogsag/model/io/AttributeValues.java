package org.hogsag.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.notation.Positions;

/**
 * Attribute values as text. It is stricter than EMF, which takes "NaN" and "12d" for numbers. Bad
 * text or an infinite value is an IllegalArgumentException.
 */
public final class AttributeValues {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private AttributeValues() {}

  public static Object parse(EAttribute attribute, String text) {
    EDataType type = attribute.getEAttributeType();
    if (!attribute.isMany()) {
      return parseOne(type, text);
    }
    List<String> values = new ArrayList<>();
    for (StringTokenizer words = new StringTokenizer(Positions.joined(text));
        words.hasMoreTokens(); ) {
      if (values.size() == Limits.SECTION_LONGITUDINALS) {
        throw new IllegalArgumentException(Limits.exceeded(Limits.SECTION_LONGITUDINALS, "values"));
      }
      values.add(words.nextToken());
    }
    return Positions.expand(values, word -> (Double) parseOne(type, word));
  }

  public static String format(EAttribute attribute, Object value) {
    if (value instanceof List<?> values) {
      List<String> words = new ArrayList<>();
      for (Object each : values) {
        words.add(each == null ? "?" : format(attribute, each));
      }
      return String.join(" ", words);
    }
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException(number + " is not a number");
      }
      return Numbers.exact(number);
    }
    return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
  }

  private static Object parseOne(EDataType type, String text) {
    if (text.length() > Limits.TEXT_CHARACTERS) {
      throw new IllegalArgumentException(Limits.exceeded(Limits.TEXT_CHARACTERS, "characters"));
    }
    Class<?> kind = type.getInstanceClass();
    if (kind == String.class) {
      return text;
    }
    String word = text.strip();
    if (kind == double.class || kind == Double.class) {
      return number(word);
    }
    if (kind == Integer.class && !word.matches("[+-]?\\d{1,9}")) {
      throw new IllegalArgumentException(Labels.quoted(text) + " is not a whole number");
    }
    if (kind == boolean.class && !word.equals("true") && !word.equals("false")) {
      throw new IllegalArgumentException(Labels.quoted(text) + " is not true or false");
    }
    if (type instanceof EEnum choices && choices.getEEnumLiteralByLiteral(word) == null) {
      String known =
          choices.getELiterals().stream()
              .map(EEnumLiteral::getLiteral)
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(Labels.quoted(text) + " is not one of " + known);
    }
    return EcoreUtil.createFromString(type, word);
  }

  private static Double number(String word) {
    double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!Double.isFinite(value)) {
      String hint = word.contains(",") ? "; write decimals with a point" : "";
      throw new IllegalArgumentException(Labels.quoted(word) + " is not a number" + hint);
    }
    return value;
  }
}
