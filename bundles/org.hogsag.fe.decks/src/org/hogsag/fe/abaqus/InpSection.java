package org.hogsag.fe.abaqus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.SectionParts;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;

/** A section card, with its data lines and any *CENTROID or *BEAM SECTION OFFSET that follows. */
record InpSection(Keyword keyword, List<Fields> data, Map<String, Fields> options) {
  private static final Vector3D DEFAULT_FIRST_AXIS = Vector3D.MINUS_K;
  private static final Set<String> CALCULIX_SHAPES = Set.of("RECT", "CIRC", "PIPE", "BOX");
  private static final Set<String> SHAPES =
      Set.of("RECT", "CIRC", "PIPE", "THICKPIPE", "BOX", "TRAPEZOID", "I", "L", "ARBITRARY");
  private static final Set<String> GENERAL = Set.of("GENERAL", "");

  /** Those that are read, and those that bear on neither size nor place. */
  private static final Set<String> PARAMETERS =
      Set.of(
          "",
          "ELSET",
          "MATERIAL",
          "SECTION",
          "OFFSET",
          "OFFSET1",
          "OFFSET2",
          "DENSITY",
          "CONTROLS",
          "DEPENDENCIES",
          "LUMPED",
          "ORIENTATION",
          "POISSON",
          "ROTARYINERTIA",
          "SECTIONINTEGRATION",
          "STACKDIRECTION",
          "TEMPERATURE",
          "THICKNESSMODULUS",
          "ZERO");

  String name() {
    return DeckText.oneLine(keyword.tags().getOrDefault("name", keyword.text("ELSET")), 200);
  }

  boolean isGeneralBeam() {
    return keyword.name().equals("BEAMGENERALSECTION");
  }

  /** The first parameter that could size or place the section and is not read, in words. */
  Optional<String> unread() {
    boolean calculixOffset = keyword.has("OFFSET1") || keyword.has("OFFSET2");
    String shape = keyword.word("SECTION");
    if (calculixOffset && !CALCULIX_SHAPES.contains(shape)) {
      return Optional.of("OFFSET1 or OFFSET2 on SECTION=" + DeckText.oneLine(shape, 20));
    }
    if (keyword.name().startsWith("BEAM")
        && !SHAPES.contains(shape)
        && !(isGeneralBeam() && GENERAL.contains(shape))) {
      return Optional.of("SECTION=" + DeckText.oneLine(keyword.text("SECTION"), 20));
    }
    if (keyword.name().startsWith("BEAM") && keyword.has("OFFSET")) {
      return Optional.of("OFFSET");
    }
    return keyword.parameters().keySet().stream()
        .filter(parameter -> !PARAMETERS.contains(parameter))
        .sorted()
        .findFirst()
        .map(parameter -> DeckText.oneLine(parameter, 40).replaceAll("(THICKNESS|ONLY)$", " $1"));
  }

  /** Empty for a stiffness given directly, or a material that is not isotropic. */
  Optional<Property> shell(Supplier<Optional<Material>> material) {
    if (!keyword.has("MATERIAL")) {
      return Optional.empty();
    }
    double thicknessMm = Reading.MM * line(0).positive(0, "the thickness");
    double share =
        switch (keyword.word("OFFSET")) {
          case "SPOS" -> 0.5;
          case "SNEG" -> -0.5;
          default -> keyword.real("OFFSET", 0);
        };
    return material
        .get()
        .map(found -> new Property.Shell(name(), found, thicknessMm, 0 - share * thicknessMm));
  }

  double rodAreaMm2() {
    return line(0).positive(0, "the area") * Reading.MM * Reading.MM;
  }

  /** The section's axis 1, in its part's axes. */
  Vector3D firstAxis() {
    int line = shapeLines();
    boolean absent =
        line >= data.size()
            || isGeneralBeam() && line + 1 == data.size() && !keyword.has("MATERIAL");
    return absent ? DEFAULT_FIRST_AXIS : line(line).vector(0, "the first axis");
  }

  /** The material of a general beam section, which has E and G on its last line. */
  Material ownMaterial() {
    Fields elastic = line(Math.max(shapeLines(), data.size() - 1));
    double modulus = elastic.positive(0, "E");
    return new Material(
        name(),
        modulus * Reading.MPA,
        modulus / (2 * elastic.positive(1, "G")) - 1,
        keyword.real("DENSITY", 0) * Reading.TM3,
        OptionalDouble.empty());
  }

  /** With u along axis 1 and v along axis 2. Call it only if nothing is {@link #unread()}. */
  LibrarySection beam(InpDialect dialect) {
    Fields shift = options.get("BEAMSECTIONOFFSET");
    LibrarySection shape = shape(dialect);
    return shift == null ? shape : shape.moved(size(shift, 0), size(shift, 1));
  }

  /** Whether it is a round bar by one size: a radius in Abaqus, but a diameter in CalculiX. */
  boolean isRoundByOneSize() {
    return keyword.word("SECTION").equals("CIRC") && line(0).isBlank(1);
  }

  private LibrarySection shape(InpDialect dialect) {
    Fields card = line(0);
    double[] d = IntStream.range(0, 7).mapToDouble(field -> size(card, field)).toArray();
    return switch (keyword.word("SECTION")) {
      case "RECT", "CIRC" -> solid(card, dialect);
      case "TRAPEZOID" ->
          LibrarySection.bar(
              (length(card, 0) + Math.abs(d[2])) / 2,
              length(card, 1),
              0,
              d[1] * (d[0] + 2 * Math.abs(d[2])) / (3 * (d[0] + Math.abs(d[2]))) - d[3]);
      case "PIPE", "THICKPIPE" ->
          offset(LibrarySection.tube(card, d[0], d[0] - d[1]), 2 * d[0], 2 * d[0]);
      case "BOX" -> offset(SectionParts.box(card, d[0], d[1], d[2], d[3], d[4], d[5]), d[0], d[1]);
      case "I" -> tee(card, d);
      case "L" -> angle(card, d);
      case "ARBITRARY" -> arbitrary();
      default -> general(card);
    };
  }

  /** CalculiX repeats a single size (beamsections.f). */
  private LibrarySection solid(Fields card, InpDialect dialect) {
    double first = length(card, 0) * (isRoundByOneSize() && !dialect.isCalculix() ? 2 : 1);
    double second = card.isBlank(1) ? first : length(card, 1);
    return offset(
        keyword.word("SECTION").equals("RECT")
            ? LibrarySection.bar(first, second, 0, 0)
            : LibrarySection.ellipse(card, first, second),
        first,
        second);
  }

  /** CalculiX gives the nodes' place in the section, in units of its overall size. */
  private LibrarySection offset(LibrarySection section, double alongU, double alongV) {
    return section.moved(
        -keyword.real("OFFSET1", 0) * alongU, -keyword.real("OFFSET2", 0) * alongV);
  }

  /** An I gives l, h, b1, b2, t1, t2, t3; a T is one that lacks a flange. */
  private static LibrarySection tee(Fields card, double[] d) {
    boolean lower = d[2] > 0 && d[4] > 0;
    boolean upper = d[3] > 0 && d[5] > 0;
    if (lower && upper) {
      return SectionParts.eye(
          card,
          -d[0],
          d[1],
          d[6],
          new SectionParts.Flange(d[2], d[4]),
          new SectionParts.Flange(d[3], d[5]));
    }
    if (!lower && !upper) {
      return LibrarySection.bar(length(card, 6), length(card, 1), 0, d[1] / 2 - d[0]);
    }
    BeamSection.Shaped shaped =
        LibrarySection.flanged(
            card, BeamSection.Shape.TEE, d[1], d[6], d[upper ? 3 : 2], d[upper ? 5 : 4]);
    return new LibrarySection(
        shaped,
        0,
        upper ? 1 : -1,
        0,
        (upper ? shaped.centroidMm() : d[1] - shaped.centroidMm()) - d[0]);
  }

  /** An L gives a, b, t1, t2. Its origin is where the legs' mid-lines meet. */
  private static LibrarySection angle(Fields card, double[] d) {
    boolean upright = d[1] >= d[0];
    BeamSection.Shaped shaped =
        upright
            ? LibrarySection.flanged(card, BeamSection.Shape.ANGLE, d[1], d[3], d[0], d[2])
            : LibrarySection.flanged(card, BeamSection.Shape.ANGLE, d[0], d[2], d[1], d[3]);
    double along = shaped.flangeCentreMm() - shaped.centroidMm();
    double across = shaped.lateralCentroidMm();
    return upright
        ? new LibrarySection(shaped, 0, -1, across, along)
        : new LibrarySection(shaped, -1, 0, along, across);
  }

  /** Thin walls along a path. Two at a right angle, web first, are an angle bar. */
  private LibrarySection arbitrary() {
    Fields card = line(0);
    int count = shapeLines();
    SectionParts parts = new SectionParts(card);
    double u = size(card, 1);
    double v = size(card, 2);
    double enclosed = 0;
    double slenderness = 0;
    for (int i = 0; i < count; i++) {
      int field = i == 0 ? 3 : 0;
      double toU = size(line(i), field);
      double toV = size(line(i), field + 1);
      // A wall of no thickness leads back to where a branch starts.
      double thickness = Reading.MM * line(i).real(field + 2, "the wall's thickness");
      parts.wall(u, v, toU, toV, thickness);
      enclosed += (u * toV - toU * v) / 2;
      slenderness += Math.hypot(toU - u, toV - v) / thickness;
      u = toU;
      v = toV;
    }
    double web = size(card, 1);
    double foot = size(card, 2);
    if (u == web && v == foot) {
      return parts.closed(enclosed, slenderness);
    }
    if (count != 2
        || web != size(card, 3)
        || size(card, 4) != v
        || Math.abs(v - foot) < Math.abs(u - web)) {
      return parts.open();
    }
    BeamSection.Shaped shaped =
        LibrarySection.flanged(
            card,
            BeamSection.Shape.ANGLE,
            Math.abs(v - foot) + size(line(1), 2) / 2,
            size(card, 5),
            Math.abs(u - web) + size(card, 5) / 2,
            size(line(1), 2));
    int up = v > foot ? 1 : -1;
    return new LibrarySection(
        shaped,
        0,
        up,
        web + Math.signum(u - web) * shaped.lateralCentroidMm(),
        foot + up * shaped.centroidMm());
  }

  private LibrarySection general(Fields card) {
    double fourth = Math.pow(Reading.MM, 4);
    Fields centroid = options.getOrDefault("CENTROID", card.with(""));
    return LibrarySection.general(
            card,
            length(card, 0) * Reading.MM,
            fourth * card.real(1, "I11"),
            fourth * card.real(3, "I22"),
            fourth * card.real(2, "I12", 0),
            fourth * card.real(4, "J", 0))
        .centredAt(size(centroid, 0), size(centroid, 1));
  }

  private int shapeLines() {
    if (!keyword.word("SECTION").equals("ARBITRARY")) {
      return 1;
    }
    int count = line(0).id(0, "the number of segments");
    line(count - 1);
    return count;
  }

  private Fields line(int index) {
    if (index >= data.size()) {
      throw keyword.place().error("a data line is missing");
    }
    return data.get(index);
  }

  private static double size(Fields card, int field) {
    return Reading.MM * card.real(field, "a dimension", 0);
  }

  private static double length(Fields card, int field) {
    return Reading.MM * card.positive(field, "a dimension");
  }
}
