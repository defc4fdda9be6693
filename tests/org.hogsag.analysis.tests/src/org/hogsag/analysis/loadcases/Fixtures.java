package org.hogsag.analysis.loadcases;

import static org.hogsag.testing.ForeignDeck.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.importers.ShipInput;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.ForeignDeck;
import org.hogsag.testing.SmallShip;

/** Ships and meshes that the load case tests share. */
final class Fixtures {
  private static final int SLICES_PER_HOLD = 6;

  private Fixtures() {}

  static Ship example() {
    return ShipInput.read(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"), false);
  }

  static LoadCasePlan plan(Ship smallShip) {
    return LoadCasePlan.of(smallShip, SmallShip.middleHold(smallShip).getName(), List.of());
  }

  static LoadCasePlan harmonised(Ship smallShip) {
    return LoadCasePlan.of(
        smallShip,
        SmallShip.middleHold(smallShip).getName(),
        PlanOptions.DEFAULT.withLoads("CSR-H"));
  }

  static List<LoadCase> cases(LoadCasePlan plan, String... ids) {
    return CaseFilter.ofIds(List.of(ids)).select(plan.cases());
  }

  static LoadCase one(LoadCasePlan plan, String id) {
    return cases(plan, id).get(0);
  }

  static WrittenCases write(
      LoadCasePlan plan, List<LoadCase> cases, LoadOptions options, String format, Path directory) {
    return LoadCases.write(
        plan,
        cases,
        options,
        HoldMesh.of(plan, options),
        LoadCases.exporter(LoadCases.exporters(options), format),
        directory,
        Progress.NONE);
  }

  /** The small ship as {@link #foreign} meshes it. */
  static Ship shipWithoutStools() {
    Ship ship = SmallShip.create();
    ship.getTransverseStructure().setLowerStoolHeightM(0.0);
    ship.getTransverseStructure().setUpperStoolHeightM(0.0);
    return ship;
  }

  /** The shells of a mesh that pass a test, with their nodes moved. */
  static Mesh shells(Mesh mesh, IntPredicate kept, UnaryOperator<Vector3D> moved) {
    MeshBuilder copy = Mesh.builder();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      Vector3D at = moved.apply(mesh.positionM(node));
      copy.nodeWithId(mesh.nodeId(node), at.getX(), at.getY(), at.getZ());
    }
    IntStream.range(0, mesh.elementCount())
        .filter(element -> mesh.isShell(element) && kept.test(element))
        .forEach(
            element ->
                copy.shellWithId(
                    mesh.elementId(element),
                    copy.property(mesh.property(element)),
                    mesh.nodes(element)));
    return copy.build();
  }

  /** Three holds of the small ship, between these x, as another pre-processor would mesh them. */
  static ForeignDeck foreign(double aftM, double foreM) {
    ForeignDeck deck = new ForeignDeck(11, aftM, foreM, 3 * SLICES_PER_HOLD);
    deck.plate("bottom", 29, 315, line(-12, 0, 12, 0, 8))
        .plate("inner bottom", 29, 315, line(-9, 2, 9, 2, 6))
        .plate("centre girder", 19, 315, line(0, 0, 0, 2, 1));
    Profile tee = Profile.parse("T 600x19+300x29");
    for (int side : new int[] {1, -1}) {
      deck.plate("side", 23, 315, points(side, 12, 0, 12, 5, 12, 8, 12, 11, 12, 12.5, 12, 14))
          .plate("side girder", 19, 315, points(side, 9, 0, 9, 2))
          .plate("hopper", 25, 315, points(side, 9, 2, 12, 5))
          .plate("topside slope", 23, 355, points(side, 6, 14, 9, 12.5, 12, 11))
          .plate("deck", 49, 355, points(side, 6, 14, 9, 14, 12, 14))
          .stiffener("bottom longitudinal", tee, 315, new Point(3 * side, 0), new Point(0, 1), 29)
          .stiffener(
              "side longitudinal", tee, 315, new Point(12 * side, 8), new Point(-side, 0), 23);
    }
    for (int station = 0; station <= 3 * SLICES_PER_HOLD; station++) {
      frame(deck, station);
      if (station % SLICES_PER_HOLD == 0) {
        bulkhead(deck, station);
      }
    }
    return deck;
  }

  private static void frame(ForeignDeck deck, int station) {
    deck.web("floor", 18, 315, station, line(-9, 0, 9, 0, 6), line(-9, 2, 9, 2, 6));
    for (int side : new int[] {1, -1}) {
      deck.web("hopper web", 18, 315, station, points(side, 9, 0, 12, 0), points(side, 9, 2, 12, 5))
          .web(
              "topside web",
              18,
              315,
              station,
              points(side, 9, 12.5, 10, 13, 12, 12.5),
              points(side, 6, 14, 9, 14, 12, 14))
          .web(
              "topside web",
              18,
              315,
              station,
              points(side, 9, 12.5, 12, 11),
              points(side, 10, 13, 12, 12.5));
    }
  }

  private static void bulkhead(ForeignDeck deck, int station) {
    double[][] halfBreadthsAndHeights = {{9, 2}, {12, 5}, {12, 8}, {12, 11}, {9, 12.5}, {6, 14}};
    List<List<Point>> rows = new ArrayList<>();
    for (double[] row : halfBreadthsAndHeights) {
      rows.add(line(-row[0], row[1], row[0], row[1], 6));
    }
    for (int row = 1; row < rows.size(); row++) {
      deck.web("bulkhead", 120, 315, station, rows.get(row - 1), rows.get(row));
    }
    deck.plate(
        "cross deck",
        15,
        315,
        rows.get(rows.size() - 1),
        Math.max(0, station - 1),
        Math.min(3 * SLICES_PER_HOLD, station + 1));
  }

  private static List<Point> points(int side, double... yzM) {
    return IntStream.range(0, yzM.length / 2)
        .mapToObj(i -> new Point(side * yzM[2 * i] + 0.0, yzM[2 * i + 1]))
        .toList();
  }
}
