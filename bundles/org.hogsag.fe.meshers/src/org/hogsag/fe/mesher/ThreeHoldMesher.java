package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.members.MeshQuality;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;

/** Makes the full-breadth, three-hold model of CSR-BC Ch 7 Sec 2. */
public final class ThreeHoldMesher {
  private static final double MOST_NODES = 3e6;

  /** The share of the shells that may be over the rule's aspect ratio without a warning. */
  private static final double MOST_SLENDER = 0.02;

  private final Ship ship;
  private final HoldLayout layout;
  private final List<SectionGrid> grids;
  private final SectionGrid grid;

  /** A lower stool as it is meshed. All are 0 if there is none. */
  public record MeshedStool(double heightM, double baseWidthM, double topWidthM) {}

  private record Start(Site site, BulkheadShape shape, List<Bulkheads> bulkheads) {}

  private ThreeHoldMesher(Ship ship, HoldLayout layout, List<SectionGrid> grids) {
    this.ship = ship;
    this.layout = layout;
    this.grids = grids;
    grid = grids.get(1);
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
    HoldLayout layout = HoldLayout.of(ship, hold);
    Map<Section, SectionGrid> known = new HashMap<>();
    return new ThreeHoldMesher(
        ship,
        layout,
        layout.holds().stream()
            .map(HoldGeometry::sectionOf)
            .map(
                section ->
                    known.computeIfAbsent(
                        section,
                        any ->
                            SectionGrids.forHoldModel(
                                Topology.of(section, RuleSets.idealisation(ship).corrosion()),
                                sizeM)))
            .toList());
  }

  public HoldLayout layout() {
    return layout;
  }

  /** The lower stool that {@link #mesh} will have; this meshes nothing. */
  public MeshedStool lowerStool() {
    Start start = start();
    double heightM = start.bulkheads().get(0).lowerStoolHeightM();
    return heightM == 0
        ? new MeshedStool(0, 0, 0)
        : new MeshedStool(heightM, start.shape().lower().rootM(), start.shape().lower().shelfM());
  }

  /** How far a bulkhead's corrugations and stools reach from its mid-plane; this meshes nothing. */
  public double bulkheadReachM() {
    return start().shape().reachM();
  }

  public HoldModel mesh() {
    Start start = start();
    Site site = start.site();
    BulkheadShape shape = start.shape();
    Inserts inserts = new Inserts(site);
    Manholes manholes = new Manholes(site, shape.footM());
    HullGirder girder = new HullGirder(site, grids);
    girder.add(manholes, inserts);
    // The bulkheads come first, as the tank ends must take up the nodes that they leave.
    start.bulkheads().forEach(Bulkheads::add);
    DoubleUnaryOperator reachM =
        zM -> start.bulkheads().stream().mapToDouble(one -> one.reachM(zM)).max().orElseThrow();
    Hatches hatches = new Hatches(site, layout, shape);
    hatches.add();
    TankWebs tanks = new TankWebs(site, manholes, inserts);
    tanks.add(hatches.endsM(), shape.footM(), reachM);
    CargoWebs cargo = new CargoWebs(site, inserts);
    cargo.add();
    new SideFrames(site).add(tanks, cargo, reachM, shape.stringers() > 0);
    site.plating().mesh();
    Mesh mesh = site.mesh().build();

    MeshQuality quality = MeshQuality.of(mesh);
    List<Finding> findings = new ArrayList<>(findings(girder, quality));
    findings.addAll(inserts.findings());
    return new HoldModel(
        mesh,
        List.copyOf(site.notes()),
        site.scantlings().assumed(),
        new Members(mesh, site.scantlings().members(), site.mesh().corrosionsMm()),
        quality,
        findings);
  }

  private List<Finding> findings(HullGirder girder, MeshQuality quality) {
    double areaM2 =
        grid.cells().stream()
            .filter(Cell::hold)
            .mapToDouble(cell -> grid.shape(cell).areaM2())
            .sum();
    List<Finding> findings = new ArrayList<>();
    for (int hold = 0; hold < 3; hold++) {
      ParallelBody.check(layout.holds().get(hold), areaM2, girder.differsInShape(hold))
          .ifPresent(findings::add);
    }
    if (!grid.isRuleMesh()) {
      findings.add(
          Finding.warning(
              "coarse-mesh",
              "The elements are larger than the stiffener spacing of "
                  + Numbers.number(grid.spacingM())
                  + " m, so the mesh is coarser than the rule's and its stresses may read low."));
    } else if (quality.slender() > MOST_SLENDER * quality.shells()) {
      findings.add(
          Finding.warning(
                  "slender-elements",
                  Numbers.plain(100.0 * quality.slender() / quality.shells(), 1)
                      + " % of the shells are over the rule's aspect ratio of 4.")
              .withRemedy("Give a smaller element size."));
    }
    return findings.stream().distinct().toList();
  }

  private Start start() {
    Scantlings scantlings = new Scantlings(ship, grid);
    Set<String> notes = new LinkedHashSet<>();
    notes.add(
        "The hull is prismatic, with the shape of the middle hold's section. Each hold has its own section's net scantlings, and the elements are about "
            + Numbers.number(grid.sizeM())
            + " m.");
    notes.addAll(layout.notes());
    notes.addAll(grid.notes());
    BulkheadShape shape = BulkheadShape.of(scantlings, grid, notes);
    for (Hold hold : layout.holds()) {
      double widthM = 2 * Math.max(shape.reachM(), shape.stringerDepthM() / 2);
      if (widthM > HoldLayout.lengthM(hold) * (shape.stringers() > 0 ? 0.45 : 0.5)) {
        throw new InputException(
            "Bulkheads "
                + Numbers.number(widthM)
                + " m wide fill half of hold '"
                + hold.getName()
                + "': check its length, the stool widths and the stringer depth");
      }
    }
    double spanM = grid.plating().stream().mapToDouble(Run::spanM).min().orElseThrow();
    Stations stations = new Stations(layout.bulkheadsM(), shape, spanM, grid);
    Assembly mesh = new Assembly(grid);
    Site site = new Site(grid, stations, scantlings, mesh, new Plating(mesh, stations), notes);
    List<Bulkheads> bulkheads = new ArrayList<>();
    for (Cell cell : grid.cells()) {
      if (cell.hold()) {
        bulkheads.add(new Bulkheads(site, shape, cell, bulkheads.stream().findFirst()));
      }
    }
    return new Start(site, shape, bulkheads);
  }
}
