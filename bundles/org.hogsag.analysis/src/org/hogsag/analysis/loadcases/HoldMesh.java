package org.hogsag.analysis.loadcases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.members.Panel;
import org.hogsag.fe.members.PanelFinder;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesher.HoldModel;
import org.hogsag.fe.mesher.ThreeHoldMesher;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.Heaps;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.faces.Hole;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;

/**
 * A mesh whose faces and ends have been found, ready for any case of a plan.
 *
 * @param notes the simplifications of a generated model, or the remarks on a user's
 * @param members of each element
 * @param coarse whether it was generated with larger elements than the rule allows
 */
public record HoldMesh(MeshLoader loader, List<String> notes, Members members, boolean coarse) {
  private static final int MOST_HOLES_NAMED = 10;

  public static HoldMesh of(LoadCasePlan plan, LoadOptions options) {
    if (options.ownMesh().isEmpty()) {
      ThreeHoldMesher mesher = plan.mesher(options.elementSizeM());
      HoldModel model = mesher.mesh();
      Heaps heaps = new Heaps(LoadCasePlan.stoolOf(mesher), options.smallHeap());
      return new HoldMesh(
          new MeshLoader(model.mesh(), plan.region(), heaps, plan.rules()),
          Stream.concat(model.notes().stream(), model.findings().stream().map(Finding::asRemark))
              .toList(),
          model.members(),
          model.findings().stream().anyMatch(finding -> finding.id().equals("coarse-mesh")));
    }
    MeshFile file = options.ownMesh().get();
    List<String> notes = new ArrayList<>(file.findings().stream().map(Finding::asRemark).toList());
    notes.add(
        "The mesh is loaded with the thicknesses that it has; the rule asks for net scantlings.");
    try {
      HoldMesh own = own(plan, file.mesh(), options.smallHeap());
      return new HoldMesh(own.loader(), notes, own.members(), false);
    } catch (InputException e) {
      throw new InputException(file.file() + ": " + e.getMessage(), e);
    }
  }

  /** For a mesh in ship axes that Hogsag did not make. */
  public static HoldMesh own(LoadCasePlan plan, Mesh mesh, SmallHeap smallHeap) {
    return new HoldMesh(
        new MeshLoader(mesh, plan.region(), new Heaps(plan.stool(), smallHeap), plan.rules()),
        List.of(),
        new Members(mesh, List.of()),
        false);
  }

  /** The buckling panels. Those with a face that pressure can act on are boundaries. */
  public List<Panel> panels() {
    BitSet tight = new BitSet();
    loader.boundaries().faces().forEach(face -> tight.set(face.element()));
    return PanelFinder.find(loader.mesh(), tight::get);
  }

  /** Holes, open ends, doubtful densities, and those of the balances that do not hold. */
  public List<Finding> findings(List<Balance> balances) {
    List<Finding> findings = new ArrayList<>();
    List<Hole> holes = loader.boundaries().holes();
    holes.stream()
        .limit(MOST_HOLES_NAMED)
        .map(hole -> Finding.unsafe("mesh-hole", hole.message()))
        .forEach(findings::add);
    if (holes.size() > MOST_HOLES_NAMED) {
      findings.add(
          Finding.unsafe(
              "mesh-hole",
              "The boundaries have "
                  + (holes.size() - MOST_HOLES_NAMED)
                  + " smaller holes as well."));
    }
    if (loader.boundaries().openEnded()) {
      findings.add(
          Finding.warning(
              "mesh-open-end",
              "An outer hold or tank runs out of the model without a bulkhead. Its contents then push lengthwise on one end only, and the fore end takes that force."));
    }
    if (loader.boundaries().lacksCrossDeck()) {
      findings.add(
          Finding.warning(
              "no-cross-deck",
              "No cross deck was found at deck height between the hatches, so no green sea acts there."));
    }
    if (!loader.usesOwnDensities()) {
      findings.add(
          Finding.warning(
              "mesh-density",
              "The mesh's densities are missing or not those of steel, so its weight is taken at 7.85 t/m3."));
    }
    for (Balance balance : balances) {
      if (!balance.holds()) {
        findings.add(
            balance.error() < 0
                ? Finding.unsafe("load-balance", balance.message())
                : Finding.warning("load-balance", balance.message()));
      }
    }
    return findings;
  }

  /** The sentences of {@link #findings}. */
  public List<String> warnings(List<Balance> balances) {
    return Finding.warnings(findings(balances));
  }
}
