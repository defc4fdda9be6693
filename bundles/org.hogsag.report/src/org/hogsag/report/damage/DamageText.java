package org.hogsag.report.damage;

import java.util.List;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.report.Text;

/** What {@code damage} prints. */
public final class DamageText {
  static final String LEGEND =
      "Fixed axis: upright, with the neutral axis kept horizontal, as the rule's M_UD. Free axis: the axis moves and rotates until the moment is vertical"
          + " at the heel given. These are capacities without safety factors; hogsag check compares them with the loads.";

  static final String SHEAR_LEGEND =
      "Shear capacity: the force at which all plating at the weakest level yields. It is an upper bound, without buckling or the torsion of an opened hull.";

  private DamageText() {}

  public static String of(List<DamageStudy> studies) {
    StringBuilder text = new StringBuilder();
    for (DamageStudy study : studies) {
      text.append("Section ")
          .append(Text.oneLine(study.intact().name()))
          .append(": ultimate moments after damage\n\n")
          .append(DamageTables.moments(study.intact(), study.cases()).toText("  "))
          .append('\n')
          .append(DamageTables.shear(study).toText("  "))
          .append('\n');

      text.append(Text.findings(study.findings()));
    }
    return text
        + Text.wrap("", LEGEND + " " + SHEAR_LEGEND)
        + Text.unconfirmed(studies.stream().flatMap(study -> study.formulas().stream()).toList());
  }
}
