package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Station;

/**
 * Where a section is checked. It stands for the holds that name it, and for the hold that it lies
 * in unless that names another. Sections in one hold share it at the midpoints between them.
 *
 * @param xM where it lies
 * @param holds those that it stands for, wholly or in part
 * @param covered what it stands for
 * @param reach that, and the parts without a section to which it is the nearest
 */
public record SectionPlan(
    Section section, double xM, List<Hold> holds, List<Stretch> covered, List<Stretch> reach) {

  private static final double STEP_M = 0.01;

  /** Throws {@link InputException} if the section lies outside the rule length. */
  public static SectionPlan of(Section section) {
    SectionPlan own = alone(section);
    List<Stretch> all =
        Stretch.joined(
            section.getShip().getSections().stream()
                .flatMap(each -> covered(each).stream())
                .toList());
    List<Stretch> covered = covered(section);
    List<Stretch> reach = new ArrayList<>(covered);
    for (int gap = 0; gap <= all.size(); gap++) {
      boolean first = gap == 0;
      boolean last = gap == all.size();
      double aftM = first ? 0 : all.get(gap - 1).toXM();
      double foreM = last ? lengthM(section) : all.get(gap).fromXM();
      if (!first && contains(covered, aftM)) {
        reach.add(new Stretch(aftM, last ? foreM : (aftM + foreM) / 2));
      }
      if (!last && contains(covered, foreM)) {
        reach.add(new Stretch(first ? aftM : (aftM + foreM) / 2, foreM));
      }
    }
    return new SectionPlan(section, own.xM, holds(section), covered, Stretch.joined(reach));
  }

  /** Of a section that stands for its own x and nothing else. */
  public static SectionPlan alone(Section section) {
    double xM = positionM(section);
    if (!(xM >= 0 && xM <= lengthM(section))) {
      throw new InputException(
          "Section '"
              + section.getName()
              + "': x = "
              + number(xM)
              + " m is outside the rule length of "
              + number(lengthM(section))
              + " m");
    }
    List<Stretch> point = List.of(new Stretch(xM, xM));
    return new SectionPlan(section, xM, List.of(), point, point);
  }

  public boolean covers(double atM) {
    return contains(covered, atM);
  }

  public boolean reaches(double atM) {
    return contains(reach, atM);
  }

  /**
   * The section's own x, then from aft the ends of its stretches, the bulkheads and the corners of
   * the load envelopes. Loads are linear between these, so nothing governs elsewhere.
   */
  List<PlanStation> stations(GirderLoads loads) {
    SortedSet<Double> places = new TreeSet<>(loads.cornersXM());
    for (Hold hold : section.getShip().getHolds()) {
      places.addAll(List.of(hold.getAftXM(), hold.getForeXM()));
    }
    for (Hold hold : AlternateLoading.emptyHolds(section.getShip())) {
      // The double bottom factor steps at these bulkheads.
      places.addAll(
          List.of(
              hold.getAftXM() - STEP_M,
              hold.getForeXM() + STEP_M,
              hold.getAftXM() + STEP_M,
              hold.getForeXM() - STEP_M));
    }
    Stream.concat(covered.stream(), reach.stream())
        .forEach(stretch -> places.addAll(List.of(stretch.fromXM(), stretch.toXM())));
    places.remove(xM);
    return Stream.concat(Stream.of(xM), places.stream().filter(this::reaches))
        .map(atM -> station(loads, atM))
        .toList();
  }

  /** A bulkhead of the covered stretch belongs to the section's own hold, not to the next. */
  private PlanStation station(GirderLoads loads, double atM) {
    Ship ship = section.getShip();
    boolean own = covers(atM);
    List<Hold> around = own && atM != xM ? holds : ship.getHolds();
    boolean empty =
        AlternateLoading.applies(ship)
            && (AlternateLoading.emptyHolds(ship).isEmpty()
                || around.stream()
                    .anyMatch(hold -> hold.isEmptyInAlternate() && stretch(hold).contains(atM)));
    Particulars particulars = ship.getParticulars();
    return new PlanStation(
        new Station(
            loads.dimensions(), particulars.getShipType(), particulars.isDoubleSide(), atM, empty),
        own);
  }

  public static Stretch stretch(Hold hold) {
    return new Stretch(hold.getAftXM(), hold.getForeXM());
  }

  /** A section without a position is taken amidships, where the moments are greatest. */
  static double positionM(Section section) {
    Double xM = section.getXM();
    return xM == null ? lengthM(section) / 2 : xM;
  }

  static List<Hold> holds(Section section) {
    return section.getShip().getHolds().stream()
        .filter(
            hold ->
                hold.getSection() == null
                    ? stretch(hold).contains(positionM(section))
                    : hold.getSection() == section)
        .toList();
  }

  private static List<Stretch> covered(Section section) {
    double xM = positionM(section);
    List<Stretch> pieces = new ArrayList<>(List.of(new Stretch(xM, xM)));
    holds(section)
        .forEach(hold -> pieces.add(hold.getSection() == null ? share(hold, xM) : stretch(hold)));
    double lengthM = lengthM(section);
    return Stretch.joined(
        pieces.stream()
            .map(piece -> new Stretch(Math.max(0, piece.fromXM()), Math.min(lengthM, piece.toXM())))
            .filter(piece -> piece.fromXM() <= piece.toXM())
            .toList());
  }

  private static Stretch share(Hold hold, double xM) {
    double aftM = hold.getAftXM();
    double foreM = hold.getForeXM();
    for (Section other : hold.getShip().getSections()) {
      double otherM = positionM(other);
      if (stretch(hold).contains(otherM) && otherM < xM) {
        aftM = Math.max(aftM, (otherM + xM) / 2);
      } else if (stretch(hold).contains(otherM) && otherM > xM) {
        foreM = Math.min(foreM, (otherM + xM) / 2);
      }
    }
    return new Stretch(aftM, foreM);
  }

  private static boolean contains(List<Stretch> stretches, double atM) {
    return stretches.stream().anyMatch(stretch -> stretch.contains(atM));
  }

  private static double lengthM(Section section) {
    return MainDimensions.of(section.getShip().getParticulars()).lengthM();
  }
}
