package org.hogsag.idealisation.topology;

import org.hogsag.idealisation.layout.Facets;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.smith.Stiffener;

/** Adds up the net area of steel, with its first and second moments about the origin. */
public final class AreaSum {
  /** Two Gauss points are exact on a straight piece, and good to 1e-7 on five degrees of arc. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private double area;
  private double sumY;
  private double sumZ;
  private double sumYy;
  private double sumZz;
  private double sumYz;

  /** Adds plating, less its openings. */
  public AreaSum add(Extent extent) {
    Segment segment = extent.segment();
    if (segment.effective()) {
      addPlating(segment, extent.fromM(), extent.toM(), 1);
      for (Gap gap : segment.gaps()) {
        addPlating(
            segment,
            Math.max(extent.fromM(), gap.fromM()),
            Math.min(extent.toM(), gap.toM()),
            -gap.deductedShare());
      }
    }
    return this;
  }

  /** Adds a longitudinal if it carries load. A flange is taken as centred on its web. */
  public AreaSum add(Longitudinal longitudinal) {
    if (longitudinal.effective()) {
      Stiffener net = longitudinal.net();
      Point up = longitudinal.direction();
      addRectangle(
          longitudinal.webPoint(net.webHeightMm() / 2),
          up,
          net.webHeightMm() / 1000,
          net.webThicknessMm() / 1000);
      addRectangle(
          longitudinal.webPoint(net.webHeightMm() + net.flangeThicknessMm() / 2),
          up,
          net.flangeThicknessMm() / 1000,
          net.flangeBreadthMm() / 1000);
    }
    return this;
  }

  public double areaM2() {
    return area;
  }

  /** The first moment about a point, as a vector. */
  public Point firstMomentM3(Point about) {
    return new Point(sumY - area * about.yM(), sumZ - area * about.zM());
  }

  /** There must be some area. */
  public SectionProperties properties() {
    double y = sumY / area;
    double z = sumZ / area;
    return new SectionProperties(
        area, y, z, sumZz - area * z * z, sumYy - area * y * y, sumYz - area * y * z);
  }

  private void addPlating(Segment segment, double fromM, double toM, double share) {
    if (toM <= fromM) {
      return;
    }
    PlatePath path = segment.path();
    int pieces = Facets.count(path);
    double pieceM = (toM - fromM) / pieces;
    double thicknessM = segment.netThicknessMm() / 1000;
    double halfM2 = share * thicknessM * pieceM / 2;
    for (int i = 0; i < 2 * pieces; i++) {
      double alongM = fromM + pieceM * (i / 2 + 0.5 + (i % 2 == 0 ? -GAUSS : GAUSS));
      addPoint(path.pointAt(alongM), halfM2);
      addSpread(path.tangentAt(alongM).left(), halfM2 * thicknessM * thicknessM / 12);
    }
  }

  private void addRectangle(Point centre, Point up, double heightM, double breadthM) {
    double areaM2 = heightM * breadthM;
    addPoint(centre, areaM2);
    addSpread(up, areaM2 * heightM * heightM / 12);
    addSpread(up.left(), areaM2 * breadthM * breadthM / 12);
  }

  private void addPoint(Point at, double areaM2) {
    area += areaM2;
    sumY += areaM2 * at.yM();
    sumZ += areaM2 * at.zM();
    addSpread(at, areaM2);
  }

  private void addSpread(Point arm, double weight) {
    sumYy += weight * arm.yM() * arm.yM();
    sumZz += weight * arm.zM() * arm.zM();
    sumYz += weight * arm.yM() * arm.zM();
  }
}
