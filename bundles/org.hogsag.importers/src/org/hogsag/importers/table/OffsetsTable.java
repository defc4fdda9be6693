package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.ShipFactory;

/** Reads a hull's offsets, one row for each point. */
public final class OffsetsTable {
  private static final Column X = Column.required("x", Unit.METRE);
  private static final Column Z = Column.required("z", Unit.METRE);
  private static final Column Y = Column.required("y", Unit.METRE, "half breadth");

  private static final double LONGEST_M = 600;
  private static final double BROADEST_M = 100;

  private record Offset(TableRow row, double zM, double yM) {}

  private OffsetsTable() {}

  public static HullForm read(Path file, TableOptions options) {
    Map<Double, List<Offset>> stations = new TreeMap<>();
    CellErrors errors = new CellErrors();
    for (TableRow row : Table.read(file, List.of(X, Z, Y), options).rows()) {
      errors.attempt(
          () ->
              stations
                  .computeIfAbsent(
                      row.within(X, -LONGEST_M, LONGEST_M) + 0.0, xM -> new ArrayList<>())
                  .add(
                      new Offset(
                          row,
                          row.within(Z, -BROADEST_M, BROADEST_M),
                          row.within(Y, 0, BROADEST_M))));
    }
    errors.requireNone();
    if (stations.size() < 2) {
      throw new InputException(file + ": the offsets need two stations or more");
    }
    HullForm form = ShipFactory.eINSTANCE.createHullForm();
    List<Double> places = List.copyOf(stations.keySet());
    for (double xM : places) {
      List<Offset> points = stations.get(xM);
      boolean tip = xM == places.get(0) || xM == places.get(places.size() - 1);
      if (points.size() == 1 && !(tip && points.get(0).yM == 0)) {
        throw points
            .get(0)
            .row
            .error(
                X,
                "x = "
                    + Numbers.rounded(xM)
                    + " m has this point alone; a station needs two heights or more");
      }
      form.getStations().add(station(xM, points));
    }
    return form;
  }

  /** Two points at one height are a step, which is taken in the order of the rows, keel first. */
  private static HullStation station(double xM, List<Offset> typed) {
    List<Offset> points = new ArrayList<>(typed);
    if (points.get(0).zM > points.get(points.size() - 1).zM) {
      Collections.reverse(points);
    }
    List<Offset> sorted = points.stream().sorted(Comparator.comparingDouble(Offset::zM)).toList();
    HullStation station = ShipFactory.eINSTANCE.createHullStation();
    station.setXM(xM);
    for (int i = 0; i < sorted.size(); i++) {
      Offset point = sorted.get(i);
      boolean sameHeight = i > 0 && sorted.get(i - 1).zM == point.zM;
      if (sameHeight && sorted.get(i - 1).yM == point.yM) {
        continue;
      }
      if (sameHeight && !sorted.equals(points)) {
        throw point.row.error(
            Y,
            "this x and z have another half-breadth too; for a step, list the station from the keel up");
      }
      station.getHeightsM().add(point.zM);
      station.getHalfBreadthsM().add(point.yM);
    }
    return station;
  }
}
