package org.hogsag.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.ui.edits.PlateEdits;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.Snapper;
import org.hogsag.ui.edits.TypedPoint;

/** Draws straight plates: one with a drag, or a chain of them with clicks or typed points. */
final class DrawPlate implements Gesture {
  private static final double ON_STEEL_M = 0.002;

  private final Board board;
  private final Consumer<PlatePath> take;

  /** Where the next plate begins, on the half where the user is. */
  private Point start;

  DrawPlate(Board board) {
    this(
        board,
        path ->
            board
                .session()
                .create("Draw Plate", () -> List.of(PlateEdits.add(board.section(), path))));
  }

  DrawPlate(Board board, Consumer<PlatePath> take) {
    this.board = board;
    this.take = take;
  }

  @Override
  public List<Mark> hover(Point mouse) {
    if (start != null) {
      return ghost(start, mouse, false);
    }
    Snapper.Snap snap = board.snapper(List.of()).snap(board.fold(mouse, mouse));
    Point shown = board.fold(mouse, snap.point());
    return List.of(
        new Mark.Spot(shown, snap.onSteel() ? Symbol.RING : Symbol.DOT, Ink.VERMILION),
        Board.note(shown, Board.describe(shown)));
  }

  @Override
  public List<Mark> preview(Point from, Point to, boolean free) {
    return ghost(start == null ? snapped(from, free) : start, to, free);
  }

  @Override
  public void finish(Point from, Point to, boolean free) {
    boolean chain = start != null;
    if (!chain) {
      start = snapped(from, free);
    }
    if (chain || !from.equals(to)) {
      PlatePath path = path(start, to, free);
      start = null;
      if (path.lengthM() > board.reachM() / 2) {
        draw(path, chain, to);
      }
    }
  }

  @Override
  public void enter(String typed, Point mouse) {
    Optional<Point> from = Optional.ofNullable(start).map(at -> board.fold(at, at));
    Point to =
        TypedPoint.read(typed, from, start == null ? mouse : path(start, mouse, false).end());
    if (from.isEmpty()) {
      start = to;
      return;
    }
    if (from.get().distanceM(to) <= ON_STEEL_M) {
      throw new InputException("The plate would have no length.");
    }
    start = null;
    draw(new PlatePath(from.get(), to, 0), true, to);
    board.viewer().reveal(to);
  }

  @Override
  public boolean forget() {
    boolean begun = start != null;
    start = null;
    return begun;
  }

  /** A chain goes on until it meets a plate. */
  private void draw(PlatePath path, boolean chain, Point mouse) {
    boolean meets =
        Plates.shaped(board.section()).stream()
            .anyMatch(plate -> PlatePath.of(plate).distanceM(path.end()) <= ON_STEEL_M);
    take.accept(path);
    start = chain && !meets ? board.fold(mouse, path.end()) : null;
  }

  private List<Mark> ghost(Point from, Point to, boolean free) {
    PlatePath path = path(from, to, free);
    Point end = board.fold(to, path.end());
    List<Mark> marks = new ArrayList<>(board.onBothHalves(List.of(Board.ghost(path))));
    marks.add(new Mark.Spot(end, Symbol.RING, Ink.VERMILION));
    marks.add(Board.note(end, Board.describe(end) + "; " + Board.metres(path.lengthM()) + " long"));
    return marks;
  }

  private Point snapped(Point mouse, boolean free) {
    return board.fold(mouse, snapper(free).snap(board.fold(mouse, mouse)).point());
  }

  private Snapper snapper(boolean free) {
    return free ? board.snapper(List.of()).gridOnly() : board.snapper(List.of());
  }

  private PlatePath path(Point from, Point to, boolean free) {
    Point first = board.fold(from, from);
    Point end = board.fold(from, to);
    if (first.yM() == 0) {
      end = board.fold(to, to);
    } else if (board.section().isSymmetric() && first.yM() * end.yM() < 0) {
      // The other half is the mirror image, so the plate stops on the centreline.
      end = first.plus(end.minus(first).times(first.yM() / (first.yM() - end.yM())));
    }
    return new PlatePath(first, snapper(free).snap(end, first).point(), 0);
  }
}
