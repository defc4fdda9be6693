package org.hogsag.rulesets.csrh.members;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.units.Physics;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.Tank;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.model.ship.Compartment;

/** The spaces of a section as the design load sets take them. */
final class Rooms {
  /** The least height of an air pipe above the freeboard deck. */
  private static final double AIR_PIPE_M = 0.76;

  private Rooms() {}

  /** The same for all the cells of one tank. */
  static int space(Cells cells, Cell cell) {
    return cells.tankOf(cell).map(tank -> tank.cells().get(0)).orElse(cell).id();
  }

  /** No liquid is lighter than sea water, and no air pipe ends below the deck. */
  static Room of(Cells cells, Cell cell, double deckZM) {
    Optional<Tank> tank = cells.tankOf(cell);
    List<Outline> outlines =
        tank.map(Tank::cells).orElse(List.of(cell)).stream().map(Cell::outline).toList();
    Room.Use use =
        switch (cells.kindOf(cell)) {
          case HOLD -> Room.Use.DRY_CARGO;
          case CARGO_OIL -> Room.Use.LIQUID_CARGO;
          case BALLAST, UNSPECIFIED -> Room.Use.BALLAST;
          case FUEL, FRESH_WATER -> Room.Use.CONSUMABLE;
          case VOID, DRY -> Room.Use.DRY;
        };
    double topM = outlines.stream().mapToDouble(each -> each.bounds().maxZM()).max().orElseThrow();
    double leastPipeM = use == Room.Use.LIQUID_CARGO ? 0 : Math.max(0, deckZM - topM) + AIR_PIPE_M;
    Optional<Compartment> typed = tank.map(Tank::source);
    return new Room(
        tank.map(Tank::label).orElse(cell.place()),
        use,
        outlines,
        Math.max(Physics.SEA_WATER_TM3, typed.map(Compartment::getDensityTPerM3).orElse(0.0)),
        Math.max(leastPipeM, typed.map(Compartment::getAirPipeHeightM).orElse(0.0)),
        typed.map(Compartment::getReliefPressureBar).orElse(0.0));
  }

  static ContentRules.TankPlace place(Room room, double deckZM) {
    double lowM = Surroundings.DOUBLE_BOTTOM_SHARE * deckZM;
    return new ContentRules.TankPlace(
        room.use() == Room.Use.DRY_CARGO,
        room.bounds().minZM() < lowM,
        room.bounds().maxZM() > lowM,
        deckZM);
  }
}
