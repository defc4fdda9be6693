package org.hogsag.fe.deck;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;

/** Turns a mesh that was read as if in metres and newtons into one in true units and ship axes. */
final class Rescale {
  private Rescale() {}

  static Mesh toShip(Mesh raw, DeckFrame frame) {
    MeshBuilder builder = Mesh.builder();
    int[] properties =
        raw.properties().stream()
            .mapToInt(property -> builder.property(scale(property, frame.units())))
            .toArray();
    for (int node = 0; node < raw.nodeCount(); node++) {
      Vector3D at = frame.pointToShip(raw.positionM(node));
      builder.nodeWithId(raw.nodeId(node), at.getX(), at.getY(), at.getZ());
    }
    for (int element = 0; element < raw.elementCount(); element++) {
      int id = raw.elementId(element);
      int property = properties[raw.propertyIndex(element)];
      int[] nodes = raw.nodes(element);
      if (raw.isShell(element)) {
        builder.shellWithId(id, property, nodes);
      } else if (raw.property(element) instanceof Property.Beam) {
        Placement placement = raw.placement(element);
        builder.beamWithId(
            id,
            property,
            nodes[0],
            nodes[1],
            new Placement(
                frame.toShip(placement.web(), 1),
                frame.toShip(placement.offsetM(), frame.units().lengthM())));
      } else {
        builder.rodWithId(id, property, nodes[0], nodes[1]);
      }
    }
    return builder.build();
  }

  private static Property scale(Property property, Units units) {
    double length = units.lengthM();
    Material material = scale(property.material(), units);
    if (property instanceof Property.Shell shell) {
      return new Property.Shell(
          shell.name(),
          material,
          tidy(shell.thicknessMm() * length),
          tidy(shell.offsetMm() * length));
    }
    if (property instanceof Property.Rod rod) {
      return new Property.Rod(rod.name(), material, tidy(rod.areaMm2() * length * length));
    }
    return new Property.Beam(
        property.name(), material, scale(((Property.Beam) property).section(), length));
  }

  private static BeamSection scale(BeamSection section, double length) {
    if (section instanceof BeamSection.Shaped shaped) {
      return new BeamSection.Shaped(
          shaped.shape(),
          tidy(shaped.webHeightMm() * length),
          tidy(shaped.webThicknessMm() * length),
          tidy(shaped.flangeBreadthMm() * length),
          tidy(shaped.flangeThicknessMm() * length));
    }
    double fourth = Math.pow(length, 4);
    return new BeamSection.General(
        tidy(section.areaMm2() * length * length),
        tidy(section.inertiaMm4() * fourth),
        tidy(section.lateralInertiaMm4() * fourth),
        tidy(section.torsionMm4() * fourth));
  }

  private static Material scale(Material material, Units units) {
    double stress = units.stressMPa() / Reading.MPA;
    return new Material(
        material.name(),
        tidy(material.youngsModulusMPa() * stress),
        material.poissonRatio(),
        tidy(material.densityTM3() * units.densityTM3() / Reading.TM3),
        material.yieldMPa().stream().map(value -> tidy(value * stress)).findFirst());
  }

  /** Keeps 18 mm from becoming 18.000000000000004. */
  private static double tidy(double value) {
    return new BigDecimal(value).round(new MathContext(8)).doubleValue();
  }
}
