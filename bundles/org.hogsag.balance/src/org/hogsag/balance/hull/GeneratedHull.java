package org.hogsag.balance.hull;

import static org.hogsag.core.units.Numbers.plain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hogsag.core.InputException;

/**
 * A form with a given block coefficient and centre of buoyancy: a parallel middle body between a
 * run and an entrance whose sectional area follows a power law. Sections are wall-sided above the
 * draught. With a block coefficient of 1 it is a box.
 */
public final class GeneratedHull implements Hull {
  /** Fine forms keep a tenth of the length parallel, and get straighter ends instead. */
  private static final double LONGEST_ENDS = 0.9;

  /** How unlike the two ends may be, as a share of their sum: by default, and at most. */
  private static final double USUAL_SKEW = 0.6;

  private static final double GREATEST_SKEW = 0.95;

  private final double lengthM;
  private final double breadthM;
  private final double depthM;
  private final double draughtM;
  private final double blockCoefficient;
  private final double midshipCoefficient;
  private final double exponent;
  private final double runM;
  private final double entranceM;
  private final double centreXM;

  /** Without a centre of buoyancy, it lies (19.4 C_P - 13.5) % of L forward of amidships. */
  public GeneratedHull(
      double lengthM,
      double breadthM,
      double depthM,
      double draughtM,
      double blockCoefficient,
      OptionalDouble typedCentreXM) {
    this.lengthM = lengthM;
    this.breadthM = breadthM;
    this.depthM = depthM;
    this.draughtM = draughtM;
    this.blockCoefficient = blockCoefficient;
    midshipCoefficient = 1 / (1 + Math.pow(1 - blockCoefficient, 3.5));
    double prismatic = blockCoefficient / midshipCoefficient;
    exponent = Math.min(2, LONGEST_ENDS / (1 - prismatic) - 1);
    double endsM = (exponent + 1) * (1 - prismatic) * lengthM;
    // An end of length l lacks l / (p + 1) of a prism, at l / (p + 2) from its tip.
    double reachM =
        endsM * (lengthM / 2 - endsM / (exponent + 2)) / ((exponent + 1) * prismatic * lengthM);
    double usualM = (0.194 * prismatic - 0.135) * lengthM;
    centreXM =
        typedCentreXM.orElse(
            lengthM / 2 + Math.copySign(Math.min(Math.abs(usualM), USUAL_SKEW * reachM), usualM));
    double shiftM = centreXM - lengthM / 2;
    if (Math.abs(shiftM) > GREATEST_SKEW * reachM + 1e-9) {
      throw new InputException(
          "hull form: with a block coefficient of %s, the centre of buoyancy must lie between x = %s m and %s m, but is at %s m"
              .formatted(
                  plain(blockCoefficient, 3),
                  plain(lengthM / 2 - GREATEST_SKEW * reachM, 2),
                  plain(lengthM / 2 + GREATEST_SKEW * reachM, 2),
                  plain(centreXM, 2)));
    }
    runM = reachM == 0 ? 0 : endsM * (1 + shiftM / reachM) / 2;
    entranceM = endsM - runM;
  }

  @Override
  public double aftXM() {
    return 0;
  }

  @Override
  public double foreXM() {
    return lengthM;
  }

  @Override
  public double areaM2(double xM, double levelZM) {
    double fullness = fullness(xM);
    if (fullness <= 0 || levelZM <= 0) {
      return 0;
    }
    // The waterline is fuller than the area curve, so the end sections are V-shaped.
    double waterlineM = breadthM * Math.sqrt(fullness);
    double coefficient = midshipCoefficient * Math.sqrt(fullness);
    double atDraughtM2 = coefficient * waterlineM * draughtM;
    return levelZM < draughtM
        ? atDraughtM2 * Math.pow(levelZM / draughtM, 1 / coefficient)
        : atDraughtM2 + waterlineM * (Math.min(levelZM, depthM) - draughtM);
  }

  /** The sectional area at the draught, as a share of that amidships. */
  private double fullness(double xM) {
    if (xM < 0 || xM > lengthM) {
      return 0;
    }
    double fromTip =
        xM < runM ? xM / runM : xM > lengthM - entranceM ? (lengthM - xM) / entranceM : 1;
    return fromTip == 1 ? 1 : 1 - Math.pow(1 - fromTip, exponent);
  }

  @Override
  public double deckZM(double xM) {
    return depthM;
  }

  @Override
  public double keelZM(double xM) {
    return 0;
  }

  @Override
  public List<Double> cornersXM() {
    // The form changes fastest at its tips, which a very full hull has within one strip.
    return Stream.of(1.0, 0.5, 0.2, 0.05)
        .flatMap(share -> Stream.of(share * runM, lengthM - share * entranceM))
        .toList();
  }

  @Override
  public String origin() {
    return "The hull form is generated, not the ship's own: from L, B, T, a block coefficient of %s and a centre of buoyancy at x = %s m."
        .formatted(plain(blockCoefficient, 3), plain(centreXM, 2));
  }
}
