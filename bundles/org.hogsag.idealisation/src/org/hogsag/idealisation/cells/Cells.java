package org.hogsag.idealisation.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.cells.Faces.Face;
import org.hogsag.idealisation.cells.Faces.Link;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;

/** The closed cells of a section, with each hold closed across its hatch, and the user's tanks. */
public final class Cells {
  private static final int OUTSIDE = -1;
  private static final double NO_AREA_M2 = 1e-9;

  private final List<Cell> cells = new ArrayList<>();
  private final List<Bounds> bounds = new ArrayList<>();
  private final int[] cellOfSide;
  private final List<Tank> tanks;
  private final Map<Integer, Tank> tankOfCell = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private Cells(Section section, Layout layout) {
    List<Link> links = new ArrayList<>();
    for (Edge edge : layout.edges()) {
      links.add(new Link(edge.from(), edge.to(), layout.joinedPath(edge.id())));
    }
    int plated = links.size();
    links.addAll(Hatches.lids(layout));
    cellOfSide = new int[2 * links.size()];
    Arrays.fill(cellOfSide, OUTSIDE);
    List<Face> outsides = new ArrayList<>();
    List<Face> faces = Faces.of(links, layout.nodes().size());
    if (!Faces.arePlane(faces, links, layout.nodes().size())) {
      findings.add(
          Finding.unsafe(
                  "cells-not-traced",
                  "Some plates run within the join tolerance of each other, so the cells could not all be told apart.")
              .withRemedy(
                  "Check the compartments and the corrosion additions that follow from them, or draw the joints exactly."));
    }
    for (Face face : faces) {
      if (face.outline().areaM2() > NO_AREA_M2) {
        add(face, links, plated);
      } else {
        outsides.add(face);
      }
    }
    for (Face face : outsides) {
      int around =
          besideSliver(face, links, layout.toleranceM()).orElseGet(() -> around(face, links));
      face.sides().forEach(side -> cellOfSide[side] = around);
    }
    tanks = Tanks.of(section, this::at, findings);
    tanks.forEach(tank -> tank.cells().forEach(cell -> tankOfCell.put(cell.id(), tank)));
  }

  /** Needs only the geometry, so it works before thicknesses and materials are right. */
  public static Cells of(Section section) {
    return of(section, Layout.of(section));
  }

  public static Cells of(Section section, Layout layout) {
    return new Cells(section, layout);
  }

  /** A cell's id is its index here. */
  public List<Cell> all() {
    return Collections.unmodifiableList(cells);
  }

  public List<Tank> tanks() {
    return tanks;
  }

  /** Compartments that lie in no cell or share one, and cells that could not be traced. */
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /** What lies on one side of a segment, looking along it; empty for sea or air. */
  public Optional<Cell> beside(int segment, boolean left) {
    int cell = cellOfSide[2 * segment + (left ? 0 : 1)];
    return cell == OUTSIDE ? Optional.empty() : Optional.of(cells.get(cell));
  }

  /** The cell around a point. */
  public Optional<Cell> at(Point point) {
    return containing(point).min(Comparator.comparingDouble(cell -> cell.outline().areaM2()));
  }

  /** Empty until the user has put a compartment in the cell. */
  public Optional<Tank> tankOf(Cell cell) {
    return Optional.ofNullable(tankOfCell.get(cell.id()));
  }

  /** What the user says the cell is. Failing that, a cell under a hatch is a hold. */
  public CompartmentKind kindOf(Cell cell) {
    CompartmentKind kind = tankOf(cell).map(Tank::kind).orElse(CompartmentKind.UNSPECIFIED);
    return kind == CompartmentKind.UNSPECIFIED && cell.hatch().isPresent()
        ? CompartmentKind.HOLD
        : kind;
  }

  /** The largest hold or cargo oil cell. */
  public Optional<Cell> cargoSpace() {
    return cells.stream()
        .filter(
            cell ->
                kindOf(cell) == CompartmentKind.HOLD || kindOf(cell) == CompartmentKind.CARGO_OIL)
        .max(Comparator.comparingDouble(cell -> cell.outline().areaM2()));
  }

  private void add(Face face, List<Link> links, int plated) {
    Set<Integer> edges = new LinkedHashSet<>();
    Optional<PlatePath> hatch = Optional.empty();
    for (int side : face.sides()) {
      cellOfSide[side] = cells.size();
      if (side / 2 < plated) {
        edges.add(side / 2);
      } else {
        hatch = Optional.of(links.get(side / 2).path());
      }
    }
    cells.add(new Cell(cells.size(), face.outline(), List.copyOf(edges), hatch));
    bounds.add(face.outline().bounds());
  }

  /** Plates that meet at a fine angle can enclose a face without area. It joins a neighbour. */
  private OptionalInt besideSliver(Face face, List<Link> links, double toleranceM) {
    double girthM =
        face.sides().stream().mapToDouble(side -> links.get(side / 2).path().lengthM()).sum();
    return -face.outline().areaM2() > toleranceM * girthM / 2
        ? OptionalInt.empty()
        : face.sides().stream()
            .mapToInt(side -> cellOfSide[side ^ 1])
            .filter(cell -> cell != OUTSIDE)
            .findFirst();
  }

  /** The cell in which a connected part stands free, if any. */
  private int around(Face outside, List<Link> links) {
    PlatePath path = links.get(outside.sides().get(0) / 2).path();
    double ownM2 = -outside.outline().areaM2();
    return containing(path.start())
        .filter(cell -> cell.outline().areaM2() > ownM2 * (1 + 1e-9))
        .min(Comparator.comparingDouble(cell -> cell.outline().areaM2()))
        .map(Cell::id)
        .orElse(OUTSIDE);
  }

  private Stream<Cell> containing(Point point) {
    return cells.stream()
        .filter(cell -> bounds.get(cell.id()).contains(point) && cell.outline().contains(point));
  }
}
