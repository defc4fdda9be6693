package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.geometry.Point;

/**
 * Every load case at one point of the plating. An internal boundary is loaded from one side at a
 * time, and the sea presses back only on the outer shell.
 *
 * @param pressuresKPa one for each load, positive from the plating's left
 */
record PointLoads(Surroundings around, List<MemberLoad> loads, double[] pressuresKPa) {
  /** The loads that can act on such plating, before their pressures are worked out. */
  record Sources(
      Surroundings around,
      List<MemberLoad> left,
      List<MemberLoad> right,
      List<MemberLoad> neither) {
    static Sources of(Surroundings around, DesignLoadSets sets) {
      List<MemberLoad> girder = sets.outside("girder", scenario -> Pressure.NONE);
      if (!around.tight()) {
        return new Sources(around, List.of(), List.of(), girder);
      }
      boolean envelope = around.left().isEmpty() || around.right().isEmpty();
      return new Sources(
          around,
          side(around.left(), around, sets),
          side(around.right(), around, sets),
          envelope ? List.of() : girder);
    }

    private static List<MemberLoad> side(
        Optional<Cell> cell, Surroundings around, DesignLoadSets sets) {
      if (cell.isPresent()) {
        // Flood water in a space has the sea behind the hull's envelope.
        return around.shell() || around.weather()
            ? sets.inside(cell.get()).stream()
                .filter(load -> load.use() != MemberLoad.Use.FLOODING)
                .toList()
            : sets.inside(cell.get());
      }
      return around.weather()
          ? sets.outside("deck", scenario -> greenSea(scenario, sets))
          : sets.outside("shell", Scenarios.Scenario::sea);
    }

    /** The greater in size of the pressures at these points, for each load. */
    PointLoads at(List<Point> points, Point leftNormal) {
      List<MemberLoad> loads = new ArrayList<>(left);
      loads.addAll(right);
      double[] pressuresKPa = new double[loads.size() + neither.size()];
      Vector3D toLeft = new Vector3D(0, leftNormal.yM(), leftNormal.zM());
      Vector3D toRight = toLeft.negate();
      for (int index = 0; index < loads.size(); index++) {
        MemberLoad load = loads.get(index);
        boolean fromLeft = index < left.size();
        for (Point point : points) {
          Vector3D at = new Vector3D(load.girder().xM(), point.yM(), point.zM());
          double kPa =
              load.pressure().normalKPa(at, fromLeft ? toLeft : toRight)
                  - (around.shell() ? load.sea().normalKPa(at, fromLeft ? toRight : toLeft) : 0);
          if (Math.abs(kPa) > Math.abs(pressuresKPa[index])) {
            pressuresKPa[index] = fromLeft ? kPa : -kPa;
          }
        }
      }
      loads.addAll(neither);
      return new PointLoads(around, loads, pressuresKPa);
    }
  }

  private static Pressure greenSea(Scenarios.Scenario scenario, DesignLoadSets sets) {
    if (!scenario.dynamic()) {
      return Pressure.NONE;
    }
    sets.formulas().add(MemberFormula.LEAST_DECK_PRESSURE);
    return (at, normal) ->
        Math.max(
            leastDeckKPa(sets.hull(), at.getX()),
            scenario.wave().deckPressureKPa(at.getX(), at.getY(), scenario.waterlineBreadthM()));
  }

  /** That of the Load Line Convention on the freeboard deck. */
  static double leastDeckKPa(Hull hull, double xM) {
    double lengthM = hull.freeboardLengthM();
    double position = (xM + lengthM - hull.lengthM()) / lengthM;
    if (lengthM < 100) {
      return position <= 0.75
          ? 14.9 + 0.195 * lengthM
          : 12.2 + lengthM / 9 * (5 * position - 2) + 3.6 * position;
    }
    return 34.3
        + (14.8 + (hull.reducedFreeboard() ? 0.356 : 0.0726) * (lengthM - 100))
            * Math.max(0, 4 * position - 3);
  }
}
