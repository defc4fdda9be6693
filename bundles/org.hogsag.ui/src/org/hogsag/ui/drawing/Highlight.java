package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.Selection;

/** The marks of what is selected, whatever the colouring shows. */
final class Highlight {
  private static final int MOST_PLATES_WITH_ENDS = 3;

  private Highlight() {}

  /**
   * The selected steel. A plate's longitudinals go wherever all its plating goes, so they are among
   * it.
   */
  static List<Mark> steel(Section section, Selection selection) {
    List<Mark> all = new ArrayList<>();
    Set<EObject> touched =
        selection.owners().stream()
            .flatMap(owner -> Plates.of(owner).stream())
            .collect(Collectors.toSet());
    for (Plate plate : Plates.shaped(section)) {
      if (touched.contains(plate)) {
        List<Mark> marks = steel(plate, selection);
        all.addAll(Plates.onCentreline(plate) ? marks : MemberShapes.withMirror(section, marks));
      }
    }
    return all;
  }

  private static List<Mark> steel(Plate plate, Selection selection) {
    List<Mark> marks = new ArrayList<>();
    List<Pick.Stretch> stretches =
        selection.only(Pick.Stretch.class).stream()
            .filter(stretch -> stretch.plate() == plate)
            .toList();
    for (Pick.Stretch stretch : stretches) {
      marks.add(
          new Mark.Line(
              Shapes.points(PlatePath.of(plate).part(stretch.fromM(), stretch.toM())),
              Ink.TEXT,
              0,
              3,
              false));
    }
    plate.getStrakes().stream()
        .filter(selection::covers)
        .forEach(strake -> marks.addAll(MemberLayer.strake(strake, Ink.TEXT, 2)));
    boolean allPlating = plate.getStrakes().stream().allMatch(selection::covers);
    for (StiffenerRow row : plate.getStiffenerRows()) {
      List<Double> positionsM =
          Pick.Bar.of(row).stream()
              .filter(
                  bar ->
                      allPlating
                          || selection.covers(bar)
                          || stretches.stream()
                              .anyMatch(
                                  stretch ->
                                      stretch.fromM() < bar.atM() && bar.atM() < stretch.toM()))
              .map(Pick.Bar::atM)
              .toList();
      marks.addAll(MemberShapes.row(plate, row, positionsM, Ink.TEXT, 1));
    }
    for (Pick.Bar bar : selection.only(Pick.Bar.class)) {
      // One longitudinal is a few pixels long, and its own halo would be overlooked.
      if (bar.plate() == plate) {
        marks.add(new Mark.Spot(PlatePath.of(plate).pointAt(bar.atM()), Symbol.DOT, Ink.TEXT));
      }
    }
    return marks;
  }

  /** Shows which end of each selected plate is end 1, and which side is left. */
  static void addEnds(Scenes scene) {
    List<PlatePath> paths =
        scene.selection.owners().stream()
            .flatMap(owner -> Plates.of(owner).stream())
            .distinct()
            .filter(Plates::hasShape)
            .map(PlatePath::of)
            .toList();
    for (PlatePath path : paths.size() > MOST_PLATES_WITH_ENDS ? List.<PlatePath>of() : paths) {
      double lengthM = path.lengthM();
      Point middle = path.pointAt(lengthM / 2);
      Point along = path.tangentAt(lengthM / 2);
      scene.over.add(new Mark.Arrow(middle, along, Ink.VERMILION, lengthM));
      scene.tags.addAll(
          List.of(
              new Mark.Tag(
                  path.start(), path.tangentAt(0).rotated(0.75 * Math.PI), "1", Ink.VERMILION),
              new Mark.Tag(
                  path.end(), path.tangentAt(lengthM).rotated(0.25 * Math.PI), "2", Ink.VERMILION),
              new Mark.Tag(middle, along.left(), "left", Ink.VERMILION)));
    }
  }
}
