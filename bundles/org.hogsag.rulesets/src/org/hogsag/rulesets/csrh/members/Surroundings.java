package org.hogsag.rulesets.csrh.members;

import java.util.Optional;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Strake;

/**
 * What a piece of plating is in the ship, told from what lies on each side of it.
 *
 * @param outsideLeft whether the sea or air is on its left; it matters only on the envelope
 * @param tight whether it parts two spaces
 * @param holdBoundary whether a dry cargo hold lies on one side, and another space on the other
 */
record Surroundings(
    Role role,
    Optional<Cell> left,
    Optional<Cell> right,
    boolean outsideLeft,
    boolean tight,
    boolean holdBoundary) {
  /** A double bottom is lower than this share of the depth. */
  static final double DOUBLE_BOTTOM_SHARE = 0.2;

  /** The sine of 10 degrees. */
  private static final double SQUARE = 0.1736;

  private static final double DECK_SHARE = 0.75;
  private static final double NEAR_M = 0.05;

  /** The members that the table of minimum thicknesses tells apart. */
  enum Role {
    KEEL("keel"),
    SHELL("bottom, bilge or side"),
    DECK("weather deck"),
    COAMING("member above the deck"),
    INNER_BOTTOM("inner bottom"),
    HOPPER("hopper slope"),
    TOPSIDE_SLOPE("topside slope"),
    CENTRE_GIRDER("centre girder"),
    BOTTOM_GIRDER("bottom girder"),
    TANK_BOUNDARY("tank boundary"),
    WEB("web of a primary member"),
    WEB_IN_CARGO_OIL("web of a primary member in cargo oil"),
    OTHER("other plate");

    final String label;

    Role(String label) {
      this.label = label;
    }
  }

  static Surroundings of(
      Segment segment, Point at, Point leftNormal, Cells cells, double deckZM, boolean outstand) {
    Optional<Cell> left = cells.beside(segment.id(), true);
    Optional<Cell> right = cells.beside(segment.id(), false);
    boolean tight =
        !left.map(cell -> Rooms.space(cells, cell))
            .equals(right.map(cell -> Rooms.space(cells, cell)));
    CompartmentKind leftKind = left.map(cells::kindOf).orElse(CompartmentKind.UNSPECIFIED);
    CompartmentKind rightKind = right.map(cells::kindOf).orElse(CompartmentKind.UNSPECIFIED);
    boolean hold = tight && (leftKind == CompartmentKind.HOLD || rightKind == CompartmentKind.HOLD);
    Role role;
    if (left.isEmpty() != right.isEmpty()) {
      role = envelope(segment, at, left.isEmpty() ? leftNormal.zM() : -leftNormal.zM(), deckZM);
    } else if (left.isEmpty() || outstand) {
      role = Role.OTHER;
    } else {
      boolean oil = leftKind == CompartmentKind.CARGO_OIL || rightKind == CompartmentKind.CARGO_OIL;
      role =
          hold
              ? besideHold(
                  at, leftKind == CompartmentKind.HOLD ? leftNormal.zM() : -leftNormal.zM(), deckZM)
              : internal(segment, at, leftNormal, tight, oil, deckZM);
    }
    return new Surroundings(role, left, right, left.isEmpty(), tight, hold);
  }

  boolean shell() {
    return role == Role.KEEL || role == Role.SHELL;
  }

  /** Whether it is the web of a girder or stringer. */
  boolean primaryWeb() {
    return switch (role) {
      case CENTRE_GIRDER, BOTTOM_GIRDER, WEB, WEB_IN_CARGO_OIL -> true;
      default -> false;
    };
  }

  boolean weather() {
    return role == Role.DECK || role == Role.COAMING;
  }

  /** Whether dry cargo lies on it. */
  boolean cargoFloor() {
    return holdBoundary && (role == Role.INNER_BOTTOM || role == Role.HOPPER);
  }

  private static Role envelope(Segment segment, Point at, double outwardRise, double deckZM) {
    if (outwardRise > 0.5 && at.zM() > DECK_SHARE * deckZM) {
      return Role.DECK;
    }
    if (at.zM() > deckZM + NEAR_M) {
      return Role.COAMING;
    }
    return outwardRise < -0.5 && reachesCentreline(segment.strake()) ? Role.KEEL : Role.SHELL;
  }

  private static boolean reachesCentreline(Strake strake) {
    PlatePath path = PlatePath.of(strake.getPlate());
    double fromM = 0;
    for (Strake each : strake.getPlate().getStrakes()) {
      Double widthM = each.getWidthM();
      double toM = widthM == null ? path.lengthM() : fromM + widthM;
      if (each == strake) {
        double oneM = path.pointAt(fromM).yM();
        double otherM = path.pointAt(toM).yM();
        return Math.min(oneM, otherM) < NEAR_M && Math.max(oneM, otherM) > -NEAR_M;
      }
      fromM = toM;
    }
    return false;
  }

  private static Role besideHold(Point at, double riseIntoHold, double deckZM) {
    if (Math.abs(riseIntoHold) < SQUARE) {
      return Role.TANK_BOUNDARY;
    }
    if (riseIntoHold < 0) {
      return Role.TOPSIDE_SLOPE;
    }
    return riseIntoHold > Math.sqrt(1 - SQUARE * SQUARE) && at.zM() < deckZM / 2
        ? Role.INNER_BOTTOM
        : Role.HOPPER;
  }

  private static Role internal(
      Segment segment, Point at, Point leftNormal, boolean tight, boolean oil, double deckZM) {
    double topM = Math.max(segment.path().start().zM(), segment.path().end().zM());
    if (topM < DOUBLE_BOTTOM_SHARE * deckZM) {
      if (Math.abs(leftNormal.zM()) < SQUARE && !oil) {
        return Math.abs(at.yM()) < NEAR_M ? Role.CENTRE_GIRDER : Role.BOTTOM_GIRDER;
      }
      if (Math.abs(leftNormal.yM()) < SQUARE && tight) {
        return Role.INNER_BOTTOM;
      }
    }
    if (tight) {
      return Role.TANK_BOUNDARY;
    }
    return oil ? Role.WEB_IN_CARGO_OIL : Role.WEB;
  }
}
