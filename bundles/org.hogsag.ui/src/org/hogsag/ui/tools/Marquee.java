package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.session.SectionSession;

/**
 * Selects the members that lie wholly inside a box, or else the joints. A click on empty paper
 * selects nothing.
 */
record Marquee(SectionViewer viewer, boolean add) implements Gesture {
  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    List<Point> box = SectionEdits.box(from, to);
    return List.of(new Mark.Area(box, Ink.BLUE, 0.1), Shapes.closed(box, Ink.BLUE));
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    SectionSession session = viewer.session();
    Bounds box = Bounds.of(List.of(from, to));
    List<Pick> inside =
        viewer.scene().items().values().stream()
            .filter(item -> item.halves().stream().anyMatch(half -> liesIn(half, box)))
            .flatMap(item -> item.picks().stream())
            .toList();
    List<Pick> members = inside.stream().filter(pick -> !(pick instanceof Pick.Joint)).toList();
    List<Pick> picks = new ArrayList<>(add ? session.picked().picks() : List.of());
    picks.addAll(members.isEmpty() ? inside : members);
    session.pick(Selection.of(picks).gathered());
  }

  private static boolean liesIn(List<Mark> marks, Bounds box) {
    return !marks.isEmpty()
        && marks.stream().flatMap(mark -> mark.points().stream()).allMatch(box::contains);
  }
}
