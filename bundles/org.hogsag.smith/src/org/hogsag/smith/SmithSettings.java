package org.hogsag.smith;

/** The choices that differ between rule sets and editions. */
public record SmithSettings(
    TorsionalForm torsionalForm,
    MixedSteel mixedSteel,
    Stepping stepping,
    double youngsModulusMPa) {

  /** Young's modulus of the rules, N/mm2. */
  public static final double STEEL_MODULUS_MPA = 206_000;

  /** Form A, equivalent yield stresses and the stepping of CSR-BC and CSR-H. */
  public static final SmithSettings DEFAULT =
      new SmithSettings(TorsionalForm.A, MixedSteel.EQUIVALENT_YIELD, Stepping.DECK_YIELD_PERCENT);

  public SmithSettings {
    Require.positive("Young's modulus", youngsModulusMPa);
  }

  /** With the rules' Young's modulus. */
  public SmithSettings(TorsionalForm torsionalForm, MixedSteel mixedSteel, Stepping stepping) {
    this(torsionalForm, mixedSteel, stepping, STEEL_MODULUS_MPA);
  }

  public SmithSettings with(TorsionalForm form) {
    return new SmithSettings(form, mixedSteel, stepping, youngsModulusMPa);
  }

  public SmithSettings with(MixedSteel method) {
    return new SmithSettings(torsionalForm, method, stepping, youngsModulusMPa);
  }

  public SmithSettings with(Stepping steps) {
    return new SmithSettings(torsionalForm, mixedSteel, steps, youngsModulusMPa);
  }
}
