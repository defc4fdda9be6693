package org.hogsag.ui.fe;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.smith.Direction;

/** The settings of a nonlinear collapse model. */
final class CollapseModelPage extends FormPage {
  private Supplier<List<Direction>> directions;
  private Supplier<Extent> extent;
  private Supplier<Integer> density;
  private Supplier<Imperfections> imperfections;
  private Supplier<OptionalDouble> holdLengthM;
  private Supplier<OptionalDouble> draughtM;

  CollapseModelPage() {
    super("Model", "A shell model of the section. The next page estimates its size and time.");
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
    extent = form.choice("Length", List.of(Extent.values()), 0, Extent::label);
    density =
        form.count("Elements per stiffener spacing", CollapseSettings.DEFAULT.elementsPerSpacing());
    form.heading("Scale of the initial deformations; 0 switches one off");
    Supplier<Double> panel = form.number("Stiffened panel, l/1000", "1");
    Supplier<Double> plate = form.number("Plating, s/200", "1");
    Supplier<Double> web = form.number("Stiffener web, l/1000", "1");
    imperfections = () -> new Imperfections(panel.get(), plate.get(), web.get());
    form.heading("For a model that spans a hold");
    holdLengthM = form.optionalNumber("Hold length [m]", "");
    draughtM = form.optionalNumber("Draught [m]", "no sea pressure");
  }

  @Override
  void check() {
    settings();
  }

  List<Direction> directions() {
    return directions.get();
  }

  CollapseSettings settings() {
    CollapseSettings settings =
        CollapseSettings.DEFAULT
            .withElementsPerSpacing(density.get())
            .withImperfections(imperfections.get());
    OptionalDouble lengthM = holdLengthM.get();
    if (extent.get() == Extent.HOLD) {
      return settings.withHold(
          lengthM.orElseThrow(() -> new InputException("Give the hold length.")),
          new LateralLoad(draughtM.get(), OptionalDouble.empty()));
    }
    if (lengthM.isPresent() || draughtM.get().isPresent()) {
      throw new InputException("A hold length and a draught need a model that spans a hold.");
    }
    return settings.withExtent(extent.get());
  }
}
