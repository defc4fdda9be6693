package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.Material;

/** Crosses the stiffeners with the plane of the cut, and finds the piece that each stands on. */
final class Longitudinals {
  private static final double MOST_SKEW = Math.cos(Math.toRadians(30.01));
  private static final double ON_PLATE_M = 0.06;
  private static final double UPRIGHT = Math.cos(Math.toRadians(15));

  /**
   * @param web empty if the file gives no direction
   * @param runM how far it runs fore and aft
   */
  record Foot(
      BarPart bar,
      Point at,
      Optional<Point> web,
      Profile profile,
      Optional<Material> steel,
      double runM) {}

  private final OcxModel model;
  private final Notes notes;
  private final List<Foot> feet = new ArrayList<>();

  Longitudinals(OcxModel model, Notes notes) {
    this.model = model;
    this.notes = notes;
  }

  void find(
      double xM, BarSections sections, Steels steels, Continuity continuity, Set<Panel> leftOut) {
    for (BarPart bar : model.bars) {
      for (Outline.Crossing crossing :
          bar.box().spans(xM) ? bar.trace().crossings(xM) : List.<Outline.Crossing>of()) {
        if (leftOut.contains(bar.panel())) {
          notes.name(Finding.note("left-out", "Left out with their plating"), bar.node().label());
        } else if (Math.abs(crossing.direction().getX())
            < MOST_SKEW * crossing.direction().getNorm()) {
          notes.name(
              Finding.note(
                  "left-out", "Left out, as they run more than 30 degrees off fore and aft"),
              bar.node().label());
        } else {
          sections
              .of(bar)
              .ifPresent(
                  profile ->
                      feet.add(
                          new Foot(
                              bar,
                              crossing.at(),
                              web(bar, xM),
                              profile,
                              bar.node().find("MaterialRef").map(steels::of),
                              continuity.runM(bar))));
        }
      }
    }
    if (feet.size() > Limits.SECTION_LONGITUDINALS) {
      throw new InputException(
          "The section has " + Limits.exceeded(Limits.SECTION_LONGITUDINALS, "longitudinals"));
    }
  }

  /** Of several inclinations, the nearest counts. */
  private Optional<Point> web(BarPart bar, double xM) {
    return bar.node().all("Inclination").stream()
        .min(
            Comparator.comparingDouble(
                at ->
                    at.find("Position")
                        .map(position -> Math.abs(model.quantities.point(position).getX() - xM))
                        .orElse(0.0)))
        .flatMap(at -> at.find("WebDirection"))
        .map(direction -> Outline.across(Quantities.vector(direction)))
        .filter(web -> web.lengthM() > 1e-6 && web.lengthM() < 1e9)
        .map(web -> web.times(1 / web.lengthM()));
  }

  /** Takes out the continuous flat bars that lie across a plate's edge, which are plating. */
  List<Piece> takeFacePlates(List<Piece> pieces, double shortestM) {
    List<Piece> faces = new ArrayList<>();
    for (Iterator<Foot> all = feet.iterator(); all.hasNext(); ) {
      Foot foot = all.next();
      Optional<Piece> carrier = carrier(foot, pieces);
      if (foot.profile().shape() != Shape.FLAT_BAR
          || foot.web().isEmpty()
          || carrier.isEmpty()
          || foot.runM() < shortestM) {
        continue;
      }
      double heightM = foot.profile().heightMm() / 1e3;
      double shiftM =
          foot.bar()
              .node()
              .get("SectionRef")
              .find("OffsetV")
              .map(model.quantities::lengthM)
              .orElse(0.0);
      if (shiftM < -heightM / 10 && shiftM > -heightM
          || Math.abs(normalShare(foot, carrier.get())) < 0.5) {
        Point start = foot.at().plus(foot.web().get().times(Math.min(0, shiftM)));
        Piece.Plating plating =
            new Piece.Plating(
                foot.profile().webThicknessMm(),
                foot.steel().orElse(carrier.get().plating().steel()),
                OptionalDouble.empty());
        faces.add(
            new Piece(
                foot.bar().node().label(),
                new Panel(foot.bar().node()),
                new PlatePath(start, start.plus(foot.web().get().times(heightM)), 0),
                plating,
                carrier.get().taper(),
                List.of()));
        notes.name(
            Finding.note("ocx-face-plate", "Face plates, which were taken as plating"),
            foot.bar().node().label());
        all.remove();
      }
    }
    return faces;
  }

  /** The longitudinals of each piece that has any. */
  Map<Piece, List<Foot>> on(List<Piece> pieces) {
    Map<Piece, List<Foot>> byPiece = new IdentityHashMap<>();
    for (Foot foot : feet) {
      Optional<Piece> carrier = carrier(foot, pieces);
      String name = foot.bar().node().label();
      double share = carrier.map(piece -> Math.abs(normalShare(foot, piece))).orElse(0.0);
      if (share < 0.5) {
        notes.name(
            Finding.warning("left-out", "Left out, as they stand on no plating of the section"),
            name);
        continue;
      }
      if (foot.web().isEmpty()) {
        notes.name(
            Finding.warning(
                "ocx-side-assumed",
                "The file does not say on which side these stand, so they were turned towards the middle of the section"),
            name);
      } else if (share < UPRIGHT) {
        notes.name(
            Finding.warning(
                "ocx-inclined",
                "These lean by more than 15 degrees, and were taken as normal to their plating"),
            name);
      }
      byPiece.computeIfAbsent(carrier.get(), piece -> new ArrayList<>()).add(foot);
    }
    return byPiece;
  }

  /**
   * A stiffener belongs to a panel, so its plate is found by position; its own panel comes first.
   */
  private static Optional<Piece> carrier(Foot foot, List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.path().distanceM(foot.at()) <= ON_PLATE_M)
        .min(
            Comparator.<Piece, Boolean>comparing(piece -> piece.panel() != foot.bar().panel())
                .thenComparing(piece -> Math.abs(normalShare(foot, piece)) < 0.5)
                .thenComparingDouble(piece -> piece.path().distanceM(foot.at())));
  }

  private static double normalShare(Foot foot, Piece piece) {
    return foot.web()
        .map(piece.path().tangentAt(piece.path().nearestAlongM(foot.at()))::cross)
        .orElse(1.0);
  }
}
