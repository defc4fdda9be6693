package org.hogsag.ui.fe;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Member;
import org.hogsag.pictures.Ink;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.SwtPen;

/** A hold's members with their utilisations. Only those that are ticked are drawn. */
final class MemberList {
  private static final int NUMBER_PX = 68;

  private final Table table;
  private final Set<Member> hidden = new HashSet<>();
  private List<MemberResult> rows = List.of();

  MemberList(Composite parent, Runnable ticked, Consumer<MemberResult> selected) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    table = new Table(holder, SWT.CHECK | SWT.FULL_SELECTION | SWT.MULTI | SWT.BORDER);
    table.setHeaderVisible(true);
    for (String heading : List.of("Member", "Yield", "Buckling")) {
      boolean name = table.getColumnCount() == 0;
      TableColumn column = new TableColumn(table, name ? SWT.LEFT : SWT.RIGHT);
      column.setText(heading);
      layout.setColumnData(
          column, name ? new ColumnWeightData(1, 80) : new ColumnPixelData(NUMBER_PX));
    }
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            readTicks(ticked);
          } else if (event.item instanceof TableItem item) {
            selected.accept(rows.get(table.indexOf(item)));
          }
        });
    Composite buttons = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
    for (boolean all : List.of(true, false)) {
      Widgets.button(
          buttons,
          all ? "Show All" : "Show Only Selected",
          () -> {
            for (int i = 0; i < rows.size(); i++) {
              table
                  .getItem(i)
                  .setChecked(all || table.getSelectionCount() == 0 || table.isSelected(i));
            }
            readTicks(ticked);
          });
    }
  }

  boolean shows(Member member) {
    return !hidden.contains(member);
  }

  /** Lists the judged members in their order, and then the rest. */
  void show(List<MemberResult> judged, List<Member> all) {
    List<Member> listed = judged.stream().map(MemberResult::member).toList();
    rows =
        Stream.concat(
                judged.stream(),
                all.stream()
                    .filter(member -> !listed.contains(member))
                    .map(member -> new MemberResult(member, Optional.empty(), Optional.empty())))
            .toList();
    table.removeAll();
    for (MemberResult row : rows) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(
          new String[] {
            row.member().name() + (row.member().indicative() ? " (indicative)" : ""),
            cell(row, Measure.YIELD),
            cell(row, Measure.BUCKLING)
          });
      item.setChecked(shows(row.member()));
      if (row.fails()) {
        item.setForeground(SwtPen.color(Ink.VERMILION, SwtPen.isDark(table)));
      }
    }
  }

  private void readTicks(Runnable changed) {
    hidden.clear();
    for (int i = 0; i < rows.size(); i++) {
      if (!table.getItem(i).getChecked()) {
        hidden.add(rows.get(i).member());
      }
    }
    changed.run();
  }

  private static String cell(MemberResult row, Measure measure) {
    return row.worst(measure).map(measure::of).map(Numbers::utilisation).orElse(Numbers.NONE);
  }
}
