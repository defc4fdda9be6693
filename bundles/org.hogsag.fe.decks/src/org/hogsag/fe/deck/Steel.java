package org.hogsag.fe.deck;

import java.util.Optional;
import java.util.stream.Collectors;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** Finds the materials of a mesh that the rules were not written for. */
final class Steel {
  private static final int MOST_NAMES = 8;

  private Steel() {}

  static Optional<Finding> otherMaterials(Mesh mesh) {
    String names =
        mesh.properties().stream()
            .map(Property::material)
            .filter(material -> !material.isSteel())
            .distinct()
            .limit(MOST_NAMES)
            .map(Steel::describe)
            .collect(Collectors.joining("; "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.unsafe(
                "not-steel",
                "The rules' criteria and buckling curves are for steel, and these materials are not steel: "
                    + names
                    + "."));
  }

  private static String describe(Material material) {
    return material.name() + " (E = " + Numbers.plain(material.youngsModulusMPa(), 0) + " N/mm2)";
  }
}
