package org.hogsag.fe.nastran;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.IntList;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.RawMesh;
import org.hogsag.fe.deck.RawPlacer;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.mesh.Property;

/**
 * Shell, beam and rod cards: kept compactly as they come, and resolved once all cards are known.
 */
final class BulkElements {
  /**
   * The fields of a shell card: its corners, its offset, its thickness flag and corner thicknesses.
   */
  private record ShellLayout(int corners, int offset, int flag, int thickness) {}

  /** What only some elements have. */
  private sealed interface Extra {}

  /** The corner thicknesses average to {@code absolute + relative * T}. */
  private record ShellExtra(double offset, double absolute, double relative) implements Extra {}

  /** {@code defaults} names the card that fills its blanks: BAROR or BEAMOR. */
  private record BarExtra(String defaults, BarAxes axes, Vector3D offsetA, Vector3D offsetB)
      implements Extra {}

  private record RodExtra(Fields card) implements Extra {}

  private record ShellKey(int property, Extra extra) {}

  private record Section(int property, LibrarySection shape) {}

  private static final ShellExtra PLAIN = new ShellExtra(0, 0, 1);
  private static final ShellLayout QUAD = new ShellLayout(4, 7, 9, 10);
  private static final ShellLayout TRIANGLE = new ShellLayout(3, 6, 9, 10);
  private static final Map<String, ShellLayout> SHELLS =
      Map.of(
          "CQUAD4",
          QUAD,
          "CQUADR",
          QUAD,
          "CTRIA3",
          TRIANGLE,
          "CTRIAR",
          TRIANGLE,
          "CQUAD8",
          new ShellLayout(4, 15, 16, 10),
          "CTRIA6",
          new ShellLayout(3, 9, 13, 10));

  private static final int UNSUPPORTED = -1;
  private static final double SAME_BENDING = 0.01;

  /** Offsets that follow a curved plate differ a little from end to end. */
  private static final double SAME_OFFSET = 0.25;

  private final Reading reading;
  private final RawMesh raw;
  private final BulkGeometry geometry;
  private final BulkProperties properties;
  private final RawPlacer placer;
  private final IntList propertyIds = new IntList();
  private final List<Extra> extras = new ArrayList<>();
  private final Map<ShellKey, Integer> shells = new HashMap<>();
  private final Map<Integer, Optional<Section>> sections = new HashMap<>();
  private final Map<String, Fields> barDefaults = new HashMap<>();

  BulkElements(Reading reading, RawMesh raw, BulkGeometry geometry, BulkProperties properties) {
    this.reading = reading;
    this.raw = raw;
    this.geometry = geometry;
    this.properties = properties;
    placer = new RawPlacer(reading.builder(), raw, 0, geometry::position);
  }

  /** Takes a card if it is an element that is understood. */
  boolean accept(Fields card) {
    ShellLayout layout = SHELLS.get(card.name());
    if (layout != null) {
      add(card, 2, layout.corners(), shellExtra(card, layout));
      if (layout != QUAD && layout != TRIANGLE) {
        reading.quadratic();
      }
      return true;
    }
    switch (card.name()) {
      case "CBAR", "CBEAM" -> {
        add(card, 2, 2, barExtra(card));
        if (card.integer(8, "PA", 0) != 0 || card.integer(9, "PB", 0) != 0) {
          reading.note(
              Finding.warning(
                  "releases-not-read",
                  "Pin flags were not read; in a cut section and in a converted deck those beams are continuous."));
        }
      }
      case "CROD" -> add(card, 2, 2, PLAIN);
      case "CONROD" -> add(card, 1, 2, new RodExtra(card));
      case "BAROR", "BEAMOR" -> {
        if (barDefaults.put(card.name(), card) != null) {
          throw card.error("a deck may have only one");
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  void place() {
    for (int element = 0; element < raw.elementCount(); element++) {
      Extra extra = extras.get(element);
      if (extra instanceof RodExtra rod) {
        rod(element, rod.card(), 3, "CONROD");
      } else if (extra instanceof BarExtra bar) {
        beam(element, bar, property(element, "PB"));
      } else if (raw.cornerCount(element) == 2) {
        Fields card = property(element, "PROD");
        rod(element, card, 1, properties.name(card));
      } else {
        shell(element, (ShellExtra) extra);
      }
    }
  }

  private void add(Fields card, int firstNode, int corners, Extra extra) {
    int[] nodes = new int[corners];
    for (int corner = 0; corner < corners; corner++) {
      nodes[corner] = card.id(firstNode + corner, "a node");
    }
    raw.addElement(card, card.id(0, "the id"), nodes);
    propertyIds.add(card.integer(1, "the property id", 0));
    extras.add(extra);
  }

  private static ShellExtra shellExtra(Fields card, ShellLayout layout) {
    double offset = card.real(layout.offset(), "ZOFFS", 0);
    if (offset == 0 && card.size() <= layout.thickness()) {
      return PLAIN;
    }
    boolean scaled = card.integer(layout.flag(), "TFLAG", 0) == 1;
    double absolute = 0;
    double relative = 0;
    for (int field = layout.thickness(); field < layout.thickness() + layout.corners(); field++) {
      if (scaled || card.isBlank(field)) {
        relative += card.real(field, "a corner thickness", 1);
      } else {
        absolute += card.real(field, "a corner thickness");
      }
    }
    return new ShellExtra(offset, absolute / layout.corners(), relative / layout.corners());
  }

  private static BarExtra barExtra(Fields card) {
    return new BarExtra(
        card.name().equals("CBAR") ? "BAROR" : "BEAMOR",
        BarAxes.of(card),
        card.vector(10, "an offset"),
        card.vector(13, "an offset"));
  }

  private Optional<Fields> defaults(BarExtra bar) {
    return Optional.ofNullable(barDefaults.get(bar.defaults()));
  }

  private Fields property(int element, String... kinds) {
    int id = propertyIds.get(element);
    if (id == 0) {
      Optional<Fields> defaults =
          extras.get(element) instanceof BarExtra bar
              ? defaults(bar).filter(card -> !card.isBlank(1))
              : Optional.empty();
      id = defaults.map(card -> card.id(1, "PID")).orElse(raw.elementId(element));
    }
    Fields card = properties.card(id);
    if (card == null) {
      throw raw.error(element, "uses property " + id + ", which is not defined");
    }
    for (String kind : kinds) {
      if (card.name().startsWith(kind)) {
        return card;
      }
    }
    throw raw.error(element, "cannot use " + card.name() + " " + id);
  }

  private void shell(int element, ShellExtra extra) {
    Fields card = property(element, "PSHELL", "PCOMP", "PLPLANE");
    int property =
        shells.computeIfAbsent(
            new ShellKey(card.mark(), extra),
            key -> {
              if (!BulkProperties.isUnderstood(card) || card.isBlank(1)) {
                return UNSUPPORTED;
              }
              if (!card.isBlank(11) || !card.isBlank(12)) {
                throw card.error("T0 and ZOFFS are not supported here; give ZOFFS on the elements");
              }
              noteOwnBending(card);
              double thickness =
                  extra.absolute()
                      + (extra.relative() == 0
                          ? 0
                          : extra.relative() * card.positive(2, "the thickness"));
              if (!(thickness > 0)) {
                throw raw.error(element, "has no thickness");
              }
              return properties
                  .material(card, 1)
                  .map(
                      material ->
                          reading
                              .builder()
                              .property(
                                  new Property.Shell(
                                      properties.name(card),
                                      material,
                                      thickness * Reading.MM,
                                      extra.offset() * Reading.MM)))
                  .orElse(UNSUPPORTED);
            });
    if (property == UNSUPPORTED) {
      unsupported(
          element,
          "shells with "
              + (BulkProperties.isUnderstood(card) ? "no MAT1 membrane material" : card.name()));
    } else {
      placer.shell(element, property);
    }
  }

  /** Yards smear stiffeners and corrugations into a shell by MID2, 12I/T3 or MID4. */
  private void noteOwnBending(Fields card) {
    boolean otherMaterial =
        card.integer(3, "MID2", 0) > 0 && card.integer(3, "MID2") != card.id(1, "MID1");
    if (otherMaterial
        || Math.abs(card.real(4, "12I/T3", 1) - 1) > SAME_BENDING
        || card.integer(10, "MID4", 0) > 0) {
      reading.note(
          Finding.warning(
              "smeared-shells",
              "Shells with a bending stiffness of their own (MID2, 12I/T3 or MID4) were read as plain plates. Stiffeners smeared into them are missing from a cut section and from a converted deck."));
    }
  }

  private void rod(int element, Fields card, int materialField, String name) {
    double area = card.positive(materialField + 1, "the area") * Reading.MM * Reading.MM;
    properties
        .material(card, materialField)
        .ifPresentOrElse(
            material ->
                placer.rod(
                    element, reading.builder().property(new Property.Rod(name, material, area))),
            () -> unsupported(element, "rods without MAT1"));
  }

  private void beam(int element, BarExtra bar, Fields card) {
    Optional<Section> section = sections.computeIfAbsent(card.mark(), key -> section(card));
    if (section.isEmpty()) {
      unsupported(
          element,
          "beams with "
              + card.name()
              + (card.name().endsWith("L") ? " " + DeckLines.quote(card.word(3)) : ""));
      return;
    }
    Vector3D axis = placer.axis(element);
    BarAxes axes = bar.axes().or(defaults(bar).map(BarAxes::of));
    Vector3D y = placer.across(element, axis, orientation(element, axes));
    Vector3D z = axis.crossProduct(y);
    Vector3D[] offsets = new Vector3D[2];
    for (int end = 0; end < 2; end++) {
      Vector3D given = end == 0 ? bar.offsetA() : bar.offsetB();
      offsets[end] =
          axes.offsetIsLocal(end)
              ? new Vector3D(given.getX(), axis, given.getY(), y, given.getZ(), z)
              : geometry.vector(raw.corner(element, end), given);
    }
    Vector3D offset = new Vector3D(0.5, offsets[0], 0.5, offsets[1]);
    if (offsets[0].distance(offsets[1]) > SAME_OFFSET * offset.getNorm()) {
      reading.note(
          Finding.warning(
              "unequal-offsets",
              "Beams whose offsets WA and WB differ were read with the mean of the two."));
    }
    placer.beam(element, section.get().property(), section.get().shape().place(z, y, offset));
  }

  private Vector3D orientation(int element, BarAxes axes) {
    if (axes.node() > 0) {
      return geometry
          .position(raw.requireNode(axes.node(), raw.mark(element)))
          .subtract(placer.corner(element, 0));
    }
    return axes.vectorIsBasic()
        ? axes.vector()
        : geometry.vector(raw.corner(element, 0), axes.vector());
  }

  private Optional<Section> section(Fields card) {
    if (!BulkProperties.isUnderstood(card)) {
      return Optional.empty();
    }
    return BulkSections.read(card, reading::note)
        .flatMap(
            shape ->
                properties
                    .material(card, 1)
                    .map(
                        material ->
                            new Section(
                                reading
                                    .builder()
                                    .property(
                                        new Property.Beam(
                                            properties.name(card), material, shape.section())),
                                shape)));
  }

  private void unsupported(int element, String what) {
    reading.skip(what, Skipped.Kind.STRUCTURE, raw.mark(element));
  }
}
