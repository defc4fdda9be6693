package org.hogsag.loadcases.waves;

import java.util.Objects;
import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.FreeboardType;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;

/**
 * The particulars that motions and sea pressures depend on.
 *
 * @param waveCoefficient C
 * @param freeboardLengthM L_LL; its fore end is taken to be that of L
 * @param reducedFreeboard type B-60 or B-100
 * @param headingFactor f_beta of the head and following seas, where the ship's edition sets it
 */
public record Hull(
    double lengthM,
    double breadthM,
    double depthM,
    double scantlingDraughtM,
    double blockCoefficient,
    double speedKnots,
    boolean bilgeKeel,
    double waveCoefficient,
    double freeboardLengthM,
    boolean reducedFreeboard,
    OptionalDouble headingFactor) {
  /** Throws {@link InputException} if the main dimensions or the draught will not do. */
  public static Hull of(Ship ship, double speedKnots) {
    Particulars particulars = ship.getParticulars();
    MainDimensions main = MainDimensions.of(particulars);
    double draughtM = particulars.getScantlingDraughtM();
    if (!(draughtM > 0 && draughtM < main.depthM())) {
      throw new InputException(
          "particulars: the scantling draught must be given, above 0 and under the depth");
    }
    return new Hull(
        main.lengthM(),
        main.breadthM(),
        main.depthM(),
        draughtM,
        main.ruleBlockCoefficient(),
        speedKnots,
        particulars.isBilgeKeel(),
        main.waveCoefficient(),
        Objects.requireNonNullElse(particulars.getFreeboardLengthM(), main.lengthM()),
        particulars.getFreeboardType() == FreeboardType.REDUCED,
        GirderLoads.chosenHeadingFactor(ship));
  }
}
