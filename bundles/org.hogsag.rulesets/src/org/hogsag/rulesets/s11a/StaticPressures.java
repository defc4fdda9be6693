package org.hogsag.rulesets.s11a;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.Tank;
import org.hogsag.idealisation.topology.Longitudinal;

/**
 * The static pressures on a longitudinal. UR S11A names no draught or filling for them, so each
 * side is loaded alone: by the sea at the scantling draught, or by its tank full to the air pipe's
 * top.
 */
record StaticPressures(Cells cells, double draughtM) {
  /** Positive on the side of the plating without the longitudinal. One of them is 0. */
  List<Double> onKPa(Longitudinal one) {
    Optional<Cell> own = cells.beside(one.segment().id(), one.root().onLeft());
    Optional<Cell> behind = cells.beside(one.segment().id(), !one.root().onLeft());
    if (space(own).equals(space(behind))) {
      return List.of(0.0);
    }
    double zM = one.point().zM();
    return Stream.of(0.0, kPa(behind, zM), 0 - kPa(own, zM)).distinct().toList();
  }

  /** Cells of one tank fill together. */
  private Object space(Optional<Cell> cell) {
    return cell.isEmpty()
        ? -1
        : cells.tankOf(cell.get()).<Object>map(Tank::label).orElse(cell.get().id());
  }

  private double kPa(Optional<Cell> beside, double zM) {
    if (beside.isEmpty()) {
      return SEA_WATER_TM3 * GRAVITY_MS2 * Math.max(0, draughtM - zM);
    }
    Optional<Tank> tank = cells.tankOf(beside.get());
    return switch (cells.kindOf(beside.get())) {
      case HOLD, VOID, DRY -> 0;
      default -> {
        double topZM = tank.map(Tank::bounds).orElse(beside.get().outline().bounds()).maxZM();
        double pipeM = tank.map(found -> found.source().getAirPipeHeightM()).orElse(0.0);
        double densityTM3 =
            tank.map(found -> found.source().getDensityTPerM3()).orElse(SEA_WATER_TM3);
        yield densityTM3 * GRAVITY_MS2 * Math.max(0, topZM + pipeM - zM);
      }
    };
  }
}
