package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.TypedPoint;

/** Draws a curved plate: its two ends, and then its bulge or its radius. */
final class DrawArc implements Gesture {
  private final Board board;
  private final DrawPlate ends;
  private PlatePath chord;

  DrawArc(Board board) {
    this.board = board;
    ends = new DrawPlate(board, path -> chord = path);
  }

  @Override
  public List<Mark> hover(Point mouse) {
    if (chord == null) {
      return ends.hover(mouse);
    }
    PlatePath arc = through(mouse);
    List<Mark> marks = new ArrayList<>(board.onBothHalves(List.of(Board.ghost(arc))));
    marks.add(
        Board.note(
            mouse,
            arc.straight()
                ? "straight"
                : "radius " + Board.metres(1 / Math.abs(arc.curvaturePerM()))));
    return marks;
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return chord == null ? ends.preview(from, to, free) : hover(to);
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    if (chord == null) {
      ends.finish(from, to, free);
    } else {
      draw(through(to));
    }
  }

  @Override
  public void enter(String typed, Point mouse) {
    if (chord == null) {
      ends.enter(typed, mouse);
      return;
    }
    double radiusM = TypedPoint.number(typed);
    if (radiusM < chord.lengthM() / 2) {
      throw new InputException(
          "The radius must be at least "
              + Board.metres(leastRadiusM())
              + " to reach between the ends.");
    }
    draw(new PlatePath(chord.start(), chord.end(), Math.copySign(1 / radiusM, bulgeM(mouse))));
  }

  @Override
  public boolean forget() {
    boolean begun = ends.forget() || chord != null;
    chord = null;
    return begun;
  }

  private void draw(PlatePath arc) {
    forget();
    board.session().create("Draw Arc", () -> List.of(PlateEdits.add(board.section(), arc)));
  }

  /** To the right of the chord, which is where an arc that turns left lies. */
  private double bulgeM(Point mouse) {
    return board.fold(mouse, mouse).minus(chord.start()).cross(chord.tangentAt(0));
  }

  private double leastRadiusM() {
    return Math.ceil(500 * chord.lengthM()) / 1000;
  }

  private PlatePath through(Point mouse) {
    double halfM = chord.lengthM() / 2;
    double riseM = Math.min(halfM, Math.abs(bulgeM(mouse)));
    if (riseM < board.reachM() / 8) {
      return chord;
    }
    double radiusM =
        Math.max(
            leastRadiusM(),
            board.snapper(List.of()).onGrid((halfM * halfM + riseM * riseM) / (2 * riseM)));
    return new PlatePath(chord.start(), chord.end(), Math.copySign(1 / radiusM, bulgeM(mouse)));
  }
}
