package org.hogsag.ui.cells;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.ui.kit.Ui;

/** The box in which one cell of a table is typed. */
final class CellEditing<R> {
  private static final int LIST_POLL_MS = 40;
  private static final int LIST_ROWS = 14;

  private final CellTable<R> cells;
  private final TableEditor placer;
  private Control box;
  private Optional<R> row = Optional.empty();
  private int column;
  private String original;

  CellEditing(CellTable<R> cells) {
    this.cells = cells;
    placer = new TableEditor(cells.table);
    placer.grabHorizontal = true;
  }

  boolean isOpen() {
    return box != null;
  }

  void open(R wanted, int at) {
    commit();
    int index = cells.rows().indexOf(wanted);
    if (index < 0 || !cells.source.isEditable(wanted, at)) {
      return;
    }
    row = Optional.of(wanted);
    column = at;
    original = cells.source.text(wanted, at);
    List<String> choices = cells.source.choices(wanted, at);
    Control opened = choices.isEmpty() ? text() : combo(choices);
    box = opened;
    opened.addListener(SWT.DefaultSelection, event -> leave(1, 0));
    opened.addListener(
        SWT.FocusOut,
        event -> {
          if (box == opened) {
            commit();
          }
        });
    opened.addListener(SWT.Traverse, this::traverse);
    opened.addListener(SWT.KeyDown, this::arrow);
    placer.setEditor(opened, cells.table.getItem(index), at);
    opened.setFocus();
  }

  /** Puts a first character in the place of the text. */
  void replaceWith(char first) {
    if (box instanceof Text text) {
      text.setText(String.valueOf(first));
      text.setSelection(1);
    } else if (box instanceof CCombo combo) {
      combo.setText(String.valueOf(first));
      combo.setSelection(new org.eclipse.swt.graphics.Point(1, 1));
    }
  }

  /** Says whether what was typed, if anything, was taken. */
  boolean commit() {
    if (box == null) {
      return true;
    }
    String typed = box instanceof CCombo combo ? combo.getText() : ((Text) box).getText();
    cancel();
    try {
      if (!typed.equals(original)) {
        cells.source.set(row.stream().toList(), List.of(column), typed);
      }
      return true;
    } catch (InputException e) {
      // A dialog that opened now would take the focus from a box that is still closing.
      Ui.later(() -> Ui.showError("Value Not Changed", e));
      return false;
    }
  }

  void cancel() {
    Control closing = box;
    box = null;
    if (closing != null && !closing.isDisposed()) {
      if (closing.isFocusControl()) {
        cells.table.forceFocus();
      }
      placer.setEditor(null, null, column);
      closing.setVisible(false);
      Ui.later(closing::dispose);
    }
  }

  private Control text() {
    Text text = new Text(cells.table, SWT.NONE);
    text.setText(original);
    text.selectAll();
    return text;
  }

  private Control combo(List<String> choices) {
    CCombo combo = new CCombo(cells.table, SWT.FLAT);
    combo.setItems(choices.toArray(String[]::new));
    combo.setVisibleItemCount(LIST_ROWS);
    combo.setText(original);
    combo.addListener(SWT.Selection, event -> commitOnceChosen(combo));
    return combo;
  }

  /** The list tells of a choice before it closes, and not when it does. */
  private void commitOnceChosen(CCombo combo) {
    if (box == combo && !combo.isDisposed()) {
      if (combo.getListVisible()) {
        combo.getDisplay().timerExec(LIST_POLL_MS, () -> commitOnceChosen(combo));
      } else {
        commit();
      }
    }
  }

  private void leave(int down, int right) {
    if (box != null && commit()) {
      row.ifPresent(from -> cells.move(from, down, right));
    }
  }

  private boolean isListOpen() {
    return box instanceof CCombo combo && combo.getListVisible();
  }

  private void traverse(Event event) {
    switch (event.detail) {
      case SWT.TRAVERSE_ESCAPE -> cancel();
      case SWT.TRAVERSE_RETURN -> leave((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1, 0);
      case SWT.TRAVERSE_TAB_NEXT -> leave(0, 1);
      case SWT.TRAVERSE_TAB_PREVIOUS -> leave(0, -1);
      default -> {
        return;
      }
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void arrow(Event event) {
    if ((event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP)
        && (event.stateMask & SWT.MODIFIER_MASK) == 0
        && !isListOpen()) {
      event.doit = false;
      leave(event.keyCode == SWT.ARROW_DOWN ? 1 : -1, 0);
    }
  }
}
