package org.hogsag.fe.members;

import java.util.Collection;
import java.util.List;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** The member of each element of a mesh. */
public final class Members {
  private final Mesh mesh;
  private final List<Member> byProperty;

  /**
   * @param known what the mesher says of its members; any other is {@link Member#plain}
   */
  public Members(Mesh mesh, Collection<Member> known) {
    this.mesh = mesh;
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

  public List<Member> all() {
    return byProperty.stream().distinct().toList();
  }
}
