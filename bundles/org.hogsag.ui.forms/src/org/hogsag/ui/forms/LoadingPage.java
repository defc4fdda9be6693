package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.choice;
import static org.hogsag.ui.forms.FormFields.number;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Widgets;

/** The conditions of the loading manual, and what each puts in the holds. */
@NonNullByDefault({})
public final class LoadingPage implements ShipPage {
  private static final List<Field> CONDITION_COLUMNS =
      List.of(
          FormFields.name(Literals.LOADING_CONDITION__NAME),
          choice("Kind", Literals.LOADING_CONDITION__KIND),
          choice("Limits", Literals.LOADING_CONDITION__CONDITION),
          number("Draught [m]", Literals.LOADING_CONDITION__DRAUGHT_M),
          number("Moment, hogging + [kNm]", Literals.LOADING_CONDITION__STILL_WATER_MOMENT_KNM),
          number("GM [m]", Literals.LOADING_CONDITION__METACENTRIC_HEIGHT_M, "the rule's"),
          number("Roll radius [m]", Literals.LOADING_CONDITION__ROLL_RADIUS_M, "the rule's"));

  private static final List<Field> LOAD_COLUMNS =
      List.of(
          FormFields.reference("Hold", Literals.HOLD_LOAD__HOLD, ""),
          number("Mass [t]", Literals.HOLD_LOAD__MASS_T),
          number("Aft shear [kN]", Literals.HOLD_LOAD__AFT_SHEAR_KN, "not checked"),
          number("Fore shear [kN]", Literals.HOLD_LOAD__FORE_SHEAR_KN, "not checked"),
          number("Density [t/m\u00b3]", Literals.HOLD_LOAD__DENSITY_TPER_M3),
          number("Double bottom [t]", Literals.HOLD_LOAD__DOUBLE_BOTTOM_MASS_T),
          number("Flood water [t]", Literals.HOLD_LOAD__FLOOD_WATER_T),
          number("Draught [m]", Literals.HOLD_LOAD__DRAUGHT_M, "that of the condition"));

  @Override
  public void createControl(Composite parent, ShipDocument document) {
    Ship ship = document.ship();
    Composite page = Pages.create(parent, document, Literals.SHIP__LOADING_CONDITIONS);
    PartTable conditions =
        new PartTable(
            page,
            document,
            new PartTable.Rows(
                "Condition",
                () -> List.copyOf(ship.getLoadingConditions()),
                () -> addCondition(ship),
                EcoreUtil::remove),
            CONDITION_COLUMNS);
    Label heading = Widgets.heading(page, 0);
    PartTable loads =
        new PartTable(
            page,
            document,
            new PartTable.Rows(
                "Hold Load",
                () ->
                    selected(conditions)
                        .map(condition -> List.<EObject>copyOf(condition.getHoldLoads()))
                        .orElse(List.of()),
                () ->
                    addLoad(
                        ship,
                        selected(conditions)
                            .orElseThrow(
                                () -> new InputException("Select a loading condition first."))),
                EcoreUtil::remove),
            LOAD_COLUMNS);
    Runnable update =
        () -> {
          Widgets.setText(
              heading,
              selected(conditions)
                  .map(condition -> "Holds in " + Labels.quoted(Labels.name(condition)))
                  .orElse("Select a condition to see its holds"));
          loads.refresh();
        };
    conditions.onSelection(update);
    Pages.follow(document, page, update);
    ship.getLoadingConditions().stream().findFirst().ifPresent(conditions::select);
  }

  private static Optional<LoadingCondition> selected(PartTable conditions) {
    return conditions.selected().map(LoadingCondition.class::cast);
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
