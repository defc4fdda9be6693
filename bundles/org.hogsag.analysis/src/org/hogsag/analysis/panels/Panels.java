package org.hogsag.analysis.panels;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.Panel;
import org.hogsag.fe.panels.Panel.Support;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.smith.CurveInput.StiffenerElement;
import org.hogsag.smith.Plating;

/** Finds the panel that each Smith element stands for, rounded so that like ones are equal. */
final class Panels {
  /** The sea pressure is rounded up to one of so many steps, as each costs a run. */
  static final int SEA_STEPS = 4;

  private static final double WIDE_M = 0.5;

  private final Cells cells;
  private final LateralLoad load;
  private final double seaStepKPa;

  Panels(Topology topology, LateralLoad load) {
    cells = topology.cells();
    this.load = load;
    seaStepKPa = load.seaKPa(topology.layout().bounds().minZM()) / SEA_STEPS;
  }

  /** Empty for steel that cannot buckle as a flat panel, or that carries nothing. */
  Optional<Panel> of(Element element) {
    if (element.areaM2() == 0) {
      return Optional.empty();
    }
    if (element.smith().input() instanceof StiffenerElement input) {
      return Optional.of(
          new Panel(
              rounded(input.plating()),
              input.spanM(),
              input.sniped() ? Support.SNIPED_STIFFENER : Support.STIFFENER,
              Optional.of(input.stiffener()),
              pressureKPa(element)));
    }
    return element
        .panel()
        .map(
            plate ->
                new Panel(
                    rounded(new Plating(plate.breadthM(), plate.thicknessMm(), plate.yieldMPa())),
                    plate.lengthM(),
                    plate.freeEdge() ? Support.ONE_JUNCTION : Support.JUNCTIONS,
                    Optional.empty(),
                    Math.abs(pressureKPa(element))));
  }

  /** Whether the sea reaches the element. */
  boolean isWet(Element element) {
    return element.plating().stream()
        .anyMatch(part -> seaKPa(part, true) + seaKPa(part, false) > 0);
  }

  boolean hasCargo(Element element) {
    return element.plating().stream()
        .anyMatch(part -> cargoKPa(part, true) + cargoKPa(part, false) > 0);
  }

  /** By half a per cent at most. */
  private static Plating rounded(Plating plating) {
    double breadthM = plating.breadthM();
    return new Plating(
        breadthM < WIDE_M ? Numbers.round(breadthM, 3) : Math.rint(breadthM * 200) / 200,
        Numbers.round(plating.thicknessMm(), 4),
        Numbers.round(plating.yieldMPa(), 4));
  }

  /** The greatest on the element; positive if it pushes the plating towards the stiffener. */
  private double pressureKPa(Element element) {
    double greatestKPa = 0;
    for (Extent part : element.plating()) {
      double leftwardsKPa =
          seaKPa(part, false) + cargoKPa(part, false) - seaKPa(part, true) - cargoKPa(part, true);
      Point left = part.path().tangentAt(0).left();
      double side = element.longitudinal().map(bar -> bar.direction().dot(left)).orElse(1.0);
      if (Math.abs(leftwardsKPa) > Math.abs(greatestKPa)) {
        greatestKPa = Math.signum(side) * leftwardsKPa;
      }
    }
    return Math.rint(greatestKPa * 1e3) / 1e3;
  }

  private double seaKPa(Extent part, boolean left) {
    int segment = part.segment().id();
    if (seaStepKPa == 0
        || cells.beside(segment, left).isPresent()
        || cells.beside(segment, !left).isEmpty()) {
      return 0;
    }
    PlatePath path = part.path();
    double kPa = load.seaKPa(Math.min(path.start().zM(), path.end().zM()));
    return seaStepKPa * Math.max(0, Math.ceil(kPa / seaStepKPa - 1e-9));
  }

  private double cargoKPa(Extent part, boolean left) {
    PlatePath path = part.path();
    boolean floor =
        load.cargoKPa().isPresent()
            && cells
                .beside(part.segment().id(), left)
                .filter(this::isForCargo)
                .filter(
                    hold ->
                        LateralLoad.isInnerBottom(
                            left ? path.start() : path.end(),
                            left ? path.end() : path.start(),
                            hold.outline().bounds().minZM()))
                .isPresent();
    return floor ? load.cargoKPa().getAsDouble() : 0;
  }

  /** With no cargo space named or under a hatch, the largest cell is taken for it. */
  private boolean isForCargo(Cell cell) {
    if (cells.cargoSpace().isPresent()) {
      return List.of(CompartmentKind.HOLD, CompartmentKind.CARGO_OIL).contains(cells.kindOf(cell));
    }
    return cells.all().stream()
        .max(Comparator.comparingDouble(each -> each.outline().areaM2()))
        .filter(cell::equals)
        .isPresent();
  }
}
