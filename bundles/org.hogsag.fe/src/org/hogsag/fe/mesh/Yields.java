package org.hogsag.fe.mesh;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.hogsag.core.InputException;

/**
 * Yield stresses in N/mm2 for a mesh's materials.
 *
 * @param fallbackMPa for materials that state none
 * @param byName overrides, by the material's name
 */
public record Yields(OptionalDouble fallbackMPa, Map<String, Double> byName) {
  public static final Yields FROM_DECK = new Yields(OptionalDouble.empty(), Map.of());
  private static final double LOWEST_MPA = 50;
  private static final double HIGHEST_MPA = 2000;

  public Yields {
    byName = Map.copyOf(byName);
    DoubleStream.concat(fallbackMPa.stream(), byName.values().stream().mapToDouble(value -> value))
        .forEach(value -> check(value, "The"));
  }

  public double of(Material material) {
    Double named = byName.get(material.name());
    if (named != null) {
      return named;
    }
    return check(
        material
            .yieldMPa()
            .orElseGet(
                () ->
                    fallbackMPa.orElseThrow(
                        () ->
                            new InputException(
                                "Material '"
                                    + material.name()
                                    + "' has no yield stress. Give one with --yield"))),
        "Material '" + material.name() + "': its");
  }

  /** Says where each yield stress came from, and refuses a name that the mesh does not have. */
  public List<String> describe(Mesh mesh, Collection<Material> used) {
    List<String> names =
        mesh.properties().stream().map(property -> property.material().name()).distinct().toList();
    for (String name : byName.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "The mesh has no material '" + name + "'. It has: " + String.join(", ", names));
      }
    }
    Map<String, Set<String>> groups = new TreeMap<>();
    for (Material material : used) {
      boolean stated = material.yieldMPa().isPresent() && !byName.containsKey(material.name());
      groups
          .computeIfAbsent(
              Math.round(of(material))
                  + " N/mm2, "
                  + (stated ? "as the deck states" : "as you gave"),
              key -> new TreeSet<>())
          .add(material.name());
    }
    return groups.entrySet().stream()
        .map(
            group ->
                "Yield stress " + group.getKey() + ": " + String.join(", ", group.getValue()) + ".")
        .toList();
  }

  private static double check(double valueMPa, String whose) {
    if (!(valueMPa >= LOWEST_MPA && valueMPa <= HIGHEST_MPA)) {
      throw new InputException(
          whose + " yield stress of " + valueMPa + " N/mm2 is not between 50 and 2000");
    }
    return valueMPa;
  }
}
