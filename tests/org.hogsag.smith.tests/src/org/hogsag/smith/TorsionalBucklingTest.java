package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Plating 800 x 16 mm, span 4 m. The expected values were computed apart from this code. */
class TorsionalBucklingTest {
  private static final SmithSettings FORM_B = SmithSettings.DEFAULT.with(TorsionalForm.B);

  @Test
  void flatBar() {
    assertFormA(Samples.FLAT, 9375.0, 46.396, 2531.25, 75.049, 650.0);
    assertFormB(Samples.FLAT, 2531.25, 7, 684.3);
  }

  @Test
  void angle() {
    Stiffener angle = Stiffener.angle(300, 11, 90, 16, 315);
    assertFormA(angle, 23560.4, 23.914, 194920, 7.0213, 818.6);
    assertFormB(angle, 244832, 2, 950.4);
  }

  @Test
  void tee() {
    assertFormA(Samples.TEE, 51947.9, 46.680, 652460, 4.3971, 773.0);
    assertFormB(Samples.TEE, 652460, 2, 871.8);
  }

  @Test
  void trippingBracketsShortenTheTorsionalLengthButNotTheColumnKc521() {
    var bracketed = new CurveInput.StiffenerElement(Samples.PLATING, Samples.TEE, 8, false, 4);
    var plain = new CurveInput.StiffenerElement(Samples.PLATING, Samples.TEE, 8, false);
    assertEquals(773.0, TorsionalBuckling.of(bracketed, SmithSettings.DEFAULT).stressMPa(), 0.05);
    assertEquals(
        Samples.curve(plain).compressionMPa(FailureMode.BEAM_COLUMN, 0.001),
        Samples.curve(bracketed).compressionMPa(FailureMode.BEAM_COLUMN, 0.001));
  }

  private static void assertFormA(
      Stiffener bar, double polar, double venant, double warping, double fixation, double stress) {
    TorsionalBuckling found = TorsionalBuckling.of(Samples.on(bar), SmithSettings.DEFAULT);
    assertEquals(polar, found.polarCm4(), 0.05);
    assertEquals(venant, found.saintVenantCm4(), 0.0005);
    assertEquals(warping, found.warpingCm6(), 0.5);
    assertEquals(fixation, found.fixation(), 0.0005);
    assertEquals(stress, found.stressMPa(), 0.05);
  }

  private static void assertFormB(Stiffener bar, double warping, int halfWaves, double stress) {
    TorsionalBuckling found = TorsionalBuckling.of(Samples.on(bar), FORM_B);
    assertEquals(warping, found.warpingCm6(), 0.5);
    assertEquals(halfWaves, found.halfWaves());
    assertEquals(stress, found.stressMPa(), 0.05);
  }
}
