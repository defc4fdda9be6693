package org.hogsag.analysis.members;

import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;

/**
 * The hull girder loads of one load case at one x, with their signs.
 *
 * @param dynamic whether a wave acts
 * @param waveKNm M_wv_LC, as {@code horizontalKNm} is M_wh_LC, positive with starboard in tension
 * @param shearKN |Q_sw + Q_wv_LC|, with the still-water force that gives most
 */
public record GirderState(
    double xM,
    Condition condition,
    boolean dynamic,
    double hoggingKNm,
    double saggingKNm,
    double waveKNm,
    double horizontalKNm,
    double shearKN) {
  /** M_sw. */
  public double stillKNm(Sense sense) {
    return sense == Sense.HOGGING ? hoggingKNm : saggingKNm;
  }
}
