package org.hogsag.importers.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns of a section table. */
final class SectionColumns {
  static final Column NAME = Column.optional("name", Unit.TEXT, "member", "plate", "strake");
  static final Column Y1 = Column.required("y1", Unit.METRE);
  static final Column Z1 = Column.required("z1", Unit.METRE);
  static final Column Y2 = Column.required("y2", Unit.METRE);
  static final Column Z2 = Column.required("z2", Unit.METRE);
  static final Column RADIUS = Column.optional("radius", Unit.METRE, "r");
  static final Column THICKNESS =
      Column.required("t", Unit.MILLIMETRE, "thickness", "t_gross", "gross thickness");
  static final Column YIELD =
      Column.required("yield", Unit.MEGAPASCAL, "yield stress", "ReH", "grade");
  static final Column CORROSION =
      Column.optional("tc", Unit.MILLIMETRE, "corrosion", "corrosion addition", "t_corr");
  static final Column SPAN = Column.required("span", Unit.METRE);
  static final Column FRAMES = Column.optional("frames", Unit.METRE, "frame spacing");
  static final Column PROFILE = Column.optional("profile", Unit.TEXT, "stiffener", "longitudinal");
  static final Column PROFILE_YIELD =
      Column.optional("profile_yield", Unit.MEGAPASCAL, "stiffener yield", "profile grade");
  static final Column PROFILE_CORROSION =
      Column.optional("profile_tc", Unit.MILLIMETRE, "stiffener tc");
  static final Column AT = Column.optional("at", Unit.METRE, "positions");
  static final Column SIDE = Column.optional("side", Unit.TEXT);

  static final Column VOLUNTARY =
      Column.optional("t_voluntary", Unit.MILLIMETRE, "t_vol", "voluntary addition");
  static final Column MESHING = Column.optional("meshing", Unit.TEXT);
  static final Column SNIPED = Column.optional("sniped", Unit.TEXT);
  static final Column TRIPPING = Column.optional("tripping", Unit.METRE);
  static final Column PROFILE_MESHING = Column.optional("profile_meshing", Unit.TEXT);

  // Another way to give the positions.
  static final Column COUNT =
      Column.optional(
          "count", Unit.TEXT, "stiffener count", "number of stiffeners", "number of longitudinals");
  static final Column SPACING =
      Column.optional("spacing", Unit.METRE, "stiffener spacing", "longitudinal spacing");
  static final Column FIRST = Column.optional("first", Unit.METRE, "first at");

  // Only held against what Hogsag computes with.
  static final Column MODULUS =
      Column.optional("E", Unit.MEGAPASCAL, "Young's modulus", "elastic modulus", "E modulus");
  static final Column MATERIAL = Column.optional("material", Unit.TEXT);

  /** Always exported. */
  static final List<Column> USUAL =
      List.of(
          NAME,
          Y1,
          Z1,
          Y2,
          Z2,
          RADIUS,
          THICKNESS,
          YIELD,
          CORROSION,
          SPAN,
          FRAMES,
          PROFILE,
          PROFILE_YIELD,
          PROFILE_CORROSION,
          AT,
          SIDE);

  static final List<Column> ALL =
      Stream.concat(
              USUAL.stream(),
              Stream.of(
                  VOLUNTARY,
                  MESHING,
                  SNIPED,
                  TRIPPING,
                  PROFILE_MESHING,
                  COUNT,
                  SPACING,
                  FIRST,
                  MODULUS,
                  MATERIAL))
          .toList();

  private SectionColumns() {}
}
