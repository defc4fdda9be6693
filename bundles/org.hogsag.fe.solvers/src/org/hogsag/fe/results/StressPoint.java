package org.hogsag.fe.results;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * An integration point: four in a quadrilateral, in the order (-,-), (+,-), (-,+), (+,+), and one
 * in a triangle or a line.
 *
 * @param gradients of each corner's shape function, per metre
 */
record StressPoint(Vector3D positionM, double volumeM3, List<Vector3D> gradients) {
  private static final double GAUSS = 1 / Math.sqrt(3);
  private static final int[] XI = {-1, 1, 1, -1};
  private static final int[] ETA = {-1, -1, 1, 1};

  static int count(Mesh mesh, int element) {
    return mesh.kind(element) == ElementKind.QUAD ? 4 : 1;
  }

  static StressPoint of(Mesh mesh, int element, int point) {
    if (mesh.kind(element) == ElementKind.QUAD) {
      return inQuad(mesh, element, point % 2 == 0 ? -GAUSS : GAUSS, point < 2 ? -GAUSS : GAUSS);
    }
    Vector3D centre = mesh.centroidM(element).add(mesh.offsetM(element));
    if (!mesh.isShell(element)) {
      Vector3D along = mesh.axisM(element).scalarMultiply(1 / mesh.axisM(element).getNormSq());
      return new StressPoint(centre, mesh.volumeM3(element), List.of(along.negate(), along));
    }
    Vector3D area = mesh.areaVectorM2(element);
    List<Vector3D> gradients =
        IntStream.range(0, 3)
            .mapToObj(
                corner ->
                    area.crossProduct(
                            mesh.corner(element, (corner + 2) % 3)
                                .subtract(mesh.corner(element, (corner + 1) % 3)))
                        .scalarMultiply(0.5 / area.getNormSq()))
            .toList();
    return new StressPoint(centre, mesh.volumeM3(element), gradients);
  }

  private static StressPoint inQuad(Mesh mesh, int element, double xi, double eta) {
    Vector3D position = mesh.offsetM(element);
    Vector3D alongXi = Vector3D.ZERO;
    Vector3D alongEta = Vector3D.ZERO;
    for (int corner = 0; corner < 4; corner++) {
      Vector3D at = mesh.corner(element, corner);
      position = position.add((1 + XI[corner] * xi) * (1 + ETA[corner] * eta) / 4, at);
      alongXi = alongXi.add(XI[corner] * (1 + ETA[corner] * eta) / 4, at);
      alongEta = alongEta.add(ETA[corner] * (1 + XI[corner] * xi) / 4, at);
    }
    Vector3D normal = alongXi.crossProduct(alongEta);
    Vector3D dualXi = alongEta.crossProduct(normal).scalarMultiply(1 / normal.getNormSq());
    Vector3D dualEta = normal.crossProduct(alongXi).scalarMultiply(1 / normal.getNormSq());
    List<Vector3D> gradients =
        IntStream.range(0, 4)
            .mapToObj(
                corner ->
                    new Vector3D(
                        XI[corner] * (1 + ETA[corner] * eta) / 4,
                        dualXi,
                        ETA[corner] * (1 + XI[corner] * xi) / 4,
                        dualEta))
            .toList();
    double thicknessM = ((Property.Shell) mesh.property(element)).thicknessMm() / 1e3;
    return new StressPoint(position, normal.getNorm() * thicknessM, gradients);
  }
}
