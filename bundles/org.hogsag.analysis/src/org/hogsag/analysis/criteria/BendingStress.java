package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.function.Function;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.Resistance;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Station;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/** The bending stress in the member that it tries most. */
public record BendingStress(
    YieldRule rule, Function<Station, Scope<YieldCase>> cases, Levers levers)
    implements SectionCriterion {
  /** Where members above the deck at side are taken to lie, and which steels are known. */
  public enum Levers {
    /** At the rule's equivalent deck line. */
    DECK_LINE,
    /** At their true height, as on a container ship's coaming, for which YP47 has a factor. */
    TRUE_HEIGHT;

    double materialFactor(double yieldMpa) {
      return this == TRUE_HEIGHT ? MaterialFactor.withYp47(yieldMpa) : MaterialFactor.of(yieldMpa);
    }
  }

  public BendingStress(YieldRule rule, Function<Station, Scope<YieldCase>> cases) {
    this(rule, cases, Levers.DECK_LINE);
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    Fibres fibres = new Fibres(run, levers);
    Fibre fibre = fibres.worst();
    for (PlanStation at : run.stations()) {
      for (YieldCase stresses : tally.cases(at, cases.apply(at.station()))) {
        for (Sense sense : Sense.values()) {
          Combination load =
              Combination.ofMoments(run.loads(), stresses.condition(), at.xM(), sense)
                  .withWaves(stresses.withWaves());
          tally.add(
              at,
              run.criterion(
                  Kind.BENDING,
                  stresses.condition().label(),
                  sense.ofMoment(),
                  rule.bending().clause()),
              load,
              resistance(fibres, fibre, stresses, load));
        }
      }
    }
    double strongestMpa = fibres.strongestMpa();
    boolean yp47 = levers == Levers.TRUE_HEIGHT && strongestMpa == MaterialFactor.YP47_MPA;
    if (strongestMpa > MaterialFactor.STRONGEST_MPA && !yp47) {
      tally.report(
          Finding.warning(
              "material-factor",
              "The rule gives no material factor for "
                  + number(strongestMpa)
                  + " N/mm2, so that steel is given k = "
                  + number(levers.materialFactor(strongestMpa))
                  + "."));
    }
  }

  private Resistance resistance(Fibres fibres, Fibre fibre, YieldCase stresses, Combination load) {
    Figure modulus = fibres.modulus(fibre);
    Figure factor = rule.materialFactor(fibre.yieldMpa(), levers.materialFactor(fibre.yieldMpa()));
    List<Figure> inputs = fibres.geometry(fibre);
    inputs.addAll(List.of(modulus, stresses.bendingStress(), factor));
    double permissibleMpa = stresses.bendingStress().value() / factor.value();
    double kNmPerMpa = 1000 * modulus.value();
    String expression = "(" + load.expression() + ") / (1000 Z)";
    return new Resistance(
        fibre.place(),
        inputs,
        Figure.of("sigma_perm", permissibleMpa, "N/mm2", "sigma_0 / k"),
        permissibleMpa * kNmPerMpa,
        momentKNm -> Figure.of("sigma", momentKNm / kNmPerMpa, "N/mm2", expression));
  }
}
