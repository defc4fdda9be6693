package org.hogsag.ui.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.rules.RuleSets;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.ui.kit.Widgets;

/** The controls that say what the ship starts from: a template, a table or an OCX model. */
final class SourcePanel {
  private static final List<String> DIMENSIONS =
      List.of("Rule length [m]", "Breadth [m]", "Depth [m]", "Draught [m]", "Block coefficient");

  private static final String OCX = "An OCX model";
  private static final String TABLE = "A section table";
  private static final String BLANK = "A blank ship";

  private final Composite grid;
  private final Runnable changed;
  private final Combo kind;
  private final Combo ruleSet;
  private final List<Text> dimensions = new ArrayList<>();
  private final List<Control> forTemplate = new ArrayList<>();
  private final List<Control> forTable = new ArrayList<>();
  private final List<Control> forModel = new ArrayList<>();
  private final Label fileLabel;
  private final Text table;
  private final Text cutAt;
  private final Text span;
  private final Button half;
  private boolean dimensionsTyped;
  private boolean filling;
  private String suggested = Template.values()[0].ruleSet();

  /** Adds rows to a grid of two columns. */
  SourcePanel(Composite grid, Runnable changed) {
    this.grid = grid;
    this.changed = changed;
    kind = combo(grid, "&Start from");
    for (Template template : Template.values()) {
      kind.add(template.title());
    }
    kind.add(TABLE);
    kind.add(OCX);
    kind.add(BLANK);
    ruleSet = combo(grid, "&Rule set");
    RuleSets.all().forEach(rules -> ruleSet.add(rules.id()));
    for (String name : DIMENSIONS) {
      forTemplate.add(label(grid, name));
      dimensions.add(text(grid));
    }
    forTemplate.addAll(dimensions);
    fileLabel = label(grid, "&Table");
    forTable.add(fileLabel);
    Composite row = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    table = text(row);
    forModel.add(label(grid, "Cut at x [m]"));
    cutAt = text(grid);
    forModel.add(label(grid, "Span [m]"));
    span = text(grid);
    span.setMessage("from the web frames");
    forModel.addAll(List.of(cutAt, span));
    half = new Button(grid, SWT.CHECK);
    half.setText("One &half, mirrored about y = 0");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(half);
    forTable.addAll(List.of(row, half));
    kind.select(0);
    ruleSet.select(0);
    Widgets.button(row, "&Browse...", this::browse);
    showKind();
    listen();
  }

  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  static Text text(Composite parent) {
    Text text = new Text(parent, SWT.BORDER);
    // Typing after Tab must replace the old number, not join it.
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** Whether a table is wanted and none is named yet. */
  boolean awaitsTable() {
    return isFile() && table.getText().isBlank();
  }

  void startFromTable(String file) {
    kind.select(kind.indexOf(TABLE));
    showKind();
    table.setText(file);
  }

  private boolean isFile() {
    return kind.getText().equals(TABLE) || isModel();
  }

  /** Work, for any thread, that drafts the ship as now described. Either may refuse the input. */
  Function<Progress, Draft> drafting() {
    String rules = ruleSet.getText();
    if (!isFile()) {
      Dimensions size = new Dimensions(number(0), number(1), number(2), number(3), number(4));
      int index = kind.getSelectionIndex();
      return isTemplate()
          ? progress -> Draft.of(Template.values()[index], size, rules)
          : progress -> Draft.blank(size, rules);
    }
    boolean mirrored = half.getSelection();
    Path file = tablePath();
    OptionalDouble xM =
        isModel() ? OptionalDouble.of(number(cutAt, "Cut at x [m]")) : OptionalDouble.empty();
    OptionalDouble spanM =
        isModel() && !span.getText().isBlank()
            ? OptionalDouble.of(number(span, "Span [m]"))
            : OptionalDouble.empty();
    return progress -> {
      try {
        return Draft.of(file, mirrored, xM, spanM, rules, progress);
      } catch (InputException e) {
        throw new InputException(
            Draft.withoutFolder(e.getMessage().lines().findFirst().orElse(""), file), e);
      }
    };
  }

  private static Combo combo(Composite parent, String label) {
    label(parent, label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private void listen() {
    kind.addListener(
        SWT.Selection,
        event -> {
          suggestRuleSet();
          showKind();
          changed.run();
        });
    ruleSet.addListener(SWT.Selection, event -> changed.run());
    half.addListener(SWT.Selection, event -> changed.run());
    List.of(table, cutAt, span)
        .forEach(text -> text.addListener(SWT.Modify, event -> changed.run()));
    for (Text dimension : dimensions) {
      dimension.addListener(
          SWT.Modify,
          event -> {
            if (!filling) {
              dimensionsTyped = true;
              changed.run();
            }
          });
    }
  }

  /** The user's choice stays, unless the new template is drawn for other rules than the last. */
  private void suggestRuleSet() {
    if (isTemplate()) {
      String own = Template.values()[kind.getSelectionIndex()].ruleSet();
      if (!own.equals(suggested)) {
        suggested = own;
        ruleSet.select(ruleSet.indexOf(own));
      }
    }
  }

  private boolean isTemplate() {
    return kind.getSelectionIndex() < Template.values().length;
  }

  boolean isModel() {
    return kind.getText().equals(OCX);
  }

  private void showKind() {
    fileLabel.setText(isModel() ? "&Model" : "&Table");
    table.setMessage(isModel() ? ".3docx" : "CSV or xlsx");
    forModel.forEach(control -> Widgets.show(control, isModel()));
    forTemplate.forEach(control -> Widgets.show(control, !isFile()));
    forTable.forEach(control -> Widgets.show(control, isFile()));
    if (isTemplate() && !dimensionsTyped) {
      Dimensions size = Template.values()[kind.getSelectionIndex()].typical();
      double[] values = {
        size.lengthM(), size.breadthM(), size.depthM(), size.draughtM(), size.blockCoefficient()
      };
      filling = true;
      for (int i = 0; i < values.length; i++) {
        dimensions.get(i).setText(Numbers.exact(values[i]));
      }
      filling = false;
    }
  }

  /** No dimension reaches a thousand, so a comma is the decimal mark. */
  private double number(int index) {
    return number(dimensions.get(index), DIMENSIONS.get(index));
  }

  private static double number(Text field, String name) {
    String typed = field.getText().strip().replace(',', '.');
    if (!typed.matches("\\d+\\.?\\d*|\\.\\d+")) {
      throw new InputException(name + " needs a positive number.");
    }
    return Double.parseDouble(typed);
  }

  private Path tablePath() {
    try {
      return Path.of(table.getText().strip().replaceAll("^\"|\"$", ""));
    } catch (InvalidPathException e) {
      throw new InputException(Labels.quoted(table.getText()) + " is not a file name.", e);
    }
  }

  private void browse() {
    FileDialog dialog = new FileDialog(grid.getShell(), SWT.OPEN);
    dialog.setText(isModel() ? "OCX Model" : "Section Table");
    dialog.setFilterExtensions(
        new String[] {isModel() ? "*.3docx;*.3Docx" : "*.csv;*.xlsx;*.txt", "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      table.setText(chosen);
    }
  }
}
