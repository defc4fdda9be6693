package org.hogsag.ui.tables;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.hogsag.ui.cells.CellActions;
import org.hogsag.ui.cells.CellTable;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.Fields;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Revision;
import org.hogsag.ui.session.Elastic;
import org.hogsag.ui.session.Live;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** A table of members that shares the drawing's selection. */
abstract class MemberTableView extends SessionView {
  private final Sheet sheet;
  private CellTable<EObject> cells;
  private SectionSession shown;
  private Revision revision;
  private Optional<Live.Done<Elastic>> net = Optional.empty();

  MemberTableView(Sheet sheet) {
    this.sheet = sheet;
  }

  @Override
  protected Control createContent(Composite parent) {
    MemberCells source = new MemberCells(sheet, () -> shown);
    cells = new CellTable<>(parent, SWT.NONE, source);
    sheet.columns.forEach(this::addColumn);
    cells.onSelection(() -> shown.select(cells.selected()));
    CellActions.install(getViewSite().getActionBars(), cells);
    CellActions.addMenu(
        cells,
        Actions.of("Paste as &New Rows", () -> source.paste(List.of(), 0, Clipboards.text())),
        Actions.of(
            "&Delete Rows",
            () -> shown.edit("Delete", () -> SectionEdits.delete(cells.selected()))));
    return cells.control();
  }

  @Override
  protected void show(SectionSession session) {
    if (shown != session) {
      cells.commitTyping();
    }
    Optional<Live.Done<Elastic>> latest = session.results().elastic().current();
    if (shown != session || !revision.isCurrent() || latest.isPresent() != net.isPresent()) {
      shown = session;
      net = latest;
      revision = Revision.of(session.section());
      cells.show(sheet.rows(session.section()));
    }
    cells.select(cells.rows().stream().filter(session::isSelected).toList());
  }

  private void addColumn(Field field) {
    TableColumn column = cells.addColumn(field.label(), SWT.LEFT);
    boolean wide = field == sheet.columns.get(0) || field == Fields.PROFILE;
    int least = field.whenEmpty().equals("by rule") ? 14 : 9;
    int chars =
        field == Fields.POSITIONS ? 50 : wide ? 20 : Math.max(least, field.label().length() + 3);
    column.setWidth(new PixelConverter(cells.control()).convertWidthInCharsToPixels(chars));
    if (!field.whenEmpty().isEmpty()) {
      column.setToolTipText("Empty: " + field.whenEmpty());
    }
  }
}
