package org.hogsag.loadcases.apply;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.NodalForces;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.Hatch;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.geometry.Point;

/** The edges of the hatch openings, on which the covers rest. */
final class HatchRims {
  /** For each hold, the forces of 1 kN/m2 on its cover, spread evenly along the rim. */
  private final List<NodalForces> unitLoads = new ArrayList<>();

  HatchRims(Girder girder) {
    Mesh mesh = girder.mesh();
    Hatch hatch = girder.region().section().hatch();
    Set<List<Integer>> rim = new HashSet<>();
    for (Face face : girder.boundaries().faces()) {
      int[] nodes = face.space().equals(Space.DECK) ? mesh.nodes(face.element()) : new int[0];
      for (int corner = 0; corner < nodes.length; corner++) {
        List<Integer> edge =
            IntStream.of(nodes[corner], nodes[(corner + 1) % nodes.length])
                .sorted()
                .boxed()
                .toList();
        // An edge that two deck plates share is no rim.
        if (edge.stream().allMatch(node -> hatch.borders(new Point(mesh.yM(node), mesh.zM(node))))
            && !rim.remove(edge)) {
          rim.add(edge);
        }
      }
    }
    for (Bay bay : girder.region().bays()) {
      unitLoads.add(
          unitLoad(
              mesh,
              hatch.portYM() - hatch.starboardYM(),
              rim.stream()
                  .filter(
                      edge -> edge.stream().allMatch(node -> inside(girder, bay, mesh.xM(node))))
                  .toList()));
    }
  }

  NodalForces unitLoad(int bay) {
    return unitLoads.get(bay);
  }

  private static boolean inside(Girder girder, Bay bay, double xM) {
    return xM > Math.max(bay.aftXM(), girder.boundaries().aftXM()) + Girder.SAME_PLANE_M
        && xM < Math.min(bay.foreXM(), girder.boundaries().foreXM()) - Girder.SAME_PLANE_M;
  }

  private static NodalForces unitLoad(Mesh mesh, double breadthM, List<List<Integer>> edges) {
    Map<Integer, Double> lengthsM = new TreeMap<>();
    for (List<Integer> edge : edges) {
      double halfM = mesh.positionM(edge.get(0)).distance(mesh.positionM(edge.get(1))) / 2;
      edge.forEach(node -> lengthsM.merge(node, halfM, Double::sum));
    }
    int[] nodes = lengthsM.keySet().stream().mapToInt(Integer::intValue).toArray();
    DoubleSummaryStatistics extent = IntStream.of(nodes).mapToDouble(mesh::xM).summaryStatistics();
    double perMetreKN =
        breadthM
            * (extent.getMax() - extent.getMin())
            / lengthsM.values().stream().mapToDouble(Double::doubleValue).sum();
    return new NodalForces(
        nodes,
        lengthsM.values().stream()
            .flatMapToDouble(lengthM -> DoubleStream.of(0, 0, -perMetreKN * lengthM))
            .toArray());
  }
}
