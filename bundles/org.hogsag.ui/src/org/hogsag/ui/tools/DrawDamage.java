package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.SectionEdits;

/** Draws a box inside which the steel is lost. */
record DrawDamage(Board board) implements Gesture {
  @Override
  public boolean needsTwoPoints() {
    return true;
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    Point size = onGrid(to).minus(onGrid(from));
    List<Mark> marks = new ArrayList<>(Shapes.damage(SectionEdits.box(onGrid(from), onGrid(to))));
    marks.add(
        Board.note(
            to,
            Board.metres(Math.abs(size.yM())) + " \u00d7 " + Board.metres(Math.abs(size.zM()))));
    return marks;
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    Point size = onGrid(to).minus(onGrid(from));
    if (size.yM() != 0 && size.zM() != 0) {
      board
          .session()
          .create(
              "Draw Damage",
              () ->
                  List.of(
                      SectionEdits.addDamage(
                          board.section(), SectionEdits.box(onGrid(from), onGrid(to)))));
      board.viewer().getEditDomain().loadDefaultTool();
    }
  }

  private Point onGrid(Point mouse) {
    return board.snapper(List.of()).gridOnly().snap(mouse).point();
  }
}
