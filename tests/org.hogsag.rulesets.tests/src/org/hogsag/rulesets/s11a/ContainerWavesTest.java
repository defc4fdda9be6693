package org.hogsag.rulesets.s11a;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.core.InputException;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Waterplane;
import org.hogsag.rules.WaveRule;
import org.junit.jupiter.api.Test;

/** The values were worked from the rule's formulas by a separate program. */
class ContainerWavesTest {
  private static final WaveRule WAVES = RuleSets.byId("UR S11A").waves();
  private static final MainDimensions SMALLER =
      new MainDimensions(
          300, 48, 25, 0.66, Optional.of(new Waterplane(0.84, 2000, 1000, 15, 14.5)));
  private static final MainDimensions LARGER =
      new MainDimensions(390, 59, 30, 0.72, Optional.of(new Waterplane(0.90, 3200, 1900, 17, 16)));

  @Test
  void parametersAndPlateaus() {
    expect(
        SMALLER,
        new double[] {0.98352, 0.97735, 0.85, 1.1111, 0.8976, 1.4560},
        5_892_555,
        -9_558_919,
        69_981,
        -74_170,
        -99_451,
        110_898,
        57_989);
    expect(
        LARGER,
        new double[] {0.99818, 0.99964, 0.85, 0.9804, 0.9600, 1.1769},
        14_396_559,
        -17_649_463,
        129_757,
        -140_478,
        -150_027,
        165_747,
        102_689);
  }

  @Test
  void alongTheLength() {
    double[][] rows = {
      {0, 0, 0, 0, -24_863},
      {0.2, 2_887_352, -5_462_240, 69_981, -99_451},
      {0.7, 3_240_905, -7_169_189, 110_898, -74_170},
      {0.9, 736_569, -2_389_730, 73_932, -29_668}
    };
    for (double[] row : rows) {
      for (Sense sense : Sense.values()) {
        assertEquals(
            row[1 + sense.ordinal()], WAVES.moment(SMALLER, 300 * row[0], sense).value(), 1);
        assertEquals(row[3 + sense.ordinal()], shearKN(SMALLER, row[0], sense), 1);
      }
    }
  }

  @Test
  void theLoadsAreStraightBetweenTheCornersThatAreChecked() {
    for (int i = 1; i < ContainerWaves.CORNERS.size(); i++) {
      double aftM = 300 * ContainerWaves.CORNERS.get(i - 1);
      double foreM = 300 * ContainerWaves.CORNERS.get(i);
      for (Sense sense : Sense.values()) {
        DoubleUnaryOperator both =
            xM ->
                WAVES.moment(SMALLER, xM, sense).value() + WAVES.shear(SMALLER, xM, sense).value();
        assertEquals(
            (both.applyAsDouble(aftM) + both.applyAsDouble(foreM)) / 2,
            both.applyAsDouble((aftM + foreM) / 2),
            1e-3);
      }
    }
  }

  @Test
  void aMissingWaterplaneIsNamed() {
    InputException refused =
        assertThrows(
            InputException.class,
            () -> WAVES.moment(new MainDimensions(300, 48, 25, 0.66), 150, Sense.HOGGING));
    assertTrue(refused.getMessage().contains("waterplaneCoefficient"));
  }

  private static void expect(MainDimensions ship, double[] factors, double... loads) {
    List<Figure> parameters = ContainerWaves.parameters(ship);
    for (int i = 0; i < factors.length; i++) {
      assertEquals(factors[i], parameters.get(i + 2).value(), 6e-5, parameters.get(i + 2).symbol());
    }
    double[] found = {
      WAVES.moment(ship, ship.lengthM() / 2, Sense.HOGGING).value(),
      WAVES.moment(ship, ship.lengthM() / 2, Sense.SAGGING).value(),
      shearKN(ship, 0.2, Sense.POSITIVE),
      shearKN(ship, 0.7, Sense.NEGATIVE),
      shearKN(ship, 0.2, Sense.NEGATIVE),
      shearKN(ship, 0.7, Sense.POSITIVE),
      shearKN(ship, 0.5, Sense.POSITIVE)
    };
    for (int i = 0; i < loads.length; i++) {
      assertEquals(loads[i], found[i], 1);
    }
  }

  private static double shearKN(MainDimensions ship, double position, Sense sense) {
    return WAVES.shear(ship, position * ship.lengthM(), sense).value();
  }
}
