package org.hogsag.fe.mesh;

/** The cross section of a beam, without attached plating. */
public sealed interface BeamSection {

  double areaMm2();

  /** About the centroid, for bending in the plane of the web. */
  double inertiaMm4();

  /** About the centroid, for bending out of the plane of the web. */
  double lateralInertiaMm4();

  double torsionMm4();

  enum Shape {
    FLAT,
    TEE,
    ANGLE
  }

  /** A section known only by its properties. */
  record General(double areaMm2, double inertiaMm4, double lateralInertiaMm4, double torsionMm4)
      implements BeamSection {}

  /**
   * @param webHeightMm clear of the flange; a flat bar has a flange of 0 x 0
   */
  record Shaped(
      Shape shape,
      double webHeightMm,
      double webThicknessMm,
      double flangeBreadthMm,
      double flangeThicknessMm)
      implements BeamSection {

    public static Shaped flat(double heightMm, double thicknessMm) {
      return new Shaped(Shape.FLAT, heightMm, thicknessMm, 0, 0);
    }

    public double heightMm() {
      return webHeightMm + flangeThicknessMm;
    }

    @Override
    public double areaMm2() {
      return webAreaMm2() + flangeAreaMm2();
    }

    /** Height of the centroid above the foot of the web. */
    public double centroidMm() {
      return (webAreaMm2() * webHeightMm / 2 + flangeAreaMm2() * flangeCentreMm()) / areaMm2();
    }

    /** Distance of the centroid from the web's mid-plane, towards an angle's flange. */
    public double lateralCentroidMm() {
      return flangeAreaMm2() * flangeShiftMm() / areaMm2();
    }

    @Override
    public double inertiaMm4() {
      double web = webHeightMm / 2 - centroidMm();
      double flange = flangeCentreMm() - centroidMm();
      return webAreaMm2() * (webHeightMm * webHeightMm / 12 + web * web)
          + flangeAreaMm2() * (flangeThicknessMm * flangeThicknessMm / 12 + flange * flange);
    }

    @Override
    public double lateralInertiaMm4() {
      double web = lateralCentroidMm();
      double flange = flangeShiftMm() - web;
      return webAreaMm2() * (webThicknessMm * webThicknessMm / 12 + web * web)
          + flangeAreaMm2() * (flangeBreadthMm * flangeBreadthMm / 12 + flange * flange);
    }

    /** Thin-walled open section. */
    @Override
    public double torsionMm4() {
      return (webAreaMm2() * webThicknessMm * webThicknessMm
              + flangeAreaMm2() * flangeThicknessMm * flangeThicknessMm)
          / 3;
    }

    private double webAreaMm2() {
      return webHeightMm * webThicknessMm;
    }

    private double flangeAreaMm2() {
      return flangeBreadthMm * flangeThicknessMm;
    }

    /** Height of the middle of the flange above the foot of the web. */
    public double flangeCentreMm() {
      return webHeightMm + flangeThicknessMm / 2;
    }

    /** Distance of the middle of the flange from the web's mid-plane. */
    public double flangeShiftMm() {
      return shape == Shape.ANGLE ? (flangeBreadthMm - webThicknessMm) / 2 : 0;
    }
  }
}
