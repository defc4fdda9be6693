package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.TypedPoint;

/** Rounds the corner between two plates, as at the bilge: the corner, and then the radius. */
final class RoundCorner implements Gesture {
  private final Board board;
  private Pick.Joint corner;

  RoundCorner(Board board) {
    this.board = board;
  }

  @Override
  public List<Mark> hover(Point mouse) {
    if (corner().isPresent()) {
      return ghost(corner, mouse);
    }
    return near(mouse)
        .map(
            joint ->
                board.onBothHalves(List.of(new Mark.Spot(joint.at(), Symbol.RING, Ink.VERMILION))))
        .orElse(List.of());
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return corner().or(() -> near(from)).map(joint -> ghost(joint, to)).orElse(List.of());
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    boolean sized = corner().isPresent() || !from.equals(to);
    corner = corner().or(() -> near(from)).orElse(null);
    if (sized && corner != null) {
      round(radiusM(corner, to));
    }
  }

  @Override
  public void enter(String typed, Point mouse) {
    corner =
        corner()
            .or(() -> near(mouse))
            .orElseThrow(
                () -> new InputException("Click the corner between two straight plates first."));
    double radiusM = TypedPoint.number(typed);
    // A radius that does not fit is refused here, while the corner is still chosen.
    PlateEdits.fillet(corner, radiusM);
    round(radiusM);
  }

  @Override
  public boolean forget() {
    boolean begun = corner != null;
    corner = null;
    return begun;
  }

  /** An undo may have taken the chosen corner away. */
  private Optional<Pick.Joint> corner() {
    return Optional.ofNullable(corner).filter(PlateEdits::canRound);
  }

  private void round(double radiusM) {
    Pick.Joint joint = corner;
    corner = null;
    board.session().create("Round Corner", () -> List.of(PlateEdits.round(joint, radiusM)));
  }

  private Optional<Pick.Joint> near(Point mouse) {
    return board
        .snapper(List.of())
        .endNear(board.fold(mouse, mouse))
        .map(at -> new Pick.Joint(board.section(), at))
        .filter(PlateEdits::canRound);
  }

  private double radiusM(Pick.Joint joint, Point mouse) {
    return board
        .snapper(List.of())
        .onGrid(
            board.fold(mouse, mouse).distanceM(joint.at()) * PlateEdits.halfAngleTangent(joint));
  }

  private List<Mark> ghost(Pick.Joint joint, Point mouse) {
    double radiusM = radiusM(joint, mouse);
    try {
      List<Mark> marks =
          new ArrayList<>(
              board.onBothHalves(List.of(Board.ghost(PlateEdits.fillet(joint, radiusM)))));
      marks.add(Board.note(mouse, "radius " + Board.metres(radiusM)));
      return marks;
    } catch (InputException e) {
      return List.of(Board.note(mouse, "move the mouse to size the radius, or type it"));
    }
  }
}
