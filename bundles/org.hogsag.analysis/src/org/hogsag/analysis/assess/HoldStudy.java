package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;

/** A hold's mesh and cases before anything is solved, and the elements that will be judged. */
public final class HoldStudy implements Reported {
  private static final double MARGIN_M = 0.01;

  private final LoadCasePlan plan;
  private final List<LoadCase> cases;
  private final HoldMesh model;
  private final List<Finding> findings;
  private final List<Finding> unsafeScantlings;
  private final List<int[]> rigidBodies;
  private final int[] judged;
  private final int[] slots;

  /**
   * @param cases some or all of the plan's
   * @param read what was found while reading the ship and its cases
   */
  public HoldStudy(
      LoadCasePlan plan, List<LoadCase> cases, LoadOptions options, List<Finding> read) {
    this.plan = plan;
    this.cases = List.copyOf(cases);
    model = HoldMesh.of(plan, options);
    judged =
        IntStream.range(0, mesh().elementCount())
            .filter(e -> covers(mesh().centroidM(e).getX()))
            .toArray();
    if (judged.length == 0) {
      throw new InputException("no element of the mesh lies in hold " + plan.holdName());
    }
    slots = new int[mesh().elementCount()];
    Arrays.fill(slots, -1);
    for (int slot = 0; slot < judged.length; slot++) {
      slots[judged[slot]] = slot;
    }
    List<Finding> all = new ArrayList<>(read);
    all.addAll(loadFindings());
    Optional<Connectors> connectors =
        options.ownMesh().map(file -> new Connectors(file, model.loader().constraints()));
    rigidBodies = connectors.map(Connectors::bodies).orElse(List.of());
    unsafeScantlings = options.ownMesh().isEmpty() ? plan.unsafeScantlings() : List.of();
    all.addAll(unsafeScantlings);
    findings =
        connectors.map(own -> own.amended(all, judged)).orElse(all).stream().distinct().toList();
  }

  public LoadCasePlan plan() {
    return plan;
  }

  public List<LoadCase> cases() {
    return cases;
  }

  public HoldMesh model() {
    return model;
  }

  public Mesh mesh() {
    return model.loader().mesh();
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  /** Those of its findings that doubt the ship's scantlings, and not the model made of them. */
  List<Finding> unsafeScantlings() {
    return unsafeScantlings;
  }

  /** The nodes that the rigid elements of a user's mesh hold together. */
  List<int[]> rigidBodies() {
    return rigidBodies;
  }

  /** Where the judged stretch begins: the mid hold with its bulkheads and their stools. */
  public double aftM() {
    return plan.region().midBay().aftXM() - plan.stoolReachM();
  }

  public double foreM() {
    return plan.region().midBay().foreXM() + plan.stoolReachM();
  }

  public boolean isJudged(int element) {
    return slots[element] >= 0;
  }

  /** For each element, the size of its greatest net pressure in these cases. */
  public double[] greatestPressuresKPa(List<LoadCase> among, Progress progress) {
    double[] greatest = new double[mesh().elementCount()];
    for (int i = 0; i < among.size(); i++) {
      progress.checkCancelled();
      progress.report("Loading the cases", (double) i / among.size());
      Loads loads = model.loader().load(among.get(i), Method.DIRECT).loads();
      Arrays.setAll(
          greatest, element -> Math.max(greatest[element], Math.abs(loads.pressureKPa(element))));
    }
    return greatest;
  }

  /** Not to be changed. */
  int[] judged() {
    return judged;
  }

  /** An element's place among the judged, or -1. */
  int slot(int element) {
    return slots[element];
  }

  private boolean covers(double xM) {
    return xM >= aftM() - MARGIN_M && xM <= foreM() + MARGIN_M;
  }

  private List<Finding> loadFindings() {
    List<Finding> found = new ArrayList<>(List.of(Finding.note("load-basis", plan.basis())));
    found.addAll(plan.findings());
    List<Balance> balances = model.loader().balances(cases);
    found.addAll(model.findings(balances));
    if (!model.loader().boundaries().holes().isEmpty()
        || !balances.stream().allMatch(Balance::holds)) {
      found.add(Finding.unsafe("loads-missing", "The mesh does not take the whole of its loads."));
    }
    plan.assumptions().forEach(text -> found.add(Finding.note("assumed", text)));
    model.notes().stream()
        .filter(text -> !plan.assumptions().contains(text))
        .map(text -> Finding.ofRemark("fe-model", text))
        .forEach(found::add);
    return found;
  }
}
