package org.hogsag.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.balance.BalanceFormula;
import org.hogsag.balance.Balancer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Picture;
import org.hogsag.report.balance.BalanceCharts;
import org.hogsag.report.balance.BalanceText;
import org.hogsag.report.balance.LoadingView;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.PictureCanvas;

/** One condition afloat: its side view and its curves, intact or with a hold flooded. */
final class LoadingPreview {
  private static final int SIDE_VIEW_PX = 112;
  private static final int FINDINGS_SHOWN = 2;

  private final Composite root;
  private final Combo cases;
  private final Label summary;
  private final Label remarks;
  private Optional<BalanceResult> result = Optional.empty();
  private String obstacle = "";

  LoadingPreview(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 3)
        .extendedMargins(6, 0, 0, 0)
        .applyTo(root);
    cases = new Combo(root, SWT.READ_ONLY);
    cases.setToolTipText("The ship intact, or with one hold flooded");
    summary = Widgets.paragraph(root);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(SWT.DEFAULT, SIDE_VIEW_PX)
        .applyTo(canvas(LoadingView::new));
    GridDataFactory chart = GridDataFactory.fillDefaults().span(2, 1).grab(true, true);
    chart.applyTo(canvas(loads -> BalanceCharts.shear(loads, result.orElseThrow().limits())));
    chart.applyTo(canvas(loads -> BalanceCharts.moment(loads, result.orElseThrow().limits())));
    remarks = Widgets.paragraph(root);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(remarks);
    cases.addListener(SWT.Selection, event -> showCase());
  }

  private PictureCanvas canvas(Function<ConditionLoads, Picture> picture) {
    return new PictureCanvas(
        root,
        (pen, widthPx, heightPx) ->
            shown()
                .ifPresentOrElse(
                    loads -> picture.apply(loads).paint(pen, widthPx, heightPx),
                    () -> pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx)));
  }

  /** Balances the condition, which takes milliseconds. The chosen flooded hold stays chosen. */
  void show(Ship ship, Optional<LoadingCondition> condition) {
    result = Optional.empty();
    obstacle = "Select a condition to see it afloat.";
    try {
      if (condition.isPresent()) {
        Pages.requireBalanceable(ship);
        result = Optional.of(Balances.run(ship, condition.get()::equals, Balancer.floods(ship)));
        obstacle = "This condition is not afloat.";
      }
    } catch (InputException e) {
      obstacle = String.valueOf(e.getMessage());
    }
    String chosen = cases.getText();
    String[] names =
        all().stream()
            .map(
                each ->
                    each.floodedHold().map(hold -> "Hold " + hold + " flooded").orElse("Intact"))
            .toArray(String[]::new);
    cases.setItems(names.length == 0 ? new String[] {"Intact"} : names);
    cases.select(Math.max(0, cases.indexOf(chosen)));
    cases.setEnabled(names.length > 1);
    cases.requestLayout();
    showCase();
  }

  private List<ConditionLoads> all() {
    return result.map(BalanceResult::conditions).orElse(List.of());
  }

  private Optional<ConditionLoads> shown() {
    return all().stream().skip(Math.max(0, cases.getSelectionIndex())).findFirst();
  }

  private void showCase() {
    Widgets.setText(
        summary,
        shown()
            .map(loads -> BalanceText.floating(loads) + " " + BalanceText.usage(loads))
            .orElse(obstacle));
    List<Finding> findings =
        Finding.gravestFirst(result.map(BalanceResult::findings).orElse(List.of()));
    List<ConditionLoads> over = all().stream().filter(ConditionLoads::exceedsLimits).toList();
    String doubts =
        findings.stream()
            .filter(
                each ->
                    each.severity() != Severity.NOTE || all().isEmpty() && !each.place().isEmpty())
            .limit(FINDINGS_SHOWN)
            .map(each -> each.labelled() + "\n")
            .collect(Collectors.joining());
    Widgets.setText(
        remarks,
        (over.isEmpty() ? "" : BalanceText.headline(result.orElseThrow()) + "\n")
            + doubts
            + (result
                    .filter(each -> each.formulas().contains(BalanceFormula.GENERATED_HULL_FORM))
                    .isPresent()
                ? "The hull form is generated. "
                : "")
            + BalanceResult.NO_INSTRUMENT);
    remarks.setToolTipText(
        findings.stream().map(Finding::labelled).collect(Collectors.joining("\n")));
    root.redraw(0, 0, root.getSize().x, root.getSize().y, true);
  }
}
