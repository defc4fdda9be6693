package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;

/** Makes the full-breadth, three-hold model of CSR-BC Ch 7 Sec 2 from one section. */
public final class ThreeHoldMesher {
  private static final double MOST_NODES = 3e6;

  private final Ship ship;
  private final HoldLayout layout;
  private final SectionGrid grid;

  /** A stool as it is meshed, with upright sides. Both are 0 if there is none. */
  public record Stool(double heightM, double widthM) {}

  private ThreeHoldMesher(Ship ship, HoldLayout layout, SectionGrid grid) {
    this.ship = ship;
    this.layout = layout;
    this.grid = grid;
    if (grid.cells().stream().noneMatch(Cell::hold)) {
      throw new InputException(
          "The section of hold '"
              + layout.holds().get(1).getName()
              + "' encloses no space for cargo");
    }
    double lengthM = layout.bulkheadsM().get(3) - layout.bulkheadsM().get(0);
    if (grid.points().size() * lengthM / grid.sizeM() > MOST_NODES) {
      throw new InputException(
          "Elements of " + Numbers.number(grid.sizeM()) + " m make the hold model too large");
    }
  }

  /**
   * Of a valid ship.
   *
   * @param sizeM the element size; empty for one stiffener spacing
   */
  public static ThreeHoldMesher of(Ship ship, Hold hold, OptionalDouble sizeM) {
    Topology topology =
        Topology.of(HoldGeometry.sectionOf(hold), RuleSets.idealisation(ship).corrosion());
    return new ThreeHoldMesher(
        ship, HoldLayout.of(ship, hold), SectionGrids.forHoldModel(topology, sizeM));
  }

  public HoldLayout layout() {
    return layout;
  }

  /** The lower stool that {@link #mesh} will have; this meshes nothing. */
  public Stool lowerStool() {
    return start().bulkheads().lowerStool();
  }

  public HoldModel mesh() {
    Parts parts = start();
    Extruder mesh = parts.mesh();
    mesh.plating();
    List<String> notes = new ArrayList<>();
    notes.add(
        "The hull is prismatic: one section runs through all three holds, at net scantlings, with"
            + " elements of about "
            + Numbers.number(grid.sizeM())
            + " m.");
    notes.addAll(layout.notes());
    notes.addAll(grid.notes());
    notes.add("Longitudinals are offset beams, and a bulb is its equivalent angle.");
    for (Longitudinal bar : grid.longitudinals()) {
      if (!bar.sniped()) {
        mesh.longitudinalBeam(
            bar.point(),
            Extruder.beam(bar.name(), bar.yieldMpa(), bar.section()),
            Placement.onPlate(Extruder.inSpace(bar.web()), bar.plateThicknessMm(), bar.section()));
      }
    }
    if (grid.longitudinals().stream().anyMatch(Longitudinal::sniped)) {
      notes.add("Sniped longitudinals are left out.");
    }
    notes.addAll(new Framing(grid, parts.stations(), parts.scantlings(), mesh).add(layout));
    notes.addAll(parts.bulkheads().add());
    return new HoldModel(mesh.build(), notes, parts.scantlings().assumed());
  }

  private record Parts(
      Scantlings scantlings, Stations stations, Extruder mesh, Bulkheads bulkheads) {}

  private Parts start() {
    Scantlings scantlings = new Scantlings(ship, grid);
    boolean hatched = grid.runs().stream().anyMatch(Run::hatch);
    double lowerM = scantlings.lowerStoolHeightM(hatched);
    double upperM = scantlings.upperStoolHeightM(hatched);
    double widthM =
        lowerM > 0
            ? scantlings.lowerStoolMeanWidthM()
            : upperM > 0 ? scantlings.upperStoolWidthM() : 0;
    for (Hold hold : layout.holds()) {
      if (widthM > HoldLayout.lengthM(hold) / 2) {
        throw new InputException(
            "Stools of "
                + Numbers.number(widthM)
                + " m mean width fill over half of hold '"
                + hold.getName()
                + "': check its length and the stool widths");
      }
    }
    double spanM = grid.plating().stream().mapToDouble(Run::spanM).min().orElseThrow();
    Stations stations = new Stations(layout.bulkheadsM(), widthM / 2, spanM, grid.sizeM());
    Extruder mesh = new Extruder(grid, stations.positionsM(), Extruder.Deviation.NONE);
    return new Parts(
        scantlings,
        stations,
        mesh,
        new Bulkheads(grid, stations, scantlings, mesh, lowerM, upperM));
  }
}
