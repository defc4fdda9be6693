package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.cube;
import static org.hogsag.buckling.Elastic.referenceMPa;
import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.Require;
import org.hogsag.smith.Stiffener;

/**
 * A plane rectangular plate between its supports, UR S35 Sec 5 [2.2].
 *
 * @param lengthM the side along x; either side may be the longer
 * @param longFactor F_long, for the restraint of the long edges
 * @param transverseFactor F_tran
 * @param openingFactor what an opening leaves of the buckling factor for shear
 */
public record PlatePanel(
    double lengthM,
    double breadthM,
    double thicknessMm,
    double yieldMPa,
    PlateMethod method,
    Edges edges,
    double longFactor,
    double transverseFactor,
    double openingFactor) {
  /** F_long of an edge along a girder of high rigidity. */
  public static final double GIRDER_LONG_FACTOR = 1.4;

  private static final double LARGEST_OPENING = 0.7;

  public PlatePanel {
    Require.positive("The length of a panel", lengthM);
    Require.positive("The breadth of a panel", breadthM);
    Require.positive("The net thickness of a panel", thicknessMm);
    Require.positive("The yield stress of a panel", yieldMPa);
    Require.positive("F_long", longFactor);
    Require.positive("F_tran", transverseFactor);
    Require.positive("The opening factor", openingFactor);
  }

  /** Simply supported and unstiffened, by Method A. */
  public static PlatePanel of(
      double lengthM, double breadthM, double thicknessMm, double yieldMPa) {
    return new PlatePanel(
        lengthM, breadthM, thicknessMm, yieldMPa, PlateMethod.A, Edges.SIMPLY_SUPPORTED, 1, 1, 1);
  }

  /** F_long of an edge along this stiffener. A panel takes the mean of its two long edges. */
  public static double longFactor(Stiffener stiffener, Ends ends, double plateThicknessMm) {
    double c =
        switch (stiffener.shape()) {
          case FLAT -> 0.1;
          case BULB, TEE -> 0.3;
          case ANGLE -> 0.4;
        };
    return ends == Ends.CONTINUOUS
        ? 1 + c * cube(Math.min(1, stiffener.webThicknessMm() / plateThicknessMm))
        : 1;
  }

  public PlatePanel with(PlateMethod other) {
    return new PlatePanel(
        lengthM,
        breadthM,
        thicknessMm,
        yieldMPa,
        other,
        edges,
        longFactor,
        transverseFactor,
        openingFactor);
  }

  public PlatePanel with(Edges other) {
    return new PlatePanel(
        lengthM,
        breadthM,
        thicknessMm,
        yieldMPa,
        method,
        other,
        longFactor,
        transverseFactor,
        openingFactor);
  }

  /** With this F_long on the edges along x. It has no effect if those are the short edges. */
  public PlatePanel withLongFactor(double factor) {
    return new PlatePanel(
        lengthM,
        breadthM,
        thicknessMm,
        yieldMPa,
        method,
        edges,
        factor,
        transverseFactor,
        openingFactor);
  }

  public PlatePanel withTransverseFactor(double factor) {
    return new PlatePanel(
        lengthM, breadthM, thicknessMm, yieldMPa, method, edges, longFactor, factor, openingFactor);
  }

  /** With one edge along x free, and the greatest stress at that edge or at the other. */
  public PlatePanel withFreeSide(boolean greatestAtFreeEdge) {
    if (turned()) {
      return with(greatestAtFreeEdge ? Edges.SHORT_FREE_AT_GREATEST : Edges.SHORT_FREE);
    }
    return with(greatestAtFreeEdge ? Edges.LONG_FREE_AT_GREATEST : Edges.LONG_FREE);
  }

  /** Case 17, for an opening of at most 0.7 of each side. It bears on shear alone. */
  public PlatePanel withOpening(double alongXM, double alongYM) {
    double share = Math.max(alongXM / lengthM, alongYM / breadthM);
    if (!(Math.min(alongXM, alongYM) >= 0 && share <= LARGEST_OPENING)) {
      throw new IllegalArgumentException(
          "An opening may take at most 0.7 of a panel's side, but takes " + share);
    }
    double left = (1 - alongXM / lengthM) * (1 - alongYM / breadthM);
    return new PlatePanel(
        lengthM,
        breadthM,
        thicknessMm,
        yieldMPa,
        method,
        edges,
        longFactor,
        transverseFactor,
        left);
  }

  /** sigma_E, with the shorter side. */
  public double referenceStressMPa() {
    return referenceMPa(thicknessMm, Math.min(lengthM, breadthM));
  }

  /** beta_p. */
  public double slenderness() {
    return 1000 * Math.min(lengthM, breadthM) / thicknessMm * Math.sqrt(yieldMPa / E);
  }

  /** Under compression along x, with this edge stress ratio. */
  public Reduction reductionX(double psi) {
    return turned() ? across(psi) : along(psi);
  }

  public Reduction reductionY(double psi) {
    return turned() ? along(psi) : across(psi);
  }

  public Reduction reductionShear() {
    double k = openingFactor * BucklingFactors.shear(edges, aspect());
    return new Reduction(k, lambda(k), ReductionCurves.shear(lambda(k)));
  }

  /**
   * @param safety the factor S
   */
  public PlateResult check(Stresses stresses, double safety) {
    Require.positive("The safety factor", safety);
    double sx = stresses.xMPa();
    double sy = stresses.yMPa();
    double tau = Math.abs(stresses.shearMPa());
    Reduction inX = inCompression(reductionX(stresses.psiX()), sx);
    Reduction inY = inCompression(reductionY(stresses.psiY()), sy);
    Reduction inShear = reductionShear();
    double scale = safety / yieldMPa;
    double t = scale * tau * Math.sqrt(3) / inShear.factor();
    double p = 2 / Math.sqrt(Math.sqrt(slenderness()));
    double xp = sx > 0 ? Math.pow(scale * sx / inX.factor(), p) : 0;
    double yp = sy > 0 ? Math.pow(scale * sy / inY.factor(), p) : 0;
    double tp = Math.pow(t, p);
    double b = 0.7 - 0.3 * slenderness() / square(aspect());
    double combined =
        sx >= 0 && sy >= 0
            ? Math.pow(xp - b * Math.sqrt(xp * yp) + yp + tp, 1 / p)
            : scale * Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * tau * tau);
    return new PlateResult(
        inX,
        inY,
        inShear,
        combined,
        sx >= 0 ? Math.pow(xp + tp, 1 / p) : 0,
        sy >= 0 ? Math.pow(yp + tp, 1 / p) : 0,
        t);
  }

  private static Reduction inCompression(Reduction reduction, double stressMPa) {
    return stressMPa > 0
        ? reduction
        : new Reduction(reduction.bucklingFactor(), reduction.slenderness(), 1);
  }

  private Reduction along(double psi) {
    double k = BucklingFactors.along(edges, aspect(), psi, turned() ? 1 : longFactor);
    return new Reduction(k, lambda(k), ReductionCurves.along(edges, method, lambda(k), psi));
  }

  private Reduction across(double psi) {
    double k = BucklingFactors.across(edges, aspect(), psi, transverseFactor);
    return new Reduction(
        k, lambda(k), ReductionCurves.across(edges, method, lambda(k), psi, aspect(), k));
  }

  private boolean turned() {
    return breadthM > lengthM;
  }

  private double aspect() {
    return Math.max(lengthM, breadthM) / Math.min(lengthM, breadthM);
  }

  private double lambda(double k) {
    return Math.sqrt(yieldMPa / (k * referenceStressMPa()));
  }
}
