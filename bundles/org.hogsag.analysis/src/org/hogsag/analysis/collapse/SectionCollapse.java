package org.hogsag.analysis.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNull;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Shells;
import org.hogsag.smith.Direction;
import org.hogsag.smith.FailureMode;

/**
 * A section's nonlinear runs beside its Smith result.
 *
 * @param missing the directions that were asked for but have no results yet
 */
public record SectionCollapse(
    @NonNull Girder girder,
    CollapseModel model,
    @NonNull List<CollapseRun> runs,
    List<Direction> missing)
    implements SecondOpinion {
  /** Below these, the validation's slender box is more than 3 % too strong. */
  private static final int FINE_LINEAR = 14;

  private static final int FINE_QUADRATIC = 6;

  /** Initial deformations soften a girder, and ends that cannot contract stiffen it by a tenth. */
  private static final double SOFTEST = 0.75;

  private static final double STIFFEST = 1.15;

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(smith().findings());
    missing.forEach(
        direction ->
            findings.add(
                Finding.warning(
                    "no-results", "There are no results for " + Huls.word(direction) + " yet.")));
    runs.forEach(run -> findings.addAll(findings(run)));
    CollapseSettings settings = model.settings();
    boolean linear = settings.shells() == Shells.LINEAR;
    int fine = linear ? FINE_LINEAR : FINE_QUADRATIC;
    if (settings.elementsPerSpacing() < fine) {
      findings.add(
          Finding.unsafe(
                  "coarse-mesh",
                  "With "
                      + settings.elementsPerSpacing()
                      + (linear ? " linear" : " quadratic")
                      + " shells per spacing the mesh is too stiff in buckling, and slender plating is"
                      + " too strong, by up to a quarter.")
              .withRemedy("Refine the mesh to " + fine + " per spacing."));
    }
    if (settings.extent() == Extent.ONE_BAY && runs.stream().anyMatch(this::failsAsColumn)) {
      findings.add(
          Finding.unsafe(
                  "one-bay-column",
                  "Smith's method finds beam column buckling, which one bay with clamped ends overrates.")
              .withRemedy("Run a half, one and a half bays as well."));
    }
    SecondOpinion.deformation(settings.imperfections()).ifPresent(findings::add);
    return findings;
  }

  private boolean failsAsColumn(CollapseRun run) {
    return smith().curve(run.direction()).orderOfCollapse().stream()
        .anyMatch(collapse -> collapse.beforePeak() && collapse.mode() == FailureMode.BEAM_COLUMN);
  }

  private List<Finding> findings(CollapseRun run) {
    List<Finding> findings = new ArrayList<>();
    String subject = "In " + Huls.word(run.direction());
    if (run.curve().outcome() == Outcome.LOWER_BOUND) {
      boolean atLimit =
          Math.abs(run.curve().last().curvaturePerM()) > 0.999 * model.lastCurvaturePerM();
      findings.add(
          Finding.warning(
                  "lower-bound",
                  subject
                      + " the run stopped before the peak, so its moment is only a lower bound.")
              .withRemedy(
                  atLimit
                      ? "Raise the curvature limit."
                      : "Let it finish, or try a smaller curvature step."));
    }
    stiffnessRatio(run).stream()
        .filter(ratio -> ratio < SOFTEST || ratio > STIFFEST)
        .forEach(
            ratio ->
                findings.add(
                    Finding.warning(
                        "stiffness-differs",
                        String.format(
                            Locale.ROOT,
                            "%s the model starts with %.2f times the section's bending stiffness: look at its shape before using the moment.",
                            subject,
                            ratio))));
    if (Math.abs(run.curve().greatest().momentKNm()) > smith().plasticMomentKNm()) {
      findings.add(
          Finding.unsafe(
                  "above-plastic-moment",
                  subject
                      + " the moment exceeds the plastic moment, as a coarse mesh cannot buckle and rigid"
                      + " ends keep yielding plates from contracting.")
              .withRemedy("Do not count on the excess."));
    }
    return findings;
  }
}
