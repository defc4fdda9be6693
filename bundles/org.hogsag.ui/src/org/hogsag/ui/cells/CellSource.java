package org.hogsag.ui.cells;

import java.util.List;
import org.hogsag.core.InputException;

/**
 * What a {@link CellTable} shows, and how it is changed. A change that cannot be made throws
 * InputException.
 */
public interface CellSource<R> {
  /** The cell as it is typed. */
  String text(R row, int column);

  /** What to show, in grey, in the place of an empty cell. */
  default String placeholder(R row, int column) {
    return "";
  }

  /** The cell as a spreadsheet takes it. */
  default String copied(R row, int column) {
    return text(row, column);
  }

  default boolean isHeading(R row) {
    return false;
  }

  default boolean isEditable(R row, int column) {
    return false;
  }

  /** What to offer in a list; empty for free text. */
  default List<String> choices(R row, int column) {
    return List.of();
  }

  /** Sets a block of cells to one text, as one undoable step. */
  default void set(List<R> rows, List<Integer> columns, String text) {
    throw new InputException("These cells cannot be changed.");
  }

  /** Pastes lines of cells from this column on, as one undoable step. */
  default void paste(List<R> onto, int column, String text) {
    set(onto, List.of(column), text);
  }
}
