package org.hogsag.analysis.criteria;

import java.util.List;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.YieldRule;

/** The minimum modulus at deck and bottom, and the minimum inertia, within 0.4 L amidships. */
public record MinimumSection(YieldRule rule) implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    MainDimensions ship = run.loads().dimensions();
    List<PlanStation> amidships =
        run.stations().stream().filter(at -> ship.amidships(at.xM())).toList();
    if (amidships.stream().noneMatch(PlanStation::covered)) {
      tally.notRequired(
          "Minimum modulus and inertia: the rules ask for them within 0.4 L amidships.");
    }
    Fibres fibres = new Fibres(run);
    Fibre deck = fibres.worstInDeck();
    Fibre bottom = fibres.worstInBottom();
    for (PlanStation at : amidships) {
      tally.add(at, modulus(run, at, "deck", fibres, deck));
      tally.add(at, modulus(run, at, "bottom", fibres, bottom));
      tally.add(
          at,
          new Check(
              run.criterion(Kind.INERTIA, "minimum", "vertical", rule.inertia().clause()),
              at.xM(),
              "",
              List.of(),
              rule.minimumInertia(ship),
              fibres.inertia(),
              false));
    }
  }

  private Check modulus(SectionRun run, PlanStation at, String flange, Fibres fibres, Fibre fibre) {
    Figure mild = rule.minimumModulus(run.loads().dimensions());
    Figure factor = rule.materialFactor(fibre.yieldMpa());
    List<Figure> inputs = fibres.geometry(fibre);
    inputs.addAll(List.of(mild, factor));
    return new Check(
        run.criterion(Kind.MODULUS, "minimum", flange, rule.modulus().clause()),
        at.xM(),
        fibre.place(),
        inputs,
        Figure.of("Z_R", mild.value() * factor.value(), "m3", "k Z_min"),
        fibres.modulus(fibre),
        false);
  }
}
