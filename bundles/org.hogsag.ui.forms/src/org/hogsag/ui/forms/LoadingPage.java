package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.choice;
import static org.hogsag.ui.forms.FormFields.insteadOf;
import static org.hogsag.ui.forms.FormFields.number;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.core.InputException;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankLoad;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Widgets;

/**
 * The conditions of the loading manual, what each puts in the holds and tanks, and how it floats.
 */
@NonNullByDefault({})
public final class LoadingPage implements ShipPage {
  private static final String COMPUTED = "worked out, if the condition lists its weights";

  private static final List<Field> CONDITION_COLUMNS =
      List.of(
          FormFields.name(Literals.LOADING_CONDITION__NAME),
          choice("Kind", Literals.LOADING_CONDITION__KIND),
          choice("Limits", Literals.LOADING_CONDITION__CONDITION),
          number("Draught [m]", Literals.LOADING_CONDITION__DRAUGHT_M, COMPUTED),
          number(
              "Moment, hogging + [kNm]",
              Literals.LOADING_CONDITION__STILL_WATER_MOMENT_KNM,
              COMPUTED),
          number("GM [m]", Literals.LOADING_CONDITION__METACENTRIC_HEIGHT_M, "the rule's"),
          number("Roll radius [m]", Literals.LOADING_CONDITION__ROLL_RADIUS_M, "the rule's"));

  private static final List<Field> LOAD_COLUMNS =
      List.of(
          FormFields.reference("Hold", Literals.HOLD_LOAD__HOLD, ""),
          insteadOf("Mass [t]", Literals.HOLD_LOAD__MASS_T, Literals.HOLD_LOAD__FILLING_PERCENT),
          insteadOf("Filling [%]", Literals.HOLD_LOAD__FILLING_PERCENT, Literals.HOLD_LOAD__MASS_T),
          number(
              "Density [t/m\u00b3]", Literals.HOLD_LOAD__DENSITY_TPER_M3, "the hold's heavy cargo"),
          number("Aft shear [kN]", Literals.HOLD_LOAD__AFT_SHEAR_KN, COMPUTED),
          number("Fore shear [kN]", Literals.HOLD_LOAD__FORE_SHEAR_KN, COMPUTED),
          number("Double bottom [t]", Literals.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T),
          number("Permeability", Literals.HOLD_LOAD__PERMEABILITY, "0.3"),
          number("Flood water [t]", Literals.HOLD_LOAD__FLOOD_WATER_T),
          number("Draught [m]", Literals.HOLD_LOAD__DRAUGHT_M, "that of the condition"));

  private static final List<Field> TANK_COLUMNS =
      List.of(
          FormFields.reference("Tank", Literals.TANK_LOAD__TANK, ""),
          insteadOf("Filling [%]", Literals.TANK_LOAD__FILLING_PERCENT, Literals.TANK_LOAD__MASS_T),
          insteadOf("Mass [t]", Literals.TANK_LOAD__MASS_T, Literals.TANK_LOAD__FILLING_PERCENT));

  private ShipDocument document;
  private PartTable conditions;

  @Override
  public void createControl(Composite parent, ShipDocument shown) {
    document = shown;
    Ship ship = document.ship();
    Composite page = Pages.create(parent, document, Literals.SHIP__LOADING_CONDITIONS);
    Help.attach(page, Topic.LOADING);
    SashForm sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Composite tables = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(tables);
    addActions(tables);
    conditions =
        new PartTable(
            tables,
            document,
            new PartTable.Rows(
                "Condition",
                () -> List.copyOf(ship.getLoadingConditions()),
                () -> addCondition(ship),
                EcoreUtil::remove),
            CONDITION_COLUMNS);
    CTabFolder tabs = new CTabFolder(tables, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    PartTable holds =
        loads(
            tabs,
            "Hold",
            LoadingCondition::getHoldLoads,
            condition -> addLoad(ship, condition),
            LOAD_COLUMNS);
    PartTable tanks =
        loads(
            tabs,
            "Tank",
            LoadingCondition::getTankLoads,
            condition -> addTankLoad(ship, condition),
            TANK_COLUMNS);
    tabs.setSelection(0);
    LoadingPreview preview = new LoadingPreview(sash);
    sash.setWeights(9, 11);
    Runnable update =
        () -> {
          holds.refresh();
          tanks.refresh();
          preview.show(ship, selected());
        };
    conditions.onSelection(update);
    Pages.follow(document, page, update);
    ship.getLoadingConditions().stream().findFirst().ifPresent(conditions::select);
  }

  private void addActions(Composite parent) {
    LoadingActions actions = new LoadingActions(document);
    Composite row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(row);
    Widgets.button(
            row,
            "Design Conditions",
            () -> {
              actions.addDesignConditions();
              List<LoadingCondition> all = document.ship().getLoadingConditions();
              conditions.select(selected().orElse(all.get(0)));
            })
        .setToolTipText("Add the rule's conditions, in place of any of the same name");
    Widgets.button(row, "Propose Limits...", actions::proposeLimits);
    Widgets.button(row, "Report...", actions::writeReport);
  }

  /** A tab with the selected condition's loads of one kind. */
  private PartTable loads(
      CTabFolder tabs,
      String space,
      Function<LoadingCondition, List<? extends EObject>> loads,
      Function<LoadingCondition, EObject> add,
      List<Field> columns) {
    PartTable table =
        new PartTable(
            tabs,
            document,
            new PartTable.Rows(
                space + " Load",
                () ->
                    selected()
                        .map(each -> List.<EObject>copyOf(loads.apply(each)))
                        .orElse(List.of()),
                () ->
                    add.apply(
                        selected()
                            .orElseThrow(
                                () -> new InputException("Select a loading condition first."))),
                EcoreUtil::remove),
            columns);
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(space + "s");
    tab.setControl(table.buttons().getParent());
    return table;
  }

  private Optional<LoadingCondition> selected() {
    return conditions.selected().map(LoadingCondition.class::cast);
  }

  private static TankLoad addTankLoad(Ship ship, LoadingCondition condition) {
    List<Tank> loaded = condition.getTankLoads().stream().map(TankLoad::getTank).toList();
    TankLoad load = ShipFactory.eINSTANCE.createTankLoad();
    load.setTank(
        ship.getTanks().stream()
            .filter(tank -> !loaded.contains(tank))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "No tank is left without a load. Add one under Weights first.")));
    load.setFillingPercent(100.0);
    condition.getTankLoads().add(load);
    return load;
  }

  private static LoadingCondition addCondition(Ship ship) {
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName(Ships.freeName(List.copyOf(ship.getLoadingConditions()), "Condition"));
    ship.getLoadingConditions().add(condition);
    return condition;
  }

  private static HoldLoad addLoad(Ship ship, LoadingCondition condition) {
    List<Hold> loaded = condition.getHoldLoads().stream().map(HoldLoad::getHold).toList();
    HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
    load.setHold(
        ship.getHolds().stream()
            .filter(hold -> !loaded.contains(hold))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "No hold is left without a load. Add one under Holds first.")));
    condition.getHoldLoads().add(load);
    return load;
  }
}
