package org.hogsag.ui.fe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.ui.kit.Widgets;

/** Load cases with check boxes, and a filter. Only those that are shown and ticked are chosen. */
final class CaseTable<T> {
  private static final int HEIGHT_PX = 260;
  private static final int WIDTH_PX = 880;

  private final CheckboxTableViewer viewer;
  private final Text filter;
  private final Composite buttons;
  private final Runnable changed;
  private final List<Function<T, String>> searched = new ArrayList<>();
  private final Set<T> unticked = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<T> all = List.of();

  CaseTable(Form form, Runnable changed) {
    filter = form.field("Filter", "", "words that a case must have, such as: alternate shear");
    viewer = CheckboxTableViewer.newCheckList(form.grid(), SWT.BORDER | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .hint(WIDTH_PX, HEIGHT_PX)
        .applyTo(viewer.getTable());
    viewer.addCheckStateListener(
        event -> {
          tick(cast(event.getElement()), event.getChecked());
          changed.run();
        });
    filter.addListener(
        SWT.Modify,
        event -> {
          refresh();
          changed.run();
        });
    this.changed = changed;
    buttons = new Composite(form.grid(), SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(buttons);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(buttons);
    selector("Select All", each -> true);
    selector("Select None", each -> false);
  }

  /** Adds a button that ticks those of the shown cases that pass a test, and no other. */
  void selector(String label, Predicate<T> test) {
    button(
        label,
        () -> {
          shown().forEach(each -> tick(each, test.test(each)));
          refresh();
          changed.run();
        });
  }

  void button(String label, Runnable task) {
    Widgets.button(buttons, label, task);
  }

  void text(String heading, int widthPx, Function<T, String> cell) {
    searched.add(cell);
    column(heading, widthPx, SWT.LEFT, cell);
  }

  void number(String heading, int decimals, ToDoubleFunction<T> cell) {
    column(
        heading,
        0,
        SWT.RIGHT,
        each -> {
          double value = cell.applyAsDouble(each);
          return Double.isNaN(value) ? Numbers.NONE : Numbers.grouped(value, decimals);
        });
  }

  void show(List<T> cases) {
    all = cases;
    unticked.clear();
    refresh();
    Stream.of(viewer.getTable().getColumns())
        .filter(column -> column.getAlignment() == SWT.RIGHT)
        .forEach(column -> column.pack());
  }

  /** Throws {@link InputException} if there are none. */
  List<T> chosen() {
    List<T> chosen = ticked();
    if (chosen.isEmpty()) {
      throw new InputException("Select at least one load case.");
    }
    return chosen;
  }

  String summary() {
    return chosen().size() + " of " + all.size() + " load cases are selected.";
  }

  private void column(String heading, int widthPx, int alignment, Function<T, String> cell) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(heading);
    column.getColumn().setWidth(widthPx);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(each -> cell.apply(cast(each))));
  }

  private void tick(T each, boolean ticked) {
    if (ticked) {
      unticked.remove(each);
    } else {
      unticked.add(each);
    }
  }

  private void refresh() {
    viewer.setInput(shown());
    for (TableItem row : viewer.getTable().getItems()) {
      row.setChecked(!unticked.contains(row.getData()));
    }
  }

  private List<T> ticked() {
    return shown().stream().filter(each -> !unticked.contains(each)).toList();
  }

  private List<T> shown() {
    List<String> words = List.of(filter.getText().strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return all.stream()
        .filter(each -> words.stream().allMatch(searchedText(each)::contains))
        .toList();
  }

  private String searchedText(T each) {
    return searched.stream()
        .map(cell -> cell.apply(each))
        .collect(Collectors.joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  /** JFace viewers are not generic; this one holds only its own input. */
  @SuppressWarnings("unchecked")
  private T cast(Object element) {
    return (T) element;
  }
}
