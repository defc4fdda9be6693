package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.ShipFactory;

/** A section may not have more hard corner, which cannot buckle, than the rules give it. */
public final class RuleMeshing implements SectionCriterion {
  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    List<String> forced =
        run.idealisation().elements().stream()
            .filter(element -> element.rule() == MeshingRule.FORCED_CORNER)
            .map(Element::name)
            .distinct()
            .toList();
    if (!forced.isEmpty()) {
      report(
          tally,
          "An override makes a hard corner, which cannot buckle, of "
              + Labels.quoted(forced.get(0))
              + (forced.size() > 1 ? " and " + (forced.size() - 1) + " more." : "."));
    }
    MeshingSettings own = Layout.meshing(run.section());
    MeshingSettings rule = ShipFactory.eINSTANCE.createMeshingSettings();
    if (own.getHardCornerThicknesses() > rule.getHardCornerThicknesses()) {
      report(
          tally,
          "Hard corners reach "
              + number(own.getHardCornerThicknesses())
              + " t, but by the rule "
              + number(rule.getHardCornerThicknesses())
              + " t.");
    }
    if (own.getKnuckleAngleDeg() < rule.getKnuckleAngleDeg()) {
      report(
          tally,
          "Knuckles over "
              + number(own.getKnuckleAngleDeg())
              + " degrees are hard corners, but by the rule only those over "
              + number(rule.getKnuckleAngleDeg())
              + ".");
    }
  }

  private static void report(Tally tally, String message) {
    tally.report(Finding.unsafe("hard-corners", message));
  }
}
