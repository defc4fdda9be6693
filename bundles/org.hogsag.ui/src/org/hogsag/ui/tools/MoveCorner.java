package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Plate;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;

/** Drags a handle: a plate's end with the ends that are joined to it, or a corner of a damage. */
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
            board.onBothHalves(moved(target, free).values().stream().map(Board::ghost).toList()));
    Point shown = board.fold(handle, target);
    marks.add(Board.note(shown, Board.describe(shown)));
    return marks;
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    if (from.equals(to)) {
      return;
    }
    damage()
        .ifPresentOrElse(
            damage ->
                board
                    .session()
                    .edit(
                        "Reshape Damage", () -> SectionEdits.reshape(damage, outline(damage, to))),
            () ->
                board
                    .session()
                    .edit("Move Plate End", () -> PlateEdits.apply(moved(target(to, free), free))));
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

  private Point target(Point mouse, boolean free) {
    Point corner = board.fold(handle, handle);
    Set<Plate> moving = moved(corner.plus(new Point(1, 1)), free).keySet();
    return board.snapper(moving).snap(board.fold(handle, mouse), corner).point();
  }

  private Map<Plate, PlatePath> moved(Point target, boolean free) {
    List<Plate> plates =
        free ? Plates.selected(board.session().selection()) : Plates.shaped(board.section());
    return PlateEdits.cornerMoved(plates, board.fold(handle, handle), target);
  }
}
