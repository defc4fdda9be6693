package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hogsag.analysis.solve.TargetJudge;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.results.GirderCut;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.fe.results.Solution;
import org.hogsag.fe.results.Stress;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.statics.Deformation;
import org.hogsag.statics.Equations;

/** Factorises a hold's model once, and then solves and judges each of its cases. */
public final class Assess {
  private final HoldStudy study;
  private final MeshLoader loader;
  private final Judge judge;
  private final BiConsumer<LoadCase, Solution> onlooker;

  /** Most cases have their targets at the same few places. */
  private final Map<List<Double>, GirderCut> cuts = new ConcurrentHashMap<>();

  /** By case. Each is written by the one thread that has the case. */
  private final CaseResult[] loaded;

  private final float[][] pressuresKPa;
  private final CaseFields[] fields;
  private final AssessedCase[] assessed;

  private Assess(HoldStudy study, AssessOptions options, BiConsumer<LoadCase, Solution> onlooker) {
    this.study = study;
    this.onlooker = onlooker;
    loader = study.model().loader();
    judge = new Judge(study, options);
    int count = study.cases().size();
    loaded = new CaseResult[count];
    pressuresKPa = new float[count][];
    fields = new CaseFields[count];
    assessed = new AssessedCase[count];
  }

  public static Assessment run(HoldStudy study, AssessOptions options, Progress progress) {
    return run(study, options, (loadCase, solution) -> {}, progress);
  }

  /**
   * @param onlooker sees each whole solution before it is dropped; several threads call it at once
   */
  public static Assessment run(
      HoldStudy study,
      AssessOptions options,
      BiConsumer<LoadCase, Solution> onlooker,
      Progress progress) {
    progress.report("Finding the buckling panels", 0);
    Mesh mesh = study.mesh();
    List<Finding> findings = new ArrayList<>(study.findings());
    options
        .yields()
        .describe(
            mesh,
            Arrays.stream(study.judged())
                .mapToObj(mesh::property)
                .map(Property::material)
                .distinct()
                .toList())
        .forEach(text -> findings.add(Finding.note("yield-stress", text)));
    Assess assess = new Assess(study, options, onlooker);
    findings.addAll(assess.judge.findings());
    Equations equations =
        new Equations(
            assess.loader.constraints().stiffened(mesh),
            assess.loader.constraints(),
            study.rigidBodies(),
            progress.part(0.03, 0.05));
    int count = study.cases().size();
    // The factorisation costs about as much as two hundred cases.
    double factorised = 0.05 + 0.95 * 200 / (200 + count);
    equations
        .factorise(
            options.threads(), assess.bytesForSolver(equations), progress.part(0.05, factorised))
        .solve(
            IntStream.range(0, count).mapToObj(assess::step).toList(),
            assess::take,
            progress.part(factorised, 1));
    Set<Formula> formulas = new HashSet<>(assess.judge.formulas());
    Arrays.stream(assess.loaded).forEach(result -> formulas.addAll(result.formulas()));
    return new Assessment(
        study,
        new Assessment.Size(
            equations.unknownCount(), study.judged().length, assess.judge.panelCount()),
        List.of(assess.assessed),
        List.of(assess.fields),
        findings,
        formulas);
  }

  private long bytesForSolver(Equations equations) {
    long perCase =
        (long) CaseFields.BYTES * study.judged().length
            + (long) Float.BYTES * study.mesh().elementCount();
    if (Equations.freeBytes() < 2 * equations.bytes() + perCase * fields.length) {
      // What an earlier run left behind must not count as taken.
      System.gc();
    }
    return Equations.freeBytes() - perCase * fields.length;
  }

  private LoadStep step(int index) {
    LoadCase loadCase = study.cases().get(index);
    return new LoadStep(loadCase.id(), loadCase.title(), () -> load(index));
  }

  private Loads load(int index) {
    MeshLoader.Loaded made = loader.load(study.cases().get(index), Method.DIRECT);
    loaded[index] = made.result();
    pressuresKPa[index] = new float[study.mesh().elementCount()];
    for (int element = 0; element < pressuresKPa[index].length; element++) {
      pressuresKPa[index][element] = (float) made.loads().pressureKPa(element);
    }
    return made.loads();
  }

  private void take(Deformation deformation, int index) {
    LoadCase loadCase = study.cases().get(index);
    float[] pressures = pressuresKPa[index];
    pressuresKPa[index] = new float[0];
    fields[index] =
        judge.judge(
            loadCase,
            element -> stress(deformation.centreStressMPa(element)),
            element -> pressures[element]);
    Solution solution =
        new Solution(study.mesh(), new PointStresses(deformation), deformation::displacementM);
    Map<List<Double>, GirderForces> summed = new HashMap<>();
    BiFunction<Double, Double, GirderForces> forces =
        (xM, axisZM) ->
            summed.computeIfAbsent(
                List.of(xM, axisZM), place -> cut(place).under(solution.stresses()));
    assessed[index] =
        new AssessedCase(
            loaded[index],
            forces.apply(loaded[index].xM(), loader.section().neutralAxisM()),
            TargetJudge.reached(loaded[index].goals(), forces),
            deformation.residual(),
            judge.members(loadCase, fields[index]));
    onlooker.accept(loadCase, solution);
  }

  /** At an x, about an axis at a z. */
  private GirderCut cut(List<Double> place) {
    return cuts.computeIfAbsent(
        place, any -> new GirderCut(study.mesh(), place.get(0), place.get(1)));
  }

  record PointStresses(Deformation deformation) implements Solution.Stresses {
    @Override
    public Stress at(int element, int point) {
      return stress(deformation.pointStressMPa(element, point));
    }

    @Override
    public double skewMPa(int element, int point) {
      return deformation.skewMPa(element, point);
    }
  }

  static Stress stress(double[] s) {
    return new Stress(s[0], s[1], s[2], s[3], s[4], s[5]);
  }
}
