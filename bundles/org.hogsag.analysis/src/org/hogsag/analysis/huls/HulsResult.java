package org.hogsag.analysis.huls;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;

/**
 * A section's ultimate strength. Both curves have a capacity.
 *
 * @param ruleSet the id of the rule set
 */
public record HulsResult(
    String ruleSet, Idealisation idealisation, SmithResult hogging, SmithResult sagging) {
  /** The section's name. */
  public String name() {
    return idealisation.name();
  }

  public SmithResult curve(Direction direction) {
    return direction == Direction.HOGGING ? hogging : sagging;
  }

  /** With every element at its yield stress, as a magnitude. */
  public double plasticMomentKNm() {
    return idealisation.smith().plasticMomentKNm();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(idealisation.warnings());
    Huls.warning(Huls.word(Direction.HOGGING), hogging).ifPresent(warnings::add);
    Huls.warning(Huls.word(Direction.SAGGING), sagging).ifPresent(warnings::add);
    return warnings;
  }

  public Set<Formula> formulas() {
    return idealisation.formulas();
  }
}
