package org.hogsag.ui.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.session.SectionSession;

/** Selects the members that lie wholly inside a box. A click on empty paper selects nothing. */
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
    Set<EObject> selected = new LinkedHashSet<>(add ? session.selection() : List.of());
    for (Scene.Item item : viewer.scene().items().values()) {
      if (item.halves().stream().anyMatch(half -> liesIn(half, box))) {
        selected.addAll(item.members());
      }
    }
    session.select(List.copyOf(selected));
  }

  private static boolean liesIn(List<Mark> marks, Bounds box) {
    return !marks.isEmpty()
        && marks.stream().flatMap(mark -> mark.points().stream()).allMatch(box::contains);
  }
}
