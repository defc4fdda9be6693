package org.hogsag.ui.kit;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;

/** Labels and texts that lay themselves out again when they change. */
public final class Widgets {
  private Widgets() {}

  /** A wrapping label that fills a row of a grid. */
  public static Label paragraph(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** A bold one, this many points larger than other text. */
  public static Label heading(Composite parent, int largerBy) {
    Label label = paragraph(parent);
    label.setData("org.eclipse.e4.ui.css.CssClassName", "hogsag-heading");
    label.setFont(
        JFaceResources.getResources()
            .create(
                FontDescriptor.createFrom(label.getFont())
                    .setStyle(SWT.BOLD)
                    .increaseHeight(largerBy)));
    return label;
  }

  /** Text to read and copy. */
  public static Text notes(Composite parent) {
    return new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
  }

  /** Notes that fill a pane of a sash, with a margin. */
  public static Text insetNotes(SashForm sash) {
    Composite pane = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 2, 0).applyTo(pane);
    Text notes = notes(pane);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(notes);
    return notes;
  }

  /** An ampersand stays one. */
  public static void setText(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!label.getText().equals(escaped)) {
      label.setText(escaped);
      label.requestLayout();
    }
  }

  /** Leaves the scroll position alone if the text is the same. */
  public static void setText(Text notes, String text) {
    if (!notes.getText().replace("\r", "").equals(text)) {
      notes.setText(text);
    }
  }

  public static void setText(Text notes, Remarks remarks) {
    remarks.showIn(notes);
  }

  public static Button button(Composite parent, String text, Runnable task) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> Actions.of(text, task).run());
    return button;
  }

  /** Shows a control of a grid, or hides it and gives its room away. */
  public static void show(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Shows a menu once. */
  public static void popUp(Menu menu) {
    // The choice arrives after the menu has hidden.
    menu.addListener(SWT.Hide, event -> menu.getDisplay().timerExec(1000, menu::dispose));
    menu.setVisible(true);
  }

  /** Shortens a list with commas to fit: first the end of its first part, then from there on. */
  public static String elide(Control control, String text, int widthPx) {
    GC gc = new GC(control);
    try {
      int head = text.contains(",") ? text.indexOf(',') : text.length();
      int tail = head;
      String shown = text;
      while (gc.stringExtent(shown).x > widthPx && tail < text.length()) {
        if (head > 5) {
          head--;
        } else {
          tail++;
        }
        shown = text.substring(0, head).stripTrailing() + "\u2026" + text.substring(tail);
      }
      return shown;
    } finally {
      gc.dispose();
    }
  }

  /** Raises the power of a unit such as m2. */
  public static String withPowers(String unit) {
    return unit.replace("m2", "m\u00b2").replace("m3", "m\u00b3").replace("m4", "m\u2074");
  }
}
