package org.hogsag.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.hogsag.smith.ElementCurve;
import org.hogsag.smith.SmithElement;
import org.hogsag.smith.SmithSettings;

/**
 * The baseline: the rule procedure written plainly. Every step bisects for the neutral axis, and
 * every element's curves are evaluated directly each time. It is given the product's own formulas,
 * with their constants worked out once, and the loosest tolerance that a rule allows.
 */
final class PlainSmith {
  private static final int STEPS = 300;

  /** CSR-OT App A. */
  private static final double AXIS_TOLERANCE_M = 1e-4;

  private final double[] zM;
  private final double[] areaM2;
  private final ElementCurve[] curves;

  PlainSmith(List<SmithElement> elements, SmithSettings settings) {
    zM = elements.stream().mapToDouble(SmithElement::zM).toArray();
    areaM2 = elements.stream().mapToDouble(SmithElement::areaM2).toArray();
    curves =
        elements.stream()
            .map(element -> ElementCurve.of(element.input(), settings))
            .toArray(ElementCurve[]::new);
  }

  /** The highest of 300 steps; a negative step gives sagging. */
  double ultimateMomentKNm(double stepPerM) {
    double bottom = Arrays.stream(zM).min().orElseThrow();
    double top = Arrays.stream(zM).max().orElseThrow();
    double highest = 0;
    for (int step = 1; step <= STEPS; step++) {
      double curvature = step * stepPerM;
      double low = bottom;
      double high = top;
      while (high - low > AXIS_TOLERANCE_M) {
        double axis = (low + high) / 2;
        if (compressionKN(curvature, axis) * curvature > 0) {
          high = axis;
        } else {
          low = axis;
        }
      }
      highest = Math.max(highest, Math.abs(momentKNm(curvature, (low + high) / 2)));
    }
    return Math.copySign(highest, stepPerM);
  }

  private double compressionKN(double curvature, double axisM) {
    double force = 0;
    for (int i = 0; i < zM.length; i++) {
      force += curves[i].compressionMPa(curvature * (axisM - zM[i])) * areaM2[i];
    }
    return 1000 * force;
  }

  private double momentKNm(double curvature, double axisM) {
    double moment = 0;
    for (int i = 0; i < zM.length; i++) {
      moment += curves[i].compressionMPa(curvature * (axisM - zM[i])) * areaM2[i] * (axisM - zM[i]);
    }
    return 1000 * moment;
  }
}
