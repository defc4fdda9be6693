package org.hogsag.analysis.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Support;
import org.hogsag.fe.results.GirderCut;
import org.hogsag.fe.results.Solution;
import org.hogsag.statics.Equations;
import org.junit.jupiter.api.Test;

/** The stresses at a cut add up to what statics gives. */
class CutForcesTest {
  /** As a bulkhead's stiffener does to a hopper. */
  @Test
  void aBeamThatTurnsASlopingPlateInItsPlaneLeavesTheShearForceExact() {
    MeshBuilder builder = Mesh.builder();
    Material steel = Material.steel(235);
    int plate = builder.property(new Property.Shell("hopper", steel, 15));
    for (int x = 0; x <= 3; x++) {
      builder.node(x, 0, 0);
      builder.node(x + (x == 1 ? 0.2 : 0), 0.6, 0.8);
    }
    builder.shell(plate, 0, 2, 3, 1);
    builder.shell(plate, 2, 3, 5, 4);
    builder.shell(plate, 4, 6, 7);
    builder.shell(plate, 4, 7, 5);
    int head = builder.node(2, 1.2, 1.6);
    builder.beam(
        builder.property(new Property.Beam("stiffener", steel, BeamSection.Shaped.flat(400, 20))),
        5,
        head,
        new Placement(Vector3D.PLUS_I, Vector3D.ZERO));
    Mesh mesh = builder.build();
    Loads loads = new Loads(mesh);
    loads.addForce(head, 100, 0, 0);
    loads.addForce(7, 0, 30, 40);

    Set<Dof> all = Set.of(Dof.values());
    AtomicReference<Solution.Stresses> solved = new AtomicReference<>();
    new Equations(
            mesh,
            new Constraints(List.of(), List.of(new Support(0, all), new Support(1, all))),
            Progress.NONE)
        .factorise(1, Long.MAX_VALUE, Progress.NONE)
        .solve(
            List.of(new LoadStep("one", "", () -> loads)),
            (it, index) -> solved.set(new Assess.PointStresses(it)),
            Progress.NONE);

    for (double xM : new double[] {0.5, 1.6, 2.5}) {
      assertEquals(
          40, new GirderCut(mesh, xM, 0).under(solved.get()).verticalShearKN(), 1e-6, "at " + xM);
    }
    double symmetricKN = new GirderCut(mesh, 1.6, 0).under(solved.get()::at).verticalShearKN();
    assertTrue(Math.abs(symmetricKN - 40) > 4, "The skew stress must matter here: " + symmetricKN);
  }
}
