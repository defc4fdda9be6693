package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.Check;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.Figure;

/**
 * A point of a member at which the bending stress may govern.
 *
 * @param leverM from the neutral axis, as the rule measures it; positive upwards
 * @param aboveDeck whether the lever is the rule's V_D for a trunk or coaming
 */
record Fibre(String member, Point at, double yieldMpa, double leverM, boolean aboveDeck) {
  /** An arc's extreme height can lie between its ends. */
  private static final int ARC_STEPS = 16;

  /** The ends of all plating and the joints of all longitudinals that carry hull girder load. */
  static List<Fibre> of(Idealisation section, double deckZM, double breadthM) {
    double neutralZM = section.properties().neutralAxisZM();
    List<Fibre> fibres = new ArrayList<>();
    for (Segment segment : section.topology().segments()) {
      int steps = segment.path().straight() ? 1 : ARC_STEPS;
      for (int step = 0; segment.effective() && step <= steps; step++) {
        Point at = segment.path().pointAt(segment.lengthM() * step / steps);
        fibres.add(at(segment.name(), at, segment.yieldMpa(), neutralZM, deckZM, breadthM));
      }
    }
    for (Longitudinal one : section.topology().longitudinals()) {
      if (one.effective()) {
        fibres.add(at(one.name(), one.point(), one.net().yieldMPa(), neutralZM, deckZM, breadthM));
      }
    }
    return fibres;
  }

  private static Fibre at(
      String member, Point at, double yieldMpa, double neutralZM, double deckZM, double breadthM) {
    double riseM = at.zM() - neutralZM;
    double deckM = deckZM - neutralZM;
    double trunkM = riseM * (0.9 + 0.2 * Math.abs(at.yM()) / breadthM);
    boolean trunk = riseM > deckM + 1e-6 && trunkM > deckM;
    return new Fibre(member, at, yieldMpa, trunk ? trunkM : Math.min(riseM, deckM), trunk);
  }

  String place() {
    return Check.place(member, at);
  }

  Figure lever() {
    if (aboveDeck) {
      return Figure.of(
          "V",
          leverM,
          "m",
          "lever to a member above the deck, (z - z_n) (0.9 + 0.2 |y|/B)",
          GirderFormula.EQUIVALENT_DECK_LINE);
    }
    return Figure.of(
        "V", Math.abs(leverM), "m", leverM > 0 ? "lever, min(z, z_D) - z_n" : "lever, z_n - z");
  }
}
