package org.hogsag.ui.forms;

import static org.hogsag.ui.forms.FormFields.choice;
import static org.hogsag.ui.forms.FormFields.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.balance.Lightship;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.OffsetsTable;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.WeightsTable;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.Weight;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.ShipPage;
import org.hogsag.ui.kit.Widgets;

/** The hull form, the lightweight and the tanks. */
@NonNullByDefault({})
public final class WeightsPage implements ShipPage {
  private static final List<Field> WEIGHT_COLUMNS =
      List.of(
          FormFields.plain("Lightweight", Literals.WEIGHT__NAME),
          number("Aft x [m]", Literals.WEIGHT__AFT_XM),
          number("Fore x [m]", Literals.WEIGHT__FORE_XM),
          number("Mass [t]", Literals.WEIGHT__MASS_T),
          number("Centre x [m]", Literals.WEIGHT__CENTRE_XM, "the middle"));

  private static final List<Field> TANK_COLUMNS =
      List.of(
          FormFields.name(Literals.TANK__NAME),
          choice("Kind", Literals.TANK__KIND),
          number("Aft x [m]", Literals.TANK__AFT_XM),
          number("Fore x [m]", Literals.TANK__FORE_XM),
          number("Volume [m\u00b3]", Literals.TANK__VOLUME_M3),
          number(
              "Density [t/m\u00b3]", Literals.TANK__DENSITY_TPER_M3, "1.025 for ballast, else 1"),
          number("Centre x [m]", Literals.TANK__CENTRE_XM, "the middle"),
          number("In double bottom [m\u00b3]", Literals.TANK__DOUBLE_BOTTOM_VOLUME_M3));

  private ShipDocument document;

  @Override
  public void createControl(Composite parent, ShipDocument shown) {
    document = shown;
    Ship ship = document.ship();
    Composite page =
        Pages.create(
            parent,
            document,
            Literals.SHIP__HULL_FORM,
            Literals.SHIP__WEIGHTS,
            Literals.SHIP__TANKS);
    Help.attach(page, Topic.LOADING);
    Composite top = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    Label origin = Widgets.paragraph(top);
    Widgets.button(
        top,
        "Import Offsets...",
        () -> read("Import Offsets", OffsetsTable::read, Ship::setHullForm));
    Button generate =
        Widgets.button(
            top, "Default Form", () -> document.edit("Default Form", () -> ship.setHullForm(null)));
    PartTable weights =
        new PartTable(
            page,
            document,
            new PartTable.Rows(
                "Weight",
                () -> List.copyOf(ship.getWeights()),
                () -> addWeight(ship),
                EcoreUtil::remove),
            WEIGHT_COLUMNS);
    Widgets.button(
        weights.buttons(),
        "Import...",
        () -> read("Import Lightweight", WeightsTable::read, WeightsPage::setWeights));
    new PartTable(
        page,
        document,
        new PartTable.Rows(
            "Tank",
            () -> List.copyOf(ship.getTanks()),
            () -> addTank(ship),
            tank -> delete(ship, tank)),
        TANK_COLUMNS);
    Pages.follow(
        document,
        page,
        () -> {
          generate.setEnabled(ship.getHullForm() != null);
          Widgets.setText(origin, origin(ship));
        });
  }

  private static String origin(Ship ship) {
    try {
      Pages.requireBalanceable(ship);
      return Lightship.of(ship).findings().stream()
          .map(Finding::sentence)
          .collect(Collectors.joining("\n"));
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private <T> void read(
      String label, BiFunction<Path, TableOptions, T> reader, BiConsumer<Ship, T> setter) {
    Pages.askForTable(label, document)
        .ifPresent(
            file -> {
              List<Finding> findings = new ArrayList<>();
              T read = reader.apply(file, TableOptions.of(findings::add));
              document.edit(label, () -> setter.accept(document.ship(), read));
              Pages.tell(label, findings);
            });
  }

  private static void setWeights(Ship ship, List<Weight> weights) {
    ship.getWeights().clear();
    ship.getWeights().addAll(weights);
  }

  private static Weight addWeight(Ship ship) {
    Weight weight = ShipFactory.eINSTANCE.createWeight();
    weight.setName(Ships.freeName(List.copyOf(ship.getWeights()), "weight"));
    ship.getWeights().add(weight);
    return weight;
  }

  private static Tank addTank(Ship ship) {
    Tank tank = ShipFactory.eINSTANCE.createTank();
    tank.setName(Ships.freeName(List.copyOf(ship.getTanks()), "tank"));
    ship.getTanks().add(tank);
    return tank;
  }

  private static void delete(Ship ship, EObject tank) {
    ship.getLoadingConditions()
        .forEach(condition -> condition.getTankLoads().removeIf(load -> load.getTank() == tank));
    EcoreUtil.remove(tank);
  }
}
