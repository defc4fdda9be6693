package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.EnvelopeTable;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.PictureCanvas;

/** The permissible still-water moments and shear forces: typed, pasted or imported, and plotted. */
@NonNullByDefault({})
public final class LimitsPage implements ShipPage {
  private static final List<Field> COLUMNS =
      List.of(
          keepingOrder(number("x [m]", Literals.LIMIT_STATION__XM)),
          number("Hog [kNm]", Literals.LIMIT_STATION__HOGGING_KNM),
          number("Sag [kNm]", Literals.LIMIT_STATION__SAGGING_KNM),
          number("Shear + [kN]", Literals.LIMIT_STATION__POSITIVE_SHEAR_KN),
          number("Shear \u2212 [kN]", Literals.LIMIT_STATION__NEGATIVE_SHEAR_KN));

  private ShipDocument document;
  private Combo conditions;

  @Override
  public void createControl(Composite parent, ShipDocument shown) {
    document = shown;
    Composite page = Pages.create(parent, document, Literals.SHIP__STILL_WATER_LIMITS);
    Composite top = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 0).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    new Label(top, SWT.NONE).setText("Condition");
    conditions = new Combo(top, SWT.READ_ONLY);
    LimitCondition.VALUES.forEach(
        condition -> conditions.add(Labels.words(condition.getLiteral())));
    conditions.select(0);
    Button invented = inventedBox(top);
    Label note = Widgets.paragraph(top);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(note);

    Composite body = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    PartTable table =
        new PartTable(
            body,
            document,
            new PartTable.Rows(
                "Station",
                () ->
                    limits()
                        .map(limits -> List.<EObject>copyOf(limits.getStations()))
                        .orElse(List.of()),
                this::addStation,
                LimitsPage::deleteStation),
            COLUMNS);
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .grab(false, true)
        .hint(500, SWT.DEFAULT)
        .applyTo(table.buttons().getParent());
    table.onHeaderPasted(this::paste);
    Widgets.button(table.buttons(), "Import...", this::importFile)
        .setToolTipText("Replace these limits by those of a CSV or xlsx file");
    Widgets.button(table.buttons(), "Paste", this::paste)
        .setToolTipText("Replace these limits by copied cells, with their header row");
    PictureCanvas moments =
        chart(
            body,
            "Bending moment [MNm]",
            Literals.LIMIT_STATION__HOGGING_KNM,
            Literals.LIMIT_STATION__SAGGING_KNM);
    PictureCanvas shear =
        chart(
            body,
            "Shear force [MN]",
            Literals.LIMIT_STATION__POSITIVE_SHEAR_KN,
            Literals.LIMIT_STATION__NEGATIVE_SHEAR_KN);
    Runnable update =
        () -> {
          Widgets.setText(note, note());
          invented.setEnabled(limits().isPresent());
          invented.setSelection(limits().filter(StillWaterLimits::isInvented).isPresent());
          table.refresh();
          moments.redraw();
          shear.redraw();
        };
    conditions.addListener(SWT.Selection, event -> update.run());
    Pages.follow(document, page, update);
  }

  private Button inventedBox(Composite parent) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText("Invented");
    box.setToolTipText(
        "A template made these limits up, and every check says so. Clear this once they are the ship's own.");
    box.addListener(
        SWT.Selection,
        event -> {
          boolean invented = box.getSelection();
          document.edit(
              "Mark Limits", () -> limits().ifPresent(limits -> limits.setInvented(invented)));
        });
    return box;
  }

  private PictureCanvas chart(Composite parent, String title, EAttribute... values) {
    PictureCanvas canvas =
        new PictureCanvas(
            parent,
            (pen, widthPx, heightPx) ->
                LimitCharts.of(document.ship(), condition(), title, values)
                    .paint(pen, widthPx, heightPx));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    return canvas;
  }

  private String note() {
    return limits()
        .map(
            limits ->
                limits.isInvented()
                    ? "A template made these up. Replace them with those of the loading manual."
                    : "Linear between stations. Sagging moments are negative.")
        .orElse(
            "None given. A check takes the rule's default where it has one, and otherwise says \"not checked\".");
  }

  private LimitCondition condition() {
    return LimitCondition.VALUES.get(conditions.getSelectionIndex());
  }

  private Optional<StillWaterLimits> limits() {
    return Ships.limits(document.ship(), condition());
  }

  private LimitStation addStation() {
    if (limits().isEmpty()) {
      StillWaterLimits added = ShipFactory.eINSTANCE.createStillWaterLimits();
      added.setCondition(condition());
      Ships.putLimits(document.ship(), added);
    }
    LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
    limits().orElseThrow().getStations().add(station);
    return station;
  }

  private static void deleteStation(EObject station) {
    EObject limits = station.eContainer();
    EcoreUtil.remove(limits.eContents().size() == 1 ? limits : station);
  }

  private static Field keepingOrder(Field x) {
    return new Field(
        x.label(),
        x.owner(),
        x.whenEmpty(),
        x.read(),
        (station, text) -> {
          x.write().accept(station, text);
          ECollections.sort(
              ((StillWaterLimits) station.eContainer()).getStations(),
              Comparator.comparingDouble(LimitStation::getXM));
        },
        x.choices());
  }

  private void importFile() {
    Pages.askForTable("Import Still-Water Limits", document)
        .ifPresent(
            file ->
                replace(
                    "Import Limits", options -> EnvelopeTable.read(file, condition(), options)));
  }

  private void paste() {
    replace(
        "Paste Limits",
        options -> EnvelopeTable.parse(Clipboards.text(), "The clipboard", condition(), options));
  }

  private void replace(String label, Function<TableOptions, StillWaterLimits> reading) {
    List<Finding> warnings = new ArrayList<>();
    StillWaterLimits read = reading.apply(TableOptions.of(warnings::add));
    document.edit(label, () -> Ships.putLimits(document.ship(), read));
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(Ui.shell(), label, String.join("\n", Remarks.lines(warnings)));
    }
  }
}
