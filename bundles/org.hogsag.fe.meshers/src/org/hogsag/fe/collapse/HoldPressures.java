package org.hogsag.fe.collapse;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleBiFunction;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseModel.Pressures;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.model.geometry.Point;

/** The sea on a hold model's shell, and cargo on the inner bottom of the holds at its ends. */
final class HoldPressures {
  private final SectionGrid grid;
  private final Mesh mesh;
  private final Map<List<Integer>, List<Integer>> plating;
  private final int step;
  private final SortedMap<Integer, Double> kPa = new TreeMap<>();

  private HoldPressures(
      SectionGrid grid, Mesh mesh, Map<List<Integer>, List<Integer>> plating, int step) {
    this.grid = grid;
    this.mesh = mesh;
    this.plating = plating;
    this.step = step;
  }

  /**
   * @param plating the elements between each two corner points
   */
  static Pressures of(
      SectionGrid grid,
      Mesh mesh,
      Map<List<Integer>, List<Integer>> plating,
      Bays bays,
      CollapseSettings settings) {
    HoldPressures loads = new HoldPressures(grid, mesh, plating, settings.shells().order());
    LateralLoad load = settings.load();
    load.draughtM().ifPresent(draughtM -> loads.sea(load, draughtM));
    load.cargoKPa().ifPresent(cargoKPa -> loads.cargo(cargoKPa, bays));
    return new Pressures(
        loads.kPa, loads.momentKNm(bays.middleM(), bays), loads.momentKNm(bays.bulkheadM(), bays));
  }

  private void sea(LateralLoad load, double draughtM) {
    int loaded = press(grid.outline(), (a, b) -> load.seaKPa((a.zM() + b.zM()) / 2), xM -> true);
    if (loaded == 0 || grid.cells().isEmpty()) {
      throw new InputException(
          "At a draught of " + Numbers.number(draughtM) + " m no closed hull is under water");
    }
  }

  private void cargo(double cargoKPa, Bays bays) {
    int loaded = 0;
    for (Cell cell : grid.cells().stream().filter(Cell::hold).toList()) {
      double floorZM =
          cell.outline().stream().mapToDouble(at -> grid.point(at).zM()).min().orElseThrow();
      loaded +=
          press(
              cell.outline(),
              (a, b) -> LateralLoad.isInnerBottom(a, b, floorZM) ? -cargoKPa : 0,
              xM -> Math.abs(xM - bays.middleM()) > bays.middleM() - bays.bulkheadM());
    }
    if (loaded == 0) {
      throw new InputException("The section has no hold with a level floor for the cargo");
    }
  }

  /**
   * The loop is counter-clockwise, so its inside is on its left, as is the normal of a strip that
   * runs the same way. A positive pressure acts inwards. Gives the number of elements loaded.
   */
  private int press(
      List<Integer> loop, ToDoubleBiFunction<Point, Point> pressureKPa, DoublePredicate where) {
    int loaded = 0;
    for (int i = 0; i < loop.size(); i += step) {
      int from = loop.get(i);
      int to = loop.get((i + step) % loop.size());
      double inwardsKPa = pressureKPa.applyAsDouble(grid.point(from), grid.point(to));
      for (int sense : inwardsKPa == 0 ? List.<Integer>of() : List.of(1, -1)) {
        List<Integer> side = sense > 0 ? List.of(from, to) : List.of(to, from);
        for (int element : plating.getOrDefault(side, List.of())) {
          if (where.test(mesh.centroidM(element).getX())) {
            kPa.merge(element, sense * inwardsKPa, Double::sum);
            loaded++;
          }
        }
      }
    }
    return loaded;
  }

  /**
   * What the pressures add to the aft end's moment, at the bulkhead or at mid-hold. The model is
   * symmetric, so the bulkhead takes all the load of its half.
   */
  private double momentKNm(double atM, Bays bays) {
    double momentKNm = 0;
    for (Map.Entry<Integer, Double> load : kPa.entrySet()) {
      double xM = mesh.centroidM(load.getKey()).getX();
      if (xM < atM) {
        momentKNm +=
            load.getValue() * mesh.areaVectorM2(load.getKey()).getZ() * (xM - bays.bulkheadM());
      }
    }
    return momentKNm;
  }
}
