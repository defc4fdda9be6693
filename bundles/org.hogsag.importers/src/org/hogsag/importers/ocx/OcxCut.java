package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;

/** One cut through an OCX model. */
final class OcxCut {
  /** Nearer to a butt or a frame than this, a plate could count twice or not at all. */
  private static final double CLEAR_M = 0.03;

  private static final int MOST_MOVES = 20;

  /** In a short model, a member counts if it runs this share of the longest one's length. */
  private static final double SHARE_OF_LONGEST = 0.6;

  private final OcxModel model;
  private final OcxOptions options;
  private final Section section;
  private final Notes notes = new Notes();
  private final Steels steels;

  OcxCut(OcxModel model, OcxOptions options, Section section) {
    this.model = model;
    this.options = options;
    this.section = section;
    steels = new Steels(model, options, section.getShip(), notes);
  }

  List<Finding> at(double wantedM) {
    double xM = clearOfButts(wantedM);
    List<PlatePart> crossed = model.plates.stream().filter(plate -> plate.box().spans(xM)).toList();
    List<PlatePart> along = crossed.stream().filter(this::runsAlong).toList();
    if (along.isEmpty()) {
      throw new InputException(
          "No fore-and-aft plating crosses x = " + Numbers.rounded(wantedM) + " m");
    }
    requireFew(along.size());
    Box box =
        Box.of(
            along.stream()
                .flatMap(plate -> Stream.of(plate.box().least(), plate.box().most()))
                .toList());
    Continuity continuity =
        new Continuity(
            model, xM, options.shortestM().orElse(box.acrossM()) / SHARE_OF_LONGEST + CLEAR_M);
    Map<PlatePart, Double> runsM = new IdentityHashMap<>();
    along.forEach(plate -> runsM.put(plate, continuity.runM(plate)));
    double longestM = Collections.max(runsM.values());
    double shortestM =
        options.shortestM().orElse(Math.min(box.acrossM(), SHARE_OF_LONGEST * longestM));
    // A coaming as long as its hatch would pass for continuous in a model of one hold.
    double coamingM = options.shortestM().orElse(Math.min(box.acrossM(), 0.95 * longestM));
    List<PlatePart> kept =
        along.stream()
            .filter(
                plate ->
                    isContinuous(
                        plate,
                        runsM.get(plate),
                        plate.function().contains("COAMING") ? coamingM : shortestM))
            .toList();
    Set<Panel> leftOut = new HashSet<>(crossed.stream().map(PlatePart::panel).toList());
    kept.forEach(plate -> leftOut.remove(plate.panel()));

    List<Piece> pieces = pieces(kept, xM);
    Longitudinals longitudinals = new Longitudinals(model, notes);
    longitudinals.find(
        xM, new BarSections(model, options.skipUnsupported(), notes), steels, continuity, leftOut);
    pieces.addAll(longitudinals.takeFacePlates(pieces, shortestM));
    if (pieces.isEmpty()) {
      throw new InputException(
          "No continuous plating crosses x = " + Numbers.rounded(xM) + " m. Lower --shortest");
    }
    requireFew(pieces.size());
    List<Piece> parts =
        Joints.divide(Joints.closeGaps(pieces.stream().map(OcxCut::upOrToPort).toList(), notes));
    requireFew(parts.size());
    Map<Piece, List<Longitudinals.Foot>> feet = longitudinals.on(parts);
    Supports supports = new Supports(model, xM, parts, options.spanM(), notes);
    new SectionBuilder(
            section,
            options.corrosionMm(),
            shortestM,
            Outline.across(box.least().add(box.most())).times(0.5),
            notes)
        .write(
            parts.stream()
                .map(
                    piece ->
                        new SectionBuilder.Bay(
                            piece,
                            supports.of(piece, feet.containsKey(piece)),
                            feet.getOrDefault(piece, List.of())))
                .toList());
    section.setXM(xM);
    section.setSymmetric(options.half());
    checkSides(box);
    nameOpeningsNearby(kept, xM);
    notes.add(
        Finding.note(
            "ocx-moulded",
            "Plates lie on their moulded lines, which is up to half a thickness from their mid-lines."));
    return notes.findings();
  }

  private static void requireFew(int plates) {
    if (plates > Limits.SECTION_PLATES) {
      throw new InputException(
          "The section has " + Limits.exceeded(Limits.SECTION_PLATES, "plates"));
    }
  }

  private double clearOfButts(double wantedM) {
    double aftM = model.aftM();
    double foreM = model.foreM();
    if (!(wantedM >= aftM - 0.001 && wantedM <= foreM + 0.001)) {
      throw new InputException(
          "x = "
              + Numbers.rounded(wantedM)
              + " m is outside the model's fore-and-aft plating, which runs from "
              + Numbers.number(aftM)
              + " to "
              + Numbers.number(foreM)
              + " m");
    }
    for (int move = 0; move <= MOST_MOVES; move++) {
      int steps = move % 2 == 1 ? (move + 1) / 2 : -move / 2;
      double xM = move == 0 ? wantedM : Math.round((wantedM + steps * 0.05) * 1e6) / 1e6;
      if (xM > aftM && xM < foreM && isClear(xM)) {
        if (move > 0) {
          notes.add(
              Finding.note(
                  "cut-moved",
                  "x = "
                      + Numbers.rounded(wantedM)
                      + " m is on a frame or a butt, so the cut is at x = "
                      + Numbers.rounded(xM)
                      + " m."));
        }
        return xM;
      }
    }
    notes.add(
        Finding.unsafe(
            "cut-on-butt",
            "Frames and butts lie all around x = "
                + Numbers.rounded(wantedM)
                + " m, so a member may count twice or not at all."));
    return wantedM;
  }

  private boolean isClear(double xM) {
    DoublePredicate near = atM -> Math.abs(atM - xM) < CLEAR_M;
    return Stream.concat(
                model.webs.stream().map(PlatePart::box),
                Stream.concat(model.frames.stream(), model.bars.stream()).map(BarPart::box))
            .noneMatch(box -> near.test(box.aftM()) || near.test(box.foreM()))
        && model.plates.stream()
            .filter(
                plate -> plate.box().aftM() < xM + CLEAR_M && plate.box().foreM() > xM - CLEAR_M)
            .noneMatch(
                plate ->
                    near.test(plate.box().aftM())
                        || near.test(plate.box().foreM())
                        || plate
                            .outline()
                            .anySegment(
                                (from, to) ->
                                    near.test(from.getX())
                                        && near.test(to.getX())
                                        && from.distance(to) > 10 * CLEAR_M));
  }

  private boolean runsAlong(PlatePart plate) {
    if (plate.isFitting()) {
      notes.name(
          Finding.note("left-out", "Left out by their function"),
          plate.label() + " (" + plate.function() + ")");
    } else if (plate.isAthwart()) {
      notes.name(
          Finding.warning(
              "left-out", "Left out, as they stand more than 30 degrees off fore and aft"),
          plate.label());
    }
    return !plate.isFitting() && !plate.isAthwart();
  }

  private boolean isContinuous(PlatePart plate, double runM, double shortestM) {
    boolean continuous =
        runM >= shortestM || plate.function().startsWith("SHELL") && options.shortestM().isEmpty();
    if (!continuous) {
      notes.name(
          Finding.warning(
              "left-out",
              "Left out, as they run fore and aft for less than "
                  + Numbers.trimmed(shortestM, 1)
                  + " m (--shortest)"),
          plate.label());
    }
    return continuous;
  }

  private List<Piece> pieces(List<PlatePart> plates, double xM) {
    PlateSlices slices = new PlateSlices(model.surfaces, xM, notes);
    PanelOpenings openings = new PanelOpenings(xM, notes);
    Map<Panel, List<Piece>> byPanel = new LinkedHashMap<>();
    for (PlatePart plate : plates) {
      Piece.Plating plating = plating(plate);
      double taper = Math.min(0.5, Math.abs(plate.normal().getX()));
      List<Piece> own =
          slices.of(plate).stream()
              .flatMap(line -> ArcFit.of(line).stream())
              .map(
                  path ->
                      new Piece(
                          plate.name(),
                          plate.panel(),
                          path,
                          plating,
                          plate.isFlat() ? taper : Math.min(taper, edgeSlope(plate, xM)),
                          List.of()))
              .toList();
      byPanel
          .computeIfAbsent(plate.panel(), panel -> new ArrayList<>())
          .addAll(openings.apply(own, openings.gaps(plate.holes())));
    }
    List<Piece> pieces = new ArrayList<>();
    byPanel.forEach((panel, own) -> pieces.addAll(openings.apply(own, openings.gaps(panel.holes))));
    return pieces;
  }

  /** A curved plate has no one normal, but it tapers no more than its edges do. */
  private static double edgeSlope(PlatePart plate, double xM) {
    return plate.outline().crossings(xM).stream()
        .mapToDouble(
            edge -> Outline.across(edge.direction()).lengthM() / Math.abs(edge.direction().getX()))
        .max()
        .orElse(0);
  }

  private Piece.Plating plating(PlatePart plate) {
    Node material =
        plate
            .material()
            .orElseThrow(
                () ->
                    new InputException(
                        "line "
                            + plate.line()
                            + ": plate "
                            + Labels.quoted(plate.label())
                            + " lacks <PlateMaterial>, so it has no thickness"));
    double thicknessMm = model.quantities.lengthMm(material.get("Thickness"));
    if (thicknessMm <= 0) {
      throw material.error(
          "plate "
              + Labels.quoted(plate.label())
              + " has a thickness of "
              + Numbers.rounded(thicknessMm)
              + " mm");
    }
    OptionalDouble voluntaryMm =
        material.children().stream()
            .filter(child -> child.name().contains("Voluntary"))
            .flatMap(child -> Quantities.given(material, child.name()).stream())
            .mapToDouble(model.quantities::lengthMm)
            .findFirst();
    return new Piece.Plating(thicknessMm, steels.of(material), voluntaryMm);
  }

  /** Upwards or, if it is level, to port. */
  private static Piece upOrToPort(Piece piece) {
    Point chord = piece.path().end().minus(piece.path().start());
    return (Math.abs(chord.zM()) > 0.003 + Math.abs(chord.yM()) / 1000 ? chord.zM() : chord.yM())
            > 0
        ? piece
        : piece.reversed();
  }

  private void checkSides(Box box) {
    boolean oneSide = box.least().getY() > -Chains.GAP_M || box.most().getY() < Chains.GAP_M;
    if (options.half() && !oneSide) {
      throw new InputException("The model lies on both sides of y = 0, so it is not a half model");
    }
    if (oneSide && !options.half()) {
      notes.add(
          Finding.warning("one-sided", "The model lies on one side of y = 0.")
              .withRemedy("If it is half of the ship, give --half."));
    }
  }

  /** The weakest cut of a frame space is through its openings. */
  private void nameOpeningsNearby(List<PlatePart> plates, double xM) {
    double reachM = section.getPlates().stream().mapToDouble(Plate::getSpanM).min().orElse(0);
    double aftM =
        model.webFramesM().stream().filter(atM -> atM < xM).reduce(xM - reachM, Math::max);
    double foreM =
        model.webFramesM().stream().filter(atM -> atM > xM).reduce(xM + reachM, Math::min);
    for (PlatePart plate : plates) {
      Stream.concat(plate.holes().stream(), plate.panel().holes.stream())
          .map(Outline::box)
          .filter(
              hole ->
                  !hole.spans(xM)
                      && hole.middleM() > aftM
                      && hole.middleM() < foreM
                      && hole.acrossM() > OcxModel.SCALLOP_M)
          .forEach(
              hole ->
                  notes.name(
                      Finding.warning(
                          "opening-missed",
                          "The cut misses openings in its frame space, and a cut through them would be weaker"),
                      plate.panel().name + " at x = " + Numbers.trimmed(hole.middleM(), 2) + " m"));
    }
  }
}
