package org.hogsag.fe.abaqus;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.RawMesh;
import org.hogsag.fe.deck.RawPlacer;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;

/**
 * A part placed in the model: moved, then turned about an axis through {@code pivot}.
 *
 * @param name empty for what lies outside all parts
 */
record InpInstance(String name, InpPart part, Vector3D move, Vector3D pivot, Rotation turn) {
  static InpInstance root(InpPart part) {
    return new InpInstance("", part, Vector3D.ZERO, Vector3D.ZERO, Rotation.IDENTITY);
  }

  static InpInstance read(Keyword keyword, InpPart part, InpLexer lexer) {
    String name = keyword.required("NAME");
    Fields first = lexer.data();
    Fields second = lexer.data();
    Vector3D move = first == null ? Vector3D.ZERO : first.vector(0, "the translation");
    if (second == null) {
      return new InpInstance(name, part, move, Vector3D.ZERO, Rotation.IDENTITY);
    }
    Vector3D pivot = second.vector(0, "a point of the axis");
    Vector3D axis = second.vector(3, "a point of the axis").subtract(pivot);
    if (axis.getNorm() == 0) {
      throw second.error("the axis of rotation has no length");
    }
    return new InpInstance(
        name,
        part,
        move,
        pivot,
        new Rotation(
            axis, Math.toRadians(second.real(6, "the angle")), RotationConvention.VECTOR_OPERATOR));
  }

  Vector3D position(int node) {
    Vector3D local = part.raw.position(node);
    return name.isEmpty() ? local : pivot.add(turn.applyTo(local.add(move).subtract(pivot)));
  }

  /** Adds the instance's elements to the mesh, with their ids raised by {@code shift}. */
  void place(Reading reading, InpMaterials materials, InpDialect dialect, int shift) {
    part.normals.resolve(dialect);
    RawMesh raw = part.raw;
    RawPlacer placer = new RawPlacer(reading.builder(), raw, shift, this::position);
    InpSection[] sections = part.assignSections();
    Map<Key, Optional<Resolved>> resolved = new HashMap<>();
    for (int element = 0; element < raw.elementCount(); element++) {
      InpPart.Family family = part.families.get(element);
      if (family == InpPart.Family.UNKNOWN) {
        continue;
      }
      InpSection section = sections[element];
      if (section == null) {
        throw raw.error(element, "has no section. If the file is complete, add one for its set");
      }
      Optional<Resolved> found =
          resolved.computeIfAbsent(
              new Key(section.keyword().mark(), family),
              key -> resolve(reading, materials, dialect, section, family));
      if (found.isEmpty()) {
        reading.skip(
            "elements whose "
                + section.keyword().place().name()
                + section
                    .unread()
                    .map(what -> " has " + what)
                    .orElse(" or material is of another kind"),
            Skipped.Kind.STRUCTURE,
            section.keyword().mark());
      } else if (family == InpPart.Family.SHELL) {
        requireOwnSide(element);
        placer.shell(element, found.get().property());
      } else if (family == InpPart.Family.TRUSS) {
        placer.rod(element, found.get().property());
      } else {
        beam(placer, element, found.get());
      }
    }
  }

  private void beam(RawPlacer placer, int element, Resolved section) {
    Integer node = part.orientationNodes.get(element);
    Vector3D orientation =
        node == null
            ? turn.applyTo(section.firstAxis())
            : position(part.raw.requireNode(node, part.raw.mark(element)))
                .subtract(placer.corner(element, 0));
    Vector3D axis = placer.axis(element);
    Vector3D first = firstAxis(placer, element, axis, orientation);
    placer.beam(
        element,
        section.property(),
        section.shape().orElseThrow().place(first, axis.crossProduct(first), Vector3D.ZERO));
  }

  /** A normal that is given is axis 2 at that end, and overrules the section's axis 1. */
  private Vector3D firstAxis(RawPlacer placer, int element, Vector3D axis, Vector3D orientation) {
    Vector3D sum = Vector3D.ZERO;
    for (int end = 0; end < 2; end++) {
      Vector3D first =
          part.normals
              .at(element, end)
              .map(normal -> turn.applyTo(normal).crossProduct(axis))
              .orElse(orientation);
      sum = sum.add(placer.across(element, axis, first));
    }
    return placer.across(element, axis, sum);
  }

  /** A reversed normal would put an offset, and any pressure, on the other side. */
  private void requireOwnSide(int element) {
    RawMesh raw = part.raw;
    int count = raw.cornerCount(element);
    for (int corner = 0; corner < count; corner++) {
      Optional<Vector3D> normal = part.normals.at(element, corner);
      if (normal.isPresent()) {
        IntFunction<Vector3D> at = each -> raw.position(raw.corner(element, each));
        Vector3D own =
            at.apply(2)
                .subtract(at.apply(0))
                .crossProduct(at.apply(count - 1).subtract(at.apply(1)));
        if (normal.get().dotProduct(own) < -0.5 * own.getNorm()) {
          throw raw.error(
              element, "has a normal (*NORMAL or *NODE) that opposes the order of its nodes");
        }
      }
    }
  }

  private static Optional<Resolved> resolve(
      Reading reading,
      InpMaterials materials,
      InpDialect dialect,
      InpSection section,
      InpPart.Family family) {
    if (section.unread().isPresent()) {
      return Optional.empty();
    }
    MeshBuilder builder = reading.builder();
    String card = section.keyword().name();
    if (family == InpPart.Family.SHELL
        && (card.startsWith("SHELL") || card.startsWith("MEMBRANE"))) {
      return section
          .shell(() -> materials.of(section))
          .map(shell -> new Resolved(builder.property(shell), Optional.empty(), Vector3D.ZERO));
    }
    if (family == InpPart.Family.TRUSS && card.startsWith("SOLID")) {
      return materials
          .of(section)
          .map(
              material ->
                  new Resolved(
                      builder.property(
                          new Property.Rod(section.name(), material, section.rodAreaMm2())),
                      Optional.empty(),
                      Vector3D.ZERO));
    }
    if (family == InpPart.Family.BEAM && card.startsWith("BEAM")) {
      if (section.isRoundByOneSize() && !dialect.isKnown()) {
        reading.note(
            Finding.unsafe(
                    "round-bar-size",
                    "The one size of SECTION=CIRC was read as a radius, as Abaqus reads it. In CalculiX it is the diameter.")
                .withRemedy("If the deck is for CalculiX, give the size twice."));
      }
      LibrarySection shape = section.beam(dialect);
      return materials
          .of(section)
          .map(
              material ->
                  new Resolved(
                      builder.property(
                          new Property.Beam(section.name(), material, shape.section())),
                      Optional.of(shape),
                      section.firstAxis()));
    }
    throw section
        .keyword()
        .place()
        .error(
            "its set holds "
                + family.name().toLowerCase(Locale.ROOT)
                + " elements, which it does not fit");
  }

  private record Key(int mark, InpPart.Family family) {}

  private record Resolved(int property, Optional<LibrarySection> shape, Vector3D firstAxis) {}
}
