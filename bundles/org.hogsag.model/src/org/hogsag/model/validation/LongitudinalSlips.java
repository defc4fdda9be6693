package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;

/** Finds longitudinals that stand outside the hull, or that were typed twice. */
final class LongitudinalSlips {
  private static final double OFF_PLATE_M = 0.03;

  /** No two are nearer than a third of their height or than this, for want of room to weld. */
  private static final double CROWDED_M = 0.125;

  private record Foot(StiffenerRow row, Point at, Point web) {}

  private record Square(long y, long z) {}

  private final Section section;
  private final List<Trace> traces;
  private final double toleranceM;
  private final Problems problems;

  LongitudinalSlips(Section section, List<Trace> traces, double toleranceM, Problems problems) {
    this.section = section;
    this.traces = traces;
    this.toleranceM = toleranceM;
    this.problems = problems;
  }

  void check() {
    List<Foot> feet = new ArrayList<>();
    List<Foot> middles = new ArrayList<>();
    for (Trace trace : traces) {
      Set<Side> sides = new HashSet<>();
      for (StiffenerRow row : trace.plate().getStiffenerRows()) {
        if (!row.isSniped() && row.getMeshingOverride() != MeshingOverride.EXCLUDE) {
          row.getPositionsM().forEach(atM -> feet.add(foot(row, trace.path(), atM)));
          if (!ExternalRows.isMeant(row) && sides.add(row.getSide())) {
            middles.add(feet.get(feet.size() - 1 - row.getPositionsM().size() / 2));
          }
        }
      }
    }
    checkOutside(middles, feet);
    checkCrowding(feet);
  }

  private static Foot foot(StiffenerRow row, PlatePath path, double atM) {
    return new Foot(
        row,
        path.pointAt(atM),
        path.tangentAt(atM).left().times(row.getSide() == Side.LEFT ? 1 : -1));
  }

  /** A hull may be open above, so a point is outside if nothing is below it or beside it. */
  private void checkOutside(List<Foot> middles, List<Foot> all) {
    List<Foot> onShell = new ArrayList<>();
    List<Foot> onDeck = new ArrayList<>();
    for (Foot foot : middles) {
      Double radiusM = foot.row().getPlate().getRadiusM();
      // An arc's polyline cuts inside it.
      Point step =
          foot.web()
              .times(OFF_PLATE_M + (radiusM == null ? 0 : Math.min(0.1, Math.abs(radiusM) / 200)));
      Point tip = foot.at().plus(step);
      Point behind = foot.at().minus(step);
      boolean inSea = isOpenBelow(tip);
      if ((inSea || foot.web().zM() > 0.7 && isOpenBeside(tip))
          && !isOpenBelow(behind)
          && !isOpenBeside(behind)) {
        (inSea ? onShell : onDeck).add(foot);
      }
    }
    String turn = "; if they belong inside, their side is %s, looking from end 1 to end 2";
    boolean bilgeKeels = fewEnoughForBilgeKeels(onShell, all);
    for (Foot foot : onShell) {
      if (bilgeKeels) {
        problems.warning(
            "longitudinals-outside",
            foot.row(),
            Literals.STIFFENER_ROW__SIDE,
            "it stands outside the shell, and counts as strength. The rules leave a bilge keel out, so mark one as sniped; if it belongs inside, its side is %s",
            otherSide(foot));
      } else {
        problems.unsafe(
            "longitudinals-outside",
            foot.row(),
            Literals.STIFFENER_ROW__SIDE,
            "its longitudinals stand outside the shell"
                + turn
                + ". If they belong outside, put 'external longitudinals' in their name or their plate's",
            otherSide(foot));
      }
    }
    for (Foot foot : onDeck) {
      String cause = "its longitudinals stand outside the hull, above the deck" + turn;
      if (onShell.isEmpty()) {
        problems.note(
            "longitudinals-above-deck",
            foot.row(),
            Literals.STIFFENER_ROW__SIDE,
            cause,
            otherSide(foot));
      } else {
        problems.warning(
            "longitudinals-above-deck",
            foot.row(),
            Literals.STIFFENER_ROW__SIDE,
            cause,
            otherSide(foot));
      }
    }
  }

  private boolean fewEnoughForBilgeKeels(List<Foot> onShell, List<Foot> all) {
    long count =
        all.stream()
            .filter(foot -> !ExternalRows.isMeant(foot.row()))
            .filter(foot -> onShell.stream().anyMatch(out -> sameFace(out.row(), foot.row())))
            .count();
    return count * (section.isSymmetric() ? 2 : 1) <= ExternalRows.BILGE_KEELS;
  }

  private static boolean sameFace(StiffenerRow one, StiffenerRow other) {
    return one.getPlate() == other.getPlate() && one.getSide() == other.getSide();
  }

  private static Side otherSide(Foot foot) {
    return foot.row().getSide() == Side.LEFT ? Side.RIGHT : Side.LEFT;
  }

  private boolean isOpenBelow(Point point) {
    Point down = new Point(0, -1);
    return isClear(point, down) && (!section.isSymmetric() || isClear(point.mirrored(), down));
  }

  private boolean isOpenBeside(Point point) {
    for (Point way : List.of(new Point(1, 0), new Point(-1, 0))) {
      if (isClear(point, way)
          && (!section.isSymmetric() || isClear(point.mirrored(), way.mirrored()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a ray meets no plate. It does not slip between two that join. */
  private boolean isClear(Point from, Point way) {
    boolean level = way.zM() == 0;
    double at = level ? from.zM() : from.yM();
    for (Trace trace : traces) {
      if (at < (level ? trace.leastZM() : trace.leastYM()) - toleranceM
          || at > (level ? trace.mostZM() : trace.mostYM()) + toleranceM) {
        continue;
      }
      for (int i = 1; i < trace.points().size(); i++) {
        Point one = trace.points().get(i - 1).minus(from);
        Point other = trace.points().get(i).minus(from);
        double share = way.cross(one) / way.cross(one.minus(other));
        Point nearest = one.plus(other.minus(one).times(Math.max(0, Math.min(1, share))));
        if (Math.abs(way.cross(nearest)) <= toleranceM / 2 && nearest.dot(way) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private void checkCrowding(List<Foot> feet) {
    Map<Square, List<Foot>> squares = new HashMap<>();
    Set<StiffenerRow> named = new HashSet<>();
    for (Foot foot : feet) {
      long y = (long) Math.floor(foot.at().yM() / CROWDED_M);
      long z = (long) Math.floor(foot.at().zM() / CROWDED_M);
      for (int i = 0; i < 9; i++) {
        for (Foot other :
            squares.getOrDefault(new Square(y + i % 3 - 1, z + i / 3 - 1), List.of())) {
          double gapM = foot.at().distanceM(other.at());
          double lowerMm =
              Math.min(foot.row().getProfile().heightMm(), other.row().getProfile().heightMm());
          if (gapM < Math.min(CROWDED_M, lowerMm / 3000)
              && foot.web().dot(other.web()) > 0.9
              && named.add(foot.row())) {
            problems.unsafe(
                "longitudinals-crowded",
                foot.row(),
                Literals.STIFFENER_ROW__POSITIONS_M,
                "the longitudinal at y = %s m, z = %s m is only %s mm from one of %s; is it typed twice, or a position mistyped?",
                Math.round(foot.at().yM() * 1000) / 1000.0,
                Math.round(foot.at().zM() * 1000) / 1000.0,
                Math.round(gapM * 1000),
                other.row().getPlate());
          }
        }
      }
      squares.computeIfAbsent(new Square(y, z), square -> new ArrayList<>()).add(foot);
    }
  }
}
