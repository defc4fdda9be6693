package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.drawing.MemberShapes;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.RowEdits;

/** Adds a row of longitudinals on the side of the plate where the mouse is. */
record AddRow(Board board) implements Gesture {
  @Override
  public List<Mark> hover(Point mouse) {
    return preview(mouse, mouse, false);
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return board
        .place(from)
        .map(
            place -> {
              StiffenerRow row = row(place, from, to);
              List<Mark> bars =
                  MemberShapes.row(place.plate(), row, row.getPositionsM(), Ink.VERMILION, 2);
              List<Mark> marks =
                  new ArrayList<>(
                      Plates.onCentreline(place.plate()) ? bars : board.onBothHalves(bars));
              int count = row.getPositionsM().size();
              marks.add(
                  Board.note(to, count == 0 ? "no room" : count + " \u00d7 " + row.getProfile()));
              return marks;
            })
        .orElse(List.of());
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    board
        .place(from)
        .ifPresent(
            place -> {
              StiffenerRow row = row(place, from, to);
              if (!row.getPositionsM().isEmpty()) {
                board
                    .session()
                    .create(
                        "Add Longitudinals",
                        () -> {
                          row.setPlate(place.plate());
                          return List.of(row);
                        });
              }
            });
  }

  private StiffenerRow row(Board.Place start, Point from, Point to) {
    Board.Place end =
        board.place(start.plate(), Plates.onCentreline(start.plate()) ? to : board.fold(from, to));
    return RowEdits.propose(start.plate(), start.alongM(), end.alongM(), end.side());
  }
}
