package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/**
 * Every check of one section, over the stretch that it stands for.
 *
 * @param notRequired what the rule set does not ask of this section, in words
 * @param beyond how it would do in the parts without a section that it is nearest to
 * @param workings intermediate results that the criteria kept for the report
 */
public record SectionCheck(
    SectionPlan plan,
    HulsResult huls,
    List<Check> all,
    List<NotChecked> notChecked,
    List<String> notRequired,
    List<Check> beyond,
    List<Course> courses,
    List<Permissible> permissible,
    List<Object> workings,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Outcome {
  public String name() {
    return huls.name();
  }

  /** Where it was taken to lie. */
  public double xM() {
    return plan.xM();
  }

  public <T> List<T> workings(Class<T> type) {
    return workings.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** What it would not meet in the parts without a section that it is nearest to. */
  public List<Check> shortBeyond() {
    return beyond.stream().filter(check -> !check.passed()).toList();
  }

  /** Empty unless the members were checked. */
  public List<MemberResult> members() {
    return workings(MemberResult.class);
  }

  /** The damaged sections behind the residual strength checks. */
  public List<ResidualCase> ruleDamages() {
    return workings(ResidualCase.class);
  }

  public List<BulkheadShear> bulkheads() {
    return workings(BulkheadShear.class);
  }

  public Optional<SimplifiedRoute> simplifiedShear() {
    return workings(SimplifiedRoute.class).stream().findFirst();
  }

  public Optional<SingleStep> singleStep() {
    return workings(SingleStep.class).stream().findFirst();
  }

  // The compiler's null analysis does not accept implicit accessors for these two.
  @Override
  public List<Check> all() {
    return all;
  }

  @Override
  public List<NotChecked> notChecked() {
    return notChecked;
  }
}
