package org.hogsag.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.units.Numbers;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;
import org.hogsag.ui.Icons;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Cursor;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;
import org.hogsag.ui.session.Strength;

/** The ultimate moments and the moment-curvature curve. Dragging along it loads the drawing. */
public final class ResultsView extends SessionView implements Exportable {
  private static final String NO_VALUE = "\u2013";

  private final Map<Direction, Label> moments = new EnumMap<>(Direction.class);
  private IAction interaction;
  private Label heading;
  private ChartPanel panel;
  private Text notes;
  private StrengthCharts charts;

  @Override
  protected Control createContent(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    Composite root = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite top = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(10, 3)
        .spacing(8, 0)
        .applyTo(top);
    heading = Widgets.paragraph(top);
    ((GridData) heading.getLayoutData()).horizontalSpan = 2;
    Widgets.paragraph(top).setText("Hogging M\u1d64 [kNm]");
    Widgets.paragraph(top).setText("Sagging M\u1d64 [kNm]");
    moments.put(Direction.HOGGING, Widgets.heading(top, 5));
    moments.put(Direction.SAGGING, Widgets.heading(top, 5));
    panel = new ChartPanel(root);
    Canvas canvas = panel.canvas();
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
    canvas.setToolTipText("Drag along the curve, or use the arrow keys, to load the section");
    canvas.addListener(SWT.MouseDown, this::drag);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.KeyDown, this::step);
    notes = Widgets.insetNotes(sash);
    sash.setWeights(82, 18);
    addActions();
    return sash;
  }

  public ChartPanel panel() {
    return panel;
  }

  /** The moment as it is shown. */
  public String moment(Direction direction) {
    return moments.get(direction).getText();
  }

  @Override
  public void exportPicture(Path file) {
    panel.export(file);
  }

  @Override
  protected void show(SectionSession session) {
    Optional<Strength> strength = session.strength();
    String notice = session.notice();
    Optional<Strength> current = strength.filter(shown -> notice.isEmpty());
    Widgets.setText(
        heading,
        session.title()
            + current
                .map(shown -> ", " + shown.title() + ", " + shown.intact().ruleSet())
                .orElse(""));
    moments.forEach(
        (direction, label) ->
            Widgets.setText(
                label,
                current.stream()
                    .flatMap(shown -> shown.curves().stream())
                    .filter(curve -> curve.direction() == direction)
                    .map(curve -> Numbers.moment(curve.ultimateMomentKNm()))
                    .findFirst()
                    .orElse(NO_VALUE)));
    interaction.setEnabled(strength.filter(shown -> !shown.interaction().isEmpty()).isPresent());
    charts = strength.<StrengthCharts>map(shown -> new StrengthCharts(session, shown)).orElse(null);
    panel.show(
        Optional.ofNullable(charts)
            .map(
                showsInteraction() ? StrengthCharts::interaction : StrengthCharts::momentCurvature),
        notice);
    current.ifPresentOrElse(
        shown -> Widgets.setText(notes, notes(session, shown)), () -> Widgets.setText(notes, ""));
  }

  private boolean showsInteraction() {
    return interaction.isEnabled() && interaction.isChecked();
  }

  private void addActions() {
    interaction =
        new Action("Interaction Curve of the Selected Damage", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            refresh();
          }
        };
    interaction.setImageDescriptor(Icons.descriptor("interaction"));
    IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
    bar.add(
        Actions.of(
            "Go to the Hogging Peak", "hogging", () -> moveCursor(Cursor.peak(Direction.HOGGING))));
    bar.add(
        Actions.of(
            "Go to the Sagging Peak", "sagging", () -> moveCursor(Cursor.peak(Direction.SAGGING))));
    bar.add(interaction);
  }

  private void drag(Event event) {
    boolean pressed =
        event.type == SWT.MouseDown ? event.button == 1 : (event.stateMask & SWT.BUTTON1) != 0;
    if (pressed && !showsInteraction()) {
      panel.canvas().setFocus();
      panel.valueAt(event.x).ifPresent(x -> moveCursor(Cursor.of(charts.curvaturePerM(x))));
    }
  }

  private void step(Event event) {
    int by = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    Optional<Cursor.At> cursor =
        CurrentSection.get().flatMap(session -> session.strength().map(session::cursor));
    if (by != 0 && cursor.isPresent()) {
      SmithResult curve = cursor.get().curve();
      int index =
          Math.max(
              1,
              Math.min(
                  curve.points().size() - 1, cursor.get().index() + by * curve.direction().sign()));
      moveCursor(Cursor.of(curve.points().get(index).curvaturePerM()));
    }
  }

  private static void moveCursor(Cursor cursor) {
    CurrentSection.get().ifPresent(session -> session.moveCursor(cursor));
  }

  private static Remarks notes(SectionSession session, Strength strength) {
    List<String> lines = new ArrayList<>();
    for (ResidualCase damaged : strength.damaged()) {
      double intactKNm = strength.intact().curve(damaged.direction()).ultimateMomentKNm();
      lines.add(
          "Damaged, "
              + Huls.word(damaged.direction())
              + ": fixed axis "
              + share(damaged.fixedAxis(), intactKNm)
              + damaged.freeAxis().map(free -> ", free axis " + share(free, intactKNm)).orElse("")
              + " of intact.");
    }
    lines.add(
        "Plastic moment " + Numbers.moment(strength.intact().plasticMomentKNm()) + " kNm, intact.");
    session.curves().stream()
        .filter(curve -> !curve.snapshot().isCurrent())
        .forEach(
            curve -> lines.add(0, curve.label() + " is hidden, as the ship has changed since."));
    return Remarks.of(strength.findings(), lines, strength.formulas());
  }

  private static String share(SmithResult damaged, double intactKNm) {
    return Numbers.moment(damaged.ultimateMomentKNm())
        + " kNm ("
        + Numbers.plain(100 * damaged.ultimateMomentKNm() / intactKNm, 1)
        + " %)";
  }
}
