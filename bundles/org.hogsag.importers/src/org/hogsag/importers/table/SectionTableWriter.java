package org.hogsag.importers.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * Writes a valid section as a CSV table. A row has one thickness and one profile, so a strake with
 * several profiles is cut between them.
 */
public final class SectionTableWriter {
  private static final int DECIMALS = 9;
  private static final double SLACK_M = 1e-9;

  private record Foot(StiffenerRow row, double atM) {}

  private record Piece(Strake strake, double fromM, double toM, List<Foot> feet) {}

  private final List<Map<Column, String>> rows = new ArrayList<>();

  private SectionTableWriter() {}

  /**
   * Gives the table's text. Every corrosion addition must be typed, as an empty cell reads as 0.
   *
   * @param whole write both halves of a symmetric section
   * @param findings told of whatever a table cannot hold
   */
  public static String write(Section section, boolean whole, Consumer<Finding> findings) {

    SectionTableWriter writer = new SectionTableWriter();
    double toleranceM =
        (section.getMeshing() == null
                    ? ShipFactory.eINSTANCE.createMeshingSettings()
                    : section.getMeshing())
                .getJoinToleranceMm()
            / 1000;
    for (Plate plate : section.getPlates()) {
      List<Piece> pieces = pieces(plate);
      pieces.forEach(piece -> writer.add(piece, false));
      boolean onCentreline =
          plate.getRadiusM() == null
              && Math.max(Math.abs(plate.getY1M()), Math.abs(plate.getY2M())) <= toleranceM;
      if (whole && section.isSymmetric() && !onCentreline) {
        pieces.forEach(piece -> writer.add(piece, true));
      }
      if (!plate.getOpenings().isEmpty()) {
        findings.accept(
            Finding.unsafe(
                "openings-not-exported",
                Labels.of(plate)
                    + ": a table cannot hold its openings, so the table is stronger than the section"));
      }
    }
    if (section.getMeshing() != null
        && !EcoreUtil.equals(section.getMeshing(), ShipFactory.eINSTANCE.createMeshingSettings())) {
      findings.accept(
          Finding.warning(
              "meshing-not-exported",
              Labels.of(section) + ": a table cannot hold its meshing settings"));
    }
    return writer.text();
  }

  private static List<Piece> pieces(Plate plate) {
    List<Foot> feet = new ArrayList<>();
    plate
        .getStiffenerRows()
        .forEach(row -> row.getPositionsM().forEach(atM -> feet.add(new Foot(row, atM))));
    feet.sort(Comparator.comparingDouble(Foot::atM));
    List<Piece> pieces = new ArrayList<>();
    double fromM = 0;
    int next = 0;
    for (Strake strake : plate.getStrakes()) {
      boolean last = strake == plate.getStrakes().get(plate.getStrakes().size() - 1);
      double toM = last ? PlatePath.of(plate).lengthM() : fromM + strake.getWidthM();
      List<Foot> group = new ArrayList<>();
      for (; next < feet.size() && (last || feet.get(next).atM() <= toM + SLACK_M); next++) {
        Foot foot = feet.get(next);
        if (!group.isEmpty() && group.get(0).row() != foot.row()) {
          double cutM = (feet.get(next - 1).atM() + foot.atM()) / 2;
          pieces.add(new Piece(strake, fromM, cutM, group));
          group = new ArrayList<>();
          fromM = cutM;
        }
        group.add(foot);
      }
      pieces.add(new Piece(strake, fromM, toM, group));
      fromM = toM;
    }
    return pieces;
  }

  private void add(Piece piece, boolean mirrored) {
    Strake strake = piece.strake();
    Plate plate = strake.getPlate();
    PlatePath path = mirrored ? PlatePath.of(plate).mirrored() : PlatePath.of(plate);
    Point start = path.pointAt(piece.fromM());
    Point end = path.pointAt(piece.toM());
    Double radiusM = plate.getRadiusM();
    Map<Column, String> row = new HashMap<>();
    row.put(
        SectionColumns.NAME, asText(Labels.name(Labels.name(strake).isEmpty() ? plate : strake)));
    put(row, SectionColumns.Y1, start.yM());
    put(row, SectionColumns.Z1, start.zM());
    put(row, SectionColumns.Y2, end.yM());
    put(row, SectionColumns.Z2, end.zM());
    if (radiusM != null) {
      put(row, SectionColumns.RADIUS, mirrored ? -radiusM : radiusM);
    }
    put(row, SectionColumns.THICKNESS, strake.getThicknessMm());
    row.put(SectionColumns.YIELD, steel(strake.getMaterial()));
    put(row, SectionColumns.CORROSION, corrosion(strake, strake.getCorrosionAdditionMm()));
    put(row, SectionColumns.SPAN, plate.getSpanM());
    put(row, SectionColumns.FRAMES, plate.getFrameSpacingM());
    put(row, SectionColumns.VOLUNTARY, strake.getVoluntaryAdditionMm());
    putOverride(row, SectionColumns.MESHING, plate);
    putOverride(row, SectionColumns.MESHING, strake);
    if (!piece.feet().isEmpty()) {
      addStiffeners(row, piece, mirrored);
    }
    rows.add(row);
  }

  private void addStiffeners(Map<Column, String> row, Piece piece, boolean mirrored) {
    StiffenerRow stiffeners = piece.feet().get(0).row();
    row.put(SectionColumns.PROFILE, stiffeners.getProfile().toString());
    if (stiffeners.getMaterial() != null) {
      row.put(SectionColumns.PROFILE_YIELD, steel(stiffeners.getMaterial()));
    }
    put(
        row,
        SectionColumns.PROFILE_CORROSION,
        corrosion(stiffeners, stiffeners.getCorrosionAdditionMm()));
    row.put(
        SectionColumns.AT,
        piece.feet().stream()
            .map(foot -> number(foot.atM() - piece.fromM()))
            .collect(Collectors.joining(" ")));
    row.put(SectionColumns.SIDE, stiffeners.getSide() == Side.LEFT != mirrored ? "left" : "right");
    if (stiffeners.isSniped()) {
      row.put(SectionColumns.SNIPED, "yes");
    }
    put(row, SectionColumns.TRIPPING, stiffeners.getTrippingSpanM());
    putOverride(row, SectionColumns.PROFILE_MESHING, stiffeners);
  }

  private static double corrosion(Member member, @Nullable Double typedMm) {
    if (typedMm == null) {
      throw new IllegalArgumentException(Labels.of(member) + " has no typed corrosion addition");
    }
    return typedMm;
  }

  private String text() {
    List<Column> columns =
        SectionColumns.ALL.stream()
            .filter(
                column ->
                    SectionColumns.USUAL.contains(column)
                        || rows.stream().anyMatch(row -> row.containsKey(column)))
            .toList();
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(columns.stream().map(Column::name).toList());
      for (Map<Column, String> row : rows) {
        csv.writeRecord(columns.stream().map(column -> row.getOrDefault(column, "")).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return CsvText.marked(text.toString());
  }

  private static void putOverride(Map<Column, String> row, Column column, Member member) {
    if (member.getMeshingOverride() != MeshingOverride.NONE) {
      row.put(column, member.getMeshingOverride().getLiteral());
    }
  }

  private static void put(Map<Column, String> row, Column column, @Nullable Double value) {
    if (value != null) {
      row.put(column, number(value));
    }
  }

  private static String number(double value) {
    return Numbers.trimmed(value, DECIMALS);
  }

  private static String steel(Material material) {
    String name = Labels.name(material);
    boolean grade =
        name.matches("[A-Z]\\w*")
            && Grades.yieldMpa(name).orElse(Double.NaN) == material.getYieldMpa();
    return grade ? name : number(material.getYieldMpa());
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String asText(String name) {
    String text = name.strip();
    return text.matches("(?s)'*[=+@-].*") ? "'" + text : text;
  }
}
