package org.hogsag.balance;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.hogsag.balance.statics.Flood;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;

/**
 * A hold as a prism of its section's cargo cells, narrowed to the hold's own volume.
 *
 * @param areaM2 the cross-section below a level
 * @param capacityM3 with the hatch coaming
 */
public record HoldSpace(
    Hold hold, DoubleUnaryOperator areaM2, double bottomZM, double topZM, double capacityM3) {
  /** CSR-BC Ch 4 Sec 3 [2.4.2]; KC 280 gives grain the same as ore and cement. */
  public static final double EMPTY_PERMEABILITY = 0.95;

  static final double CARGO_PERMEABILITY = 0.3;

  static HoldSpace of(Hold hold, Cells cells) {
    List<Outline> outlines = cargoCells(cells).stream().map(Cell::outline).toList();
    if (outlines.isEmpty()) {
      throw new InputException(Labels.of(hold) + " has a section with no closed cell");
    }
    DoubleUnaryOperator sectionM2 =
        levelZM -> {
          double sum = 0;
          for (Outline outline : outlines) {
            sum += outline.areaBelowM2(levelZM);
          }
          return sum;
        };
    Bounds bounds = Bounds.of(outlines.stream().flatMap(each -> each.corners().stream()).toList());
    double prismM3 = sectionM2.applyAsDouble(bounds.maxZM()) * (hold.getForeXM() - hold.getAftXM());
    double volumeM3 = Objects.requireNonNullElse(hold.getVolumeM3(), prismM3);
    return new HoldSpace(
        hold,
        levelZM -> volumeM3 / prismM3 * sectionM2.applyAsDouble(levelZM),
        bounds.minZM(),
        bounds.maxZM(),
        volumeM3 + Objects.requireNonNullElse(hold.getCoamingVolumeM3(), 0.0));
  }

  /** Where the section names none, its large cells, as in the three-hold model. */
  private static List<Cell> cargoCells(Cells cells) {
    List<Cell> named = cells.all().stream().filter(cell -> isCargo(cells, cell)).toList();
    double largestM2 =
        cells.all().stream().mapToDouble(cell -> cell.outline().areaM2()).max().orElse(0);
    return named.isEmpty()
        ? cells.all().stream().filter(cell -> cell.outline().areaM2() >= 0.35 * largestM2).toList()
        : named;
  }

  private static boolean isCargo(Cells cells, Cell cell) {
    CompartmentKind kind = cells.kindOf(cell);
    return kind == CompartmentKind.HOLD || kind == CompartmentKind.CARGO_OIL;
  }

  /** The top of a level cargo of this volume. */
  public double levelZM(double cargoM3) {
    double wantedM2 = cargoM3 / (hold.getForeXM() - hold.getAftXM());
    if (wantedM2 <= 0 || wantedM2 >= areaM2.applyAsDouble(topZM)) {
      return wantedM2 <= 0 ? bottomZM : topZM;
    }
    return UnivariateSolverUtils.solve(
        zM -> areaM2.applyAsDouble(zM) - wantedM2, bottomZM, topZM, 1e-9);
  }

  /** Water enters this hold alone, and no structure is lost (KC 983). */
  Flood flood(double cargoM3, double cargoPermeability) {
    double cargoM2 = cargoM3 / (hold.getForeXM() - hold.getAftXM());
    return new Flood(
        hold.getAftXM(),
        hold.getForeXM(),
        (xM, levelZM) -> {
          double belowM2 = areaM2.applyAsDouble(levelZM);
          return cargoPermeability * Math.min(belowM2, cargoM2)
              + EMPTY_PERMEABILITY * Math.max(0, belowM2 - cargoM2);
        });
  }
}
