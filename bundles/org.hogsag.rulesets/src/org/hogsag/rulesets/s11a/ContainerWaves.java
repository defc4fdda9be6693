package org.hogsag.rulesets.s11a;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Distribution;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Waterplane;
import org.hogsag.rules.WaveRule;

/** The wave loads of UR S11A.2.3. */
final class ContainerWaves implements WaveRule {
  static final List<Double> CORNERS =
      List.of(0.0, 0.1, 0.15, 0.2, 0.3, 0.35, 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 1.0);

  /** f_R. */
  private static final double OPERATIONAL = 0.85;

  private static final double MOMENT_LENGTH_M = 315;
  private static final double SHEAR_LENGTH_M = 330;
  private static final Distribution HOGGING =
      new Distribution(
          new double[] {0, 0.1, 0.35, 0.55, 0.8, 1}, new double[] {0, 0.15, 1, 1, 0.25, 0});
  private static final Distribution SAGGING =
      new Distribution(new double[] {0, 0.35, 0.6, 1}, new double[] {0, 1, 1, 0});

  @Override
  public Figure moment(MainDimensions ship, double xM, Sense sense) {
    boolean hogging = sense == Sense.HOGGING;
    double shape = (hogging ? HOGGING : SAGGING).at(ship.position(xM));
    double nonLinear = hogging ? hoggingFactor(ship) : saggingFactor(ship);
    return Figure.of(
        "M_wv",
        sense.sign() * 1.5 * ship.lengthM() * scaleKN(ship, MOMENT_LENGTH_M) * nonLinear * shape
            + 0.0,
        "kNm",
        (hogging ? "" : "-")
            + "1.5 f_R L^3 C C_W (B/L)^0.8 f_NL f_m, with f_NL = "
            + number(nonLinear)
            + " and f_m = "
            + number(shape),
        S11aFormula.WAVE_MOMENT_S11A);
  }

  @Override
  public Figure shear(MainDimensions ship, double xM, Sense sense) {
    double hogging = hoggingFactor(ship);
    double sagging = saggingFactor(ship);
    boolean positive = sense == Sense.POSITIVE;
    double aft = 5.2 * (0.3 + 0.7 * (positive ? hogging : sagging));
    double fore = 5.7 * (positive ? 0.25 + 0.75 * sagging : hogging);
    Distribution along =
        positive
            ? new Distribution(
                new double[] {0, 0.15, 0.3, 0.4, 0.55, 0.65, 0.85, 1},
                new double[] {0, aft, aft, 4, 4, fore, fore, 0})
            : new Distribution(
                new double[] {0, 0.15, 0.3, 0.4, 0.5, 0.6, 0.75, 1},
                new double[] {aft / 4, aft, aft, 4, 4, fore, fore, 0});
    double shape = along.at(ship.position(xM));
    return Figure.of(
        "Q_wv",
        sense.sign() * shape * scaleKN(ship, SHEAR_LENGTH_M) + 0.0,
        "kN",
        (positive ? "" : "-") + "f_q f_R L^2 C C_W (B/L)^0.8, with f_q = " + number(shape),
        S11aFormula.WAVE_SHEAR_S11A);
  }

  @Override
  public boolean floorsBlockCoefficient() {
    return false;
  }

  @Override
  public Optional<Figure> horizontalMoment(MainDimensions ship, double xM, double draughtM) {
    return Optional.empty();
  }

  @Override
  public List<Formula> momentShareFormulas(Condition condition) {
    return List.of();
  }

  @Override
  public List<Formula> shearShareFormulas(Condition condition) {
    return List.of();
  }

  static List<Figure> parameters(MainDimensions ship) {
    return List.of(
        Figure.factor("C_B", ship.blockCoefficient(), "block coefficient"),
        Figure.factor("C_W", form(ship).waterplaneCoefficient(), "waterplane coefficient"),
        Figure.factor(
            "C_M",
            parameter(ship, MOMENT_LENGTH_M),
            "wave parameter C for moments",
            S11aFormula.WAVE_PARAMETER_S11A),
        Figure.factor(
            "C_F",
            parameter(ship, SHEAR_LENGTH_M),
            "wave parameter C for shear forces",
            S11aFormula.WAVE_PARAMETER_S11A),
        Figure.factor("f_R", OPERATIONAL, "factor for the operational profile"),
        Figure.factor("f_Bow", flare(ship), "bow flare, (A_DK - A_WL) / (0.2 L z_f)"),
        Figure.factor("f_NL,hog", hoggingFactor(ship), "0.3 (C_B/C_W) T^0.5, at most 1.1"),
        Figure.factor(
            "f_NL,sag",
            saggingFactor(ship),
            "4.5 (1 + 0.2 f_Bow) / (C_W C_B^0.5 L^0.3), at least 1"));
  }

  static Waterplane form(MainDimensions ship) {
    return ship.form()
        .orElseThrow(
            () ->
                new InputException(
                    "particulars: the wave loads of UR S11A need waterplaneCoefficient, bowDeckAreaM2, bowWaterplaneAreaM2 and bowHeightM"));
  }

  /** f_Bow. */
  static double flare(MainDimensions ship) {
    Waterplane form = form(ship);
    return (form.bowDeckAreaM2() - form.bowWaterplaneAreaM2())
        / (0.2 * ship.lengthM() * form.bowHeightM());
  }

  private static double scaleKN(MainDimensions ship, double referenceM) {
    return OPERATIONAL
        * ship.lengthM()
        * ship.lengthM()
        * parameter(ship, referenceM)
        * form(ship).waterplaneCoefficient()
        * Math.pow(ship.breadthM() / ship.lengthM(), 0.8);
  }

  private static double parameter(MainDimensions ship, double referenceM) {
    double root =
        Math.sqrt(
            ship.lengthM() / (referenceM * Math.pow(form(ship).waterplaneCoefficient(), -1.3)));
    return root <= 1 ? 1 - 1.5 * Math.pow(1 - root, 2.2) : 1 - 0.45 * Math.pow(root - 1, 1.7);
  }

  private static double hoggingFactor(MainDimensions ship) {
    Waterplane form = form(ship);
    return Math.min(
        1.1,
        0.3 * ship.blockCoefficient() / form.waterplaneCoefficient() * Math.sqrt(form.draughtM()));
  }

  private static double saggingFactor(MainDimensions ship) {
    return Math.max(
        1,
        4.5
            * (1 + 0.2 * flare(ship))
            / (form(ship).waterplaneCoefficient()
                * Math.sqrt(ship.blockCoefficient())
                * Math.pow(ship.lengthM(), 0.3)));
  }
}
