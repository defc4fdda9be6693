package org.hogsag.ui.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.hogsag.ui.testing.Await;

/**
 * A window manager on the tests' display, and the operating system's own mouse and keys, through
 * xdotool.
 */
final class Desktop implements AutoCloseable {
  private final Process manager = start("openbox", "--sm-disable");
  private int seen;
  private final Listener markWatcher =
      event -> {
        if (event.keyCode == SWT.PAUSE) {
          seen++;
        }
      };

  /** Gives the window this size, its frame included, and the focus. */
  void show(Shell window, int widthPx, int heightPx) {
    Await.until("the window manager", () -> run("get_num_desktops") == 0);
    // The manager gives the focus to a window that appears, and not to one that it finds.
    window.setVisible(false);
    Await.events();
    window.setBounds(0, 0, widthPx, heightPx);
    window.open();
    Await.until(
        "the window to become active",
        () ->
            run(
                        "mousemove",
                        Integer.toString(widthPx / 2),
                        Integer.toString(heightPx - 24),
                        "click",
                        "1")
                    == 0
                && window.getDisplay().getActiveShell() == window);
    Display.getCurrent().addFilter(SWT.KeyUp, markWatcher);
  }

  void click(Control control, int x, int y) {
    point(control, x, y, "click", "1");
  }

  void hover(Control control, int x, int y) {
    point(control, x, y);
  }

  void click(Control control, Rectangle part) {
    click(control, part.x + part.width / 2, part.y + part.height / 2);
  }

  void click(Control control) {
    click(control, control.getSize().x / 2, control.getSize().y / 2);
  }

  /** By their X names, such as "ctrl+s". */
  void keys(String... names) {
    for (String name : names) {
      send("key", name);
    }
  }

  /** Types each line, and Enter after it. */
  void enter(String... lines) {
    for (String line : lines) {
      type(line);
      keys("Return");
    }
  }

  void type(String text) {
    send("type", "--delay", "4", "--", text);
  }

  @Override
  public void close() {
    Display.getCurrent().removeFilter(SWT.KeyUp, markWatcher);
    manager.destroy();
    Await.until("the window manager to end", () -> !manager.isAlive());
  }

  private void point(Control control, int x, int y, String... then) {
    var at = control.toDisplay(x, y);
    send(
        Stream.concat(
                Stream.of("mousemove", Integer.toString(at.x), Integer.toString(at.y)),
                Stream.of(then))
            .toArray(String[]::new));
  }

  /** Events arrive in order, so once a key that does nothing has arrived, all before it have. */
  private void send(String... command) {
    assertEquals(0, run(command), String.join(" ", command));
    int before = seen;
    Await.until(
        "the events of " + String.join(" ", command),
        () -> seen > before || run("key", "Pause") != 0);
  }

  private static int run(String... arguments) {
    Process process =
        start(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray(String[]::new));
    Await.until("xdotool", () -> !process.isAlive());
    return process.exitValue();
  }

  private static Process start(String... command) {
    try {
      return new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      throw new AssertionError("This test needs " + command[0] + " on the PATH", e);
    }
  }
}
