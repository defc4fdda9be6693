package org.hogsag.loadcases.girder;

import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;

/** How a rule set brings the hull girder of a mesh to the targets of one case. */
@FunctionalInterface
public interface Adjustment {
  /** Adds to the local loads what reaches the targets. */
  Adjusted apply(Target target, AppliedLoads loads, Method wanted);

  /**
   * What was done.
   *
   * @param target the planned one, unless the mesh has moved it
   * @param xM where the vertical moment meets it
   * @param ends the moments that were put on the ends, in whatever form
   * @param steps what else was added, as sentences
   */
  record Adjusted(
      Target target,
      Method method,
      double xM,
      EndMoments ends,
      List<Goal> goals,
      List<String> steps,
      Set<Formula> formulas) {}
}
