package org.hogsag.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.results.Stress;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.statics.Equations;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;

/** Solves a template's middle hold at the rule's element size and at half of it. */
public final class ConvergenceBenchmark {
  private static final Dimensions SIZE = new Dimensions(100, 15, 8.5, 6, 0.8);

  /** In stiffener spacings, round the edges of stools, corrugations, brackets and hoppers. */
  private static final double HARD_SPOT = 1.5;

  private static final Map<String, String> GROUPS =
      Map.of(
          "shell",
          "bottom.*|bilge|(lower |upper )?side(, .*)?",
          "girders",
          "(centre )?girder( \\d)?( at manholes)?",
          "floors",
          "floors.*");

  private ConvergenceBenchmark() {}

  /** The argument, if any, names a template. */
  public static void main(String[] arguments) {
    Ship ship =
        Template.valueOf(arguments.length == 0 ? "SINGLE_SIDE_BULK_CARRIER" : arguments[0])
            .create("Coaster", SIZE);
    Hold hold = ship.getHolds().get(ship.getHolds().size() / 2);
    LoadCasePlan plan = LoadCasePlan.of(ship, hold.getName(), List.of());
    List<LoadCase> cases =
        plan.cases().stream()
            .filter(plan::isShort)
            .filter(one -> one.id().contains("SM-"))
            .toList();
    double spacingM =
        ship.getSections()
            .get(0)
            .getPlates()
            .get(0)
            .getStiffenerRows()
            .get(0)
            .getPositionsM()
            .get(0);
    MeshLoader coarse = HoldMesh.of(plan, LoadOptions.DEFAULT).loader();
    Predicate<Vector3D> clear = clearOfHardSpots(coarse.mesh(), HARD_SPOT * spacingM);
    Map<String, double[]> before = peaksMPa(coarse, cases, hold, clear);
    Map<String, double[]> after =
        peaksMPa(
            HoldMesh.of(plan, LoadOptions.DEFAULT.withElementSize(spacingM / 2)).loader(),
            cases,
            hold,
            clear);
    System.out.println(
        cases.size() + " cases. Highest von Mises stress, N/mm2: rule's mesh, halved, change");
    before.forEach(
        (group, peaks) -> {
          for (int all = 0; all < 2; all++) {
            double fine = after.get(group)[all];
            System.out.printf(
                Locale.ROOT,
                "%-8s %-22s %6.1f %6.1f %+5.1f %%%n",
                group,
                all == 0 ? "away from hard spots" : "everywhere",
                peaks[all],
                fine,
                100 * (fine / peaks[all] - 1));
          }
        });
  }

  private static Predicate<Vector3D> clearOfHardSpots(Mesh mesh, double reachM) {
    List<Vector3D> spotsM =
        IntStream.range(0, mesh.elementCount())
            .filter(
                e ->
                    mesh.property(e)
                        .name()
                        .matches(
                            "bulkheads|(lower|upper) stools|side frame brackets|hopper(, .*)?|bulkhead stringers|vertical webs"))
            .flatMap(e -> IntStream.of(mesh.nodes(e)))
            .distinct()
            .mapToObj(mesh::positionM)
            .toList();
    return at -> spotsM.stream().noneMatch(spot -> spot.distanceSq(at) < reachM * reachM);
  }

  /** For each group, away from hard spots and everywhere. */
  private static Map<String, double[]> peaksMPa(
      MeshLoader loader, List<LoadCase> cases, Hold hold, Predicate<Vector3D> clear) {
    Mesh mesh = loader.mesh();
    Map<String, double[]> peaks = new TreeMap<>();
    Map<Integer, double[]> judged = new HashMap<>();
    GROUPS.forEach(
        (group, names) -> {
          peaks.put(group, new double[2]);
          IntStream.range(0, mesh.elementCount())
              .filter(e -> mesh.isShell(e) && mesh.property(e).name().matches(names))
              .filter(
                  e ->
                      mesh.centroidM(e).getX() > hold.getAftXM()
                          && mesh.centroidM(e).getX() < hold.getForeXM())
              .forEach(e -> judged.put(e, peaks.get(group)));
        });
    double[] worstMPa = new double[mesh.elementCount()];
    Equations equations =
        new Equations(loader.constraints().stiffened(mesh), loader.constraints(), Progress.NONE);
    System.out.println(equations.unknownCount() + " unknowns");
    equations
        .factorise(1, Equations.freeBytes(), Progress.NONE)
        .solve(
            cases.stream()
                .map(
                    one ->
                        new LoadStep(one.id(), "", () -> loader.load(one, Method.DIRECT).loads()))
                .toList(),
            (deformation, index) ->
                judged
                    .keySet()
                    .forEach(
                        e -> {
                          double[] s = deformation.centreStressMPa(e);
                          worstMPa[e] =
                              Math.max(
                                  worstMPa[e],
                                  new Stress(s[0], s[1], s[2], s[3], s[4], s[5])
                                      .vonMisesIn(mesh.areaVectorM2(e).normalize()));
                        }),
            Progress.NONE);
    judged.forEach(
        (e, peak) -> {
          peak[1] = Math.max(peak[1], worstMPa[e]);
          if (worstMPa[e] > peak[0] && clear.test(mesh.centroidM(e))) {
            peak[0] = worstMPa[e];
          }
        });
    return peaks;
  }
}
