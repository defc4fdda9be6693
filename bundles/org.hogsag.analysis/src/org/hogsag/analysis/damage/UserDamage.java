package org.hogsag.analysis.damage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.model.Labels;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SolverStatus;

/**
 * A damage that the user entered, with a free-axis result in each direction.
 *
 * @param interaction the ultimate moment all round, in ship axes
 */
public record UserDamage(
    ResidualCase hogging, ResidualCase sagging, List<InteractionPoint> interaction) {
  public UserDamage {
    interaction = List.copyOf(interaction);
  }

  public List<ResidualCase> results() {
    return List.of(hogging, sagging);
  }

  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>(hogging.warnings());
    warnings.addAll(sagging.warnings());
    for (InteractionPoint point : interaction) {
      if (point.status() != SolverStatus.PEAK_FOUND) {
        warnings.add(
            "On part of the interaction curve of damage "
                + Labels.quoted(hogging.name())
                + ": "
                + point.status().description()
                + ".");
      }
    }
    return List.copyOf(warnings);
  }
}
