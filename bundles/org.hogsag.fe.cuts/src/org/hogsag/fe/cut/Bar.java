package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.model.geometry.Point;

/**
 * A longitudinal, or a part of one, before it is put on a plate. A rod has no inertia.
 *
 * @param node where it joins the mesh
 * @param web the unit vector from its foot to its flange
 */
record Bar(
    String name, Material material, BeamSection section, Point node, Point centroid, Point web) {
  private static final double SQUARE = 0.2;

  static Bar of(Mesh mesh, Trace trace) {
    int element = trace.element();
    Property property = mesh.property(element);
    Point centroid = trace.from().plus(Trace.inPlane(mesh.offsetM(element)));
    return property instanceof Property.Beam beam
        ? new Bar(
            beam.name(),
            beam.material(),
            beam.section(),
            trace.from(),
            centroid,
            Trace.unit(Trace.inPlane(mesh.placement(element).web())))
        : new Bar(
            property.name(),
            property.material(),
            new BeamSection.General(((Property.Rod) property).areaMm2(), 0, 0, 0),
            trace.from(),
            centroid,
            new Point(0, 1));
  }

  /** Joins bars on one node: a rectangle across the tip of another is its flange. */
  static List<Bar> joined(List<Bar> bars) {
    List<Bar> left = new ArrayList<>(bars);
    for (Bar stem : bars) {
      for (Bar flange : bars) {
        if (left.contains(stem) && left.contains(flange)) {
          stem.withFlange(flange)
              .ifPresent(
                  whole -> {
                    left.remove(stem);
                    left.remove(flange);
                    left.add(whole);
                  });
        }
      }
    }
    return left;
  }

  Optional<BeamSection.Shaped> rectangle() {
    return section instanceof BeamSection.Shaped shaped && shaped.shape() == BeamSection.Shape.FLAT
        ? Optional.of(shaped)
        : Optional.empty();
  }

  private Optional<Bar> withFlange(Bar flange) {
    if (rectangle().isEmpty()
        || flange.rectangle().isEmpty()
        || Math.abs(web.dot(flange.web)) > SQUARE) {
      return Optional.empty();
    }
    BeamSection.Shaped stem = rectangle().get();
    BeamSection.Shaped top = flange.rectangle().get();
    Point up = centroid.minus(node).dot(web) < 0 ? web.times(-1) : web;
    Point arm = flange.centroid.minus(centroid).times(1e3);
    if (Math.abs(arm.dot(up) - stem.heightMm() / 2) > 1.5 * top.webThicknessMm()
        || flange.centroid.distanceM(node) <= centroid.distanceM(node)) {
      return Optional.empty();
    }
    BeamSection.Shape shape =
        Math.abs(arm.cross(up)) > top.heightMm() / 4
            ? BeamSection.Shape.ANGLE
            : BeamSection.Shape.TEE;
    BeamSection whole =
        new BeamSection.Shaped(
            shape, stem.heightMm(), stem.webThicknessMm(), top.heightMm(), top.webThicknessMm());
    return Optional.of(
        new Bar(
            name,
            material,
            whole,
            node,
            centroid.plus(arm.times(top.areaMm2() / whole.areaMm2() / 1e3)),
            up));
  }
}
