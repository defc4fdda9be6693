package org.hogsag.model.notation;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;

/**
 * A profile as a yard writes it: two to four sizes, with the shape's letters before or after them.
 *
 * @param assumed what the text left open and how that was settled; empty if nothing
 */
public record ProfileText(String typed, Profile profile, String assumed) {
  private static final int LONGEST = 80;
  private static final String SIZE = "\\d{1,6}(?:\\.\\d{1,20})?";
  private static final Pattern TEXT =
      Pattern.compile("([A-Z]*)(" + SIZE + "(?:[*/+]" + SIZE + "){1,3})([A-Z]*)");
  private static final Map<String, Shape> LETTERS = new HashMap<>();

  static {
    letters(Shape.FLAT_BAR, "FB FL FLAT FLATBAR SLAB ST I");
    letters(Shape.BULB, "HP BP BF BULB BULBFLAT BULBPLATE");
    letters(Shape.ANGLE, "L A IA UA EA ANGLE INVA FBL");
    letters(Shape.TEE, "T TEE TB TBAR TW FBT");
  }

  private static void letters(Shape shape, String names) {
    Stream.of(names.split(" ")).forEach(name -> LETTERS.put(name, shape));
  }

  /** Throws IllegalArgumentException for text that is no profile, or could be two. */
  public static ProfileText read(String text) {
    Matcher parts = TEXT.matcher(text.length() > LONGEST ? "" : plain(text));
    if (!parts.matches()) {
      throw notAProfile(text);
    }
    Shape shape = shape(text, parts.group(1), parts.group(3));
    double[] mm =
        Stream.of(parts.group(2).split("[*/+]")).mapToDouble(Double::parseDouble).toArray();
    String marks = parts.group(2).replaceAll("[\\d.]", "");
    if (marks.equals("*") && shape == null) {
      throw new IllegalArgumentException(
          Labels.quoted(text) + " could be a flat bar or a bulb; put FB or HP before it");
    }
    if (shape != null && !shape.flanged() && marks.equals("*")) {
      return new ProfileText(text, new Profile(shape, mm[0], mm[1], 0, 0), "");
    }
    if (shape != null && !shape.flanged()) {
      throw notAProfile(text);
    }
    return switch (marks) {
      case "*+*", "*/*" -> builtUp(text, shape, mm);
      case "**" -> rolled(text, shape, mm[0], mm[1], mm[2], mm[2]);
      case "**/" -> rolled(text, shape, mm[0], mm[1], mm[2], mm[3]);
      case "***" ->
          mm[1] > mm[2]
              ? rolled(text, shape, mm[0], mm[1], mm[2], mm[3])
              : webFirst(text, shape, mm);
      default -> throw notAProfile(text);
    };
  }

  /** Says how the text was read, if it left anything open. */
  public Optional<Finding> note() {
    return assumed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.note(
                "profile-read-as",
                Labels.quoted(typed) + " was read as " + profile + ": " + assumed));
  }

  private static @Nullable Shape shape(String text, String prefix, String suffix) {
    Shape before = LETTERS.get(prefix);
    Shape after = LETTERS.get(suffix);
    if (before == null && !prefix.isEmpty()
        || after == null && !suffix.isEmpty()
        || before != null && after != null && before != after) {
      throw notAProfile(text);
    }
    return before == null ? after : before;
  }

  /** Upper-case letters, sizes with a decimal point, and a star for every multiplication sign. */
  private static String plain(String text) {
    String upper =
        Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
    if (upper.matches(".*\\d[.,]?\\s+[.,]?\\d.*")) {
      return "";
    }
    return upper
        .replaceAll("(?<=\\d)\\s*MM", "")
        .replaceAll("(?<=[A-Z])[.\\-_*](?=[\\dA-Z\\s()]|$)", " ")
        .replaceAll("[\\s()]", "")
        // The last is the Cyrillic letter that looks like an x.
        .replaceAll("(?<=\\d)[X\u2715\u00d7\u0425](?=\\d)", "*")
        .replaceAll("(?<=\\d)W([+/].*\\d)F", "$1")
        .replace(',', '.');
  }

  private static ProfileText builtUp(String text, @Nullable Shape shape, double[] mm) {
    return new ProfileText(
        text,
        new Profile(shape == null ? Shape.TEE : shape, mm[0], mm[1], mm[2], mm[3]),
        shape == null ? "a built-up T, with the clear web first" : "");
  }

  private static ProfileText rolled(
      String text,
      @Nullable Shape shape,
      double heightMm,
      double breadthMm,
      double webMm,
      double flangeMm) {
    if (Math.min(heightMm, breadthMm) <= Math.max(webMm, flangeMm)) {
      throw notAProfile(text);
    }
    double clearMm =
        BigDecimal.valueOf(heightMm).subtract(BigDecimal.valueOf(flangeMm)).doubleValue();
    return new ProfileText(
        text,
        new Profile(shape == null ? Shape.ANGLE : shape, clearMm, webMm, breadthMm, flangeMm),
        (shape == null ? "an angle, with " : "")
            + Numbers.exact(heightMm)
            + " as the overall height and "
            + Numbers.exact(breadthMm)
            + " as the flange");
  }

  /** NAPA's order. By its own weights, an angle's height is overall and a T's is the clear web. */
  private static ProfileText webFirst(String text, @Nullable Shape shape, double[] mm) {
    if (shape == null) {
      throw new IllegalArgumentException(
          Labels.quoted(text) + " could be a T or an angle; put T or L before it");
    }
    ProfileText overall = rolled(text, shape, mm[0], mm[2], mm[1], mm[3]);
    return shape == Shape.ANGLE
        ? overall
        : new ProfileText(
            text,
            new Profile(shape, mm[0], mm[1], mm[2], mm[3]),
            "the clear web first, then the flange");
  }

  private static IllegalArgumentException notAProfile(String text) {
    return new IllegalArgumentException(
        Labels.quoted(text)
            + " is not a profile such as FB 200x19, T 350x12+150x18, L 300x90x11/16 or HP 300x11");
  }
}
