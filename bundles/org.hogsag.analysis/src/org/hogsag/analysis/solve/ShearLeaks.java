package org.hogsag.analysis.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.fe.results.Solution;

/**
 * Finds where plates carry the hull's shear force across their thickness. Thin plates cannot, but
 * CalculiX's do between close supports, and so relieve the sides and girders. Our writer prevents
 * it; a user's own deck may not.
 */
final class ShearLeaks {
  private static final int CUTS = 48;

  /** A plate's own shear under pressure changes sign within its span, and so averages out. */
  private static final int NEIGHBOURS = 3;

  /** Of the greatest shear force in the hold. */
  private static final double NOTABLE_SHARE = 0.05;

  /** Below this share of the moment over the hold's length, a case has no shear to speak of. */
  private static final double NOTABLE_SHEAR = 0.01;

  private final Set<String> cases = new LinkedHashSet<>();
  private double worstShare;
  private String worstPlace = "";

  void inspect(String caseId, Solution solution, double aftM, double foreM) {
    double[] xsM =
        IntStream.range(0, CUTS)
            .mapToDouble(i -> aftM + (foreM - aftM) * (i + 0.5) / CUTS)
            .toArray();
    List<GirderForces> cuts = DoubleStream.of(xsM).mapToObj(xM -> solution.cut(xM, 0)).toList();
    double greatestKN =
        cuts.stream()
            .mapToDouble(
                cut ->
                    Math.max(
                        Math.abs(cut.verticalShearKN()),
                        NOTABLE_SHEAR * Math.abs(cut.verticalMomentKNm()) / (foreM - aftM)))
            .max()
            .orElseThrow();
    for (int i = 0; i < CUTS; i++) {
      // Only shear in the sense of the hull's takes load off the sides.
      double share =
          cuts.subList(Math.max(0, i - NEIGHBOURS), Math.min(CUTS, i + NEIGHBOURS + 1)).stream()
                  .mapToDouble(cut -> Math.signum(cut.verticalShearKN()) * cut.acrossPlatesKN())
                  .average()
                  .orElseThrow()
              / greatestKN;
      if (share > NOTABLE_SHARE) {
        cases.add(caseId);
        if (share > worstShare) {
          worstShare = share;
          worstPlace = String.format(Locale.ROOT, "x = %.1f m in case %s", xsM[i], caseId);
        }
      }
    }
  }

  Optional<Finding> finding() {
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.unsafe(
                "shear-locking",
                String.format(
                    Locale.ROOT,
                    "Stresses in sides, girders and floors may read low; refine the mesh between close supports. In %d of the cases,"
                        + " CalculiX's plates carry part of the shear force across their thickness, which thin plates cannot: up to %.0f %% of the hold's greatest, at %s.",
                    cases.size(),
                    100 * worstShare,
                    worstPlace)));
  }
}
