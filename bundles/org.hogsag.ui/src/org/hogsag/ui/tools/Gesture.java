package org.hogsag.ui.tools;

import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Mark;

/** One way of using the mouse. Points are in metres, where the mouse is, before any snapping. */
interface Gesture {
  /** What to show before the button is pressed. */
  default List<Mark> hover(Point mouse) {
    return List.of();
  }

  /**
   * What to show while dragging. {@code free} is true while Shift is held, which turns snapping
   * off.
   */
  List<Mark> preview(Point from, Point to, boolean free);

  /** Carries the gesture out. After a click without a drag, both points are the same. */
  void finish(Point from, Point to, boolean free);

  /** Whether a click only sets the first point, so that a second click can give the other. */
  default boolean needsTwoPoints() {
    return false;
  }

  /** Forgets the points that earlier clicks have set. Says whether there were any. */
  default boolean forget() {
    return false;
  }

  /** Takes a point or a size from the keyboard. Throws {@link InputException} if it cannot. */
  default void enter(String typed, Point mouse) { // Most gestures take none.
  }
}
