package org.hogsag.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.SmithResult;

/**
 * Which point of the curves the drawing shows. It is no index, so it carries over to new results.
 *
 * @param curvaturePerM a magnitude; NaN for the peak
 */
public record Cursor(Direction direction, double curvaturePerM) {
  /** One point of one curve. */
  public record At(SmithResult curve, int index) {
    public CurvePoint point() {
      return curve.points().get(index);
    }

    public List<ElementState> states() {
      return curve.statesAt(index);
    }
  }

  public static Cursor peak(Direction direction) {
    return new Cursor(direction, Double.NaN);
  }

  /** At a signed curvature. */
  public static Cursor of(double curvaturePerM) {
    return new Cursor(
        curvaturePerM > 0 ? Direction.HOGGING : Direction.SAGGING, Math.abs(curvaturePerM));
  }

  public At on(Strength strength) {
    SmithResult curve = direction == Direction.HOGGING ? strength.hogging() : strength.sagging();
    if (Double.isNaN(curvaturePerM)) {
      return new At(curve, curve.peakIndex());
    }
    return new At(
        curve,
        IntStream.range(0, curve.points().size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> Math.abs(Math.abs(curve.points().get(i).curvaturePerM()) - curvaturePerM)))
            .orElseThrow());
  }

  /** The first point that carries a moment of this size, or else the peak. */
  static At carrying(SmithResult curve, double momentKNm) {
    return new At(
        curve,
        IntStream.range(0, curve.peakIndex())
            .filter(i -> Math.abs(curve.points().get(i).momentKNm()) >= momentKNm)
            .findFirst()
            .orElse(curve.peakIndex()));
  }
}
