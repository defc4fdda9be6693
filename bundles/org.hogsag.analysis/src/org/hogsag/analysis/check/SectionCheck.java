package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.formula.Formula;

/**
 * Every check of one section.
 *
 * @param xM where it was taken to lie
 * @param ruleDamages the damaged sections behind the residual strength checks
 * @param notRequired what the rule set does not ask of this section, in words
 */
public record SectionCheck(
    String name,
    double xM,
    HulsResult huls,
    List<Check> checks,
    List<NotChecked> notChecked,
    List<String> notRequired,
    List<Permissible> permissible,
    List<ResidualCase> ruleDamages,
    List<BulkheadShear> bulkheads,
    Optional<SimplifiedRoute> simplifiedShear,
    Optional<SingleStep> singleStep,
    List<String> warnings,
    Set<Formula> formulas)
    implements Outcome {
  // The compiler's null analysis does not accept implicit accessors for these two.
  @Override
  public List<Check> checks() {
    return checks;
  }

  @Override
  public List<NotChecked> notChecked() {
    return notChecked;
  }
}
