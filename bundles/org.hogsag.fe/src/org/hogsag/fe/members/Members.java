package org.hogsag.fe.members;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** The member of each element of a mesh. */
public final class Members {
  private final Mesh mesh;
  private final Map<Property, Double> corrosionsMm;
  private final List<Member> byProperty;

  /**
   * @param known what the mesher says of its members; any other is {@link Member#plain}
   */
  public Members(Mesh mesh, Collection<Member> known) {
    this(mesh, known, Map.of());
  }

  /**
   * @param corrosionsMm the whole corrosion addition t_c of each property, where it is known
   */
  public Members(Mesh mesh, Collection<Member> known, Map<Property, Double> corrosionsMm) {
    this.mesh = mesh;
    this.corrosionsMm = Map.copyOf(corrosionsMm);
    byProperty =
        mesh.properties().stream()
            .map(Property::name)
            .map(
                name ->
                    known.stream()
                        .filter(member -> member.name().equals(name))
                        .findFirst()
                        .orElse(Member.plain(name)))
            .toList();
  }

  public Member of(int element) {
    return byProperty.get(mesh.propertyIndex(element));
  }

  /** The element's whole t_c, of which half is off its thickness; empty for a user's mesh. */
  public OptionalDouble corrosionMm(int element) {
    Double additionMm = corrosionsMm.get(mesh.property(element));
    return additionMm == null ? OptionalDouble.empty() : OptionalDouble.of(additionMm);
  }

  public List<Member> all() {
    return byProperty.stream().distinct().toList();
  }
}
