package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.edits.Seams;

/** Puts a seam in a plate. */
record SplitStrake(Board board) implements Gesture {
  @Override
  public List<Mark> hover(Point mouse) {
    return board
        .place(mouse)
        .map(
            place -> {
              PlatePath path = PlatePath.of(place.plate());
              Mark seam =
                  new Mark.Tick(
                      path.pointAt(place.alongM()),
                      path.tangentAt(place.alongM()).left(),
                      Ink.VERMILION,
                      22);
              List<Mark> marks = new ArrayList<>(board.onBothHalves(List.of(seam)));
              marks.add(Board.note(mouse, Board.metres(place.alongM()) + " from end 1"));
              return marks;
            })
        .orElse(List.of());
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return hover(to);
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    board
        .place(to)
        .ifPresent(
            place ->
                board
                    .session()
                    .create(
                        "Split Strake", () -> List.of(Seams.split(place.plate(), place.alongM()))));
  }
}
