package org.hogsag.idealisation.cells;

import java.util.List;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;

/**
 * A hold, tank or void: the cells that carry one name. In a symmetric section the port and
 * starboard cells are two tanks, unless one of them spans the centreline.
 *
 * @param source the first compartment of that name, which holds the density and the air pipe
 */
public record Tank(
    String name, CompartmentKind kind, Compartment source, Position position, List<Cell> cells) {
  /** Which of a mirrored pair a tank is. */
  public enum Position {
    PORT,
    STARBOARD,
    /** The tank has no twin. */
    SINGLE
  }

  public Tank {
    cells = List.copyOf(cells);
  }

  /** The name, with P or S for one of a pair. */
  public String label() {
    return switch (position) {
      case PORT -> name + " (P)";
      case STARBOARD -> name + " (S)";
      case SINGLE -> name;
    };
  }

  public double areaM2() {
    return cells.stream().mapToDouble(cell -> cell.outline().areaM2()).sum();
  }

  public Bounds bounds() {
    return Bounds.of(cells.stream().flatMap(cell -> cell.outline().corners().stream()).toList());
  }
}
