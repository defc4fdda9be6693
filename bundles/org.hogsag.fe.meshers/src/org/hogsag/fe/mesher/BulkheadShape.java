package org.hogsag.fe.mesher;

import java.util.Optional;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.ship.BulkheadKind;

/**
 * The sizes of the transverse bulkheads, as they are meshed. Both widths of a missing stool are 0.
 *
 * @param stringerDepthM 0 without stringers
 */
record BulkheadShape(
    Optional<Corrugation.Shape> corrugation,
    Stool lower,
    Stool upper,
    int stringers,
    double stringerDepthM) {
  private static final double USUAL_WEB_SLOPE = Math.tan(Math.toRadians(65));

  /** Steeper webs would be slivers on the shelves. */
  private static final double STEEPEST_WEB_SLOPE = Math.tan(Math.toRadians(80));

  /** A shelf that overhangs its corrugations by less of their depth ends flush with them. */
  private static final double LEAST_LEDGE = 0.35;

  private static final double USUAL_STIFFENER_SPAN_M = 5;

  /**
   * @param rootM its width at the inner bottom or the deck
   * @param shelfM its width at the shelf
   */
  record Stool(double heightM, double rootM, double shelfM) {
    static final Stool NONE = new Stool(0, 0, 0);
  }

  static BulkheadShape of(Scantlings scantlings, SectionGrid grid, Set<String> notes) {
    boolean hatched = grid.runs().stream().anyMatch(Run::hatch);
    BulkheadKind kind = scantlings.given().getBulkheadKind();
    boolean corrugated =
        kind == BulkheadKind.CORRUGATED
            || kind == BulkheadKind.USUAL
                && (hatched
                    || scantlings.isTyped(Size.PITCH)
                    || scantlings.isTyped(Size.CORRUGATION_DEPTH));
    Optional<Corrugation.Shape> corrugation =
        corrugated ? Optional.of(corrugation(scantlings, notes)) : Optional.empty();
    double depthM = corrugation.map(Corrugation.Shape::depthM).orElse(0.0);
    Stool lower = Stool.NONE;
    double heightM = scantlings.orNone(Size.LOWER_HEIGHT, hatched);
    if (heightM > 0) {
      double topM =
          corrugated && !scantlings.isTyped(Size.LOWER_TOP)
              ? scantlings.of(Size.LOWER_TOP, depthM)
              : scantlings.of(Size.LOWER_TOP);
      topM = flush("lower stool's top", topM, depthM, notes);
      lower =
          new Stool(
              heightM,
              flush("lower stool's base", scantlings.of(Size.LOWER_BASE), topM, notes),
              topM);
    }
    Stool upper = Stool.NONE;
    heightM = scantlings.orNone(Size.UPPER_HEIGHT, hatched);
    if (heightM > 0) {
      double topM = scantlings.of(Size.UPPER_TOP);
      // A stool of which only one width is typed is a box.
      double bottomM =
          scantlings.of(
              Size.UPPER_BOTTOM, scantlings.isTyped(Size.UPPER_TOP) || !corrugated ? topM : depthM);
      bottomM =
          flush(
              "upper stool's bottom",
              Math.abs(bottomM - topM) < 0.05 * topM ? topM : bottomM,
              depthM,
              notes);
      upper = new Stool(heightM, flush("upper stool's top", topM, bottomM, notes), bottomM);
    }
    int stringers = corrugated ? 0 : stringers(scantlings, grid);
    return new BulkheadShape(
        corrugation,
        lower,
        upper,
        stringers,
        stringers == 0 ? 0 : scantlings.of(Size.STRINGER_DEPTH));
  }

  private static Corrugation.Shape corrugation(Scantlings scantlings, Set<String> notes) {
    double pitchM = scantlings.of(Size.PITCH);
    double depthM = scantlings.of(Size.CORRUGATION_DEPTH);
    double flangeM =
        scantlings.of(Size.FLANGE, Math.max(pitchM / 3, pitchM - depthM / USUAL_WEB_SLOPE));
    double widestM = pitchM - Math.min(pitchM / 2, depthM / STEEPEST_WEB_SLOPE);
    if (flangeM > pitchM) {
      throw new InputException(
          "Transverse structure: a corrugation's flange of "
              + Numbers.number(flangeM)
              + " m is wider than its spacing of "
              + Numbers.number(pitchM)
              + " m");
    }
    if (flangeM > widestM) {
      notes.add(
          "The corrugations' flanges are meshed "
              + Numbers.number(widestM)
              + " m wide, so that their webs stand at 80 degrees at most.");
    }
    return new Corrugation.Shape(pitchM, Math.min(flangeM, widestM), depthM);
  }

  private static double flush(String what, double widthM, double leastM, Set<String> notes) {
    if (widthM >= (1 + LEAST_LEDGE) * leastM) {
      return widthM;
    }
    if (Math.abs(widthM - leastM) > 0.05 * leastM) {
      notes.add(
          "The "
              + what
              + " is meshed "
              + Numbers.number(leastM)
              + " m wide, not "
              + Numbers.number(widthM)
              + " m, to stand in line with what it carries.");
    }
    return leastM;
  }

  private static int stringers(Scantlings scantlings, SectionGrid grid) {
    Integer typed = scantlings.given().getStringerCount();
    if (typed != null) {
      return typed;
    }
    int usual =
        (int)
            Math.max(
                0, Math.round(Bounds.of(grid.points()).heightM() / USUAL_STIFFENER_SPAN_M) - 1);
    scantlings.assume(usual + " bulkhead stringers");
    return usual;
  }

  double halfDepthM() {
    return corrugation.map(shape -> shape.depthM() / 2).orElse(0.0);
  }

  /** From the bulkhead to the floors that carry it. */
  double footM() {
    return Math.max(halfDepthM(), lower.rootM() / 2);
  }

  /** How far it reaches from its mid-plane, without its stringers. */
  double reachM() {
    return Math.max(footM(), upper.rootM() / 2);
  }
}
