package org.hogsag.ui.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPart;

/** Finds widgets by their kind and by what the user reads on them. */
public final class Find {
  private Find() {}

  /** Depth first, hidden ones included. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  public static <T> T first(Control root, Class<T> type) {
    return first(root, type, any -> true);
  }

  public static <T> T first(Control root, Class<T> type, Predicate<T> test) {
    return all(root, type).stream()
        .filter(test)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("No such " + type.getSimpleName() + " among: " + text(root)));
  }

  public static Button button(Control root, String text) {
    return first(root, Button.class, button -> plain(button.getText()).startsWith(text));
  }

  /** The control that follows a label. */
  public static <T> T after(Control root, String label, Class<T> type) {
    List<Control> controls = all(root, Control.class);
    int index =
        controls.indexOf(first(root, Label.class, each -> plain(each.getText()).startsWith(label)));
    return controls.stream()
        .skip(index + 1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  /** By the start of its text or of its tool tip. */
  public static ToolItem toolItem(Control root, String text) {
    return all(root, ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(
            item ->
                item.getText().startsWith(text)
                    || Objects.toString(item.getToolTipText(), "").startsWith(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No tool item " + text));
  }

  /** Opens the tree along the path, by the start of each item's text. */
  public static TreeItem treeItem(Tree tree, String... path) {
    TreeItem item = Await.value(path[0], () -> named(tree.getItems(), path[0]));
    for (int i = 1; i < path.length; i++) {
      TreeItem parent = item;
      String name = path[i];
      if (!parent.getExpanded()) {
        Event event = new Event();
        event.item = parent;
        tree.notifyListeners(SWT.Expand, event);
        parent.setExpanded(true);
      }
      item = Await.value(name, () -> named(parent.getItems(), name));
    }
    return item;
  }

  /** The first row with a cell that starts with the text. */
  public static TableItem row(Table table, String text) {
    return Await.value(
        "the row " + text,
        () ->
            Stream.of(table.getItems())
                .filter(item -> cells(item).stream().anyMatch(cell -> cell.startsWith(text)))
                .findFirst());
  }

  public static List<String> cells(TableItem row) {
    return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
        .mapToObj(row::getText)
        .toList();
  }

  /** What the labels and texts on show say, one to a line. */
  public static String text(Control root) {
    List<String> lines = new ArrayList<>();
    for (Control control : all(root, Control.class)) {
      if (isShown(control, root)) {
        lines.add(
            control instanceof Label label
                ? label.getText()
                : control instanceof Text text ? text.getText() : "");
      }
    }
    lines.removeIf(String::isBlank);
    return String.join("\n", lines);
  }

  /** The control that holds a view or an editor. */
  public static Composite control(IWorkbenchPart part) {
    return (Composite)
        part.getSite()
            .getService(org.eclipse.e4.ui.model.application.ui.basic.MPart.class)
            .getWidget();
  }

  static String plain(String label) {
    return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(label));
  }

  private static boolean isShown(Control control, Control root) {
    return control == root || control.getVisible() && isShown(control.getParent(), root);
  }

  private static Optional<TreeItem> named(TreeItem[] items, String name) {
    return Stream.of(items).filter(item -> item.getText().startsWith(name)).findFirst();
  }
}
