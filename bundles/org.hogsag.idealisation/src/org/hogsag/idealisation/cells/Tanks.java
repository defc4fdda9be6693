package org.hogsag.idealisation.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.Section;

/** Gives each compartment its cell, and gathers the cells of one name into a tank. */
final class Tanks {
  private Tanks() {}

  static List<Tank> of(
      Section section, Function<Point, Optional<Cell>> cellAt, List<Finding> findings) {
    Map<Object, List<Compartment>> named = new LinkedHashMap<>();
    for (Compartment seed : section.getCompartments()) {
      boolean unnamed = seed.getName() == null || seed.getName().isBlank();
      named.computeIfAbsent(unnamed ? seed : seed.getName(), key -> new ArrayList<>()).add(seed);
    }
    List<Tank> tanks = new ArrayList<>();
    Map<Integer, Compartment> owners = new HashMap<>();
    for (List<Compartment> seeds : named.values()) {
      Compartment first = seeds.get(0);
      Map<Integer, Cell> port = new TreeMap<>();
      Map<Integer, Cell> starboard = new TreeMap<>();
      for (Compartment seed : seeds) {
        if (seed.getKind() != first.getKind()) {
          findings.add(
              Finding.unsafe(
                  "compartment-kinds-differ",
                  "The compartments named '"
                      + name(first)
                      + "' are of different kinds; all are taken as "
                      + first.getKind()
                      + "."));
        }
        Point at =
            new Point(section.isSymmetric() ? Math.abs(seed.getYM()) : seed.getYM(), seed.getZM());
        Optional<Cell> cell = cellAt.apply(at);
        if (cell.isEmpty()) {
          findings.add(
              Finding.unsafe(
                      "compartment-in-no-cell",
                      "Compartment '" + name(seed) + "' lies in no closed cell and is ignored.")
                  .withRemedy("Close its boundary, or move its point."));
          continue;
        }
        Compartment owner = owners.computeIfAbsent(cell.get().id(), id -> first);
        if (owner != first) {
          // Of one kind, the two have the same corrosion additions.
          findings.add(
              new Finding(
                  "compartments-share-cell",
                  owner.getKind() == seed.getKind() ? Severity.WARNING : Severity.UNSAFE,
                  "",
                  "Compartments '"
                      + name(owner)
                      + "' and '"
                      + name(seed)
                      + "' lie in one cell; the second is ignored there.",
                  ""));
          continue;
        }
        port.put(cell.get().id(), cell.get());
        if (section.isSymmetric()) {
          cellAt
              .apply(cell.get().outline().insidePoint().mirrored())
              .ifPresent(twin -> starboard.put(twin.id(), twin));
        }
      }
      tanks.addAll(pairOrSingle(first, port, starboard));
    }
    return List.copyOf(tanks);
  }

  private static List<Tank> pairOrSingle(
      Compartment seed, Map<Integer, Cell> port, Map<Integer, Cell> starboard) {
    if (!starboard.isEmpty() && Collections.disjoint(port.keySet(), starboard.keySet())) {
      return List.of(
          tank(seed, Tank.Position.PORT, port), tank(seed, Tank.Position.STARBOARD, starboard));
    }
    Map<Integer, Cell> all = new TreeMap<>(port);
    all.putAll(starboard);
    return all.isEmpty() ? List.of() : List.of(tank(seed, Tank.Position.SINGLE, all));
  }

  private static Tank tank(Compartment seed, Tank.Position position, Map<Integer, Cell> cells) {
    return new Tank(name(seed), seed.getKind(), seed, position, List.copyOf(cells.values()));
  }

  private static String name(Compartment seed) {
    return seed.getName() == null || seed.getName().isBlank()
        ? seed.getKind().getLiteral()
        : seed.getName();
  }
}
