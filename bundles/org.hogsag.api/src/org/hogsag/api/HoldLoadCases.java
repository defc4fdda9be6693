package org.hogsag.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Support;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;

/**
 * The rule's load cases of one hold, on the host's mesh. Loads are made one case at a time, on
 * request and from any thread.
 */
public final class HoldLoadCases {
  private final LoadCasePlan plan;
  private final HoldMesh model;
  private final Mesh mesh;

  HoldLoadCases(LoadCasePlan plan, Mesh mesh) {
    this.plan = plan;
    this.mesh = mesh;
    model = HoldMesh.own(plan, mesh, SmallHeap.CUT_BY_HOPPER);
  }

  public List<String> ids() {
    return plan.cases().stream().map(LoadCase::id).toList();
  }

  /** Those of {@link #ids} that are meant to be run first. */
  public List<String> shortIds() {
    return plan.cases().stream().filter(plan::isShort).map(LoadCase::id).toList();
  }

  /** Every target of one of {@link #ids}, each at its own place. */
  public List<CaseTarget> targets(String id) {
    return load(id).result().goals().stream()
        .map(
            goal ->
                new CaseTarget(
                    goal.quantity().id(), goal.xM(), goal.axisZM(), goal.value(), goal.limit()))
        .toList();
  }

  public ModelEnd aftEnd() {
    return end(0);
  }

  public ModelEnd foreEnd() {
    return end(1);
  }

  /** Whose loads these are, and what was assumed. Show them to the user. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(plan.basis()));
    notes.addAll(plan.assumptions());
    return notes;
  }

  /** Holes in a boundary, loads that do not balance and cases left out. Show them to the user. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(plan.warnings());
    warnings.addAll(model.warnings(model.loader().balances(plan.cases())));
    return warnings;
  }

  /** The loads of one of {@link #ids}, with all that brings it to its targets. */
  public CaseLoads loads(String id) {
    MeshLoader.Loaded loaded = load(id);
    Loads loads = loaded.loads().withGravityAsForces(mesh);
    Map<Integer, Double> pressuresKPa = new LinkedHashMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (loads.pressureKPa(element) != 0) {
        pressuresKPa.put(mesh.elementId(element), loads.pressureKPa(element));
      }
    }
    Map<Integer, Vector> forcesKN = new LinkedHashMap<>();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (loads.hasForce(node)) {
        forcesKN.put(mesh.nodeId(node), Inputs.vector(loads.forceKN(node)));
      }
    }
    CaseResult result = loaded.result();
    Target target = result.loadCase().target();
    return new CaseLoads(
        id,
        result.loadCase().title(),
        Collections.unmodifiableMap(pressuresKPa),
        Collections.unmodifiableMap(forcesKN),
        Inputs.vector(loads.tieMomentKNm(0)),
        Inputs.vector(loads.tieMomentKNm(1)),
        result.xM(),
        target.momentKNm(),
        target.setShearKN().orElse(Double.NaN),
        target.horizontalKNm(),
        Inputs.unconfirmed(result.formulas()));
  }

  private MeshLoader.Loaded load(String id) {
    LoadCase loadCase =
        plan.cases().stream()
            .filter(each -> each.id().equals(id))
            .findAny()
            .orElseThrow(() -> new IllegalArgumentException("There is no load case '" + id + "'"));
    return model.loader().load(loadCase, Method.DIRECT);
  }

  private ModelEnd end(int index) {
    Constraints constraints = model.loader().constraints();
    EndTie tie = constraints.ties().get(index);
    return new ModelEnd(
        Inputs.vector(tie.pointM()),
        tie.nodes().stream().map(mesh::nodeId).toList(),
        numbers(tie.fixed()),
        numbers(tie.tied()),
        constraints.supports().stream()
            .map(Support::node)
            .filter(tie.nodes()::contains)
            .map(mesh::nodeId)
            .toList(),
        constraints.beams().stream()
            .skip(index)
            .limit(1)
            .flatMap(
                end ->
                    end.spans().stream()
                        .map(
                            span ->
                                new ModelEnd.Beam(
                                    mesh.nodeId(span.from()),
                                    mesh.nodeId(span.to()),
                                    end.areaMm2(),
                                    end.inertiaMm4())))
            .toList());
  }

  private static List<Integer> numbers(Set<Dof> dofs) {
    return dofs.stream().map(dof -> dof.ordinal() + 1).sorted().toList();
  }
}
