package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;

/** Finds each piece's span and frame spacing from the transverse members that touch it. */
final class Supports {
  /** Beyond this, a span that the user gave is believed, as the model may hold bulkheads alone. */
  private static final double LONGEST_LIKELY_M = 10;

  private static final double LONGEST_M = 60;
  private static final double TOUCH_M = 0.06;
  private static final int SAMPLES = 5;

  /**
   * @param framesM 0 if there are no frames between the web frames
   */
  record Support(double spanM, double framesM) {}

  private final OcxModel model;
  private final double xM;
  private final OptionalDouble givenM;
  private final Notes notes;
  private final List<List<Outline>> webs;
  private final List<List<Outline>> frames;
  private final Map<Piece, Double> webGapsM = new IdentityHashMap<>();

  Supports(OcxModel model, double xM, List<Piece> pieces, OptionalDouble givenM, Notes notes) {
    this.model = model;
    this.xM = xM;
    this.givenM = givenM;
    this.notes = notes;
    webs = sides(model.webs.stream().map(PlatePart::outline));
    frames = sides(model.frames.stream().map(BarPart::trace));
    pieces.forEach(piece -> webGapsM.put(piece, gapM(piece, false)));
  }

  /** Those aft and those forward, the nearest first. */
  private List<List<Outline>> sides(Stream<Outline> fromAft) {
    Map<Boolean, List<Outline>> parts =
        fromAft
            .filter(member -> Math.abs(member.box().middleM() - xM) < LONGEST_M)
            .collect(Collectors.partitioningBy(member -> member.box().middleM() < xM));
    List<Outline> aft = new ArrayList<>(parts.get(true));
    Collections.reverse(aft);
    return List.of(aft, parts.get(false));
  }

  /** Frames that are smaller than the longitudinals are not trusted to hold them. */
  Support of(Piece piece, boolean stiffened) {
    double spanM = webGapsM.get(piece);
    String name = piece.panel().name;
    if (givenM.isPresent() && spanM > LONGEST_LIKELY_M) {
      spanM = givenM.getAsDouble();
      notes.name(
          Finding.note(
              "span",
              "Span "
                  + Numbers.number(spanM)
                  + " m, as you gave, where the model shows no web frames"),
          name);
    } else if (spanM <= LONGEST_M) {
      notes.name(
          Finding.note(
              "span",
              "Span " + Numbers.number(spanM) + " m, between the model's transverse plates"),
          name);
    } else {
      spanM =
          usualM()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The model shows no web frames on both sides of the cut at "
                              + Labels.quoted(name)
                              + ". Give their spacing with --span"));
      notes.name(
          Finding.warning(
              "span-assumed",
              "The longest span nearby, "
                  + Numbers.number(spanM)
                  + " m, was taken where the model shows no web frames"),
          name);
    }
    double framesM = stiffened ? spanM : gapM(piece, true);
    if (framesM > 0.95 * spanM) {
      return new Support(spanM, 0);
    }
    notes.name(
        Finding.note(
            "transverse-frames",
            "Transverse frames " + Numbers.number(framesM) + " m apart, as the model shows"),
        name);
    return new Support(spanM, framesM);
  }

  /** The section's longest or, beyond a block's last web frame, the spacing of the nearest two. */
  private OptionalDouble usualM() {
    OptionalDouble longestM =
        webGapsM.values().stream()
            .mapToDouble(Double::doubleValue)
            .filter(gapM -> gapM <= LONGEST_M)
            .max();
    double[] nearM =
        model.webFramesM().stream()
            .sorted(Comparator.comparingDouble(atM -> Math.abs(atM - xM)))
            .limit(2)
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (longestM.isPresent() || nearM.length < 2) {
      return longestM;
    }
    double spacingM = Math.round(Math.abs(nearM[1] - nearM[0]) * 1e3) / 1e3;
    return Math.abs(nearM[0] - xM) <= spacingM && spacingM <= LONGEST_LIKELY_M
        ? OptionalDouble.of(spacingM)
        : OptionalDouble.empty();
  }

  /** The median across the piece, so that neither a bracket nor a cut-out decides. */
  private double gapM(Piece piece, boolean withFrames) {
    double[] gapsM = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      Point point = piece.path().pointAt(piece.path().lengthM() * (i + 0.5) / SAMPLES);
      for (int side = 0; side < 2; side++) {
        double webM = nearestM(webs.get(side), point, piece.taper(), true);
        gapsM[i] +=
            withFrames
                ? Math.min(webM, nearestM(frames.get(side), point, piece.taper(), false))
                : webM;
      }
    }
    Arrays.sort(gapsM);
    return Math.rint(gapsM[SAMPLES / 2] * 1e3) / 1e3;
  }

  private double nearestM(List<Outline> members, Point point, double taper, boolean plates) {
    for (Outline member : members) {
      double awayM = Math.abs(member.box().middleM() - xM);
      double slackM = TOUCH_M + 1.5 * taper * awayM;
      if (member.box().covers(point, slackM)
          && (member.passes(point, slackM) || plates && member.encloses(point))) {
        return awayM;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
