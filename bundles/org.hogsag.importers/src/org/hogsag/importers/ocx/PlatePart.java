package org.hogsag.importers.ocx;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A plate of the model, by its contour on the moulded surface.
 *
 * @param material its PlateMaterial, which is read only if the plate is cut
 * @param closed whether the file's contour closes
 * @param normal of the plane through three points that are far apart
 * @param warpM how far the contour is from that plane
 * @param holes its own, beside those of its panel
 */
record PlatePart(
    String name,
    int line,
    Panel panel,
    String function,
    Optional<Node> material,
    Outline outline,
    boolean closed,
    Vector3D normal,
    double warpM,
    List<Outline> holes,
    Optional<Node> surface) {
  private static final double FLAT_M = 0.003;

  /** Plating that is further than 30 degrees from fore and aft carries no hull girder load. */
  private static final double MOST_TAPER = 0.5 + 1e-6;

  private static final Pattern FITTING =
      Pattern.compile("(?i)BRACKET|PLATING: |Bilge keel|Bulwark|HATCH_COVER|Cross deck");

  /** There is one point at least. */
  static PlatePart of(Node node, Panel panel, List<List<Vector3D>> contour, List<Outline> holes) {
    List<Vector3D> points = contour.stream().flatMap(List::stream).toList();
    Vector3D first = points.get(0);
    Vector3D chord =
        Collections.max(points, Comparator.comparingDouble(first::distance)).subtract(first);
    Vector3D across =
        points.stream()
            .map(point -> chord.crossProduct(point.subtract(first)))
            .max(Comparator.comparingDouble(Vector3D::getNormSq))
            .orElseThrow();
    Vector3D normal = across.getNorm() < 1e-12 ? Vector3D.PLUS_I : across.normalize();
    double warpM =
        points.stream()
            .mapToDouble(point -> Math.abs(point.subtract(first).dotProduct(normal)))
            .max()
            .orElseThrow();
    String function = node.attribute("functionType");
    return new PlatePart(
        node.label(),
        node.line(),
        panel,
        function.isEmpty() || decides(panel.function) && !FITTING.matcher(function).find()
            ? panel.function
            : function,
        node.find("PlateMaterial"),
        new Outline(
            contour.stream()
                .map(chain -> Chains.isClosed(chain) ? Outline.loop(chain) : chain)
                .toList()),
        contour.stream().allMatch(Chains::isClosed),
        normal,
        warpM,
        holes,
        warpM > FLAT_M ? node.find("UnboundedGeometry") : Optional.empty());
  }

  /** A panel's function goes before its plate's, unless it would leave out what that counts. */
  private static boolean decides(String panelFunction) {
    return !panelFunction.isEmpty() && !FITTING.matcher(panelFunction).find();
  }

  Box box() {
    return outline.box();
  }

  boolean isFlat() {
    return warpM <= FLAT_M;
  }

  /** Whether it lies in a plane across the ship. */
  boolean isTransverse() {
    return box().lengthM() <= Math.max(FLAT_M, box().acrossM() / 50)
        && Math.abs(normal.getX()) > 0.99;
  }

  /** Whether it stands too much across the ship to count, like a stool's side. */
  boolean isAthwart() {
    return Math.abs(normal.getX()) > MOST_TAPER && warpM < box().acrossM() / 20;
  }

  /** Whether its function says that it is no part of the hull girder. */
  boolean isFitting() {
    return FITTING.matcher(function).find();
  }

  /** Its name, after its panel's unless it holds that. */
  String label() {
    return name.contains(panel.name) ? name : panel.name + " / " + name;
  }
}
