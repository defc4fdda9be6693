package org.hogsag.importers.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.Origins;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * Makes each row a plate of one strake. A row with a profile that repeats an earlier plate, or
 * leaves the plate's cells empty, only adds its longitudinals.
 */
final class PlateRows {
  private final Section section;
  private final Origins origins;
  private final Consumer<Finding> findings;
  private final CellErrors errors = new CellErrors();
  private final SteelCells steels;
  private final StiffenerCells stiffeners;
  private final Map<PlatePath, Plate> byPath = new HashMap<>();
  private final List<TableRow> plateRows = new ArrayList<>();
  private Optional<Plate> above = Optional.empty();

  PlateRows(Section section, Origins origins, Consumer<Finding> findings) {
    this.section = section;
    this.origins = origins;
    this.findings = findings;
    steels = new SteelCells(section.getShip(), findings);
    stiffeners = new StiffenerCells(steels, errors, findings);
  }

  /** Fills the section, and returns the rows that became plates. */
  List<TableRow> read(List<TableRow> rows) {
    rows.forEach(this::add);
    errors.requireNone();
    return plateRows;
  }

  private void add(TableRow row) {
    boolean stiffened = !row.isEmpty(SectionColumns.PROFILE);
    if (stiffened && above.isPresent() && hasNoPlate(row)) {
      addTo(above.get(), stiffeners.read(row), row);
      return;
    }
    Plate plate = plate(row);
    PlatePath path = PlatePath.of(plate);
    if (stiffened) {
      StiffenerRow read = stiffeners.read(row);
      Plate same = byPath.get(path);
      Plate turned =
          byPath.get(new PlatePath(path.end(), path.start(), 0.0 - path.curvaturePerM()));
      if (same != null && sameScantlings(same, plate)) {
        addTo(same, read, row);
        return;
      }
      if (turned != null && sameScantlings(turned, plate)) {
        read.getPositionsM().replaceAll(atM -> Math.round((path.lengthM() - atM) * 1e6) / 1e6);
        read.setSide(read.getSide() == Side.LEFT ? Side.RIGHT : Side.LEFT);
        addTo(turned, read, row);
        return;
      }
      plate.getStiffenerRows().add(read);
    } else {
      errors.attempt(() -> StiffenerCells.requireNone(row));
    }
    byPath.putIfAbsent(path, plate);
    origins.put(plate, row.place());
    section.getPlates().add(plate);
    plateRows.add(row);
    above = Optional.of(plate);
  }

  private void addTo(Plate plate, StiffenerRow read, TableRow row) {
    plate.getStiffenerRows().add(read);
    origins.put(read, row.place());
    above = Optional.of(plate);
    findings.accept(
        Finding.note(
                "second-profile",
                "its longitudinals were added to "
                    + Labels.of(plate)
                    + ", whose plating counts once")
            .at(row.place(SectionColumns.PROFILE)));
  }

  private static boolean hasNoPlate(TableRow row) {
    return Stream.of(
            SectionColumns.Y1,
            SectionColumns.Z1,
            SectionColumns.Y2,
            SectionColumns.Z2,
            SectionColumns.RADIUS,
            SectionColumns.THICKNESS,
            SectionColumns.YIELD,
            SectionColumns.SPAN)
        .allMatch(row::isEmpty);
  }

  private static boolean sameScantlings(Plate one, Plate other) {
    Strake first = one.getStrakes().get(0);
    Strake second = other.getStrakes().get(0);
    return one.getSpanM() == other.getSpanM()
        && Objects.equals(one.getFrameSpacingM(), other.getFrameSpacingM())
        && first.eClass().getEAllStructuralFeatures().stream()
            .filter(feature -> !feature.isTransient())
            .allMatch(feature -> Objects.equals(first.eGet(feature), second.eGet(feature)));
  }

  private Plate plate(TableRow row) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    Strake strake = ShipFactory.eINSTANCE.createStrake();
    plate.getStrakes().add(strake);
    errors.attempt(
        () ->
            plate.setName(
                row.text(SectionColumns.NAME).isEmpty()
                    ? row.place()
                    : row.text(SectionColumns.NAME)),
        () -> plate.setY1M(row.number(SectionColumns.Y1)),
        () -> plate.setZ1M(row.number(SectionColumns.Z1)),
        () -> plate.setY2M(row.number(SectionColumns.Y2)),
        () -> plate.setZ2M(row.number(SectionColumns.Z2)),
        () -> plate.setSpanM(row.number(SectionColumns.SPAN)),
        () -> Cells.nonZero(row, SectionColumns.RADIUS).ifPresent(plate::setRadiusM),
        () -> Cells.nonZero(row, SectionColumns.FRAMES).ifPresent(plate::setFrameSpacingM),
        () -> strake.setThicknessMm(row.number(SectionColumns.THICKNESS)),
        () -> strake.setMaterial(steels.plating(row)),
        () -> SteelCells.requireSteelModulus(row),
        () -> strake.setCorrosionAdditionMm(row.optionalNumber(SectionColumns.CORROSION).orElse(0)),
        () ->
            row.optionalNumber(SectionColumns.VOLUNTARY).ifPresent(strake::setVoluntaryAdditionMm),
        () -> strake.setMeshingOverride(Cells.override(row, SectionColumns.MESHING)));
    return plate;
  }
}
