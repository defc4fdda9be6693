package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.Snapper;

/** Draws a straight plate. */
record DrawPlate(Board board) implements Gesture {
  @Override
  public boolean needsTwoPoints() {
    return true;
  }

  @Override
  public List<Mark> hover(Point mouse) {
    Snapper.Snap snap = board.snapper(List.of()).snap(board.fold(mouse, mouse));
    Point shown = board.fold(mouse, snap.point());
    return List.of(
        new Mark.Spot(shown, snap.onSteel() ? Symbol.RING : Symbol.DOT, Ink.VERMILION),
        Board.note(shown, Board.describe(shown)));
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    PlatePath path = path(from, to, free);
    Point end = board.fold(to, path.end());
    List<Mark> marks = new ArrayList<>(board.onBothHalves(List.of(Board.ghost(path))));
    marks.add(new Mark.Spot(end, Symbol.RING, Ink.VERMILION));
    marks.add(Board.note(end, Board.describe(end) + "; " + Board.metres(path.lengthM()) + " long"));
    return marks;
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    PlatePath path = path(from, to, free);
    if (path.lengthM() > board.reachM() / 2) {
      board
          .session()
          .create(
              "Draw Plate",
              () -> List.of(PlateEdits.add(board.section(), path.start(), path.end())));
    }
  }

  private PlatePath path(Point from, Point to, boolean free) {
    Snapper snapper = board.snapper(List.of());
    snapper = free ? snapper.gridOnly() : snapper;
    Point start = snapper.snap(board.fold(from, from)).point();
    Point end = board.fold(from, to);
    if (start.yM() == 0) {
      end = board.fold(to, to);
    } else if (board.section().isSymmetric() && start.yM() * end.yM() < 0) {
      // The other half is the mirror image, so the plate stops on the centreline.
      end = start.plus(end.minus(start).times(start.yM() / (start.yM() - end.yM())));
    }
    return new PlatePath(start, snapper.snap(end, start).point(), 0);
  }
}
