package org.hogsag.rulesets.csr;

import static org.hogsag.core.units.Numbers.number;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionPlan;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.criteria.ShearStress;
import org.hogsag.analysis.criteria.ThicknessDeduction;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.Strake;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Loading;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.RuleSet;

/**
 * The shear stress, with the thickness deduction on bulkheads between cargo tanks. That stands for
 * the load which the double bottom takes to them, and is greatest at the foot and ends of a tank.
 */
record TankerShear(RuleSet rules) implements SectionCriterion {
  private static final double PERMISSIBLE_MPA = 120;

  @Override
  public void check(SectionRun run, Tally tally) {
    new ShearStress(rules.yieldRule(), rules::yieldCases, deduction(run, tally)).check(run, tally);
  }

  private static ThicknessDeduction deduction(SectionRun run, Tally tally) {
    Topology topology = run.idealisation().topology();
    Map<Strake, Double> lowerEdgesZM = new HashMap<>();
    Set<Integer> plating = new HashSet<>();
    for (Segment segment : topology.segments()) {
      if (CargoBulkheads.includes(topology.cells(), segment)) {
        plating.add(segment.id());
        lowerEdgesZM.merge(
            segment.strake(),
            Math.min(segment.path().start().zM(), segment.path().end().zM()),
            Math::min);
      }
    }
    if (plating.isEmpty()) {
      return ThicknessDeduction.NONE;
    }
    Optional<CargoBulkheads> found = CargoBulkheads.of(topology);
    if (found.isEmpty() || tanksAt(run, run.own().xM()).isEmpty()) {
      tally.report(
          Finding.unsafe(
                  "bulkhead-deduction",
                  "The shear check leaves out the rule's thickness deduction on bulkheads between cargo tanks, so it overstates their capacity.")
              .withRemedy(
                  found.isEmpty()
                      ? "The rule has it only for a double hull with one or two such bulkheads."
                      : "It needs the length of the tank at the section: give the tank as a hold."));
    }
    if (found.isEmpty()) {
      return ThicknessDeduction.NONE;
    }
    tally.used(List.of(CsrFormula.BULKHEAD_DEDUCTION));
    tally.report(
        Finding.warning(
            "stringer-deduction",
            "Bulkheads between cargo tanks are not checked for the further shear where the stringers of transverse bulkheads meet them (CSR-OT Sec 8/1.3.4)."));
    return (same, flow, xM) ->
        plating.contains(flow.segment().id())
            ? tanksAt(run, xM).stream()
                .map(
                    tank ->
                        figure(
                            run,
                            found.get(),
                            tank,
                            flow.segment(),
                            lowerEdgesZM.get(flow.segment().strake()),
                            xM))
                .max(Comparator.comparingDouble(Figure::value))
            : Optional.empty();
  }

  /** At a transverse bulkhead of the section's own tank, the tank beyond does not count. */
  private static List<Hold> tanksAt(SectionRun run, double xM) {
    List<Hold> all =
        run.ship().getHolds().stream()
            .filter(hold -> SectionPlan.stretch(hold).contains(xM))
            .toList();
    List<Hold> own = all.stream().filter(run.plan().holds()::contains).toList();
    return own.isEmpty() ? all : own;
  }

  private static Figure figure(
      SectionRun run,
      CargoBulkheads bulkheads,
      Hold tank,
      Segment plate,
      double lowerEdgeZM,
      double xM) {
    double lengthM = tank.getForeXM() - tank.getAftXM();
    int floors = (int) Math.max(0, Math.round(lengthM / plate.spanM()) - 1);
    double factor = bulkheads.correctionFactor(floors);
    double forceKN = bottomForceKN(run, bulkheads, tank);
    double fromMiddle = Math.min(1, Math.abs(2 * (xM - tank.getAftXM()) / lengthM - 1));
    return Figure.of(
        "t_d",
        bulkheads.deductionMm(
            0.5 * factor * forceKN,
            PERMISSIBLE_MPA / MaterialFactor.of(plate.yieldMpa()),
            fromMiddle,
            lowerEdgeZM),
        "mm",
        "thickness deduction, with K_3 = "
            + number(factor)
            + ", F_db = "
            + number(forceKN)
            + " kN and z_p = "
            + number(lowerEdgeZM)
            + " m",
        CsrFormula.BULKHEAD_DEDUCTION);
  }

  /** A hold's mass is that of all its tanks abreast, so it counts only where b_2 spans them. */
  private static double bottomForceKN(SectionRun run, CargoBulkheads bulkheads, Hold tank) {
    double lengthM = tank.getForeXM() - tank.getAftXM();
    double forceKN =
        bulkheads.ruleBottomForceKN(lengthM, run.ship().getParticulars().getScantlingDraughtM());
    for (Loading loading : run.loads().manual().conditions()) {
      Optional<HoldLoad> load = loading.loadOf(tank);
      if (bulkheads.count() == 1 && load.isPresent()) {
        forceKN =
            Math.max(
                forceKN,
                bulkheads.bottomForceKN(
                    lengthM,
                    load.get().getMassT()
                        + Objects.requireNonNullElse(load.get().getDoubleBottomMassT(), 0.0),
                    Objects.requireNonNullElse(
                        load.get().getDraughtM(), loading.typed().getDraughtM())));
      }
    }
    return forceKN;
  }
}
