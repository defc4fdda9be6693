package org.hogsag.ui.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Clipboards;

/** The Edit commands of tables. While text is being typed they act on that text. */
public final class CellActions {
  private CellActions() {}

  /** Copy, Paste, Delete and Select All. */
  public static List<IAction> all(Supplier<Optional<CellTable<?>>> table) {
    return List.of(
        Actions.global(
            ActionFactory.COPY,
            "&Copy",
            () -> unlessTyping(Text::copy, () -> table.get().ifPresent(CellTable::copy))),
        Actions.global(ActionFactory.PASTE, "&Paste", () -> paste(table.get())),
        Actions.global(
            ActionFactory.DELETE,
            "C&lear",
            () ->
                unlessTyping(
                    text -> text.insert(""), () -> table.get().ifPresent(CellTable::clear))),
        Actions.global(
            ActionFactory.SELECT_ALL,
            "Select &All",
            () ->
                unlessTyping(Text::selectAll, () -> table.get().ifPresent(CellTable::selectAll))));
  }

  /** Makes them the commands of the view that holds the table. */
  public static void install(IActionBars bars, CellTable<?> table) {
    all(() -> Optional.of(table))
        .forEach(action -> bars.setGlobalActionHandler(action.getId(), action));
    bars.updateActionBars();
  }

  /** Gives the table a context menu with them, and with more. */
  public static <R> void addMenu(CellTable<R> table, IAction... more) {
    MenuManager menu = new MenuManager();
    all(() -> Optional.of(table)).forEach(menu::add);
    menu.add(new Separator());
    menu.add(
        Actions.of(
            "Copy Whole &Rows",
            () ->
                table.copy(
                    table.selected(),
                    IntStream.range(0, table.table.getColumnCount()).boxed().toList())));
    Stream.of(more).forEach(menu::add);
    table.table.setMenu(menu.createContextMenu(table.table));
  }

  public static void unlessTyping(Consumer<Text> onText, Runnable otherwise) {
    if (Display.getCurrent().getFocusControl() instanceof Text text && text.isVisible()) {
      onText.accept(text);
    } else {
      otherwise.run();
    }
  }

  /** Several cells go into the table even while one is open. */
  private static void paste(Optional<CellTable<?>> table) {
    String cells = Clipboards.text().stripTrailing();
    if (table.filter(CellTable::isTyping).isPresent() && cells.matches("(?s).*[\\t\\n].*")) {
      table.get().paste();
    } else {
      unlessTyping(
          text -> {
            if (text.getEditable()) {
              text.insert(cells);
            }
          },
          () -> table.ifPresent(CellTable::paste));
    }
  }
}
