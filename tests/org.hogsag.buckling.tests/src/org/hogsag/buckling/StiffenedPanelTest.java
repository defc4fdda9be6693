package org.hogsag.buckling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;
import org.junit.jupiter.api.Test;

/** The values were worked from the formulas by a separate program. */
class StiffenedPanelTest {
  private static final Plating PLATING = new Plating(0.8, 16, 315);
  private static final Stiffener TEE = Stiffener.tee(350, 12, 150, 18, 315);
  private static final Stiffener ANGLE = Stiffener.angle(300, 11, 90, 16, 315);
  private static final Stiffener FLAT = Stiffener.flat(250, 18, 315);
  private static final Stresses STRESSES = Stresses.of(180, 0, 50);

  @Test
  void theEffectiveSection() {
    StiffenerResult result = StiffenedPanel.of(PLATING, TEE, 4).check(STRESSES, 0, 1);
    assertEquals(678.32, result.section().breadthMm(), 0.01);
    assertEquals(3.7311e8, result.section().inertiaMm4(), 1e4);
    assertEquals(1.3475e6, result.section().topModulusMm3(), 100);
    assertEquals(3.4835e6, result.section().plateModulusMm3(), 100);
    assertEquals(192.31, result.axialMPa(), 0.01);
    assertEquals(
        16.773,
        StiffenedPanel.of(PLATING, FLAT, 4).check(STRESSES, 0, 1).section().stiffenerAreaMm2()
            / 250,
        1e-3);
    assertEquals(
        13.391,
        1 / StiffenedPanel.of(PLATING, TEE, 4).check(Stresses.of(180, 0, 0), 0, 1).overall(),
        1e-3);
    assertEquals(
        41.887,
        1 / StiffenedPanel.of(PLATING, TEE, 4).check(Stresses.of(0, 0, 50), 0, 1).overall(),
        1e-3);
    assertEquals(
        7.614,
        panel(TEE, Ends.CONTINUOUS, StiffenerMethod.S11A)
            .check(STRESSES, 0, 1)
            .stiffenerInduced()
            .warpingMPa(),
        1e-3);
  }

  @Test
  void bothMethods() {
    expect(TEE, 0, 0.0817, 0.6603, 0.6267, 0.1097, 0.6639, 0.6251);
    expect(TEE, 200, 0.0817, 0.5298, 0.6939, 0.1097, 0.5181, 0.6977);
    expect(TEE, -200, 0.0817, 0.8788, 0.5714, 0.1097, 0.9098, 0.5652);
    expect(ANGLE, 0, 0.1413, 0.6966, 0.6358, 0.1820, 0.6972, 0.6337);
    expect(ANGLE, -200, 0.1413, 1.2872, 0.5654, 0.1820, 1.3974, 0.5519);
    expect(FLAT, 0, 0.3340, 0.8216, 0.6685, 0.3478, 0.8025, 0.6630);
  }

  @Test
  void stressesFromAnFeModel() {
    StiffenerResult result =
        StiffenedPanel.of(PLATING, TEE, 4).checkFe(Stresses.of(150, 40, 40), 200, 1);
    assertEquals(147.44, result.axialMPa(), 0.01);
    assertEquals(4.6037, 1 / result.overall(), 1e-4);
    assertEquals(0.5115, result.stiffenerInduced().utilisation(), 1e-4);
    assertEquals(0.5835, result.plateInduced().utilisation(), 1e-4);
  }

  @Test
  void pressureAloneCanFailAStiffener() {
    // p s l^2/24 over Z = 1.3475e6 mm3 reaches 315 N/mm2 at 796 kN/m2.
    for (StiffenerMethod method : StiffenerMethod.values()) {
      StiffenerResult result =
          panel(TEE, Ends.CONTINUOUS, method).check(Stresses.of(1, 0, 0), -800, 1);
      assertTrue(result.stiffenerInduced().failsByPressure());
      assertEquals(800 / 795.9, result.stiffenerInduced().pressureRatio(), 1e-3);
      assertEquals(StiffenerResult.UNBOUNDED, result.utilisation());
    }
  }

  @Test
  void noLoadAndTensionUseNothing() {
    for (StiffenerMethod method : StiffenerMethod.values()) {
      StiffenedPanel panel = panel(TEE, Ends.CONTINUOUS, method);
      assertEquals(0, panel.check(Stresses.of(0, 0, 0), 0, 1).utilisation());
      assertEquals(0, panel.check(Stresses.of(-200, 0, 0), 100, 1).utilisation());
    }
  }

  @Test
  void snipedEndsLoadThePlatingByTheirEccentricity() {
    StiffenerResult result =
        panel(TEE, Ends.BOTH_SNIPED, StiffenerMethod.S35).check(Stresses.of(50, 0, 0), 0, 1);
    EffectiveSection section = result.section();
    double eccentricMPa =
        1.2 * section.neutralAxisMm() * 50 * (12800 + 6900) / section.plateModulusMm3();
    assertEquals(eccentricMPa, result.plateInduced().bendingMPa(), 0.05 * eccentricMPa);
    assertEquals(0, result.stiffenerInduced().utilisation());
  }

  @Test
  void aBarThatTwistsBelowFourTenthsOfYieldFailsByTheOldMethod() {
    StiffenerResult result =
        panel(Stiffener.flat(400, 6, 315), Ends.CONTINUOUS, StiffenerMethod.S11A)
            .check(Stresses.of(20, 0, 0), 0, 1);
    assertEquals(StiffenerResult.UNBOUNDED, result.stiffenerInduced().utilisation());
  }

  @Test
  void everyPanelGetsANumberAndNoneWhoseStressIsOverItsLimitPasses() {
    Random random = new Random(13);
    for (int i = 0; i < 20_000; i++) {
      Plating plating = new Plating(random.nextDouble(0.2, 1.5), random.nextDouble(4, 90), 315);
      double height = random.nextDouble(60, 700);
      double web = random.nextDouble(4, 60);
      Stiffener bar =
          List.of(
                  Stiffener.flat(height, web, 355),
                  Stiffener.bulb(height, web, 235),
                  Stiffener.tee(height, web, 150, 15, 315),
                  Stiffener.angle(height, web, 90, 12, 315))
              .get(i % 4);
      double spanM = random.nextDouble(0.3, 8);
      Stresses stresses =
          new Stresses(
              random.nextInt(-3, 7) * 50,
              random.nextInt(-2, 4) * 40,
              random.nextInt(3) * 60,
              random.nextDouble(-3, 1),
              random.nextDouble(-3, 1));
      StiffenedPanel panel =
          new StiffenedPanel(
              plating,
              plating,
              bar,
              spanM,
              spanM,
              Ends.values()[i % 3],
              StiffenerMethod.values()[random.nextInt(2)]);
      StiffenerResult result = panel.check(stresses, random.nextInt(-3, 4) * 100, 1);
      assertTrue(
          Double.isFinite(
              result.utilisation()
                  + panel.plate(plating, PlateMethod.B).check(stresses, 1).utilisation()),
          "case " + i);
      for (StiffenerResult.Mode mode : List.of(result.stiffenerInduced(), result.plateInduced())) {
        assertTrue(
            mode.utilisation() >= 0 && (mode.stressRatio() < 1 || mode.utilisation() >= 1),
            "case " + i);
      }
    }
  }

  @Test
  void theModesOfUrS11() {
    expect(S11Buckling.plate(PLATING, 4, 1, 1.21), 296.64, 231.38);
    expect(S11Buckling.plate(new Plating(4, 16, 315), 0.8, 1, 1.21), 97.06, 97.06);
    expect(S11Buckling.shear(PLATING, 4), 407.88, 161.59);
    expect(S11Buckling.column(PLATING, TEE, 4), 2551.4, 305.28);
    expect(S11Buckling.torsional(PLATING, TEE, 4, 180), 520.61, 267.35);
    expect(S11Buckling.web(TEE), 920.19, 288.04);
  }

  private static void expect(Critical found, double elasticMPa, double criticalMPa) {
    assertEquals(elasticMPa, found.elasticMPa(), 5e-5 * elasticMPa);
    assertEquals(criticalMPa, found.criticalMPa(), 0.01);
  }

  private static StiffenedPanel panel(Stiffener bar, Ends ends, StiffenerMethod method) {
    return new StiffenedPanel(PLATING, PLATING, bar, 4, 4, ends, method);
  }

  private static void expect(Stiffener bar, double pressureKPa, double... expected) {
    for (StiffenerMethod method : StiffenerMethod.values()) {
      StiffenerResult result = panel(bar, Ends.CONTINUOUS, method).check(STRESSES, pressureKPa, 1);
      int at = 3 * method.ordinal();
      String what = bar.shape() + ", " + pressureKPa + ", " + method;
      assertEquals(expected[at], result.overall(), 1e-4, what);
      assertEquals(expected[at + 1], result.stiffenerInduced().utilisation(), 1e-4, what);
      assertEquals(expected[at + 2], result.plateInduced().utilisation(), 1e-4, what);
    }
  }
}
