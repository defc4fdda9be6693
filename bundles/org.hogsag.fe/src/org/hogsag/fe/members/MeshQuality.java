package org.hogsag.fe.members;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;

/**
 * How well the shells of a mesh are shaped.
 *
 * @param slender the shells over the rule's aspect ratio
 * @param worstAspect the greatest ratio of a shell's longest side to its shortest
 * @param skewed quadrilaterals with a corner outside 45 to 135 degrees, and triangles with one
 *     under 20
 */
public record MeshQuality(int shells, int triangles, int slender, double worstAspect, int skewed) {
  /** CSR-BC Ch 7 Sec 2. */
  private static final double MOST_ASPECT = 4;

  public static MeshQuality of(Mesh mesh) {
    int shells = 0;
    int triangles = 0;
    int slender = 0;
    int skewed = 0;
    double worst = 1;
    for (int element = 0; element < mesh.elementCount(); element++) {
      int count = mesh.cornerCount(element);
      if (!mesh.isShell(element)) {
        continue;
      }
      DoubleSummaryStatistics sidesM = new DoubleSummaryStatistics();
      boolean skew = false;
      for (int corner = 0; corner < count; corner++) {
        Vector3D at = mesh.corner(element, corner);
        Vector3D next = mesh.corner(element, (corner + 1) % count).subtract(at);
        Vector3D last = mesh.corner(element, (corner + count - 1) % count).subtract(at);
        double angleDeg =
            Math.toDegrees(Math.atan2(next.crossProduct(last).getNorm(), next.dotProduct(last)));
        sidesM.accept(next.getNorm());
        skew |= count == 3 ? angleDeg < 20 : Math.abs(angleDeg - 90) > 45.01;
      }
      double aspect = sidesM.getMax() / sidesM.getMin();
      shells++;
      triangles += count == 3 ? 1 : 0;
      slender += aspect > MOST_ASPECT + 1e-6 ? 1 : 0;
      skewed += skew ? 1 : 0;
      worst = Math.max(worst, aspect);
    }
    return new MeshQuality(shells, triangles, slender, worst, skewed);
  }

  public String sentence() {
    return "Mesh quality: of "
        + Numbers.grouped(shells, 0)
        + " shells, "
        + share(triangles)
        + " are triangles, "
        + share(skewed)
        + " are skewed and "
        + share(slender)
        + " are over the rule's aspect ratio of 4. The worst ratio is "
        + Numbers.plain(worstAspect, 1)
        + ".";
  }

  private String share(int count) {
    return Numbers.plain(100.0 * count / Math.max(1, shells), 1) + " %";
  }
}
