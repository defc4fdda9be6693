package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.drawing.MemberShapes;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.edits.SelectionEdits;
import org.hogsag.ui.edits.Snapper;

/** Drags what was grabbed: plates across the section, and longitudinals along their plate. */
record MoveSelection(Board board, EObject grabbed) implements Gesture {
  /** What a drag would show and do. */
  private record Move(String label, List<Mark> marks, UnaryOperator<Selection> change) {
    Move(String label, List<Mark> marks, Runnable change) {
      this(
          label,
          marks,
          picked -> {
            change.run();
            return picked;
          });
    }
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return move(from, to, free).marks();
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    Move move = move(from, to, free);
    board.session().editPicked(move.label(), move.change());
  }

  private Move move(Point from, Point to, boolean free) {
    Snapper grid = board.snapper(List.of()).gridOnly();
    if (grabbed instanceof Damage damage) {
      Point by = grid.snap(to.minus(from)).point();
      List<Point> outline = SectionEdits.outline(damage).stream().map(by::plus).toList();
      return new Move(
          "Move Damage", Shapes.damage(outline), () -> SectionEdits.reshape(damage, outline));
    }
    if (grabbed instanceof Compartment compartment) {
      Point at = grid.snap(board.fold(to, to)).point();
      return new Move(
          "Move Compartment",
          List.of(new Mark.Spot(to, Symbol.RING, Ink.VERMILION)),
          () -> {
            compartment.setYM(at.yM());
            compartment.setZM(at.zM());
          });
    }
    Plate plate = Plates.of(grabbed).orElseThrow();
    Point start = board.fold(from, from);
    Point end = board.fold(from, to);
    if (grabbed instanceof Strake || Plates.selected(board.session().selection()).contains(plate)) {
      return movePlates(plate, end.minus(start), to, free);
    }
    PlatePath path = PlatePath.of(plate);
    double byM = grid.onGrid(path.nearestAlongM(end) - path.nearestAlongM(start));
    if (grabbed instanceof StiffenerRow) {
      Selection selection = board.session().picked();
      double shiftM = SelectionEdits.room(selection, byM);
      List<Mark> marks = new ArrayList<>();
      SelectionEdits.longitudinals(selection)
          .forEach(
              (row, positionsM) ->
                  marks.addAll(
                      board.onBothHalves(
                          MemberShapes.row(
                              row.getPlate(),
                              row,
                              positionsM.stream().map(atM -> atM + shiftM).toList(),
                              Ink.VERMILION,
                              2))));
      marks.add(Board.note(to, "by " + Board.metres(shiftM)));
      return new Move("Move Longitudinals", marks, picked -> SelectionEdits.slide(picked, shiftM));
    }
    Opening opening = (Opening) grabbed;
    double centreM = Plates.tidy(opening.getCentreM() + byM);
    return new Move(
        "Move Opening",
        board.onBothHalves(
            List.of(new Mark.Spot(path.pointAt(centreM), Symbol.RING, Ink.VERMILION))),
        () -> opening.setCentreM(centreM));
  }

  private Move movePlates(Plate held, Point mouseBy, Point mouse, boolean free) {
    List<Plate> plates =
        Plates.selected(board.session().selection()).stream().filter(Plates::hasShape).toList();
    Point by =
        free
            ? board.snapper(List.of()).gridOnly().snap(mouseBy).point()
            : snapped(PlatePath.of(held), plates, mouseBy);
    Map<Plate, PlatePath> moved = Joints.moved(board.section(), plates, by, board.keepsJoints());
    List<Mark> marks =
        new ArrayList<>(board.onBothHalves(moved.values().stream().map(Board::ghost).toList()));
    marks.add(Board.note(mouse, "by " + Board.describe(by)));
    return new Move("Move Plate", marks, () -> PlateEdits.apply(moved));
  }

  /** The shift that lands an end of the plate on another plate's end, or else one on the grid. */
  private Point snapped(PlatePath held, List<Plate> moving, Point by) {
    Snapper snapper = board.snapper(moving);
    for (Point end : List.of(held.start(), held.end())) {
      Optional<Point> target = snapper.endNear(end.plus(by));
      if (target.isPresent()) {
        return target.get().minus(end);
      }
    }
    return new Point(
        Math.abs(by.yM()) <= board.reachM() && Math.abs(by.yM()) < Math.abs(by.zM())
            ? 0
            : snapper.onGrid(by.yM()),
        Math.abs(by.zM()) <= board.reachM() && Math.abs(by.zM()) < Math.abs(by.yM())
            ? 0
            : snapper.onGrid(by.zM()));
  }
}
