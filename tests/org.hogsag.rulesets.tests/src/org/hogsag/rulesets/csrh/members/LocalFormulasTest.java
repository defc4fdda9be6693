package org.hogsag.rulesets.csrh.members;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hogsag.smith.Stiffener;
import org.junit.jupiter.api.Test;

/** A panel of 4000 x 800 mm of 315 N/mm2 under 250 kN/m2 and a hull girder stress of -180 N/mm2. */
class LocalFormulasTest {
  private static final double SHARE = -180.0 / 315;

  @Test
  void plating() {
    double coefficient = LocalFormulas.plateCoefficient(true, false, SHARE);
    assertEquals(0.76429, coefficient, 1e-5);
    assertEquals(12.881, LocalFormulas.plateMm(800, 4000, 250, coefficient * 315), 1e-3);
    assertEquals(0.81905, LocalFormulas.aspectFactor(800, 1000), 1e-5);
    assertEquals(
        9.223,
        LocalFormulas.plateMm(800, 1000, 250, LocalFormulas.plateCoefficient(true) * 315),
        1e-3);
    assertEquals(0.9 - 180.0 / 315, LocalFormulas.plateCoefficient(false, true, SHARE), 1e-12);
    assertEquals(18.551, LocalFormulas.bilgeMm(250, 4000, 2700), 1e-3);
    assertEquals(11.723, LocalFormulas.fenderMm(800, 45, 18, 315), 1e-3);
  }

  @Test
  void stiffeners() {
    double onPlateSide = LocalFormulas.stiffenerCoefficient(true, 250, SHARE);
    assertEquals(0.42857, onPlateSide, 1e-5);
    assertEquals(1975.3, LocalFormulas.modulusCm3(250, 800, 4, 12, onPlateSide * 315), 0.1);
    assertEquals(
        940.6,
        LocalFormulas.modulusCm3(
            -250, 800, 4, 12, LocalFormulas.stiffenerCoefficient(true, -250, SHARE) * 315),
        0.1);
    assertEquals(5.728, LocalFormulas.webMm(250, 800, 3.6, 384, 0.9 * 315), 1e-3);
  }

  @Test
  void slenderness() {
    assertEquals(9.262, LocalFormulas.slenderMm(800, 100, 315), 1e-3);
    assertEquals(5.403, LocalFormulas.slenderMm(350, 75, 315), 1e-3);
    assertEquals(7.236, LocalFormulas.slenderMm(75, 12, 315), 1e-3);
    Stiffener tee = Stiffener.tee(350, 12, 150, 18, 315);
    assertEquals(
        5256.7, LocalFormulas.leastInertiaCm4(4, NetSection.of(tee, 640, 16).areaCm2(), 315), 0.1);
    // The section that the buckling formulas find for this bar on 678.32 mm of plating.
    assertEquals(37_311, NetSection.of(tee, 678.32, 16).inertiaCm4(), 1);
    assertEquals(1347.5, NetSection.of(tee, 678.32, 16).modulusCm3(), 0.1);
  }
}
