package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Plate;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.edits.Snapper;

/** Drags a joint with its plates, or a corner of a damage. */
record MoveCorner(Board board, Point handle) implements Gesture {
  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    Optional<Damage> damage = damage();
    if (damage.isPresent()) {
      return Shapes.damage(outline(damage.get(), to));
    }
    Point target = target(to, free);
    List<Mark> marks =
        new ArrayList<>(
            board.onBothHalves(moved(target).values().stream().map(Board::ghost).toList()));
    Point shown = board.fold(handle, target);
    marks.add(Board.note(shown, Board.describe(shown)));
    return marks;
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    if (from.equals(to)) {
      if (damage().isEmpty()) {
        board.session().pick(Selection.of(List.of(joint())));
      }
      return;
    }
    damage()
        .ifPresentOrElse(
            damage ->
                board
                    .session()
                    .edit(
                        "Reshape Damage", () -> SectionEdits.reshape(damage, outline(damage, to))),
            () -> moveJoint(target(to, free)));
  }

  private Optional<Damage> damage() {
    return board.session().selected(Damage.class).stream()
        .filter(damage -> SectionEdits.outline(damage).contains(handle))
        .findFirst();
  }

  /** A box stays a box: the corners in line with the handle follow it. */
  private List<Point> outline(Damage damage, Point mouse) {
    Point to = board.snapper(List.of()).gridOnly().snap(mouse).point();
    return SectionEdits.outline(damage).stream()
        .map(
            at ->
                new Point(
                    at.yM() == handle.yM() ? to.yM() : at.yM(),
                    at.zM() == handle.zM() ? to.zM() : at.zM()))
        .toList();
  }

  private Pick.Joint joint() {
    return new Pick.Joint(board.section(), board.fold(handle, handle));
  }

  private void moveJoint(Point target) {
    board
        .session()
        .editPicked(
            "Move Joint",
            picked -> {
              boolean held = picked.picks().contains(joint());
              PlateEdits.apply(moved(target));
              return held ? Selection.of(List.of(new Pick.Joint(board.section(), target))) : picked;
            });
  }

  private Point target(Point mouse, boolean free) {
    Snapper snapper = board.snapper(joint().owners());
    return (free ? snapper.gridOnly() : snapper)
        .snap(board.fold(handle, mouse), joint().at())
        .point();
  }

  private Map<Plate, PlatePath> moved(Point target) {
    if (board.keepsJoints()) {
      return Joints.moved(joint(), target);
    }
    List<Plate> selected = Plates.selected(board.session().selection());
    return Joints.cornerMoved(
        selected.isEmpty() ? joint().owners() : selected, joint().at(), target);
  }
}
