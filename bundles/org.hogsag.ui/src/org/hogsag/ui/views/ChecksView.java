package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Ink;
import org.hogsag.report.check.Verdicts;
import org.hogsag.ui.Icons;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.SwtPen;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Live;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** Every rule check of the current ship. Selecting one shows its load case and its damage. */
public final class ChecksView extends SessionView {
  private static final int BAR_PX = 40;
  private static final double BAR_FULL = 1.25;
  private static final int LEAST_CRITERION_PX = 200;

  private Label verdict;
  private Label icon;
  private Label shipName;
  private TableViewer viewer;
  private TableColumn sectionColumn;
  private TableColumn criterionColumn;
  private int criterionPx;
  private Text notes;
  private Live.Done<ShipCheck> shown;
  private List<CheckRow> rows = List.of();
  private Set<String> fitted = Set.of();
  private boolean refreshing;

  @Override
  protected Topic helpTopic() {
    return Topic.CHECKS;
  }

  @Override
  protected Control createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(0, 6, 0, 0)
        .spacing(6, 4)
        .applyTo(root);
    icon = new Label(root, SWT.NONE);
    GridDataFactory.swtDefaults().hint(16, 16).indent(8, 4).applyTo(icon);
    verdict = Widgets.heading(root, 0);
    ((GridData) verdict.getLayoutData()).verticalIndent = 4;
    shipName = new Label(root, SWT.NONE);
    GridDataFactory.swtDefaults().indent(0, 4).applyTo(shipName);
    SashForm sash = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(sash);
    // A single-selection table on GTK selects its first row when it gets the focus.
    viewer = new TableViewer(sash, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    addColumns();
    viewer.addSelectionChangedListener(event -> rowSelected());
    notes = Widgets.insetNotes(sash);

    sash.setSashWidth(8);
    sash.setWeights(83, 17);
    return root;
  }

  @Override
  protected void show(SectionSession session) {
    Live<ShipCheck> live = session.results().checks();
    Live.Done<ShipCheck> done = live.current().orElse(null);
    refreshing = true;
    try {
      if (done != shown) {
        shown = done;
        rows = done == null ? List.of() : CheckRow.of(done.value(), done.snapshot());
        viewer.setInput(rows);
        // A member's row keeps its name, whichever of its checks governs.
        Set<String> criteria =
            rows.stream()
                .map(row -> row.criterion().section() + row.label().split(":")[0])
                .collect(Collectors.toSet());
        // Only for other criteria, so that an edit leaves the user's column widths alone.
        if (done != null && !criteria.equals(fitted)) {
          fitted = criteria;
          viewer.getTable().setTopIndex(0);
          fitColumns(done.value().sections().size() > 1);
        } else if (done != null) {
          widenNumbers();
        }
      }
      Optional<Criterion> wanted =
          session.look() == Look.UTILISATION
              ? session.check().map(Check::criterion)
              : session.criterion();
      Optional<CheckRow> selected =
          rows.stream()
              .filter(
                  row ->
                      row.section() == session.section()
                          && wanted.equals(Optional.of(row.criterion())))
              .findFirst();
      if (selected.orElse(null) != viewer.getStructuredSelection().getFirstElement()) {
        viewer.setSelection(new StructuredSelection(selected.stream().toList()), true);
      }
      Widgets.setText(verdict, done == null ? live.notice() : headline(done.value()));
      Widgets.setText(
          shipName,
          ShipDocument.of(session.section()).map(ShipDocument::baseName).orElseGet(session::title));
      icon.setImage(done == null ? null : Icons.image(Verdicts.id(done.value().verdict())));
      if (done == null || selected.filter(row -> row.check().isEmpty()).isPresent()) {
        Widgets.setText(
            notes, selected.map(row -> "Not checked: " + row.reason() + ".").orElse(""));
      } else {
        Optional<String> member = selected.map(CheckRow::reason).filter(text -> !text.isEmpty());
        if (member.isPresent()) {
          Widgets.setText(notes, member.get());
        } else {
          Widgets.setText(notes, remarks(done.value()));
        }
      }
    } finally {
      refreshing = false;
    }
  }

  private static String headline(ShipCheck ship) {
    return Verdicts.headline(ship)
        + " ("
        + ship.rules().id()
        + ")"
        + ship.governing()
            .map(check -> ". Governing: " + Numbers.utilisation(check.utilisation()))
            .orElse("")
        + (ship.warnings().isEmpty() ? "" : ". Warnings: " + ship.warnings().size());
  }

  private static Remarks remarks(ShipCheck ship) {
    List<String> lines = new ArrayList<>();
    Verdicts.notChecked(ship).forEach(reason -> lines.add("Not checked: " + reason));
    lines.addAll(Verdicts.limits(ship));
    Verdicts.loadings(ship).ifPresent(lines::add);

    return Remarks.of(ship.findings(), lines, ship.formulas());
  }

  private void rowSelected() {
    if (!refreshing && viewer.getStructuredSelection().getFirstElement() instanceof CheckRow row) {
      SectionSession session = SectionSession.of(row.section());
      session.showCheck(row.criterion(), row.governing());
      CurrentSection.set(session);
      row.check().ifPresent(check -> Ui.reveal(Ids.WORKING_VIEW));
    }
  }

  private void addColumns() {
    column(
        "Utilisation",
        SWT.LEFT,
        row -> row.check().map(check -> Numbers.utilisation(check.utilisation())).orElse(""));
    column("Result", SWT.LEFT, CheckRow::result);
    sectionColumn = column("Section", SWT.LEFT, row -> row.criterion().section());
    criterionColumn = column("Criterion", SWT.LEFT, row -> fitted(row.label()));

    column(
        "Demand",
        SWT.RIGHT,
        row -> row.check().map(check -> CheckRow.number(check.demand())).orElse(""));
    column(
        "Capacity",
        SWT.RIGHT,
        row -> row.check().map(Check::capacity).map(CheckRow::amount).orElse(""));

    viewer.getTable().addListener(SWT.PaintItem, this::paintBar);
    viewer.getTable().addListener(SWT.Resize, event -> keepNumbersInSight());
  }

  private TableColumn column(String title, int align, Function<CheckRow, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, align);
    column.getColumn().setText(title);
    column.getColumn().setWidth(100);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((CheckRow) row)));
    return column.getColumn();
  }

  private void fitColumns(boolean severalSections) {
    criterionPx = 0;
    viewer.refresh();
    Stream.of(viewer.getTable().getColumns()).forEach(TableColumn::pack);
    viewer.getTable().getColumn(0).setWidth(textWidthPx() + BAR_PX + 12);
    if (!severalSections) {
      sectionColumn.setWidth(0);
    }
    criterionPx = criterionColumn.getWidth();
    keepNumbersInSight();
  }

  /** The same criteria can have longer numbers, as in a larger ship. */
  private void widenNumbers() {
    for (TableColumn column : viewer.getTable().getColumns()) {
      if (column.getAlignment() == SWT.RIGHT) {
        int beforePx = column.getWidth();
        column.pack();
        column.setWidth(Math.max(beforePx, column.getWidth()));
      }
    }
    keepNumbersInSight();
  }

  /** A number that is cut off at the edge reads as another number, so the words give way. */
  private void keepNumbersInSight() {
    if (criterionPx > 0) {
      int othersPx =
          Stream.of(viewer.getTable().getColumns())
              .filter(column -> column != criterionColumn)
              .mapToInt(TableColumn::getWidth)
              .sum();
      int freePx = viewer.getTable().getClientArea().width - othersPx;
      criterionColumn.setWidth(Math.min(criterionPx, Math.max(LEAST_CRITERION_PX, freePx)));
      viewer.update(rows.toArray(), null);
    }
  }

  /** The condition and the direction come last and tell the rows apart, so the middle gives way. */
  private String fitted(String label) {
    return criterionPx == 0 || criterionColumn.getWidth() >= criterionPx
        ? label
        : Widgets.elide(viewer.getTable(), label, criterionColumn.getWidth() - 14);
  }

  private int textWidthPx() {
    return new PixelConverter(viewer.getTable()).convertWidthInCharsToPixels(6);
  }

  /** A bar beside the number, with a mark at 1. */
  private void paintBar(Event event) {
    if (event.index == 0
        && event.item.getData() instanceof CheckRow row
        && row.check().isPresent()) {
      Check check = row.check().get();
      boolean dark = SwtPen.isDark(viewer.getTable());
      int x = event.x + textWidthPx();
      int y = event.y + event.height / 2 - 4;
      event.gc.setBackground(SwtPen.color(check.passed() ? Ink.SKY : Ink.VERMILION, dark));
      event.gc.fillRectangle(x, y, (int) (BAR_PX * Math.min(1, check.utilisation() / BAR_FULL)), 8);
      event.gc.setBackground(SwtPen.color(Ink.MUTED, dark));
      event.gc.fillRectangle(x + (int) (BAR_PX / BAR_FULL), y - 3, 1, 14);
    }
  }
}
