package org.hogsag.fe.mesher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;

/** Adds the floors, web frames and rings of the cells round the cargo, and closes their ends. */
final class TankWebs {
  private final Site site;
  private final Manholes manholes;
  private final Inserts inserts;
  private final Map<Cell, NavigableSet<Double>> planesM = new HashMap<>();

  TankWebs(Site site, Manholes manholes, Inserts inserts) {
    this.site = site;
    this.manholes = manholes;
    this.inserts = inserts;
  }

  /**
   * @param hatchEndsM where the cells beside a hatch have a web as well
   * @param reachM how far the bulkheads reach from their mid-plane, by height
   */
  void add(List<Double> hatchEndsM, double footM, DoubleUnaryOperator reachM) {
    SectionGrid grid = site.grid();
    for (Cell cell : grid.cells()) {
      if (cell.hold()) {
        continue;
      }
      NavigableSet<Double> atM = new TreeSet<>(site.stations().primariesM(site.spanM(cell)));
      // A web must not pass through a stool that is wider than the foot.
      boolean clear =
          site.mesh().points(cell.outline()).stream()
              .allMatch(
                  at ->
                      reachM.applyAsDouble(at.zM()) <= footM + Assembly.SAME_M
                          || at.zM() < site.grid().lowestTenthM());
      if (clear && (grid.isFloor(cell) || footM > site.spanM(cell) / 2 + Assembly.SAME_M)) {
        atM.addAll(site.stations().feetM());
      }
      if (grid.runs().stream()
          .anyMatch(
              run ->
                  run.hatch()
                      && (cell.outline().contains(run.first())
                          || cell.outline().contains(run.last())))) {
        atM.addAll(hatchEndsM);
      }
      add(cell, atM);
      atM.addAll(site.stations().bulkheadsM());
      planesM.put(cell, atM);
    }
  }

  boolean hasWeb(Cell cell, double xM) {
    return !planesM
        .getOrDefault(cell, new TreeSet<>())
        .subSet(xM - Assembly.SAME_M, xM + Assembly.SAME_M)
        .isEmpty();
  }

  private void add(Cell cell, Set<Double> atM) {
    SectionGrid grid = site.grid();
    Scantlings scantlings = site.scantlings();
    boolean skin = grid.isDoubleSkin(cell);
    double stepM =
        skin && grid.isRuleMesh() ? Math.min(grid.sizeM(), grid.webDepthM(cell) / 3) : grid.sizeM();
    Web whole = Web.lined(site.mesh(), grid, cell.outline(), grid.isSideWeb(cell), stepM);
    Size thickness = grid.isFloor(cell) ? Size.FLOOR : Size.WEB;
    Skin end = scantlings.plate("tank ends", thickness);
    for (int bulkhead = 0; bulkhead < 4; bulkhead++) {
      double xM = site.stations().bulkheadsM().get(bulkhead);
      Skin plate = inserts.at(end, xM);
      whole.place(xM, at -> plate);
      whole.stiffen(
          point -> xM,
          () -> scantlings.bar("tank end stiffeners", Stiffening.BULKHEAD),
          Stations.inward(bulkhead),
          plate);
    }
    Optional<Web> ring =
        skin || atM.isEmpty()
            ? Optional.empty()
            : Ring.of(site.mesh(), grid, cell.outline(), side -> true, ringDepthM());
    String name =
        skin
            ? scantlings.web(grid.isFloor(cell)).name()
            : grid.isFloor(cell) ? "hopper webs" : "topside webs";
    if (!skin && ring.isEmpty()) {
      site.notes()
          .add(
              "The "
                  + name
                  + " are whole plates: at this depth and element size they have no room for an opening.");
    }
    Web web = ring.orElse(whole);
    for (double xM : atM) {
      Skin plate = inserts.at(scantlings.plate(name, thickness), xM);
      web.place(xM, manholes.inWeb(cell, plate));
      web.stiffen(point -> xM, () -> scantlings.bar("web stiffeners", Stiffening.WEB), 1, plate);
      web.addFacePlates(xM, () -> scantlings.bar("web face plates", Stiffening.FACE_PLATE));
    }
  }

  /** A bulk carrier's only web frames are its rings, so their depth serves. */
  private double ringDepthM() {
    Scantlings scantlings = site.scantlings();
    boolean hatched = site.grid().runs().stream().anyMatch(Run::hatch);
    return scantlings.of(
        hatched && !scantlings.isTyped(Size.RING_DEPTH) && scantlings.isTyped(Size.WEB_DEPTH)
            ? Size.WEB_DEPTH
            : Size.RING_DEPTH);
  }
}
