package org.hogsag.analysis.damage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.model.Labels;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SolverStatus;

/**
 * A damage that the user entered, with a free-axis result in each direction.
 *
 * @param interaction the ultimate moment all round, in ship axes
 */
public record UserDamage(
    ResidualCase hogging, ResidualCase sagging, List<InteractionPoint> interaction)
    implements Reported {
  public UserDamage {
    interaction = List.copyOf(interaction);
  }

  public List<ResidualCase> results() {
    return List.of(hogging, sagging);
  }

  @Override
  public List<Finding> findings() {
    Set<Finding> findings = new LinkedHashSet<>(hogging.findings());
    findings.addAll(sagging.findings());
    for (InteractionPoint point : interaction) {
      if (point.status() != SolverStatus.PEAK_FOUND) {
        findings.add(
            Finding.warning(
                "interaction-not-solved",
                "On part of the interaction curve of damage "
                    + Labels.quoted(hogging.name())
                    + ": "
                    + point.status().description()
                    + "."));
      }
    }
    return List.copyOf(findings);
  }
}
