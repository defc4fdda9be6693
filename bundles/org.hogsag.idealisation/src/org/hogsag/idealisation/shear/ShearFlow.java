package org.hogsag.idealisation.shear;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.shear.SpanningTree.Passage;
import org.hogsag.idealisation.topology.Gap;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;

/**
 * The shear flow under a unit vertical force through the shear centre (UR S11A Annex 1), with the
 * longitudinals as lumped areas. An unsymmetric section bends about both axes.
 *
 * @param flows one for each load-bearing segment
 */
public record ShearFlow(List<SegmentFlow> flows) {
  /** The circuits are solved as one dense system. Ships have fewer than a hundred. */
  private static final int MAX_CELLS = 2000;

  public ShearFlow {
    flows = List.copyOf(flows);
  }

  public static ShearFlow of(Topology topology) {
    return of(topology, new Point(0, 1));
  }

  /** The point through which a force twists nothing. */
  public static Point centre(Topology topology) {
    return SectionProperties.of(topology)
        .centroid()
        .plus(new Point(of(topology).torqueM(), -of(topology, new Point(1, 0)).torqueM()));
  }

  private double torqueM() {
    return flows.stream().mapToDouble(SegmentFlow::torqueM).sum();
  }

  private static ShearFlow of(Topology topology, Point force) {
    SectionProperties section = SectionProperties.of(topology);
    double product = section.productInertiaM4();
    Point gradient =
        new Point(
                section.inertiaM4() * force.yM() - product * force.zM(),
                section.horizontalInertiaM4() * force.zM() - product * force.yM())
            .times(1 / (section.inertiaM4() * section.horizontalInertiaM4() - product * product));
    List<List<Longitudinal>> longitudinals = topology.longitudinalsBySegment();
    List<OpenFlow> open =
        topology.segments().stream()
            .map(
                segment ->
                    new OpenFlow(
                        segment,
                        solidShare(topology, segment),
                        longitudinals.get(segment.id()),
                        section.centroid(),
                        gradient))
            .toList();
    SpanningTree tree = new SpanningTree(topology);
    double[] starts = determinate(tree, open, topology.nodes().size());
    if (!tree.slits().isEmpty()) {
      closeCircuits(tree, open, starts);
    }
    return new ShearFlow(
        topology.segments().stream()
            .filter(Segment::effective)
            .map(segment -> open.get(segment.id()).startingAt(starts[segment.id()]))
            .toList());
  }

  /** What the deducted openings leave of a segment's plate, from one junction to the next. */
  private static double solidShare(Topology topology, Segment segment) {
    if (segment.gaps().isEmpty()) {
      return 1;
    }
    List<Segment> segments = topology.segments();
    int first = segment.id();
    while (first > 0 && isSeam(topology, segments.get(first - 1), segments.get(first))) {
      first--;
    }
    double lengthM = 0;
    double lostM = 0;
    for (int id = first;
        id == first
            || id < segments.size() && isSeam(topology, segments.get(id - 1), segments.get(id));
        id++) {
      lengthM += segments.get(id).lengthM();
      for (Gap gap : segments.get(id).gaps()) {
        lostM += gap.deductedShare() * (gap.toM() - gap.fromM());
      }
    }
    return 1 - lostM / lengthM;
  }

  private static boolean isSeam(Topology topology, Segment before, Segment after) {
    return after.edge().plateFromM() > 0
        && topology.nodes().get(before.edge().to()).edges().size() == 2;
  }

  /** q_D at the start of each segment: zero at slits and free edges, and adding up at junctions. */
  private static double[] determinate(SpanningTree tree, List<OpenFlow> open, int nodeCount) {
    double[] starts = new double[open.size()];
    double[] arriving = new double[nodeCount];
    for (Segment slit : tree.slits()) {
      arriving[slit.edge().to()] += open.get(slit.id()).change();
    }
    for (int node : tree.leavesFirst()) {
      Edge edge = tree.towardsRoot(node);
      double onward = arriving[node] + open.get(edge.id()).change();
      starts[edge.id()] = edge.from() == node ? arriving[node] : -onward;
      arriving[edge.otherNode(node)] += onward;
    }
    return starts;
  }

  /** Adds q_I: the constant flow round each circuit that leaves no slip at any slit. */
  private static void closeCircuits(SpanningTree tree, List<OpenFlow> open, double[] starts) {
    int count = tree.slits().size();
    if (count > MAX_CELLS) {
      throw new InputException(
          "No shear flow: the section has " + count + " cells, and the limit is " + MAX_CELLS);
    }
    List<List<Passage>> circuits = tree.slits().stream().map(tree::circuit).toList();
    RealMatrix flexibility = new Array2DRowRealMatrix(count, count);
    RealVector slip = new ArrayRealVector(count);
    for (int row = 0; row < count; row++) {
      double[] own = new double[open.size()];
      for (Passage passage : circuits.get(row)) {
        OpenFlow flow = open.get(passage.segment());
        own[passage.segment()] = passage.sign() * flow.flexibility();
        slip.addToEntry(row, -passage.sign() * flow.slip(starts[passage.segment()]));
      }
      for (int column = 0; column <= row; column++) {
        double shared = 0;
        for (Passage passage : circuits.get(column)) {
          shared += passage.sign() * own[passage.segment()];
        }
        flexibility.setEntry(row, column, shared);
        flexibility.setEntry(column, row, shared);
      }
    }
    RealVector constants = new CholeskyDecomposition(flexibility).getSolver().solve(slip);
    for (int row = 0; row < count; row++) {
      for (Passage passage : circuits.get(row)) {
        starts[passage.segment()] += passage.sign() * constants.getEntry(row);
      }
    }
  }
}
