package org.hogsag.ui.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hogsag.ui.kit.Ui;

/** Opens menus and chooses from them, by the start of each item's text. */
public final class Menus {
  private Menus() {}

  /** From the context menu of a control. */
  public static void choose(Control control, String... path) {
    choose(control.getMenu(), path);
  }

  public static void chooseFromMenuBar(String... path) {
    choose(Ui.page().getWorkbenchWindow().getShell().getMenuBar(), path);
  }

  public static void choose(Menu root, String... path) {
    Deque<Menu> open = new ArrayDeque<>();
    MenuItem item = null;
    for (String name : path) {
      Menu menu = item == null ? root : item.getMenu();
      User.send(menu, SWT.Show, new Event());
      open.push(menu);
      item =
          Stream.of(menu.getItems())
              .filter(each -> Find.plain(each.getText()).startsWith(name))
              .findFirst()
              .orElseThrow(() -> new AssertionError(name + " is not in " + texts(menu)));
      assertTrue(item.isEnabled(), name + " is disabled");
    }
    // As with the mouse, the menus hide first, and no other event comes between.
    open.forEach(menu -> menu.notifyListeners(SWT.Hide, new Event()));
    User.send(Objects.requireNonNull(item), SWT.Selection, new Event());
  }

  /** What a control's context menu offers. */
  public static List<String> offered(Control control) {
    return offered(control.getMenu());
  }

  private static List<String> offered(Menu menu) {
    User.send(menu, SWT.Show, new Event());
    List<String> texts = texts(menu);
    User.send(menu, SWT.Hide, new Event());
    return texts;
  }

  /** Runs an action that pops a menu up, chooses from that, and returns the style of the item. */
  public static int chooseFromPopup(Runnable action, String name) {
    List<Menu> shown = new ArrayList<>();
    Listener watcher =
        event -> {
          if (event.widget instanceof Menu menu) {
            shown.add(menu);
          }
        };
    Display.getCurrent().addFilter(SWT.Show, watcher);
    try {
      action.run();
      Await.until("a menu", () -> !shown.isEmpty());
    } finally {
      Display.getCurrent().removeFilter(SWT.Show, watcher);
    }
    Menu menu = shown.get(0);
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    int style = item.getStyle();
    menu.setVisible(false);
    item.setSelection(true);
    User.send(item, SWT.Selection, new Event());
    return style;
  }

  private static List<String> texts(Menu menu) {
    return Stream.of(menu.getItems()).map(item -> Find.plain(item.getText())).toList();
  }

  /** What a menu of the menu bar offers. */
  public static List<String> offeredUnder(String name) {
    Menu bar = Ui.page().getWorkbenchWindow().getShell().getMenuBar();
    return offered(bar.getItem(texts(bar).indexOf(name)).getMenu());
  }
}
