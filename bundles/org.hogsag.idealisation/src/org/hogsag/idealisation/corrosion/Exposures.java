package org.hogsag.idealisation.corrosion;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.idealisation.cells.Tank;
import org.hogsag.idealisation.corrosion.Exposure.Detail;
import org.hogsag.idealisation.corrosion.Exposure.Space;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Facets;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Root;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.CompartmentKind;

/** Reads from the cells what a member faces. */
final class Exposures {
  private static final double TOP_ZONE_M = 3;
  private static final double NEAR_HORIZONTAL = Math.cos(Math.toRadians(20));

  /** Plating whose normal rises more than this faces upwards. */
  private static final double UPWARDS = 0.2;

  /** A double bottom is lower than this share of the depth. */
  private static final double TUNNEL_SHARE = 0.25;

  private final Layout layout;
  private final Cells cells;
  private final double deckZM;
  private final Map<Integer, HoldShape> shapes = new HashMap<>();
  private final Map<Integer, Double> weatherTops = new HashMap<>();
  private final Map<Integer, Cell> unspecified = new TreeMap<>();
  private final Set<Space> spaces = EnumSet.noneOf(Space.class);

  Exposures(Layout layout, Cells cells) {
    this.layout = layout;
    this.cells = cells;
    deckZM = layout.deckAtSideZM();
  }

  /** The cells that were needed and whose kind nobody gave. */
  Collection<Cell> unspecified() {
    return unspecified.values();
  }

  Set<Space> spaces() {
    return spaces;
  }

  Exposure ofPlating(Edge edge, boolean left) {
    PlatePath path = edge.path();
    Bounds bounds = Bounds.of(Facets.of(path));
    Set<Detail> details = EnumSet.noneOf(Detail.class);
    double rise = rise(edge, left);
    if (Math.abs(rise) >= NEAR_HORIZONTAL) {
      details.add(Detail.NEAR_HORIZONTAL);
    }
    if (rise < -UPWARDS) {
      details.add(Detail.TANK_TOP);
    }
    if (isFacePlate(edge)) {
      details.add(Detail.FACE_PLATE);
    }
    Optional<Cell> cell = cells.beside(edge.id(), left);
    if (cell.filter(this::isPipeTunnel).isPresent() && cells.beside(edge.id(), !left).isEmpty()) {
      spaces.add(Space.PIPE_TUNNEL);
      return new Exposure(Space.PIPE_TUNNEL, details, bounds.minZM(), bounds.maxZM());
    }
    if (rise > UPWARDS && cell.isPresent() && isCargoFloor(cell.get(), edge, left, bounds)) {
      details.add(Detail.CARGO_FLOOR);
    }
    return exposure(cell, rise > UPWARDS, details, bounds.minZM(), bounds.maxZM());
  }

  /** A longitudinal takes the zone of its joint to the plating. */
  Exposure ofStiffener(Root root) {
    Set<Detail> details = EnumSet.noneOf(Detail.class);
    if (Math.abs(root.direction().zM()) >= NEAR_HORIZONTAL) {
      details.add(Detail.NEAR_HORIZONTAL);
    }
    if (root.direction().zM() < -UPWARDS) {
      details.add(Detail.TANK_TOP);
    }
    if (cells
        .beside(root.edge(), !root.onLeft())
        .flatMap(cells::tankOf)
        .filter(tank -> tank.kind() == CompartmentKind.CARGO_OIL && tank.source().isHeated())
        .isPresent()) {
      details.add(Detail.BEHIND_HEATED_CARGO);
    }
    double zM = root.point().zM();
    return exposure(
        cells.beside(root.edge(), root.onLeft()), root.direction().zM() > UPWARDS, details, zM, zM);
  }

  private Exposure exposure(
      Optional<Cell> beside, boolean upwards, Set<Detail> details, double lowZM, double highZM) {
    Space space = upwards || lowZM >= deckZM - layout.toleranceM() ? Space.ATMOSPHERE : Space.SEA;
    if (beside.isPresent()) {
      Cell cell = beside.get();
      space = space(cell);
      if (highZM > weatherTops.computeIfAbsent(cell.id(), id -> weatherTopZM(cell)) - TOP_ZONE_M) {
        details.add(Detail.TOP_THREE_METRES);
      }
      if (space == Space.HOLD && lowZM >= upperHoldZM(cell) - layout.toleranceM()) {
        details.add(Detail.UPPER_HOLD);
      }
      if (cells.tankOf(cell).filter(tank -> tank.source().isHeated()).isPresent()) {
        details.add(Detail.HEATED);
      }
      if (cells.tankOf(cell).filter(tank -> tank.source().isWoodenCeiling()).isPresent()) {
        details.add(Detail.WOODEN_CEILING);
      }
    }
    spaces.add(space);
    return new Exposure(space, details, lowZM, highZM);
  }

  private Space space(Cell cell) {
    return switch (cells.kindOf(cell)) {
      case BALLAST -> Space.BALLAST;
      case HOLD -> Space.HOLD;
      case CARGO_OIL -> Space.CARGO_OIL;
      case FUEL -> Space.FUEL;
      case FRESH_WATER -> Space.FRESH_WATER;
      case VOID -> Space.VOID;
      case DRY -> Space.DRY;
      case UNSPECIFIED -> {
        unspecified.put(cell.id(), cell);
        yield Space.BALLAST;
      }
    };
  }

  /** The top of the cell's tank if that is weather deck, and otherwise out of reach. */
  private double weatherTopZM(Cell cell) {
    double topZM = Double.NEGATIVE_INFINITY;
    for (Cell part : cells.tankOf(cell).map(Tank::cells).orElse(List.of(cell))) {
      for (int id : part.edges()) {
        Edge edge = layout.edges().get(id);
        if (cells.beside(id, rise(edge, true) > 0).isEmpty()
            && Math.abs(rise(edge, true)) > UPWARDS) {
          topZM = Math.max(topZM, part.outline().bounds().maxZM());
        }
      }
    }
    return Double.isFinite(topZM) ? topZM : Double.POSITIVE_INFINITY;
  }

  private boolean isCargoFloor(Cell cell, Edge edge, boolean left, Bounds plating) {
    CompartmentKind kind = cells.kindOf(cell);
    boolean inside =
        cells.beside(edge.id(), !left).filter(other -> other.id() == cell.id()).isPresent();
    if (inside || kind != CompartmentKind.HOLD && kind != CompartmentKind.CARGO_OIL) {
      return false;
    }
    HoldShape shape = shape(cell);
    return kind == CompartmentKind.HOLD
        ? plating.minZM() <= shape.innerBottomZM() + shape.hopperHeightM() + layout.toleranceM()
        : rise(edge, left) >= NEAR_HORIZONTAL
            && plating.minZM() < shape.innerBottomZM() + shape.deckHeightM() / 2;
  }

  private double upperHoldZM(Cell cell) {
    HoldShape shape = shape(cell);
    boolean topside = shape.topsideFootHeightM() < 0.9 * shape.deckHeightM();
    return shape.innerBottomZM()
        + (topside ? shape.topsideFootHeightM() : shape.deckHeightM() * 2 / 3);
  }

  private HoldShape shape(Cell cell) {
    return shapes.computeIfAbsent(cell.id(), id -> HoldShape.of(cell, cells));
  }

  /** Free at one end, and standing across the tip of a web at the other. */
  private boolean isFacePlate(Edge edge) {
    int joint = layout.isFree(edge.from()) ? edge.to() : edge.from();
    if (!layout.isFree(edge.otherNode(joint))) {
      return false;
    }
    List<Edge> held =
        layout.nodes().get(joint).edges().stream()
            .map(layout.edges()::get)
            .filter(other -> !layout.isFree(other.otherNode(joint)))
            .toList();
    return held.size() == 1 && Math.abs(held.get(0).leaving(joint).dot(edge.leaving(joint))) < 0.5;
  }

  /** A low void or dry space that reaches the centreline. */
  private boolean isPipeTunnel(Cell cell) {
    CompartmentKind kind = cells.kindOf(cell);
    Bounds bounds = cell.outline().bounds();
    return (kind == CompartmentKind.VOID || kind == CompartmentKind.DRY)
        && Math.max(bounds.minYM(), -bounds.maxYM()) <= layout.toleranceM()
        && bounds.maxZM() < TUNNEL_SHARE * deckZM;
  }

  /** The upward part of the unit normal on one side, at mid-length. */
  private static double rise(Edge edge, boolean left) {
    return edge.path().tangentAt(edge.path().lengthM() / 2).left().zM() * (left ? 1 : -1);
  }
}
