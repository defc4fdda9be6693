package org.hogsag.rulesets.csrh.members;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.Judge;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.profile.Profile;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;
import org.hogsag.rulesets.csrh.CsrH;

/** The member checks of CSR-H, which ships of the two older rule sets take too. */
public final class HarmonisedMembers implements MemberRules {
  static final List<Sense> SENSES = List.of(Sense.values());

  @Override
  public boolean complete() {
    return true;
  }

  @Override
  public Loaded load(SectionRun run, List<PlanStation> stations, Framing framing, Tally tally) {
    if (!(run.loads().rules() instanceof CsrH)) {
      tally.report(
          Finding.note(
              "members-by-csr-h",
              "Plates and longitudinals are checked by CSR-H, under its waves: Hogsag does not have the member checks of "
                  + run.loads().rules().id()
                  + "."));
    }
    CargoCover.check(run, tally);
    DesignLoadSets sets = new DesignLoadSets(run, stations, tally);
    Cells cells = run.idealisation().cells();
    List<PointLoads.Sources> onPatches =
        framing.patches().stream()
            .map(
                patch ->
                    Surroundings.of(
                        patch.segment(),
                        patch.middle(),
                        patch.leftNormal(),
                        cells,
                        run.deckZM(),
                        patch.field().outstand()))
            .map(around -> PointLoads.Sources.of(around, sets))
            .toList();
    List<PointLoads.Sources> onBars =
        framing.stiffenings().stream()
            .map(
                bar ->
                    Surroundings.of(
                        bar.segment(),
                        bar.longitudinal().point(),
                        bar.leftNormal(),
                        cells,
                        run.deckZM(),
                        false))
            .map(around -> PointLoads.Sources.of(around, sets))
            .toList();
    tally.used(sets.formulas());
    return new Pressures(
        sets.hull(),
        sets.ballastDraughtM(),
        run.own().xM(),
        framing.patches().parallelStream()
            .map(
                patch ->
                    onPatches.get(patch.id()).at(PlatePressure.points(patch), patch.leftNormal()))
            .toList(),
        framing.stiffenings().parallelStream()
            .map(
                bar ->
                    onBars.get(bar.id()).at(List.of(bar.longitudinal().point()), bar.leftNormal()))
            .toList());
  }

  /** The loads on each patch and on each longitudinal, in the order of the framing. */
  private record Pressures(
      Hull hull,
      double ballastDraughtM,
      double xM,
      List<PointLoads> onPatches,
      List<PointLoads> onBars)
      implements Loaded {
    @Override
    public Judges judges(Framing framing, GirderStress stress) {
      List<PlatePressure> pressures =
          framing.patches().parallelStream()
              .map(patch -> new PlatePressure(patch, onPatches.get(patch.id()), stress))
              .toList();
      Map<Integer, Double> requiredMm = new HashMap<>();
      for (Patch patch : framing.patches()) {
        if (!patch.field().bend()) {
          requiredMm.merge(patch.segment().id(), pressures.get(patch.id()).requiredMm(), Math::max);
        }
      }
      return new Judges(
          framing.patches().parallelStream()
              .map(patch -> plate(patch, framing, pressures, stress))
              .toList(),
          framing.stiffenings().parallelStream()
              .map(
                  bar ->
                      longitudinal(bar, requiredMm.getOrDefault(bar.segment().id(), 0.0), stress))
              .toList());
    }

    private Judge<Double> plate(
        Patch patch, Framing framing, List<PlatePressure> pressures, GirderStress stress) {
      PointLoads loads = onPatches.get(patch.id());
      double besideMm = 0;
      for (Patch other :
          patch.field().bend() && loads.around().shell() ? framing.patches() : List.<Patch>of()) {
        if (!other.field().bend()
            && onPatches.get(other.id()).around().shell()
            && adjoin(patch.field(), other.field())) {
          besideMm = Math.max(besideMm, pressures.get(other.id()).requiredMm());
        }
      }
      PlatePressure pressure = pressures.get(patch.id());
      return new PlateJudge(
          patch.segment(),
          xM,
          pressure,
          new PlateBuckling(patch, loads, stress),
          PlateJudge.floors(patch, loads.around(), pressure, besideMm, hull, ballastDraughtM));
    }

    private Judge<Profile> longitudinal(
        Stiffening bar, double requiredPlateMm, GirderStress stress) {
      PointLoads loads = onBars.get(bar.id());
      Figure minimum = LocalFormulas.minimumStiffener(loads.around().tight(), hull.lengthM());
      return new LongitudinalJudge(
          bar, loads, stress, new Proportions(bar, xM, minimum, requiredPlateMm));
    }

    private static boolean adjoin(PlateField one, PlateField other) {
      return !Collections.disjoint(
          List.of(one.from().at(), one.to().at()), List.of(other.from().at(), other.to().at()));
    }
  }
}
