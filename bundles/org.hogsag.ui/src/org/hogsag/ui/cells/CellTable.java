package org.hogsag.ui.cells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hogsag.pictures.Ink;
import org.hogsag.ui.kit.BeforeCommands;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.paint.SwtPen;

/**
 * A table with the keys of a spreadsheet. The selection is a block of cells. Typing replaces a
 * cell, Enter and Tab go on, and Delete empties cells and never takes a row away.
 */
public final class CellTable<R> {
  private static final Pattern FORMULA = Pattern.compile("[=@]|[+-](?![\\d.]+$)");

  final Table table;
  final CellSource<R> source;
  private final CellEditing<R> editing;
  private final List<Runnable> listeners = new ArrayList<>();
  private List<R> rows = List.of();
  private int column;
  private int anchor;

  public CellTable(Composite parent, int style, CellSource<R> source) {
    this.source = source;
    table = new Table(parent, style | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    table.setData(CellTable.class.getName(), this);
    editing = new CellEditing<>(this);
    table.addListener(SWT.Selection, event -> listeners.forEach(Runnable::run));
    table.addListener(SWT.MouseDown, this::mouseDown);
    table.addListener(SWT.MouseDoubleClick, event -> edit());
    table.addListener(SWT.KeyDown, this::keyDown);
    table.addListener(SWT.Traverse, this::traverse);
    table.addListener(SWT.EraseItem, this::paintSelection);
    BeforeCommands.run(table, editing::commit);
  }

  /** The table that has the focus, itself or in a cell. */
  public static Optional<CellTable<?>> focused() {
    for (Control at = Display.getCurrent().getFocusControl(); at != null; at = at.getParent()) {
      if (at.getData(CellTable.class.getName()) instanceof CellTable<?> found) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  public Table control() {
    return table;
  }

  public TableColumn addColumn(String title, int align) {
    TableColumn added = new TableColumn(table, align);
    added.setText(title);
    return added;
  }

  /** Shows the rows as they are now. The selection, the scroll position and any typing stay. */
  public void show(List<R> all) {
    List<R> selected = selected();
    boolean same = all.equals(rows);
    if (!same) {
      editing.cancel();
    }
    rows = List.copyOf(all);
    table.setItemCount(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      fill(table.getItem(i), rows.get(i));
    }
    if (!same) {
      table.deselectAll();
      table.select(indices(selected));
    }
  }

  public List<R> rows() {
    return rows;
  }

  public List<R> selected() {
    return IntStream.of(table.getSelectionIndices())
        .sorted()
        .filter(i -> i < rows.size())
        .mapToObj(rows::get)
        .toList();
  }

  /** Tells no listener. */
  public void select(List<R> wanted) {
    if (!wanted.equals(selected())) {
      table.setSelection(indices(wanted));
      table.showSelection();
    }
  }

  /** Calls the listener when the user selects other rows. */
  public void onSelection(Runnable listener) {
    listeners.add(listener);
  }

  public void moveToColumn(int to) {
    moveToColumn(to, false);
  }

  /** Opens the selected cell for typing, if it can be changed. */
  public void edit() {
    selected().stream().findFirst().ifPresent(row -> editing.open(row, column));
  }

  public void commitTyping() {
    editing.commit();
  }

  boolean isTyping() {
    return editing.isOpen();
  }

  void selectAll() {
    anchor = table.getColumnCount() - 1;
    column = 0;
    table.selectAll();
    table.redraw();
    listeners.forEach(Runnable::run);
  }

  void copy() {
    copy(selected(), columns());
  }

  /** An apostrophe keeps a name from running as a formula. */
  void copy(List<R> some, List<Integer> columns) {
    if (!some.isEmpty()) {
      Clipboards.copy(
          some.stream()
              .map(
                  row ->
                      columns.stream()
                          .map(at -> source.copied(row, at).replaceAll("\\p{Cntrl}", " "))
                          .map(cell -> FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell)
                          .collect(Collectors.joining("\t", "", "\n")))
              .collect(Collectors.joining()));
    }
  }

  void paste() {
    editing.cancel();
    source.paste(selected(), Math.min(anchor, column), Clipboards.text());
  }

  void clear() {
    if (!selected().isEmpty()) {
      source.set(selected(), columns(), "");
    }
  }

  /** Goes so many rows down, past any heading, or so many cells to the right and round the end. */
  boolean move(R from, int down, int right) {
    int count = table.getColumnCount();
    int step = down * count + right;
    for (int cell = rows.indexOf(from) * count + column + step;
        cell >= 0 && cell < rows.size() * count;
        cell += step) {
      R row = rows.get(cell / count);
      if (right == 0 ? !source.isHeading(row) : source.isEditable(row, cell % count)) {
        moveToColumn(cell % count, false);
        select(List.of(row));
        listeners.forEach(Runnable::run);
        return true;
      }
    }
    return false;
  }

  private List<Integer> columns() {
    return IntStream.rangeClosed(Math.min(anchor, column), Math.max(anchor, column))
        .boxed()
        .toList();
  }

  private int[] indices(List<R> some) {
    Set<R> wanted = new HashSet<>(some);
    return IntStream.range(0, rows.size()).filter(i -> wanted.contains(rows.get(i))).toArray();
  }

  private void fill(TableItem item, R row) {
    item.setFont(
        source.isHeading(row)
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : null);
    for (int at = 0; at < table.getColumnCount(); at++) {
      String text = source.text(row, at);
      item.setText(at, text.isEmpty() ? source.placeholder(row, at) : text);
      item.setForeground(at, text.isEmpty() ? SwtPen.color(Ink.MUTED, SwtPen.isDark(table)) : null);
    }
  }

  private void moveToColumn(int to, boolean extend) {
    column = Math.max(0, Math.min(table.getColumnCount() - 1, to));
    anchor = extend ? anchor : column;
    table.showColumn(table.getColumn(column));
    table.redraw();
  }

  private void mouseDown(Event event) {
    TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
    for (int at = 0; item != null && at < table.getColumnCount(); at++) {
      Rectangle cell = item.getBounds(at);
      if (event.x >= cell.x
          && event.x < cell.x + cell.width
          && (event.button == 1 || !columns().contains(at))) {
        moveToColumn(at, (event.stateMask & SWT.SHIFT) != 0);
        return;
      }
    }
  }

  private void keyDown(Event event) {
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    int held = event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT;
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveToColumn(column - 1, shift);
      case SWT.ARROW_RIGHT -> moveToColumn(column + 1, shift);
      case SWT.F2 -> edit();
      case SWT.CR, SWT.KEYPAD_CR ->
          selected().stream().findFirst().ifPresent(row -> move(row, shift ? -1 : 1, 0));
      case SWT.DEL, SWT.BS -> Ui.attempt("Clear", this::clear);
      default -> {
        if (event.character <= ' ' || held != 0) {
          return;
        }
        edit();
        editing.replaceWith(event.character);
      }
    }
    event.doit = false;
  }

  private void traverse(Event event) {
    if (!isTyping()
        && !selected().isEmpty()
        && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS)
        && (event.stateMask & SWT.MOD1) == 0
        && move(selected().get(0), 0, event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
    }
  }

  /**
   * The selected cells stand out from the rest of their rows, as the commands act on them alone.
   */
  private void paintSelection(Event event) {
    if ((event.detail & SWT.SELECTED) != 0) {
      boolean dark = SwtPen.isDark(table);
      event.detail &= ~(SWT.SELECTED | SWT.FOCUSED | SWT.HOT | SWT.BACKGROUND);
      event.gc.setBackground(
          SwtPen.color(
              columns().contains(event.index) ? Ink.SELECTION : Ink.PAPER.blend(Ink.SELECTION, 0.2),
              dark));
      event.gc.fillRectangle(event.x, event.y, event.width, event.height);
      event.gc.setForeground(SwtPen.color(Ink.TEXT, dark));
    }
  }
}
