package org.hogsag.analysis.criteria;

import java.util.Optional;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.rules.Figure;

/** What a rule takes off a plate's net thickness in the shear check. */
@FunctionalInterface
public interface ThicknessDeduction {
  ThicknessDeduction NONE = (run, flow, xM) -> Optional.empty();

  /** In mm; empty if nothing is taken off this plate here. */
  Optional<Figure> at(SectionRun run, SegmentFlow flow, double xM);
}
