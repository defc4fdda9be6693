package org.hogsag.importers.ocx;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A stiffener or a face plate of the model, by the line of its foot.
 *
 * @param node without its trace; it is read only if the bar is cut
 */
record BarPart(Node node, Panel panel, Outline trace, double lengthM) {
  /** There is one point at least. */
  static BarPart of(Node node, Panel panel, List<List<Vector3D>> trace) {
    double lengthM = 0;
    for (List<Vector3D> chain : trace) {
      for (int i = 1; i < chain.size(); i++) {
        lengthM += chain.get(i).distance(chain.get(i - 1));
      }
    }
    node.children().removeIf(child -> child.name().equals("TraceLine"));
    return new BarPart(node, panel, new Outline(trace), lengthM);
  }

  Box box() {
    return trace.box();
  }

  boolean isFrame() {
    return box().lengthM() <= box().acrossM() / 50;
  }

  boolean isSniped() {
    return node.children().stream()
        .anyMatch(
            end ->
                end.name().startsWith("EndCutEnd")
                    && List.of("true", "1").contains(end.attribute("sniped")));
  }
}
