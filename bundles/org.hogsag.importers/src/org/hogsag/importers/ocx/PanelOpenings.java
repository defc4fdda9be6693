package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Takes a panel's holes off its pieces. */
record PanelOpenings(double xM, Notes notes) {
  /** A wider hole is a hatch, at which the plating ends; a narrower one is an opening in it. */
  private static final double HATCH_M = 3;

  private static final double LEE_SLOPE = Math.tan(Math.toRadians(15));
  private static final double SLIVER_M = 0.002;

  /** Where the cut passes through the holes, or through the lee of a hatch. */
  List<Piece.Gap> gaps(List<Outline> holes) {
    List<Piece.Gap> gaps = new ArrayList<>();
    for (Outline hole : holes) {
      if (!hole.box().spans(xM) && hole.box().acrossM() >= HATCH_M) {
        lee(hole).ifPresent(gaps::add);
      } else if (hole.box().spans(xM)) {
        List<Point> ends = ends(hole, xM);
        for (int i = 1; i < ends.size(); i += 2) {
          if (ends.get(i).distanceM(ends.get(i - 1)) > SLIVER_M) {
            gaps.add(new Piece.Gap(ends.get(i - 1), ends.get(i), hole.box().lengthM()));
          }
        }
      }
    }
    return gaps;
  }

  private static List<Point> ends(Outline hole, double atM) {
    List<Point> ends =
        new ArrayList<>(hole.crossings(atM).stream().map(Outline.Crossing::at).toList());
    if (!ends.isEmpty()) {
      PlateSlices.sortAlongLine(ends);
    }
    return ends;
  }

  /** Plating just aft or forward of a hatch, such as a cross deck, takes no hull girder load. */
  private Optional<Piece.Gap> lee(Outline hatch) {
    List<Point> ends = ends(hatch, hatch.box().middleM());
    double narrowingM =
        LEE_SLOPE * (Math.abs(xM - hatch.box().middleM()) - hatch.box().lengthM() / 2);
    if (ends.isEmpty()
        || ends.get(0).distanceM(ends.get(ends.size() - 1)) < 2 * narrowingM + HATCH_M) {
      return Optional.empty();
    }
    PlatePath whole = new PlatePath(ends.get(0), ends.get(ends.size() - 1), 0);
    notes.add(
        Finding.note(
            "ocx-lee",
            "Plating in the lee of a hatch was left out, within lines that close in at 15 degrees from its corners."));
    return Optional.of(
        new Piece.Gap(
            whole.pointAt(narrowingM),
            whole.pointAt(whole.lengthM() - narrowingM),
            hatch.box().lengthM()));
  }

  /** The pieces of one panel, less its hatches, and with the openings that fall on each. */
  List<Piece> apply(List<Piece> pieces, List<Piece.Gap> gaps) {
    List<Piece> left = pieces;
    for (Piece.Gap gap : gaps) {
      // A hole is projected onto its panel, which may wrap around the ship.
      double nearestM = left.stream().mapToDouble(piece -> offM(piece, gap)).min().orElse(0);
      double widthM = gap.from().distanceM(gap.to());
      List<Piece> next = new ArrayList<>();
      for (Piece piece : left) {
        if (Double.isInfinite(offM(piece, gap)) || offM(piece, gap) > nearestM + 0.1 + widthM / 4) {
          next.add(piece);
        } else if (widthM < HATCH_M) {
          next.add(withOpening(piece, gap));
        } else {
          double[] rangeM = range(piece.path(), gap);
          Stream.of(new double[] {0, rangeM[0]}, new double[] {rangeM[1], piece.path().lengthM()})
              .filter(rest -> rest[1] - rest[0] > SLIVER_M)
              .forEach(rest -> next.add(piece.part(rest[0], rest[1])));
          notes.name(
              Finding.note("ocx-hatch", "The plating ends at a hatch or a large opening"),
              piece.panel().name);
        }
      }
      left = widthM < HATCH_M ? bridged(next, gap) : next;
    }
    return left;
  }

  /** The stretch of a path that a gap takes, as distances along it. */
  static double[] range(PlatePath path, Piece.Gap gap) {
    return DoubleStream.of(path.nearestAlongM(gap.from()), path.nearestAlongM(gap.to()))
        .sorted()
        .toArray();
  }

  /** Infinite if the gap is beside the piece. */
  private static double offM(Piece piece, Piece.Gap gap) {
    double[] rangeM = range(piece.path(), gap);
    PlatePath chord = new PlatePath(gap.from(), gap.to(), 0);
    double middleM = (rangeM[0] + rangeM[1]) / 2;
    return rangeM[1] - rangeM[0] > SLIVER_M / 4
            && Math.abs(chord.tangentAt(0).dot(piece.path().tangentAt(middleM))) > 0.5
        ? chord.distanceM(piece.path().pointAt(middleM))
        : Double.POSITIVE_INFINITY;
  }

  private static Piece withOpening(Piece piece, Piece.Gap gap) {
    return new Piece(
        piece.name(),
        piece.panel(),
        piece.path(),
        piece.plating(),
        piece.taper(),
        Stream.concat(piece.openings().stream(), Stream.of(gap)).toList());
  }

  /** Where the plates' own contours already stop at an opening, one is run on across it. */
  private static List<Piece> bridged(List<Piece> pieces, Piece.Gap gap) {
    PlatePath chord = new PlatePath(gap.from(), gap.to(), 0);
    if (pieces.stream()
        .anyMatch(
            piece -> piece.path().distanceM(chord.pointAt(chord.lengthM() / 2)) < Chains.GAP_M)) {
      return pieces;
    }
    List<Piece> both =
        pieces.stream()
            .flatMap(piece -> Stream.of(piece, piece.reversed()))
            .filter(piece -> piece.path().straight())
            .toList();
    Optional<Piece> before =
        both.stream()
            .filter(
                piece ->
                    piece.path().end().distanceM(gap.from()) < Chains.GAP_M
                        && piece.path().tangentAt(0).dot(chord.tangentAt(0)) > 0.999)
            .findFirst();
    Optional<Piece> after =
        both.stream()
            .filter(piece -> piece.path().start().distanceM(gap.to()) < Chains.GAP_M)
            .findFirst();
    if (before.isEmpty() || after.isEmpty() || chord.lengthM() < 2 * Chains.GAP_M) {
      return pieces;
    }
    Point from = before.get().path().end();
    Point to = after.get().path().start();
    return Stream.concat(
            pieces.stream(),
            Stream.of(
                withOpening(
                    before.get().along(new PlatePath(from, to, 0)),
                    new Piece.Gap(from, to, gap.lengthM()))))
        .toList();
  }
}
