package org.hogsag.ui.fields;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;

/** Every field that can be edited on a section, in the order in which they are shown. */
public final class Fields {
  public static final Field PLATE_NAME =
      FieldTypes.of("Name", Literals.PLATE, Literals.MEMBER__NAME);
  public static final Field STRAKE_NAME =
      FieldTypes.of("Name", Literals.STRAKE, Literals.MEMBER__NAME);
  public static final Field Y1 = FieldTypes.of("y1 [m]", Literals.PLATE__Y1_M);
  public static final Field Z1 = FieldTypes.of("z1 [m]", Literals.PLATE__Z1_M);
  public static final Field Y2 = FieldTypes.of("y2 [m]", Literals.PLATE__Y2_M);
  public static final Field Z2 = FieldTypes.of("z2 [m]", Literals.PLATE__Z2_M);
  public static final Field RADIUS =
      FieldTypes.of("Radius [m]", Literals.PLATE__RADIUS_M).emptyMeans("straight");
  public static final Field SPAN = FieldTypes.of("Span [m]", Literals.PLATE__SPAN_M);
  public static final Field FRAMES =
      FieldTypes.of("Frames [m]", Literals.PLATE__FRAME_SPACING_M).emptyMeans("none");
  public static final Field THICKNESS =
      FieldTypes.of("Thickness [mm]", Literals.STRAKE__THICKNESS_MM);
  public static final Field STEEL = FieldTypes.steel(Literals.STRAKE__MATERIAL, true);
  public static final Field WIDTH =
      FieldTypes.of("Width [m]", Literals.STRAKE__WIDTH_M).emptyMeans("the rest");
  public static final Field CORROSION =
      FieldTypes.of("Corrosion tc [mm]", Literals.STRAKE__CORROSION_ADDITION_MM)
          .emptyMeans("by rule");
  public static final Field PROFILE =
      FieldTypes.of("Profile", Literals.STIFFENER_ROW__PROFILE).offering(Fields::profiles);
  public static final Field POSITIONS =
      FieldTypes.of("Positions [m]", Literals.STIFFENER_ROW__POSITIONS_M);
  public static final Field SIDE = FieldTypes.of("Side", Literals.STIFFENER_ROW__SIDE);
  public static final Field ROW_STEEL =
      FieldTypes.steel(Literals.STIFFENER_ROW__MATERIAL, false).emptyMeans("as plate");
  public static final Field ROW_CORROSION =
      FieldTypes.of("Corrosion tc [mm]", Literals.STIFFENER_ROW__CORROSION_ADDITION_MM)
          .emptyMeans("by rule");
  public static final Field NET =
      Field.derived(
          "Net thickness [mm]", Literals.STRAKE, strake -> NetScantlings.of(strake).thickness());
  public static final Field ROW_NET =
      Field.derived(
          "Net web [mm]", Literals.STIFFENER_ROW, row -> NetScantlings.of(row).thickness());
  public static final Field SNIPED = FieldTypes.of("Sniped", Literals.STIFFENER_ROW__SNIPED);

  public static final List<Field> ALL =
      List.of(
          THICKNESS,
          STEEL,
          WIDTH,
          CORROSION,
          NET,
          FieldTypes.of("Voluntary addition [mm]", Literals.STRAKE__VOLUNTARY_ADDITION_MM)
              .emptyMeans("none"),
          override(Literals.STRAKE),
          STRAKE_NAME,
          PLATE_NAME,
          Y1,
          Z1,
          Y2,
          Z2,
          RADIUS,
          SPAN,
          FRAMES,
          override(Literals.PLATE),
          PROFILE,
          RowFields.COUNT,
          RowFields.FIRST,
          RowFields.SPACING,
          POSITIONS,
          SIDE,
          ROW_STEEL,
          ROW_CORROSION,
          ROW_NET,
          SNIPED,
          FieldTypes.of("Tripping span [m]", Literals.STIFFENER_ROW__TRIPPING_SPAN_M)
              .emptyMeans("the span"),
          override(Literals.STIFFENER_ROW),
          FieldTypes.of("Name", Literals.STIFFENER_ROW, Literals.MEMBER__NAME),
          FieldTypes.of("Name", Literals.OPENING__NAME),
          FieldTypes.of("Centre from end 1 [m]", Literals.OPENING__CENTRE_M),
          FieldTypes.of("Breadth [m]", Literals.OPENING__BREADTH_M),
          FieldTypes.of("Length [m]", Literals.OPENING__LENGTH_M),
          FieldTypes.of("Shape", Literals.OPENING__SHAPE),
          FieldTypes.of("Name", Literals.COMPARTMENT__NAME),
          FieldTypes.of("Kind", Literals.COMPARTMENT__KIND),
          FieldTypes.of("y [m]", Literals.COMPARTMENT__YM),
          FieldTypes.of("z [m]", Literals.COMPARTMENT__ZM),
          FieldTypes.of("Density [t/m\u00b3]", Literals.COMPARTMENT__DENSITY_TPER_M3)
              .emptyMeans("by rule"),
          FieldTypes.of("Air pipe height [m]", Literals.COMPARTMENT__AIR_PIPE_HEIGHT_M),
          FieldTypes.of("Relief pressure [bar]", Literals.COMPARTMENT__RELIEF_PRESSURE_BAR),
          FieldTypes.of("Heated", Literals.COMPARTMENT__HEATED),
          FieldTypes.of("Wooden ceiling", Literals.COMPARTMENT__WOODEN_CEILING),
          FieldTypes.of("Name", Literals.DAMAGE__NAME),
          FieldTypes.of("Heel, starboard down [\u00b0]", Literals.DAMAGE__HEEL_DEG),
          outline(),
          FieldTypes.of("Name", Literals.SECTION__NAME),
          FieldTypes.of("x [m]", Literals.SECTION__XM),
          FieldTypes.of("Mirrored about y = 0", Literals.SECTION__SYMMETRIC),
          FieldTypes.meshing(
              "Knuckle angle [\u00b0]", Literals.MESHING_SETTINGS__KNUCKLE_ANGLE_DEG),
          FieldTypes.meshing(
              "Thicknesses in a corner", Literals.MESHING_SETTINGS__HARD_CORNER_THICKNESSES),
          FieldTypes.meshing(
              "Spacings in a corner", Literals.MESHING_SETTINGS__HARD_CORNER_SPACING_SHARE),
          FieldTypes.meshing("Widest strip [m]", Literals.MESHING_SETTINGS__STRIP_WIDTH_M),
          FieldTypes.meshing("Join tolerance [mm]", Literals.MESHING_SETTINGS__JOIN_TOLERANCE_MM),
          FieldTypes.meshing("Mixed steel method", Literals.MESHING_SETTINGS__MIXED_STEEL_METHOD));

  private Fields() {}

  /** The section's own profiles, and then the catalogue. */
  private static List<String> profiles(EObject row) {
    return Stream.concat(
            ((StiffenerRow) row)
                .getPlate().getSection().getPlates().stream()
                    .flatMap(plate -> plate.getStiffenerRows().stream())
                    .map(StiffenerRow::getProfile)
                    .filter(Objects::nonNull),
            ProfileCatalogue.all().stream())
        .map(String::valueOf)
        .distinct()
        .toList();
  }

  private static Field override(EClass owner) {
    return FieldTypes.of("Meshing override", owner, Literals.MEMBER__MESHING_OVERRIDE);
  }

  private static Field outline() {
    return new Field(
        "Outline [y z; y z; \u2026]",
        Literals.DAMAGE,
        "",
        damage ->
            SectionEdits.outline((Damage) damage).stream()
                .map(at -> FieldTypes.format(at.yM()) + " " + FieldTypes.format(at.zM()))
                .collect(Collectors.joining("; ")),
        (damage, text) ->
            SectionEdits.reshape(
                (Damage) damage, Stream.of(text.split(";")).map(Fields::point).toList()),
        damage -> List.of());
  }

  private static Point point(String text) {
    String[] numbers = text.strip().split("\\s+");
    if (numbers.length != 2) {
      throw new IllegalArgumentException(Labels.quoted(text.strip()) + " is not a y and a z");
    }
    return new Point(Plates.number(numbers[0]), Plates.number(numbers[1]));
  }
}
