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
    BeamSection section, int webU, int webV, double centroidU, double centroidV) {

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

  /** Any other shape, from rectangles given as four numbers each: sizes along u and v, centre. */
  public static LibrarySection ofRectangles(Fields card, double... rectangles) {
    double area = 0;
    double[] first = new double[2];
    double[] second = new double[2];
    double torsion = 0;
    for (int i = 0; i < rectangles.length; i += 4) {
      if (rectangles[i] < 0 || rectangles[i + 1] < 0) {
        throw card.error("the dimensions do not form a section");
      }
      double part = rectangles[i] * rectangles[i + 1];
      area += part;
      for (int axis = 0; axis < 2; axis++) {
        double size = rectangles[i + axis];
        double centre = rectangles[i + 2 + axis];
        first[axis] += part * centre;
        second[axis] += part * (size * size / 12 + centre * centre);
      }
      torsion += part * Math.pow(Math.min(rectangles[i], rectangles[i + 1]), 2) / 3;
    }
    if (!(area > 0)) {
      throw card.error("the section has no area");
    }
    BeamSection section =
        new BeamSection.General(
            area,
            second[1] - first[1] * first[1] / area,
            second[0] - first[0] * first[0] / area,
            torsion);
    return new LibrarySection(section, 0, 1, first[0] / area, first[1] / area);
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
