package org.hogsag.analysis.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.Girder;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.panels.PanelDeck;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.SmithResult;

/**
 * Smith's method on a girder's FE curves.
 *
 * @param results one for each direction that was asked for
 * @param largest of the panels' models
 */
public record PanelCollapse(
    @NonNull Girder girder,
    PanelSettings settings,
    List<PanelRow> rows,
    List<SmithResult> results,
    PanelDeck largest)
    implements SecondOpinion {

  @Override
  public List<CollapseRun> runs() {
    return results.stream()
        .map(result -> CollapseRun.of(result, !notConverged().isEmpty()))
        .toList();
  }

  /** Those that keep the rule's curve. */
  public List<PanelRow> notConverged() {
    return rows.stream().filter(row -> !row.curve().converged()).toList();
  }

  /** The share of the section's area that has an FE curve. */
  public double computedShare() {
    return rows.stream()
        .filter(row -> row.curve().converged())
        .mapToDouble(PanelRow::areaShare)
        .sum();
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(smith().findings());
    notConverged().forEach(row -> findings.add(notConverged(row)));
    for (SmithResult result : results) {
      String subject = Huls.word(result.direction()) + " on the FE curves";
      Huls.finding(subject, result).ifPresent(findings::add);
      List<ElementState> states = result.statesAt(result.peakIndex());
      String beyond =
          rows.stream()
              .filter(row -> row.curve().converged() && isBeyond(row, states))
              .map(row -> Integer.toString(row.number()))
              .collect(Collectors.joining(", "));
      if (!beyond.isEmpty()) {
        findings.add(
            Finding.warning(
                "curve-extended",
                "At the peak of "
                    + subject
                    + ", these panels are shortened beyond their runs, where their curves are extended: "
                    + beyond
                    + "."));
      }
    }
    if (settings.elementsPerSpacing() < PanelSettings.DEFAULT.elementsPerSpacing()) {
      findings.add(
          Finding.unsafe("coarse-mesh", "So coarse a mesh makes slender plating too strong.")
              .withRemedy(
                  "Refine the mesh to "
                      + PanelSettings.DEFAULT.elementsPerSpacing()
                      + " per spacing."));
    }
    SecondOpinion.deformation(settings.imperfections()).ifPresent(findings::add);
    return findings;
  }

  private static boolean isBeyond(PanelRow row, List<ElementState> states) {
    return row.elements().stream()
        .anyMatch(element -> -states.get(element).relativeStrain() > row.curve().lastStrain());
  }

  private static Finding notConverged(PanelRow row) {
    String how =
        row.curve().lastStrain() > 0
            ? "It stopped at "
                + Numbers.number(row.curve().lastStrain())
                + " yield strains, having carried "
                + Numbers.plain(row.curve().peak() * row.yieldMPa(), 0)
                + " N/mm2 where the rule gives "
                + Numbers.plain(row.rulePeakMPa(), 0)
                + "."
            : row.panel().pressureKPa() == 0
                ? "It stopped at once."
                : "It stopped at once, so the pressure alone may break it.";
    return Finding.unsafe(
        "panel-not-converged",
        "Panel "
            + row.label()
            + " did not converge, and keeps the rule's curve, which may flatter it. "
            + how);
  }
}
