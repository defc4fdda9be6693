package org.hogsag.balance.statics;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.hogsag.balance.hull.Hull;
import org.hogsag.core.InputException;

/**
 * Finds the waterline at which buoyancy and weight agree in size and in x. Heights of the centres
 * play no part, as is usual at a small trim.
 *
 * <p>The unknowns are the draughts at the two ends, and the residuals the net upward load's shares
 * at those ends. These are the gradient of a convex potential, so Newton's method converges once
 * its steps are kept from overshooting, and it runs away only if there is no equilibrium.
 */
public final class Equilibrium {
  /** Of the weight. */
  private static final double TOLERANCE = 1e-12;

  private static final int MOST_STEPS = 100;
  private static final int MOST_HALVINGS = 60;

  private final Hull hull;
  private final Flood flood;
  private final Strips strips;
  private final double[] weightsTPerM;
  private final double weightT;
  private final double depthM;

  private Equilibrium(Hull hull, List<Block> blocks, Flood flood) {
    this.hull = hull;
    this.flood = flood;
    strips = new Strips(hull, blocks, flood);
    weightsTPerM = strips.sample(blocks);
    weightT = Block.totalT(blocks);
    depthM =
        hull.cornersXM().stream()
            .mapToDouble(xM -> hull.deckZM(xM) - hull.keelZM(xM))
            .max()
            .orElseThrow();
  }

  /** Throws {@link SinksException} if there is no equilibrium. */
  public static Afloat of(Hull hull, List<Block> blocks, Flood flood) {
    if (!(Block.totalT(blocks) > 0)) {
      throw new InputException("the weights add up to nothing");
    }
    Equilibrium equilibrium = new Equilibrium(hull, blocks, flood);
    Waterline line = equilibrium.solve(Block.centreXM(blocks));
    Strips strips = equilibrium.strips;
    return new Afloat(
        hull,
        line,
        strips,
        equilibrium.weightsTPerM,
        strips.sample(xM -> SEA_WATER_TM3 * hull.areaM2(xM, line.draughtM(xM))),
        strips.sample(xM -> equilibrium.waterTPerM(xM, line.draughtM(xM))));
  }

  private Waterline solve(double centreXM) {
    double reserveT = strips.sum(strips.sample(xM -> liftTPerM(xM, Double.MAX_VALUE)));
    if (weightT > reserveT) {
      throw new SinksException(
          ": it weighs %s t, and its hull carries %s t with the whole deck awash"
              .formatted(grouped(weightT, 0), grouped(reserveT, 0)));
    }
    double middleXM = (hull.aftXM() + hull.foreXM()) / 2;
    double guessM = hull.keelZM(middleXM) + depthM * weightT / reserveT;
    Waterline line = new Waterline(hull.aftXM(), guessM, hull.foreXM(), guessM);
    Vector2D residual = residualT(line);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (residual.getNorm() <= TOLERANCE * weightT) {
        return line;
      }
      Vector2D moveM = newtonStepM(line, residual);
      Vector2D next = residualT(line.sunk(moveM.getX(), moveM.getY()));
      for (int i = 0; i < MOST_HALVINGS && overshoots(residual, next, moveM); i++) {
        moveM = moveM.scalarMultiply(0.5);
        next = residualT(line.sunk(moveM.getX(), moveM.getY()));
      }
      line = line.sunk(moveM.getX(), moveM.getY());
      residual = next;
    }
    throw new SinksException(
        " by the %s: at no trim does the buoyancy come under its centre of gravity, at x = %s m"
            .formatted(line.trimM() > 0 ? "stern" : "head", plain(centreXM, 2)));
  }

  private static boolean overshoots(Vector2D before, Vector2D after, Vector2D moveM) {
    return after.dotProduct(moveM) > -0.25 * before.dotProduct(moveM);
  }

  private Vector2D newtonStepM(Waterline line, Vector2D residual) {
    double deltaM = 1e-6 * depthM;
    // A little stiffness keeps the step defined while the waterline misses the hull.
    double least = 1e-9 * weightT / depthM;
    Vector2D byAft = residualT(line.sunk(deltaM, 0)).subtract(residual).scalarMultiply(1 / deltaM);
    Vector2D byFore = residualT(line.sunk(0, deltaM)).subtract(residual).scalarMultiply(1 / deltaM);
    double aft = Math.max(0, byAft.getX()) + least;
    double fore = Math.max(0, byFore.getY()) + least;
    double both = Math.min(Math.abs(byAft.getY()), 0.999_999 * Math.sqrt(aft * fore));
    Vector2D moveM =
        new Vector2D(
                both * residual.getY() - fore * residual.getX(),
                both * residual.getX() - aft * residual.getY())
            .scalarMultiply(1 / (aft * fore - both * both));
    return moveM.scalarMultiply(Math.min(1, depthM / moveM.getNormInf()));
  }

  private Vector2D residualT(Waterline line) {
    double aftT = 0;
    double foreT = 0;
    for (int i = 0; i < weightsTPerM.length; i++) {
      double xM = strips.sampleXM(i);
      double netT = (liftTPerM(xM, line.draughtM(xM)) - weightsTPerM[i]) * strips.widthM(i / 2) / 2;
      aftT += netT * (1 - line.share(xM));
      foreT += netT * line.share(xM);
    }
    return new Vector2D(aftT, foreT);
  }

  private double liftTPerM(double xM, double levelZM) {
    return SEA_WATER_TM3 * hull.areaM2(xM, levelZM) - waterTPerM(xM, levelZM);
  }

  private double waterTPerM(double xM, double levelZM) {
    if (!flood.covers(xM)) {
      return 0;
    }
    double insideZM = Math.min(levelZM, hull.deckZM(xM));
    return SEA_WATER_TM3
        * Math.min(hull.areaM2(xM, levelZM), flood.waterAreaM2().applyAsDouble(xM, insideZM));
  }
}
