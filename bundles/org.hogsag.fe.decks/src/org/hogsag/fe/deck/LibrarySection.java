package org.hogsag.fe.deck;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Placement;

/**
 * A beam section in a deck's own section axes (u, v), in mm as first read.
 *
 * @param webU with {@code webV}, the unit vector from the foot of the web to the flange
 * @param centroidU with {@code centroidV}, the centroid's place from the section's origin
 */
public record LibrarySection(
    BeamSection section, double webU, double webV, double centroidU, double centroidV) {

  /** A rectangle, whose longer side is taken as the web. */
  public static LibrarySection bar(double alongU, double alongV, double centreU, double centreV) {
    boolean upright = alongV >= alongU;
    return new LibrarySection(
        BeamSection.Shaped.flat(Math.max(alongU, alongV), Math.min(alongU, alongV)),
        upright ? 0 : 1,
        upright ? 1 : 0,
        centreU,
        centreV);
  }

  /** A T or an L from its overall height. */
  public static BeamSection.Shaped flanged(
      Fields card,
      BeamSection.Shape shape,
      double height,
      double webThickness,
      double breadth,
      double flangeThickness) {
    if (!(height > flangeThickness && flangeThickness > 0 && webThickness > 0 && breadth > 0)) {
      throw card.error("the dimensions do not form a section");
    }
    return new BeamSection.Shaped(
        shape, height - flangeThickness, webThickness, breadth, flangeThickness);
  }

  /**
   * A section known by its properties about the centroid. Its web is laid along the principal axis
   * in which it is deepest, so that the first inertia is the strong one.
   *
   * @param squareV the integral of v^2 over the area; {@code squareU} and {@code product} likewise
   */
  public static LibrarySection general(
      Fields card, double area, double squareV, double squareU, double product, double torsion) {
    double mean = (squareV + squareU) / 2;
    double radius = Math.hypot((squareV - squareU) / 2, product);
    if (squareV < 0 || squareU < 0 || torsion < 0 || radius > mean * (1 + 1e-6)) {
      throw card.error("no section has these moments of inertia");
    }
    boolean square = Math.abs(product) <= 1e-9 * mean;
    double angle = Math.atan2(square ? 0 : 2 * product, squareV - squareU) / 2;
    return new LibrarySection(
        new BeamSection.General(
            area,
            square ? Math.max(squareV, squareU) : mean + radius,
            square ? Math.min(squareV, squareU) : Math.max(0, mean - radius),
            torsion),
        Math.sin(angle),
        Math.cos(angle),
        0,
        0);
  }

  /** A solid ellipse, by its diameters. */
  public static LibrarySection ellipse(Fields card, double alongU, double alongV) {
    double area = Math.PI * alongU * alongV / 4;
    return general(
        card,
        area,
        area * alongV * alongV / 16,
        area * alongU * alongU / 16,
        0,
        area * Math.pow(alongU * alongV, 2) / (4 * (alongU * alongU + alongV * alongV)));
  }

  /** A solid or hollow circle. */
  public static LibrarySection tube(Fields card, double outerRadius, double innerRadius) {
    if (!(outerRadius > innerRadius && innerRadius >= 0)) {
      throw card.error("the radii do not form a section");
    }
    double inertia = Math.PI * (Math.pow(outerRadius, 4) - Math.pow(innerRadius, 4)) / 4;
    return new LibrarySection(
        new BeamSection.General(
            Math.PI * (outerRadius * outerRadius - innerRadius * innerRadius),
            inertia,
            inertia,
            2 * inertia),
        0,
        1,
        0,
        0);
  }

  public LibrarySection moved(double byU, double byV) {
    return centredAt(centroidU + byU, centroidV + byV);
  }

  public LibrarySection centredAt(double u, double v) {
    return new LibrarySection(section, webU, webV, u, v);
  }

  /**
   * @param originOffset from the nodes to the section's origin, in the deck's units
   */
  public Placement place(Vector3D u, Vector3D v, Vector3D originOffset) {
    return new Placement(
        new Vector3D(webU, u, webV, v),
        originOffset.add(centroidU / Reading.MM, u).add(centroidV / Reading.MM, v));
  }
}
