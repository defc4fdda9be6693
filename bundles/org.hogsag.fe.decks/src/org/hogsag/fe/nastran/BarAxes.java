package org.hogsag.fe.nastran;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;

/**
 * The orientation fields that CBAR, CBEAM, BAROR and BEAMOR share.
 *
 * @param node G0; 0 with a vector, and -1 with neither
 * @param systems OFFT, or empty
 */
record BarAxes(int node, Vector3D vector, String systems) {
  /** E is the older spelling of O. */
  private static final Pattern SYSTEMS = Pattern.compile("[GB][GOE][GOE]");

  private static final int OFFT = 7;

  static BarAxes of(Fields card) {
    boolean single = card.isBlank(5) && card.isBlank(6);
    boolean byNode = single && card.isInteger(4);
    return new BarAxes(
        byNode ? card.id(4, "G0") : single && card.isBlank(4) ? -1 : 0,
        byNode ? Vector3D.ZERO : card.vector(4, "the orientation"),
        systems(card));
  }

  /** With what is blank taken from the deck's BAROR or BEAMOR. */
  BarAxes or(Optional<BarAxes> defaults) {
    BarAxes oriented = node < 0 ? defaults.orElse(this) : this;
    String named = systems.isEmpty() ? defaults.map(BarAxes::systems).orElse("") : systems;
    return new BarAxes(oriented.node, oriented.vector, named.isEmpty() ? "GGG" : named);
  }

  boolean vectorIsBasic() {
    return systems.charAt(0) == 'B';
  }

  /** Whether the offset of end 0 or 1 is in the element's axes, and not its node's. */
  boolean offsetIsLocal(int end) {
    return systems.charAt(1 + end) != 'G';
  }

  private static String systems(Fields card) {
    String word = card.word(OFFT);
    if (word.isEmpty() || SYSTEMS.matcher(word).matches()) {
      return word;
    }
    if (Character.isLetter(word.charAt(0))) {
      throw card.error("OFFT is " + DeckLines.quote(word) + ", which is not one of GGG to BOO");
    }
    if (card.real(OFFT, "OFFT or BIT") != 0) {
      throw card.error("a built-in twist (BIT) is not supported");
    }
    return "";
  }
}
