package org.hogsag.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Sends widgets the events that the mouse and the keyboard would. Events posted to the display
 * would need a window manager to reach them.
 */
public final class User {
  private User() {}

  public static void click(Button button) {
    assertTrue(button.isEnabled(), button.getText() + " is disabled");
    if ((button.getStyle() & SWT.RADIO) != 0) {
      for (Control sibling : button.getParent().getChildren()) {
        if (sibling instanceof Button other
            && (other.getStyle() & SWT.RADIO) != 0
            && other.getSelection()) {
          other.setSelection(false);
          send(other, SWT.Selection, new Event());
        }
      }
    }
    button.setSelection(!button.getSelection());
    send(button, SWT.Selection, new Event());
  }

  public static void click(ToolItem item) {
    assertTrue(item.isEnabled(), item.getToolTipText() + " is disabled");
    item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
    send(item, SWT.Selection, new Event());
  }

  public static void choose(Combo combo, String item) {
    assertTrue(combo.indexOf(item) >= 0, item + " is not in " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    send(combo, SWT.Selection, new Event());
  }

  public static void select(TreeItem item) {
    item.getParent().setSelection(item);
    send(item.getParent(), SWT.Selection, on(item));
  }

  public static void doubleClick(TreeItem item) {
    select(item);
    send(item.getParent(), SWT.DefaultSelection, on(item));
  }

  public static void select(TableItem... rows) {
    rows[0].getParent().setSelection(rows);
    send(rows[0].getParent(), SWT.Selection, on(rows[0]));
  }

  /** Types a value over the old one, and presses Enter. */
  public static void enter(Text text, String value) {
    text.setText(value);
    send(text, SWT.DefaultSelection, new Event());
  }

  /** Clicks a cell, types a value over it, and presses Enter. */
  public static void enter(TableItem row, int column, String value) {
    Table table = row.getParent();
    click(row, column);
    press(table, SWT.F2);
    Control box = Find.first(table, Control.class, each -> each != table && each.isVisible());
    if (box instanceof CCombo combo) {
      combo.setText(value);
      send(combo, SWT.DefaultSelection, new Event());
    } else {
      enter((Text) box, value);
    }
  }

  public static void click(TableItem row, int column) {
    Table table = row.getParent();
    table.showItem(row);
    table.showColumn(table.getColumn(column));
    Await.events();
    select(row);
    Rectangle cell = row.getBounds(column);
    drag(table, 1, 0, cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  public static void press(Control control, int keyCode) {
    Event event = new Event();
    event.keyCode = keyCode;
    event.character = (keyCode & SWT.KEYCODE_BIT) == 0 ? (char) keyCode : 0;
    send(control, SWT.KeyDown, event);
  }

  /** Presses a button at the first x and y, moves through the others, and lets go at the last. */
  public static void drag(Control control, int button, int modifiers, int... points) {
    int held = modifiers | (button == 1 ? SWT.BUTTON1 : button == 2 ? SWT.BUTTON2 : SWT.BUTTON3);
    send(control, SWT.MouseMove, mouse(0, modifiers, points[0], points[1]));
    send(control, SWT.MouseDown, mouse(button, modifiers, points[0], points[1]));
    for (int i = 2; i < points.length; i += 2) {
      send(control, SWT.MouseMove, mouse(0, held, points[i], points[i + 1]));
    }
    send(
        control,
        SWT.MouseUp,
        mouse(button, held, points[points.length - 2], points[points.length - 1]));
  }

  /** Up is positive. */
  public static void wheel(Control control, int x, int y, int notches) {
    for (int i = 0; i < Math.abs(notches); i++) {
      Event event = mouse(0, 0, x, y);
      event.count = 3 * Integer.signum(notches);
      send(control, SWT.MouseVerticalWheel, event);
    }
  }

  static void send(Widget widget, int type, Event event) {
    widget.notifyListeners(type, event);
    Await.events();
  }

  private static Event on(Widget item) {
    Event event = new Event();
    event.item = item;
    return event;
  }

  private static Event mouse(int button, int stateMask, int x, int y) {
    Event event = new Event();
    event.button = button;
    event.stateMask = stateMask;
    event.x = x;
    event.y = y;
    event.count = button == 0 ? 0 : 1;
    return event;
  }
}
