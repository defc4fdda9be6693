package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.topology.Gap;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Segments that continue each other, with nothing but seams between them. An element may cross a
 * seam, so that a seam beside a stiffener makes no sliver.
 *
 * @param from with {@code to}, the ids of the section's nodes at its ends
 */
record Chain(int from, int to, List<Piece> pieces) {
  private static final double STRAIGHT_ON = Math.cos(Math.toRadians(1));

  /** An opening leaves an element at least this share of its thickness. */
  private static final double THINNEST = 0.1;

  /** A segment, which begins at {@code startM} along the chain and may run against it. */
  record Piece(Segment segment, PlatePath path, boolean forward, double startM) {
    double endM() {
      return startM + segment.lengthM();
    }

    /** From a distance along the segment to one along the chain. */
    double placeM(double alongM) {
      return forward ? startM + alongM : endM() - alongM;
    }
  }

  /** A longitudinal at a distance along the chain. */
  record Foot(Longitudinal longitudinal, double placeM) {}

  /**
   * @param breaks nodes at which chains end whatever meets there
   */
  static List<Chain> of(Topology topology, Predicate<Segment> modelled, Set<Integer> breaks) {
    List<List<Segment>> meeting =
        topology.nodes().stream()
            .map(
                node ->
                    node.edges().stream().map(topology.segments()::get).filter(modelled).toList())
            .toList();
    Predicate<Integer> ends = node -> breaks.contains(node) || !continues(node, meeting.get(node));
    List<Chain> chains = new ArrayList<>();
    Set<Integer> walked = new HashSet<>();
    for (Node start : topology.nodes()) {
      for (Segment first : meeting.get(start.id())) {
        if (!ends.test(start.id()) || !walked.add(first.id())) {
          continue;
        }
        List<Piece> pieces = new ArrayList<>();
        int at = start.id();
        Segment segment = first;
        while (true) {
          double startM = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).endM();
          PlatePath path = topology.layout().joinedPath(segment.id());
          pieces.add(new Piece(segment, path, segment.edge().from() == at, startM));
          at = segment.edge().otherNode(at);
          if (ends.test(at)) {
            break;
          }
          List<Segment> pair = meeting.get(at);
          segment = pair.get(pair.get(0).id() == segment.id() ? 1 : 0);
          walked.add(segment.id());
        }
        chains.add(new Chain(start.id(), at, pieces));
      }
    }
    return chains;
  }

  private static boolean continues(int node, List<Segment> meeting) {
    if (meeting.size() != 2) {
      return false;
    }
    Segment a = meeting.get(0);
    Segment b = meeting.get(1);
    Edge first = a.edge();
    Edge second = b.edge();
    boolean onePlate =
        a.strake().getPlate() == b.strake().getPlate() && first.mirrored() == second.mirrored();
    return -first.leaving(node).dot(second.leaving(node)) > STRAIGHT_ON
        && (onePlate || a.path().straight() && b.path().straight())
        && a.spanM() == b.spanM()
        && a.frameSpacingM() == b.frameSpacingM();
  }

  /** The first segment, whose span, frames and curvature all share. */
  Segment like() {
    return pieces.get(0).segment();
  }

  double lengthM() {
    return pieces.get(pieces.size() - 1).endM();
  }

  List<Foot> feet(List<List<Longitudinal>> bySegment) {
    List<Foot> feet = new ArrayList<>();
    for (Piece piece : pieces) {
      for (Longitudinal longitudinal : bySegment.get(piece.segment().id())) {
        feet.add(new Foot(longitudinal, piece.placeM(longitudinal.root().alongM())));
      }
    }
    feet.sort(Comparator.comparingDouble(Foot::placeM));
    return feet;
  }

  Point pointAt(double placeM) {
    Piece piece =
        pieces.stream()
            .filter(one -> one.endM() >= placeM)
            .findFirst()
            .orElse(pieces.get(pieces.size() - 1));
    double share = (placeM - piece.startM()) / piece.segment().lengthM();
    return piece.path().pointAt((piece.forward() ? share : 1 - share) * piece.path().lengthM());
  }

  /** The steel between two places, spread over an element's width, named after most of it. */
  Skin skin(double fromM, double toM, double widthM) {
    double wholeMmM = 0;
    double lostMmM = 0;
    Segment main = like();
    double mostM = 0;
    for (Piece piece : pieces) {
      Segment segment = piece.segment();
      double coveredM = overlapM(fromM, toM, piece.startM(), piece.endM());
      wholeMmM += coveredM * segment.netThicknessMm();
      for (Gap gap : segment.gaps()) {
        double openM = overlapM(fromM, toM, piece.placeM(gap.fromM()), piece.placeM(gap.toM()));
        lostMmM += openM * gap.deductedShare() * segment.netThicknessMm();
      }
      if (coveredM > mostM) {
        mostM = coveredM;
        main = segment;
      }
    }
    return new Skin(
        main.name(),
        Math.max(THINNEST * wholeMmM, wholeMmM - lostMmM) / widthM,
        main.yieldMpa(),
        main.corrosion().additionMm());
  }

  private static double overlapM(double fromM, double toM, double oneM, double otherM) {
    return Math.max(
        0, Math.min(toM, Math.max(oneM, otherM)) - Math.max(fromM, Math.min(oneM, otherM)));
  }
}
