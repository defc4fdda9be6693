package org.hogsag.analysis.huls;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.model.Labels;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;

/**
 * A section's ultimate strength. Both curves have a capacity.
 *
 * @param ruleSet the id of the rule set
 */
public record HulsResult(
    String ruleSet, Idealisation idealisation, SmithResult hogging, SmithResult sagging)
    implements Reported {
  /** The section's name. */
  public String name() {
    return idealisation.name();
  }

  /** The section, as the place of a finding. */
  public String place() {
    return "section " + Labels.quoted(name());
  }

  public SmithResult curve(Direction direction) {
    return direction == Direction.HOGGING ? hogging : sagging;
  }

  /** With every element at its yield stress, as a magnitude. */
  public double plasticMomentKNm() {
    return idealisation.smith().plasticMomentKNm();
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(idealisation.findings());
    Huls.finding(Huls.word(Direction.HOGGING), hogging).ifPresent(findings::add);
    Huls.finding(Huls.word(Direction.SAGGING), sagging).ifPresent(findings::add);
    return findings;
  }

  public Set<Formula> formulas() {
    return idealisation.formulas();
  }
}
