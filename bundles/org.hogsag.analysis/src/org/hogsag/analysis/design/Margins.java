package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Strake;
import org.hogsag.rules.MaterialFactor;

/**
 * A section's checks as a list of capacity over demand, less 1, that keeps its order as thicknesses
 * change.
 */
final class Margins {
  /** Stands for the margin of a check without demand. */
  private static final double AMPLE = 10;

  private Margins() {}

  /**
   * A shear check reports only its worst plate, which would hide the next worst from the search. So
   * shear gets one margin for each strake, scaled from the worst. Checks that steel cannot cure get
   * none.
   */
  static double[] of(SectionCheck check, Section section) {
    List<Double> utilisations = new ArrayList<>();
    double shear = 0;
    for (Check each : check.checks()) {
      if (each.criterion().kind() == Kind.SHEAR) {
        shear = Math.max(shear, each.utilisation());
      } else if (each.criterion().kind().curedBySteel()) {
        utilisations.add(each.utilisation());
      }
    }
    Map<Strake, Double> tried = new IdentityHashMap<>();
    for (SegmentFlow flow : ShearFlow.of(check.huls().idealisation().topology()).flows()) {
      tried.merge(
          flow.segment().strake(),
          flow.stressMpa(1) * MaterialFactor.of(flow.segment().yieldMpa()),
          Math::max);
    }
    double worst = Collections.max(tried.values());
    for (Plate plate : section.getPlates()) {
      for (Strake strake : plate.getStrakes()) {
        utilisations.add(shear * (tried.getOrDefault(strake, 0.0) / worst));
      }
    }
    return utilisations.stream()
        .mapToDouble(utilisation -> Math.min(AMPLE, 1 / utilisation - 1))
        .toArray();
  }
}
