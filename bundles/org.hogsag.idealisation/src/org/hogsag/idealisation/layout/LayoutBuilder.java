package org.hogsag.idealisation.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.layout.Joints.Cut;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Mirrors a section's plates and cuts them into edges. */
final class LayoutBuilder {
  private static final double SAME_PLACE_M = 1e-9;

  private record Placed(Plate plate, PlatePath path, boolean mirrored, boolean hasTwin) {}

  private final double toleranceM;
  private final List<Edge> edges = new ArrayList<>();
  private final List<Root> roots = new ArrayList<>();
  private final Map<Integer, Integer> nodeOfJoint = new HashMap<>();
  private final List<List<Integer>> edgesAtNode = new ArrayList<>();
  private final List<List<Point>> endsAtNode = new ArrayList<>();
  private final Map<Integer, Point> throughPoints = new HashMap<>();
  private int seams;

  private LayoutBuilder(double toleranceM) {
    this.toleranceM = toleranceM;
  }

  static Layout build(Section section, double toleranceM) {
    List<Placed> placed = new ArrayList<>();
    List<Integer> twinned = new ArrayList<>();
    for (Plate plate : section.getPlates()) {
      PlatePath path = PlatePath.of(plate);
      if (!(path.lengthM() > 0 && Double.isFinite(path.lengthM()))
          || plate.getStrakes().isEmpty()) {
        throw new InputException("Plate '" + plate.getName() + "' has no length or no strake");
      }
      boolean hasTwin = section.isSymmetric() && !onCentreline(path, toleranceM);
      placed.add(new Placed(plate, path, false, hasTwin));
      if (hasTwin) {
        twinned.add(placed.size() - 1);
        placed.add(new Placed(plate, path.mirrored(), true, true));
      }
    }
    if (placed.isEmpty()) {
      throw new InputException("Section '" + section.getName() + "' has no plates");
    }
    List<List<Cut>> cuts =
        Joints.of(placed.stream().map(Placed::path).toList(), twinned, toleranceM);
    LayoutBuilder builder = new LayoutBuilder(toleranceM);
    for (int i = 0; i < placed.size(); i++) {
      builder.addRoots(placed.get(i), builder.addEdges(placed.get(i), cuts.get(i)));
    }
    return new Layout(builder.nodes(), builder.edges, builder.roots, toleranceM);
  }

  private static boolean onCentreline(PlatePath path, double toleranceM) {
    Point chord = path.end().minus(path.start());
    return path.straight()
        && Math.abs(chord.zM()) > Math.abs(chord.yM())
        && Math.max(Math.abs(path.start().yM()), Math.abs(path.end().yM())) <= toleranceM;
  }

  private List<Edge> addEdges(Placed placed, List<Cut> joints) {
    List<Strake> strakes = placed.plate().getStrakes();
    TreeMap<Double, Integer> cuts = new TreeMap<>();
    joints.forEach(cut -> cuts.put(cut.alongM(), cut.joint()));
    double lengthM = placed.path().lengthM();
    TreeMap<Double, Strake> strakeFrom = new TreeMap<>(Map.of(0.0, strakes.get(0)));
    double seamM = 0;
    for (int i = 1; i < strakes.size(); i++) {
      Double widthM = strakes.get(i - 1).getWidthM();
      if (widthM == null || !(widthM > 0 && seamM + widthM < lengthM)) {
        throw new InputException(
            "The strakes of plate '" + placed.plate().getName() + "' do not fit its length");
      }
      seamM += widthM;
      strakeFrom.put(seam(cuts, seamM), strakes.get(i));
    }
    int first = edges.size();
    List<Double> along = new ArrayList<>(cuts.keySet());
    for (int i = 1; i < along.size(); i++) {
      double fromM = along.get(i - 1);
      double toM = along.get(i);
      PlatePath path = along.size() == 2 ? placed.path() : placed.path().part(fromM, toM);
      int from = attach(cuts.get(fromM), path.start());
      int to = attach(cuts.get(toM), path.end());
      if (i > 1) {
        throughPoints.putIfAbsent(from, path.start());
      }
      edges.add(
          new Edge(
              edges.size(),
              from,
              to,
              path,
              strakeFrom.floorEntry(fromM).getValue(),
              placed.mirrored(),
              fromM,
              toM));
    }
    return List.copyOf(edges.subList(first, edges.size()));
  }

  /** A seam beside a junction moves onto it, which spares every mesh a sliver. */
  private double seam(TreeMap<Double, Integer> cuts, double atM) {
    double beforeM = cuts.floorKey(atM);
    double afterM = cuts.ceilingKey(atM);
    double nearestM = atM - beforeM <= afterM - atM ? beforeM : afterM;
    if (Math.abs(nearestM - atM) <= toleranceM) {
      return nearestM;
    }
    seams++;
    cuts.put(atM, -seams);
    return atM;
  }

  private int attach(int joint, Point point) {
    int node = nodeOfJoint.computeIfAbsent(joint, key -> edgesAtNode.size());
    if (node == edgesAtNode.size()) {
      edgesAtNode.add(new ArrayList<>());
      endsAtNode.add(new ArrayList<>());
    }
    edgesAtNode.get(node).add(edges.size());
    endsAtNode.get(node).add(point);
    return node;
  }

  /** A node lies on a plate that runs through it, or else amid the ends that meet there. */
  private List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    for (int id = 0; id < edgesAtNode.size(); id++) {
      Bounds ends = Bounds.of(endsAtNode.get(id));
      Point middle =
          new Point((ends.minYM() + ends.maxYM()) / 2, (ends.minZM() + ends.maxZM()) / 2);
      nodes.add(new Node(id, throughPoints.getOrDefault(id, middle), edgesAtNode.get(id)));
    }
    return nodes;
  }

  private void addRoots(Placed placed, List<Edge> along) {
    TreeMap<Double, Edge> edgeFrom = new TreeMap<>();
    along.forEach(edge -> edgeFrom.put(edge.plateFromM(), edge));
    double lengthM = placed.path().lengthM();
    for (StiffenerRow row : placed.plate().getStiffenerRows()) {
      boolean onLeft = (row.getSide() == Side.LEFT) != placed.mirrored();
      for (int index = 0; index < row.getPositionsM().size(); index++) {
        double typedM = row.getPositionsM().get(index);
        if (!(typedM >= -toleranceM && typedM <= lengthM + toleranceM)) {
          throw new InputException(
              "A longitudinal at " + typedM + " m is off plate '" + placed.plate().getName() + "'");
        }
        double atM = Math.max(0, Math.min(lengthM, typedM));
        Point point = placed.path().pointAt(atM);
        Point direction = placed.path().tangentAt(atM).left().times(onLeft ? 1 : -1);
        boolean central = placed.hasTwin() && Math.abs(point.yM()) <= toleranceM;
        if (central && placed.mirrored()) {
          continue;
        }
        Edge edge =
            weaker(
                edgeFrom.floorEntry(Math.max(0, atM - SAME_PLACE_M)).getValue(),
                edgeFrom.floorEntry(atM + SAME_PLACE_M).getValue());
        double alongM = Math.max(0, Math.min(atM, edge.plateToM()) - edge.plateFromM());
        roots.add(
            new Root(
                row,
                index,
                edge.id(),
                alongM,
                onLeft,
                point,
                central ? new Point(0, Math.copySign(1, direction.zM())) : direction));
      }
    }
  }

  /** A longitudinal on a seam belongs to the same strake whichever way the plate was drawn. */
  private static Edge weaker(Edge one, Edge other) {
    Comparator<Strake> strength =
        Comparator.<Strake>comparingDouble(
                strake -> strake.getMaterial() == null ? 0 : strake.getMaterial().getYieldMpa())
            .thenComparingDouble(Strake::getThicknessMm);
    return strength.compare(one.strake(), other.strake()) <= 0 ? one : other;
  }
}
