package org.hogsag.rules;

import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Particulars;

/** The particulars that the hull girder formulas use. */
public record MainDimensions(
    double lengthM,
    double breadthM,
    double depthM,
    double blockCoefficient,
    Optional<Waterplane> form) {
  /** UR S11 takes no smaller block coefficient in the wave loads. */
  public static final double LEAST_BLOCK_COEFFICIENT = 0.6;

  /** The wave coefficient falls to zero at a little over 1,000 m. */
  private static final double LONGEST_M = 1000;

  private static final double POSITION_TOLERANCE = 1e-9;

  public MainDimensions {
    require("rule length", lengthM, LONGEST_M);
    require("breadth", breadthM, LONGEST_M);
    require("depth", depthM, LONGEST_M);
    require("block coefficient", blockCoefficient, 1);
  }

  public MainDimensions(double lengthM, double breadthM, double depthM, double blockCoefficient) {
    this(lengthM, breadthM, depthM, blockCoefficient, Optional.empty());
  }

  public static MainDimensions of(Particulars particulars) {
    return new MainDimensions(
        particulars.getRuleLengthM(),
        particulars.getBreadthM(),
        particulars.getDepthM(),
        particulars.getBlockCoefficient(),
        Waterplane.of(particulars));
  }

  private static void require(String name, double value, double greatest) {
    if (!(value > 0 && value <= greatest)) {
      throw new InputException(
          "particulars: the "
              + name
              + " must be above 0 and at most "
              + Numbers.number(greatest)
              + ", but is "
              + (Double.isNaN(value) ? "missing" : Numbers.number(value)));
    }
  }

  /** C. The rules give it from 90 m to 500 m; beyond, the end branches are continued. */
  public double waveCoefficient() {
    if (lengthM <= 300) {
      return 10.75 - Math.pow((300 - lengthM) / 100, 1.5);
    }
    return lengthM <= 350 ? 10.75 : 10.75 - Math.pow((lengthM - 350) / 150, 1.5);
  }

  /** The branch of {@link #waveCoefficient} that applies. */
  public String waveCoefficientExpression() {
    if (lengthM <= 300) {
      return "10.75 - ((300 - L)/100)^1.5";
    }
    return lengthM <= 350 ? "10.75 from 300 m to 350 m" : "10.75 - ((L - 350)/150)^1.5";
  }

  /** C_B as the load formulas take it. */
  public double ruleBlockCoefficient() {
    return Math.max(LEAST_BLOCK_COEFFICIENT, blockCoefficient);
  }

  /** x/L. */
  public double position(double xM) {
    return xM / lengthM;
  }

  /** Within 0.4 L amidships. */
  public boolean amidships(double xM) {
    return Math.abs(position(xM) - 0.5) <= 0.2 + POSITION_TOLERANCE;
  }

  /** C L B, which every load formula starts from. */
  public double clb() {
    return waveCoefficient() * lengthM * breadthM;
  }
}
