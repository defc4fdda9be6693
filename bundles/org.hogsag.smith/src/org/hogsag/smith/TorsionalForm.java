package org.hogsag.smith;

/** Which edition's formula gives the torsional reference stress sigma_ET. */
public enum TorsionalForm {
  /** The older form, with a degree of fixation (UR S11A Annex 2 4.4.4). */
  A,
  /** The newer form, the least over the number of half waves (UR S35). */
  B
}
