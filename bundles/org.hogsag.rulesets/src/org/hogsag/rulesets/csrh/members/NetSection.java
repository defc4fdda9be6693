package org.hogsag.rulesets.csrh.members;

import org.hogsag.smith.Stiffener;

/** A stiffener with a strip of plating, for bending about the axis parallel to the plating. */
record NetSection(double areaCm2, double inertiaCm4, double modulusCm3) {
  static NetSection of(Stiffener bar, double breadthMm, double plateMm) {
    double plateMm2 = breadthMm * plateMm;
    double areaMm2 = bar.areaMm2() + plateMm2;
    double axisMm = (bar.areaMm2() * bar.centroidMm() - plateMm2 * plateMm / 2) / areaMm2;
    double inertiaMm4 =
        strip(plateMm2, plateMm, -plateMm / 2 - axisMm)
            + strip(bar.webAreaMm2(), bar.webHeightMm(), bar.webHeightMm() / 2 - axisMm)
            + strip(
                bar.flangeAreaMm2(),
                bar.flangeThicknessMm(),
                bar.webHeightMm() + bar.flangeThicknessMm() / 2 - axisMm);
    double leverMm = Math.max(bar.heightMm() - axisMm, axisMm + plateMm);
    return new NetSection(areaMm2 / 100, inertiaMm4 / 1e4, inertiaMm4 / leverMm / 1000);
  }

  private static double strip(double areaMm2, double heightMm, double leverMm) {
    return areaMm2 * (heightMm * heightMm / 12 + leverMm * leverMm);
  }
}
