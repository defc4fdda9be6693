package org.hogsag.fe.abaqus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.LibrarySection;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;

/** A section card, with its data lines and any *CENTROID or *BEAM SECTION OFFSET that follows. */
record InpSection(Keyword keyword, List<Fields> data, Map<String, Fields> options) {
  private static final Vector3D DEFAULT_FIRST_AXIS = Vector3D.MINUS_K;

  String name() {
    return DeckText.oneLine(keyword.tags().getOrDefault("name", keyword.text("ELSET")), 200);
  }

  boolean isGeneralBeam() {
    return keyword.name().equals("BEAMGENERALSECTION");
  }

  /** Empty for a laminate, or thicknesses given by node or by a distribution. */
  Optional<Property> shell(Supplier<Optional<Material>> material) {
    if (!keyword.has("MATERIAL")
        || Stream.of("COMPOSITE", "NODALTHICKNESS", "SHELLTHICKNESS").anyMatch(keyword::has)) {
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

  /** With u along axis 1 and v along axis 2. Empty for a shape that is not known. */
  Optional<LibrarySection> beam() {
    Fields shift = options.get("BEAMSECTIONOFFSET");
    return shape()
        .map(
            shape ->
                shift == null
                    ? shape
                    : shape.centredAt(
                        shape.centroidU() - size(shift, 0), shape.centroidV() - size(shift, 1)));
  }

  private Optional<LibrarySection> shape() {
    Fields card = line(0);
    double[] d = IntStream.range(0, 7).mapToDouble(field -> size(card, field)).toArray();
    double first = -keyword.real("OFFSET1", 0);
    double second = -keyword.real("OFFSET2", 0);
    return switch (keyword.word("SECTION")) {
      case "RECT" ->
          Optional.of(
              LibrarySection.bar(length(card, 0), length(card, 1), first * d[0], second * d[1]));
      case "TRAPEZOID" ->
          Optional.of(
              LibrarySection.bar(
                  (length(card, 0) + Math.abs(d[2])) / 2,
                  length(card, 1),
                  0,
                  d[1] * (d[0] + 2 * Math.abs(d[2])) / (3 * (d[0] + Math.abs(d[2]))) - d[3]));
      // CalculiX gives an ellipse by its two diameters, Abaqus a circle by its radius.
      case "CIRC" ->
          Optional.of(
              LibrarySection.tube(card, d[1] > 0 ? Math.sqrt(length(card, 0) * d[1]) / 2 : d[0], 0)
                  .centredAt(first * d[0], second * d[1]));
      case "PIPE" -> Optional.of(LibrarySection.tube(card, d[0], d[0] - d[1]));
      case "BOX" ->
          Optional.of(
              LibrarySection.ofRectangles(
                  card,
                  d[2],
                  d[1],
                  (d[0] - d[2]) / 2,
                  0,
                  d[4],
                  d[1],
                  (d[4] - d[0]) / 2,
                  0,
                  d[0] - d[2] - d[4],
                  d[3],
                  (d[4] - d[2]) / 2,
                  (d[1] - d[3]) / 2,
                  d[0] - d[2] - d[4],
                  d[5],
                  (d[4] - d[2]) / 2,
                  (d[5] - d[1]) / 2));
      case "I" -> Optional.of(tee(card, d));
      case "L" -> Optional.of(angle(card, d));
      case "ARBITRARY" -> Optional.of(arbitrary());
      case "GENERAL", "" -> isGeneralBeam() ? Optional.of(general(card)) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** An I gives l, h, b1, b2, t1, t2, t3; a T is one that lacks a flange. */
  private static LibrarySection tee(Fields card, double[] d) {
    boolean lower = d[2] > 0 && d[4] > 0;
    boolean upper = d[3] > 0 && d[5] > 0;
    if (lower && upper) {
      double web = d[1] - d[4] - d[5];
      return LibrarySection.ofRectangles(
          card,
          d[2],
          d[4],
          0,
          d[4] / 2 - d[0],
          d[6],
          web,
          0,
          d[4] + web / 2 - d[0],
          d[3],
          d[5],
          0,
          d[1] - d[5] / 2 - d[0]);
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
    double[] rectangles = new double[4 * count];
    double u = size(card, 1);
    double v = size(card, 2);
    for (int i = 0; i < count; i++) {
      int field = i == 0 ? 3 : 0;
      double du = size(line(i), field) - u;
      double dv = size(line(i), field + 1) - v;
      double thickness = length(line(i), field + 2);
      boolean upright = Math.abs(dv) >= Math.abs(du);
      double wall = Math.hypot(du, dv);
      System.arraycopy(
          new double[] {
            upright ? thickness : wall, upright ? wall : thickness, u + du / 2, v + dv / 2
          },
          0,
          rectangles,
          4 * i,
          4);
      u += du;
      v += dv;
    }
    LibrarySection whole = LibrarySection.ofRectangles(card, rectangles);
    if (count != 2
        || size(card, 1) != size(card, 3)
        || size(card, 4) != v
        || rectangles[1] < rectangles[4]) {
      return whole;
    }
    BeamSection.Shaped shaped =
        LibrarySection.flanged(
            card,
            BeamSection.Shape.ANGLE,
            rectangles[1] + rectangles[5] / 2,
            rectangles[0],
            rectangles[4] + rectangles[0] / 2,
            rectangles[5]);
    int up = v > size(card, 2) ? 1 : -1;
    double web = size(card, 1);
    return new LibrarySection(
        shaped,
        0,
        up,
        web + Math.signum(u - web) * shaped.lateralCentroidMm(),
        size(card, 2) + up * shaped.centroidMm());
  }

  private LibrarySection general(Fields card) {
    double fourth = Math.pow(Reading.MM, 4);
    Fields centroid = options.getOrDefault("CENTROID", card.with(""));
    return new LibrarySection(
        new BeamSection.General(
            length(card, 0) * Reading.MM,
            fourth * Math.abs(card.real(1, "I11")),
            fourth * Math.abs(card.real(3, "I22")),
            fourth * Math.abs(card.real(4, "J", 0))),
        0,
        1,
        size(centroid, 0),
        size(centroid, 1));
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
