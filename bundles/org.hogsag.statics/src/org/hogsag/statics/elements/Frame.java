package org.hogsag.statics.elements;

import static org.hogsag.statics.elements.Element.DOFS;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * An element's own axes.
 *
 * @param armsM rigid links, from each node to the element's corner
 */
record Frame(Vector3D first, Vector3D second, Vector3D third, List<Vector3D> armsM) {
  /** Turns, in place, a row that acts on the corners' motions into one that acts on the nodes'. */
  void rowToShip(double[] values, int start, int stride) {
    for (int corner = 0; corner < armsM.size(); corner++) {
      int at = start + DOFS * corner * stride;
      Vector3D force = toShip(values, at, stride);
      Vector3D moment = toShip(values, at + 3 * stride, stride);
      Vector3D arm = armsM.get(corner);
      values[at] = force.getX();
      values[at + stride] = force.getY();
      values[at + 2 * stride] = force.getZ();
      values[at + 3 * stride] =
          moment.getX() + arm.getY() * force.getZ() - arm.getZ() * force.getY();
      values[at + 4 * stride] =
          moment.getY() + arm.getZ() * force.getX() - arm.getX() * force.getZ();
      values[at + 5 * stride] =
          moment.getZ() + arm.getX() * force.getY() - arm.getY() * force.getX();
    }
  }

  double[] matrixToShip(double[] matrix) {
    int size = DOFS * armsM.size();
    for (int row = 0; row < size; row++) {
      rowToShip(matrix, row * size, 1);
    }
    for (int column = 0; column < size; column++) {
      rowToShip(matrix, column, size);
    }
    return matrix;
  }

  /** Written out, as the library's exact sums of products are several times slower. */
  private Vector3D toShip(double[] values, int at, int stride) {
    double a = values[at];
    double b = values[at + stride];
    double c = values[at + 2 * stride];
    return new Vector3D(
        a * first.getX() + b * second.getX() + c * third.getX(),
        a * first.getY() + b * second.getY() + c * third.getY(),
        a * first.getZ() + b * second.getZ() + c * third.getZ());
  }
}
