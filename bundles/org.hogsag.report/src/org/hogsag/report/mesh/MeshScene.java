package org.hogsag.report.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** Some elements of a mesh as flat faces, drawn with a depth buffer and no graphics card. */
public final class MeshScene {
  private static final int CORNERS = 4;
  private static final double LEAST_EXTENT_M = 1e-3;

  /** Faces that meet at a sharper angle are parted by a line. */
  private static final double SMOOTH = 0.9;

  /** A smaller element is drawn without its outline, which would hide its colour. */
  private static final double OUTLINED_PX = 7;

  private final Mesh mesh;
  private final int[] elements;

  /** Four corners to a face; a triangle repeats its last. */
  private final double[] cornersM;

  private final double[] normals;
  private final double[] sizesM;

  /**
   * The pixels of a picture, row by row.
   *
   * @param elements what each pixel shows, or -1
   */
  public record Pixels(int width, int height, int[] rgb, int[] elements) {
    public int elementAt(int x, int y) {
      return x < 0 || y < 0 || x >= width || y >= height ? -1 : elements[y * width + x];
    }
  }

  /**
   * @param shiftM moves each node
   */
  public MeshScene(Mesh mesh, IntPredicate shown, IntFunction<Vector3D> shiftM) {
    this.mesh = mesh;
    elements = IntStream.range(0, mesh.elementCount()).filter(shown).toArray();
    cornersM = new double[3 * CORNERS * elements.length];
    normals = new double[3 * elements.length];
    sizesM = new double[elements.length];
    for (int face = 0; face < elements.length; face++) {
      List<Vector3D> corners = corners(elements[face], shiftM);
      for (int i = 0; i < CORNERS; i++) {
        System.arraycopy(corners.get(i).toArray(), 0, cornersM, 3 * (CORNERS * face + i), 3);
      }
      Vector3D area =
          corners
              .get(2)
              .subtract(corners.get(0))
              .crossProduct(corners.get(3).subtract(corners.get(1)));
      sizesM[face] = Math.sqrt(area.getNorm() / 2);
      System.arraycopy(
          (sizesM[face] > 0 ? area.normalize() : Vector3D.PLUS_K).toArray(),
          0,
          normals,
          3 * face,
          3);
    }
  }

  /** The eye from this direction that just fits all faces into a box. */
  public Eye fit(double bearingDeg, double elevationDeg, double widthPx, double heightPx) {
    Eye eye = new Eye(bearingDeg, elevationDeg, Vector3D.ZERO, 1);
    Vector3D centre = Vector3D.ZERO;
    for (Vector3D axis : List.of(eye.right(), eye.up(), eye.towards())) {
      DoubleSummaryStatistics range = range(axis);
      centre = centre.add(elements.length == 0 ? 0 : (range.getMin() + range.getMax()) / 2, axis);
    }
    double scale = Math.min(widthPx / extentM(eye.right()), heightPx / extentM(eye.up()));
    return new Eye(bearingDeg, elevationDeg, centre, scale);
  }

  /** Along a unit vector. */
  public double extentM(Vector3D axis) {
    DoubleSummaryStatistics range = range(axis);
    return Math.max(LEAST_EXTENT_M, range.getMax() - range.getMin());
  }

  /**
   * @param rgb the colour of an element
   */
  public Pixels draw(Eye eye, int width, int height, IntUnaryOperator rgb, int paperRgb) {
    DepthBuffer buffer = new DepthBuffer(width, height);
    double[] xs = project(eye.right().scalarMultiply(eye.pxPerM()), eye.centreM(), width / 2.0);
    double[] ys = project(eye.up().scalarMultiply(-eye.pxPerM()), eye.centreM(), height / 2.0);
    double[] zs = project(eye.towards().scalarMultiply(eye.pxPerM()), eye.centreM(), 0);
    double[] light =
        new Vector3D(1, eye.towards(), 0.7, eye.up(), -0.35, eye.right()).normalize().toArray();
    int[] colours = new int[elements.length];
    for (int face = 0; face < elements.length; face++) {
      int first = CORNERS * face;
      buffer.triangle(face, xs, ys, zs, first, first + 1, first + 2);
      buffer.triangle(face, xs, ys, zs, first, first + 2, first + 3);
      if (!mesh.isShell(elements[face])) {
        buffer.line(face, xs, ys, zs, first + 2, first + 3);
      }
      // Little shade, so that the colours can still be read against their key.
      colours[face] =
          shaded(
              rgb.applyAsInt(elements[face]),
              0.8 + 0.2 * Math.abs(dot(normals, 3 * face, light, 0)));
    }
    Pixels pixels = new Pixels(width, height, new int[width * height], new int[width * height]);
    int[] faces = buffer.faces();
    for (int at = 0; at < faces.length; at++) {
      int face = faces[at];
      pixels.elements()[at] = face < 0 ? -1 : elements[face];
      if (face < 0) {
        pixels.rgb()[at] = paperRgb;
      } else {
        double right = edge(face, (at + 1) % width == 0 ? face : faces[at + 1], eye);
        double below = edge(face, at + width >= faces.length ? face : faces[at + width], eye);
        double shade = Math.min(right, below);
        pixels.rgb()[at] = shade == 1 ? colours[face] : shaded(colours[face], shade);
      }
    }
    return pixels;
  }

  /** How much of its light a pixel keeps beside one that shows another face. */
  private double edge(int face, int other, Eye eye) {
    if (face == other) {
      return 1;
    }
    if (other < 0
        || Math.abs(dot(normals, 3 * face, normals, 3 * other)) < SMOOTH
        || !level(face, other)) {
      return mesh.isShell(elements[face]) && (other < 0 || mesh.isShell(elements[other]))
          ? 0.55
          : 0.8;
    }
    return sizesM[face] * eye.pxPerM() < OUTLINED_PX ? 1 : 0.88;
  }

  /** False for parallel faces of which one lies behind the other. */
  private boolean level(int face, int other) {
    double ownM = dot(normals, 3 * face, cornersM, 3 * CORNERS * face);
    return Math.abs(ownM - dot(normals, 3 * face, cornersM, 3 * CORNERS * other))
        < sizesM[face] / 2;
  }

  /** A beam is its web, and a rod or a beam of unknown shape is a line. */
  private List<Vector3D> corners(int element, IntFunction<Vector3D> shiftM) {
    List<Vector3D> nodes =
        Arrays.stream(mesh.nodes(element))
            .mapToObj(node -> mesh.positionM(node).add(shiftM.apply(node)))
            .toList();
    if (mesh.isShell(element)) {
      return List.of(nodes.get(0), nodes.get(1), nodes.get(2), nodes.get(nodes.size() - 1));
    }
    Vector3D foot = Vector3D.ZERO;
    Vector3D top = mesh.offsetM(element);
    if (mesh.property(element) instanceof Property.Beam beam
        && beam.section() instanceof BeamSection.Shaped bar) {
      foot = top.subtract(bar.centroidMm() / 1e3, mesh.placement(element).web());
      top = foot.add(bar.heightMm() / 1e3, mesh.placement(element).web());
    }
    return List.of(
        nodes.get(0).add(foot),
        nodes.get(1).add(foot),
        nodes.get(1).add(top),
        nodes.get(0).add(top));
  }

  private DoubleSummaryStatistics range(Vector3D axis) {
    return Arrays.stream(project(axis, Vector3D.ZERO, 0)).summaryStatistics();
  }

  private double[] project(Vector3D axis, Vector3D centreM, double middle) {
    double[] along = axis.toArray();
    double shift = middle - axis.dotProduct(centreM);
    double[] projected = new double[cornersM.length / 3];
    for (int i = 0; i < projected.length; i++) {
      projected[i] = dot(cornersM, 3 * i, along, 0) + shift;
    }
    return projected;
  }

  private static double dot(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
  }

  private static int shaded(int rgb, double share) {
    return (int) ((rgb >> 16 & 0xff) * share) << 16
        | (int) ((rgb >> 8 & 0xff) * share) << 8
        | (int) ((rgb & 0xff) * share);
  }
}
