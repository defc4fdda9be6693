package org.hogsag.fe.deck;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;

/**
 * What the user says about a deck. An empty option is taken from the deck's own tags; failing that,
 * units are found from E and the sizes, and the axes and origin are the ship's.
 *
 * @param units such as {@code mm-N}, or {@code mm} to find the force from E
 * @param originM where the deck's origin is, in ship axes
 * @param skipUnsupported go on without structure that is not understood, instead of refusing
 */
public record ReadOptions(
    Optional<String> units,
    Optional<Axes> axes,
    Optional<Vector3D> originM,
    boolean skipUnsupported) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), false);

  /** From text as users type it; null or blank leaves an option empty. */
  public static ReadOptions parse(
      @Nullable String units,
      @Nullable String axes,
      @Nullable String origin,
      boolean skipUnsupported) {
    given(units).ifPresent(Units::matching);
    return new ReadOptions(
        given(units),
        given(axes).map(Axes::parse),
        given(origin).map(ReadOptions::parseOrigin),
        skipUnsupported);
  }

  static Vector3D parseOrigin(String text) {
    String number = "\\s*[+-]?(\\d{1,9}\\.?\\d*|\\.\\d+)(E-\\d+)?\\s*";
    if (!text.matches(number + "," + number + "," + number)) {
      throw new InputException(
          "The origin " + DeckLines.quote(text) + " must be x,y,z in metres, such as 112.5,0,0");
    }
    return new Vector3D(Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray());
  }

  private static Optional<String> given(@Nullable String text) {
    return text == null || text.isBlank() ? Optional.empty() : Optional.of(text);
  }
}
