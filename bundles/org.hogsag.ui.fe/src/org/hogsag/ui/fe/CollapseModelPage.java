package org.hogsag.ui.fe;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;

/** The settings of a nonlinear collapse model. */
final class CollapseModelPage extends FormPage {
  private enum Model {
    PANELS("each panel, for Smith's method: minutes for a ship"),
    TWO_BAYS("the whole section, over " + Extent.HALF_ONE_HALF.label()),
    ONE_BAY("the whole section, over one clamped bay"),
    HOLD("the whole section, over a hold");

    private final String label;

    Model(String label) {
      this.label = label;
    }
  }

  private final Section section;
  private Supplier<List<Direction>> directions;
  private Supplier<Model> model;
  private Supplier<DamageChoice> damage;
  private Supplier<OptionalDouble> density;
  private Supplier<Imperfections> imperfections;
  private Supplier<OptionalDouble> holdLengthM;
  private Supplier<LateralLoad> load;

  CollapseModelPage(Section section) {
    super("Model", "An FE model of the section. The next page estimates its size and time.");
    this.section = section;
  }

  @Override
  void fill(Form form) {
    directions =
        form.choice(
            "Direction",
            List.of(
                List.of(Direction.values()),
                List.of(Direction.HOGGING),
                List.of(Direction.SAGGING)),
            0,
            each -> each.stream().map(Huls::word).collect(Collectors.joining(" and ")));
    boolean ship = section.getShip() != null && section.getShip().getParticulars() != null;
    Model usual = ship ? Model.PANELS : Model.TWO_BAYS;
    model = form.choice("Model", List.of(Model.values()), usual.ordinal(), each -> each.label);
    List<DamageChoice> damages = new ArrayList<>(List.of(DamageChoice.INTACT));
    damages.addAll(DamageChoice.of(section));
    damage = form.choice("Damage", damages, 0, DamageChoice::name);
    density =
        form.optionalNumber(
            "Elements per stiffener spacing",
            PanelSettings.DEFAULT.elementsPerSpacing()
                + " for panels, "
                + CollapseSettings.DEFAULT.elementsPerSpacing()
                + " for the whole section");
    form.heading("Scale of the initial deformations; 0 switches one off");
    Supplier<Double> panel = form.number("Stiffened panel, l/1000", "1");
    Supplier<Double> plate = form.number("Plating, s/200", "1");
    Supplier<Double> web = form.number("Stiffener web, l/1000", "1");
    Supplier<OptionalDouble> welds =
        form.optionalNumber("Residual stress over yield", "none; 0.15 is usual after welding");
    imperfections =
        () -> new Imperfections(panel.get(), plate.get(), web.get(), welds.get().orElse(0));
    form.heading("Pressure, on panels or on a hold");
    holdLengthM = form.optionalNumber("Hold length [m]", "");
    Supplier<OptionalDouble> draughtM = form.optionalNumber("Draught [m]", "no sea pressure");
    Supplier<OptionalDouble> cargoKPa = form.optionalNumber("Cargo pressure [kPa]", "no cargo");
    load = () -> new LateralLoad(draughtM.get(), cargoKPa.get());
  }

  @Override
  void check() {
    if (holdLengthM.get().isPresent() != (model.get() == Model.HOLD)) {
      throw new InputException("Give a hold length for a model of a hold, and for no other.");
    }
    if (byPanels()) {
      panelSettings();
    } else {
      settings();
    }
  }

  List<Direction> directions() {
    return directions.get();
  }

  DamageChoice damage() {
    return damage.get();
  }

  boolean byPanels() {
    return model.get() == Model.PANELS;
  }

  PanelSettings panelSettings() {
    return new PanelSettings(
        density(PanelSettings.DEFAULT.elementsPerSpacing()), imperfections.get(), load.get());
  }

  CollapseSettings settings() {
    CollapseSettings settings =
        CollapseSettings.DEFAULT
            .withElementsPerSpacing(density(CollapseSettings.DEFAULT.elementsPerSpacing()))
            .withImperfections(imperfections.get());
    if (model.get() == Model.HOLD) {
      return settings.withHold(holdLengthM.get().orElseThrow(), load.get());
    }
    if (!load.get().none()) {
      throw new InputException("Pressure needs a model of the panels, or of a hold.");
    }
    return settings.withExtent(
        model.get() == Model.ONE_BAY ? Extent.ONE_BAY : Extent.HALF_ONE_HALF);
  }

  private int density(int usual) {
    double typed = density.get().orElse(usual);
    if (typed != (int) typed) {
      throw new InputException("Elements per stiffener spacing: give a whole number.");
    }
    return (int) typed;
  }
}
