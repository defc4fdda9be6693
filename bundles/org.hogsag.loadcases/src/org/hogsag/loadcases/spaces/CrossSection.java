package org.hogsag.loadcases.spaces;

import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.cells.Tank;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Facets;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;

/** The plates and rooms of the section that runs through the three holds. */
public final class CrossSection {
  /** Stands for a room's index where there is sea or air. */
  public static final int OUTSIDE = -1;

  /** Plating this near to a height is at it. */
  public static final double LEVEL_TOLERANCE_M = 0.1;

  /** The least height of an air pipe above the freeboard deck in the Load Line Convention. */
  private static final double AIR_PIPE_M = 0.76;

  /** Outer plating above this share of the depth is deck, coaming or sheer strake. */
  private static final double DECK_SHARE = 0.75;

  private final List<Room> rooms = new ArrayList<>();
  private final List<Wall> walls = new ArrayList<>();
  private final Cells cells;
  private final int[] roomOfCell;
  private final Hatch hatch;
  private final double innerBottomM;
  private final double deckAtSideM;
  private final Bounds bounds;

  CrossSection(HoldGeometry hold, Assumptions assumed) {
    Layout layout = Layout.of(hold.section());
    cells = hold.cells();
    bounds = layout.bounds();
    deckAtSideM = layout.deckAtSideZM();
    innerBottomM = hold.shape().innerBottomZM();
    double deckM = innerBottomM + hold.shape().deckHeightM();
    hatch =
        hold.cell()
            .hatch()
            .map(lid -> new Hatch(lid.start().yM(), lid.end().yM(), deckM, lid.start().zM()))
            .orElse(new Hatch(0, 0, deckM, deckM));
    roomOfCell = new int[cells.all().size()];
    for (Tank tank : cells.tanks()) {
      add(tank.cells(), room(tank, assumed));
    }
    for (Cell cell : cells.all()) {
      if (cells.tankOf(cell).isEmpty()) {
        add(
            List.of(cell),
            new Room("the cell at " + cell.place(), use(cell), List.of(cell.outline()), 0, 0, 0));
        if (use(cell) == Room.Use.DRY) {
          assumed.add("Cells of the section that have no compartment are taken as dry.");
        }
      }
    }
    if (cells.all().stream().filter(cell -> use(cell) == Room.Use.DRY_CARGO).count() > 1) {
      throw new InputException(
          Labels.of(hold.section())
              + " has more than one dry cargo cell, but the bulk cargo formulas are for one hold across the breadth");
    }
    for (Edge edge : layout.edges()) {
      PlatePath path = layout.joinedPath(edge.id());
      walls.add(
          new Wall(
              path,
              Bounds.of(Facets.of(path)),
              roomOf(cells.beside(edge.id(), true)),
              roomOf(cells.beside(edge.id(), false))));
    }
  }

  public List<Room> rooms() {
    return rooms;
  }

  public List<Wall> walls() {
    return walls;
  }

  public Hatch hatch() {
    return hatch;
  }

  /** h_DB. */
  public double innerBottomM() {
    return innerBottomM;
  }

  public double deckAtSideM() {
    return deckAtSideM;
  }

  public Bounds bounds() {
    return bounds;
  }

  public boolean has(Room.Use use) {
    return rooms.stream().anyMatch(room -> room.use() == use);
  }

  public int roomAt(Point point) {
    return roomOf(cells.at(point));
  }

  /** The nearest wall, if it is within reach. */
  public Optional<Wall> wallNear(Point point, double reachM) {
    Optional<Wall> nearest = Optional.empty();
    double leastM = reachM;
    for (Wall wall : walls) {
      double distanceM =
          wall.mayBeWithin(point, leastM) ? wall.path().distanceM(point) : Double.NaN;
      if (distanceM <= leastM) {
        leastM = distanceM;
        nearest = Optional.of(wall);
      }
    }
    return nearest;
  }

  /** What acts on the outside of plating whose outward normal has this upward part. */
  public Space outside(Point at, double upward) {
    if (at.zM() < DECK_SHARE * deckAtSideM) {
      return Space.SEA;
    }
    if (upward > 0.5) {
      return Space.DECK;
    }
    return hatch.borders(at) ? Space.VOID : Space.SEA;
  }

  /** The girth of the bottom and side shell. */
  public double shellGirthM() {
    double girthM = 0;
    for (Wall wall : walls) {
      Point middle = wall.path().pointAt(wall.path().lengthM() / 2);
      double upward = wall.leftNormal(middle).zM() * (wall.left() == OUTSIDE ? 1 : -1);
      if ((wall.left() == OUTSIDE) != (wall.right() == OUTSIDE)
          && outside(middle, upward).equals(Space.SEA)) {
        girthM += wall.path().lengthM();
      }
    }
    return girthM;
  }

  public double immersedAreaM2(double draughtM) {
    return cells.all().stream().mapToDouble(cell -> cell.outline().areaBelowM2(draughtM)).sum();
  }

  /** B_i; the full breadth for a section that is out of the water. */
  public double waterlineBreadthM(double draughtM) {
    DoubleSummaryStatistics acrossM = new DoubleSummaryStatistics();
    for (Wall wall : walls) {
      List<Point> points = Facets.of(wall.path());
      for (int i = 1; i < points.size(); i++) {
        Point from = points.get(i - 1);
        Point to = points.get(i);
        if (from.zM() < draughtM != to.zM() < draughtM) {
          acrossM.accept(
              from.yM() + (to.yM() - from.yM()) * (draughtM - from.zM()) / (to.zM() - from.zM()));
        }
      }
    }
    return acrossM.getCount() < 2 ? bounds.breadthM() : acrossM.getMax() - acrossM.getMin();
  }

  private int roomOf(Optional<Cell> cell) {
    return cell.isPresent() ? roomOfCell[cell.get().id()] : OUTSIDE;
  }

  private void add(List<Cell> members, Room room) {
    members.forEach(cell -> roomOfCell[cell.id()] = rooms.size());
    rooms.add(room);
  }

  private Room room(Tank tank, Assumptions assumed) {
    List<Outline> outlines = tank.cells().stream().map(Cell::outline).toList();
    Room.Use use = use(tank.cells().get(0));
    if (use == Room.Use.DRY || use == Room.Use.DRY_CARGO) {
      return new Room(tank.label(), use, outlines, 0, 0, 0);
    }
    Compartment typed = tank.source();
    String name = Labels.quoted(tank.name());
    double densityTM3 =
        switch (tank.kind()) {
          case BALLAST -> Objects.requireNonNullElse(typed.getDensityTPerM3(), SEA_WATER_TM3);
          case FRESH_WATER -> Objects.requireNonNullElse(typed.getDensityTPerM3(), 1.0);
          default ->
              assumed.value(typed.getDensityTPerM3(), 1.0, "density for tank " + name, "t/m3");
        };
    double usualPipeM = Math.max(0, deckAtSideM - tank.bounds().maxZM()) + AIR_PIPE_M;
    return new Room(
        tank.label(),
        use,
        outlines,
        densityTM3,
        assumed.value(
            typed.getAirPipeHeightM(), usualPipeM, "air pipe height above tank " + name, "m"),
        Objects.requireNonNullElse(typed.getReliefPressureBar(), 0.0));
  }

  private Room.Use use(Cell cell) {
    return switch (cells.kindOf(cell)) {
      case HOLD -> Room.Use.DRY_CARGO;
      case CARGO_OIL -> Room.Use.LIQUID_CARGO;
      case BALLAST -> Room.Use.BALLAST;
      case FUEL, FRESH_WATER -> Room.Use.CONSUMABLE;
      case UNSPECIFIED, VOID, DRY -> Room.Use.DRY;
    };
  }
}
