package org.hogsag.analysis.members;

import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.rules.Sense;

/**
 * One load case of one design load set at one x.
 *
 * @param pressure of the space that it loads
 * @param sea what presses back where the other side is the outer shell
 */
public record MemberLoad(
    String name, GirderState girder, Use use, Pressure pressure, Pressure sea) {
  /** Which checks take the load. */
  public enum Use {
    INTACT,
    /** The pressure of flood water. */
    FLOODING,
    BUCKLING_ONLY
  }

  /** Such as "SEA-1, HSM-2, hogging". */
  public String label(Sense still) {
    return name + ", " + still.ofMoment();
  }
}
