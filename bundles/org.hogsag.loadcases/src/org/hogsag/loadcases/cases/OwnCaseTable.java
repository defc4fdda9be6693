package org.hogsag.loadcases.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.Table;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.loadcases.cases.HoldContent.Kind;
import org.hogsag.loadcases.cases.OwnCase.Filling;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.model.Labels;

/** Reads the user's own cases from CSV or xlsx, one to a row. */
public final class OwnCaseTable {
  private static final Column ID = Column.required("id", Unit.TEXT, "name", "case");
  private static final Column KIND = Column.optional("kind", Unit.TEXT);
  private static final Column DRAUGHT = Column.required("draught", Unit.METRE, "draft");
  private static final Column AFT = Column.required("aft", Unit.TONNE);
  private static final Column MID = Column.required("mid", Unit.TONNE);
  private static final Column FORE = Column.required("fore", Unit.TONNE);
  private static final Column DENSITY = Column.optional("density", Unit.DENSITY);
  private static final Column TANKS = Column.optional("tanks", Unit.TEXT);
  private static final Column WAVE = Column.required("wave", Unit.TEXT);
  private static final Column MOMENT = Column.required("moment", Unit.KILONEWTON_METRE);
  private static final Column SHEAR = Column.optional("shear", Unit.KILONEWTON);
  private static final Column BULKHEAD = Column.optional("bulkhead", Unit.TEXT);
  private static final Column GM = Column.optional("gm", Unit.METRE);
  private static final Column ROLL_RADIUS = Column.optional("roll_radius", Unit.METRE, "kr");
  private static final List<Column> COLUMNS =
      List.of(
          ID,
          KIND,
          DRAUGHT,
          AFT,
          MID,
          FORE,
          DENSITY,
          TANKS,
          WAVE,
          MOMENT,
          SHEAR,
          BULKHEAD,
          GM,
          ROLL_RADIUS);

  /** That of solid steel. */
  private static final double DENSEST_TM3 = 7.85;

  private enum Bulkhead {
    AFT,
    FORE
  }

  private OwnCaseTable() {}

  public static List<OwnCase> read(Path file, Consumer<Finding> findings) {
    List<TableRow> rows = Table.read(file, COLUMNS, TableOptions.of(findings)).rows();
    if (rows.isEmpty()) {
      throw new InputException(file + ": the table has no cases");
    }
    return rows.stream().map(row -> ownCase(row, file + ", " + row.place())).toList();
  }

  private static OwnCase ownCase(TableRow row, String place) {
    List<CaseKind> kinds =
        List.of(CaseKind.BENDING, CaseKind.SHEAR, CaseKind.HARBOUR, CaseKind.FATIGUE);
    CaseKind kind =
        row.isEmpty(KIND) ? CaseKind.BENDING : TableWords.choice(row, KIND, row.text(KIND), kinds);
    Station station = Station.CENTRE;
    if (kind == CaseKind.SHEAR) {
      Bulkhead bulkhead =
          TableWords.choice(row, BULKHEAD, row.text(BULKHEAD), List.of(Bulkhead.values()));
      station = bulkhead == Bulkhead.AFT ? Station.AFT_BULKHEAD : Station.FORE_BULKHEAD;
    } else if (!row.isEmpty(SHEAR) || !row.isEmpty(BULKHEAD)) {
      throw row.error(row.isEmpty(SHEAR) ? BULKHEAD : SHEAR, "only a case of kind shear has this");
    }
    return new OwnCase(
        place,
        row.text(ID),
        kind,
        row.number(DRAUGHT),
        List.of(filling(row, AFT), filling(row, MID), filling(row, FORE)),
        density(row),
        TableWords.tanks(row, TANKS),
        row.text(WAVE),
        row.number(MOMENT),
        station,
        kind == CaseKind.SHEAR ? row.number(SHEAR) : 0,
        positive(row, GM),
        positive(row, ROLL_RADIUS));
  }

  private static Filling filling(TableRow row, Column column) {
    for (Kind kind : List.of(Kind.EMPTY, Kind.FULL, Kind.BALLAST)) {
      if (kind.name().equalsIgnoreCase(row.text(column))) {
        return new Filling(kind, 0);
      }
    }
    if (!row.text(column).matches(".*\\d.*")) {
      throw row.error(
          column, Labels.quoted(row.text(column)) + " is not a mass in t, empty, full or ballast");
    }
    double massT = row.number(column);
    if (massT < 0) {
      throw row.error(column, "a mass cannot be negative");
    }
    return new Filling(massT == 0 ? Kind.EMPTY : Kind.HEAP, massT);
  }

  private static OptionalDouble density(TableRow row) {
    OptionalDouble densityTM3 = positive(row, DENSITY);
    if (densityTM3.orElse(0) > DENSEST_TM3) {
      throw row.error(
          DENSITY,
          "no bulk cargo has "
              + Numbers.rounded(densityTM3.getAsDouble())
              + " t/m3; check the units, or head the column density [kg/m3]");
    }
    return densityTM3;
  }

  private static OptionalDouble positive(TableRow row, Column column) {
    OptionalDouble value = row.optionalNumber(column);
    if (value.isPresent() && value.getAsDouble() <= 0) {
      throw row.error(column, "must be above 0");
    }
    return value;
  }
}
