package org.hogsag.statics.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.statics.elements.Facet.Point;

/** A flat shell. Rigid links take up its offset and its warp. */
final class Shell extends Element {
  private final Frame frame;
  private final Facet facet;
  private final List<Point> points;
  private final Membrane membrane;
  private final Plate plate;
  private final Property.Shell property;

  Shell(Mesh mesh, int element) {
    property = (Property.Shell) mesh.property(element);
    Vector3D area = mesh.areaVectorM2(element);
    if (!(area.getNorm() > 0 && property.thicknessMm() > 0)) {
      throw new InputException("it has no area or no thickness");
    }
    Vector3D normal = area.normalize();
    Vector3D origin = mesh.corner(element, 0);
    Vector3D first = mesh.corner(element, 2).subtract(origin).normalize();
    Vector3D second = normal.crossProduct(first);
    int corners = mesh.cornerCount(element);
    facet = new Facet(new double[corners], new double[corners]);
    // Both diagonals are square to the normal, so the corners lie in turn above and below.
    double warpM = mesh.corner(element, 1).subtract(origin).dotProduct(normal) / 2;
    List<Vector3D> arms = new ArrayList<>();
    for (int corner = 0; corner < corners; corner++) {
      Vector3D fromOrigin = mesh.corner(element, corner).subtract(origin);
      facet.xM()[corner] = fromOrigin.dotProduct(first);
      facet.yM()[corner] = fromOrigin.dotProduct(second);
      arms.add(
          normal.scalarMultiply(property.offsetMm() / 1e3 + (corner % 2 == 0 ? warpM : -warpM)));
    }
    frame = new Frame(first, second, normal, arms);
    points = facet.points();
    if (!points.stream().allMatch(point -> point.areaM2() > 0)) {
      throw new InputException("it is folded over, or far from convex");
    }
    membrane = new Membrane(facet, points, property.material().poissonRatio());
    plate = new Plate(facet, property.material().poissonRatio(), property.thicknessMm() / 1e3);
  }

  @Override
  Frame frame() {
    return frame;
  }

  @Override
  double[] localStiffness() {
    int size = DOFS * facet.corners();
    double[] stiffness = new double[size * size];
    double modulusKPa = KPA_PER_MPA * property.material().youngsModulusMPa();
    membrane.addTo(stiffness, modulusKPa * property.thicknessMm() / 1e3);
    plate.addTo(stiffness, points, modulusKPa);
    return stiffness;
  }

  @Override
  double[] localSkew(int point) {
    return membrane.skew(property.material().youngsModulusMPa(), at(point));
  }

  /** At the centre there is only the membrane stress, which is what the rules judge. */
  @Override
  double[][] localStresses(int point) {
    double modulusMPa = property.material().youngsModulusMPa();
    double poisson = property.material().poissonRatio();
    if (point == CENTRE) {
      return planeStress(modulusMPa, poisson, membrane.centreStrains());
    }
    double[][] rows =
        Arrays.copyOf(planeStress(modulusMPa, poisson, membrane.strains().get(point)), 5);
    double[][] shear = plate.shearStrains(at(point));
    for (int k = 0; k < 2; k++) {
      rows[3 + k] =
          Arrays.stream(shear[k]).map(strain -> strain * plate.shearModulus(modulusMPa)).toArray();
    }
    return rows;
  }

  private Point at(int point) {
    return facet.isQuad() ? points.get(point) : facet.centre();
  }
}
