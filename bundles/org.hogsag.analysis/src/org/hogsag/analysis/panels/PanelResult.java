package org.hogsag.analysis.panels;

import java.util.List;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;

/**
 * The results of a {@link PanelStudy}.
 *
 * @param solved the panels that CalculiX ran
 * @param cached those that it had run before
 */
public record PanelResult(List<PanelCollapse> sections, int solved, int cached)
    implements Reported {
  public List<Formula> formulas() {
    return SecondOpinion.formulasOf(List.copyOf(sections));
  }

  @Override
  public List<Finding> findings() {
    return SecondOpinion.findingsOf(List.copyOf(sections));
  }
}
