package org.hogsag.fe.nastran;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;

/** Writes nodes, elements, properties and materials in mm and N. */
final class BulkMeshWriter {
  private static final Units UNITS = DeckFrame.of(DeckFormat.NASTRAN).units();
  private static final double MM_PER_M = 1e3;

  private final Mesh mesh;
  private final DeckText out;
  private final List<Material> materials;

  BulkMeshWriter(Mesh mesh, DeckText out) {
    this.mesh = mesh;
    this.out = out;
    materials = mesh.properties().stream().map(Property::material).distinct().toList();
  }

  void write() {
    for (int i = 0; i < materials.size(); i++) {
      material(i + 1, materials.get(i));
    }
    for (int i = 0; i < mesh.properties().size(); i++) {
      property(i + 1, mesh.properties().get(i));
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      CardWriter.large(out, "GRID")
          .add(mesh.nodeId(node))
          .blank(1)
          .add(mesh.positionM(node).scalarMultiply(MM_PER_M))
          .end();
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      element(element);
    }
  }

  private void material(int id, Material material) {
    out.tag("name", material.name());
    CardWriter card =
        CardWriter.small(out, "MAT1")
            .add(id)
            .add(material.youngsModulusMPa())
            .blank(1)
            .add(material.poissonRatio())
            .add(material.densityTM3() / UNITS.densityTM3());
    material.yieldMPa().ifPresent(stress -> card.blank(3).add(stress).add(stress));
    card.end();
  }

  private void property(int id, Property property) {
    int material = materials.indexOf(property.material()) + 1;
    out.tag("name", property.name());
    if (property instanceof Property.Shell shell) {
      CardWriter.small(out, "PSHELL")
          .add(id)
          .add(material)
          .add(shell.thicknessMm())
          .add(material)
          .blank(1)
          .add(material)
          .end();
    } else if (property instanceof Property.Rod rod) {
      CardWriter.small(out, "PROD").add(id).add(material).add(rod.areaMm2()).end();
    } else if (((Property.Beam) property).section() instanceof BeamSection.Shaped shaped) {
      library(id, material, shaped);
    } else {
      BeamSection section = ((Property.Beam) property).section();
      CardWriter.large(out, "PBAR")
          .add(id)
          .add(material)
          .add(section.areaMm2())
          .add(section.inertiaMm4())
          .add(section.lateralInertiaMm4())
          .add(section.torsionMm4())
          .end();
    }
  }

  private void library(int id, int material, BeamSection.Shaped section) {
    CardWriter card =
        CardWriter.small(out, isAngle(section) ? "PBEAML" : "PBARL").add(id).add(material).blank(1);
    if (section.shape() == BeamSection.Shape.FLAT) {
      card.add("BAR").blank(4).add(section.webThicknessMm()).add(section.heightMm()).end();
    } else {
      card.add(isAngle(section) ? "L" : "T")
          .blank(4)
          .add(section.flangeBreadthMm())
          .add(section.heightMm())
          .add(section.flangeThicknessMm())
          .add(section.webThicknessMm())
          .end();
    }
  }

  private void element(int element) {
    Property property = mesh.property(element);
    if (property instanceof Property.Shell shell) {
      CardWriter card =
          connect(mesh.kind(element) == ElementKind.QUAD ? "CQUAD4" : "CTRIA3", element);
      if (shell.offsetMm() != 0) {
        card.blank(1).add(shell.offsetMm());
      }
      card.end();
    } else if (property instanceof Property.Beam beam) {
      beam(element, beam.section());
    } else {
      connect("CROD", element).end();
    }
  }

  private void beam(int element, BeamSection section) {
    Placement placement = mesh.placement(element);
    Vector3D up = placement.web();
    Vector3D offsetMm = placement.offsetM().scalarMultiply(MM_PER_M);
    if (section instanceof BeamSection.Shaped angle && isAngle(angle)) {
      // Only CBEAM has an L. It stands on its flange, and its offset runs to the shear centre.
      Vector3D side = up.crossProduct(mesh.axisM(element)).normalize();
      offsetMm =
          offsetMm
              .add(angle.flangeCentreMm() - angle.centroidMm(), up)
              .subtract(angle.lateralCentroidMm(), side);
      up = up.negate();
    }
    connect(isAngle(section) ? "CBEAM" : "CBAR", element)
        .add(up)
        .blank(3)
        .add(offsetMm)
        .add(offsetMm)
        .end();
  }

  private CardWriter connect(String name, int element) {
    CardWriter card =
        CardWriter.small(out, name)
            .add(mesh.elementId(element))
            .add(mesh.propertyIndex(element) + 1);
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      card.add(mesh.nodeId(mesh.node(element, corner)));
    }
    return card;
  }

  private static boolean isAngle(BeamSection section) {
    return section instanceof BeamSection.Shaped shaped
        && shaped.shape() == BeamSection.Shape.ANGLE;
  }
}
