package org.hogsag.loadcases.girder;

import java.util.OptionalDouble;
import org.hogsag.loadcases.spaces.Bay;

/**
 * The hull girder loads that a case must reach, as far as they are known without a mesh.
 *
 * @param station where the shear force is set
 * @param xM where the moments are taken
 * @param stillWaterKNm the still water's part of the vertical moment, after its factors
 * @param waveKNm the wave's part, after its factors
 * @param setShearKN at the station; empty where the shear force is only limited
 */
public record Target(
    Station station,
    double xM,
    double stillWaterKNm,
    double waveKNm,
    OptionalDouble setShearKN,
    double horizontalKNm,
    OptionalDouble torqueKNm,
    Scales scales) {
  /** A place in the middle hold. */
  public enum Station {
    AFT_BULKHEAD(1),
    CENTRE(0),
    FORE_BULKHEAD(-1);

    private final int inward;

    Station(int inward) {
      this.inward = inward;
    }

    /** The sign of a step in x into the hold. */
    public int inward() {
      return inward;
    }

    public double xM(Bay hold) {
      return hold.centreXM() - inward * hold.lengthM() / 2;
    }
  }

  /** The extreme wave loads: the scale of an error where a target is near 0. */
  public record Scales(double momentKNm, double shearKN, double torqueKNm) {}

  /** Hogging is positive. */
  public double momentKNm() {
    return stillWaterKNm + waveKNm;
  }

  /** 0 where none is set. */
  public double shearKN() {
    return setShearKN.orElse(0);
  }

  /** The hogging wave moment. */
  public double referenceKNm() {
    return scales.momentKNm();
  }
}
