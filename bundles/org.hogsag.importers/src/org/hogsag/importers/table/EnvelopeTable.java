package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;

/** Reads permissible still-water moments and shear forces, one row for each station. */
public final class EnvelopeTable {
  private record Limit(Column column, int sign, BiConsumer<LimitStation, Double> setter) {}

  private static final Column X = Column.required("x", Unit.METRE);
  private static final Column CONDITION = Column.optional("condition", Unit.TEXT);
  private static final List<Limit> LIMITS =
      List.of(
          new Limit(
              Column.optional(
                  "hogging", Unit.KILONEWTON_METRE, "hog", "M hog", "Msw hog", "hogging moment"),
              1,
              LimitStation::setHoggingKNm),
          new Limit(
              Column.optional(
                  "sagging", Unit.KILONEWTON_METRE, "sag", "M sag", "Msw sag", "sagging moment"),
              -1,
              LimitStation::setSaggingKNm),
          new Limit(
              Column.optional(
                  "positive_shear", Unit.KILONEWTON, "shear positive", "shear pos", "Q pos"),
              1,
              LimitStation::setPositiveShearKN),
          new Limit(
              Column.optional(
                  "negative_shear", Unit.KILONEWTON, "shear negative", "shear neg", "Q neg"),
              -1,
              LimitStation::setNegativeShearKN));

  private EnvelopeTable() {}

  /** The limits of one condition, from aft to fore. A column "condition" picks their rows. */
  public static StillWaterLimits read(Path file, LimitCondition condition, TableOptions options) {
    return read(Table.read(file, columns(), options), file, condition, options);
  }

  /** The same from delimited text with its header; {@code source} names it in messages. */
  public static StillWaterLimits parse(
      String text, String source, LimitCondition condition, TableOptions options) {
    return read(Table.parse(text, source, columns(), options), source, condition, options);
  }

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(X, CONDITION));
    LIMITS.forEach(limit -> columns.add(limit.column()));
    return columns;
  }

  private static StillWaterLimits read(
      Table table, Object file, LimitCondition condition, TableOptions options) {
    if (LIMITS.stream().noneMatch(limit -> table.has(limit.column()))) {
      throw new InputException(
          file
              + ": the header needs one of the columns hogging, sagging, positive_shear and negative_shear");
    }
    List<TableRow> rows =
        table.rows().stream()
            .filter(row -> !table.has(CONDITION) || condition(row) == condition)
            .toList();
    if (rows.isEmpty()) {
      throw new InputException(file + ": no row has the condition " + condition.getLiteral());
    }
    CellErrors errors = new CellErrors();
    for (TableRow row : rows) {
      errors.attempt(() -> row.number(X));
      LIMITS.forEach(limit -> errors.attempt(() -> row.optionalNumber(limit.column())));
    }
    errors.requireNone();
    List<LimitStation> stations = new ArrayList<>();
    Map<Double, LimitStation> byX = new TreeMap<>();
    for (TableRow row : rows) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(row.number(X));
      stations.add(station);
      if (byX.put(station.getXM(), station) != null) {
        throw row.error(X, "x = " + Numbers.rounded(station.getXM()) + " m is given twice");
      }
    }
    for (Limit limit : LIMITS) {
      if (fill(limit, rows, stations)) {
        options
            .findings()
            .accept(
                Finding.warning(
                        "limit-sign",
                        "the values were taken as magnitudes, and made "
                            + (limit.sign() > 0 ? "positive" : "negative"))
                    .at(file + ", column " + limit.column().name()));
      }
      warnOfGap(limit.column(), rows, options);
    }
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(condition);
    limits.getStations().addAll(byX.values());
    return limits;
  }

  /** The line is drawn straight across an empty cell, which would cut off a forgotten peak. */
  private static void warnOfGap(Column column, List<TableRow> rows, TableOptions options) {
    DoubleSummaryStatistics given =
        rows.stream()
            .filter(row -> !row.isEmpty(column))
            .mapToDouble(row -> row.number(X))
            .summaryStatistics();
    rows.stream()
        .filter(row -> row.isEmpty(column))
        .filter(row -> given.getMin() < row.number(X) && row.number(X) < given.getMax())
        .findFirst()
        .map(
            row ->
                Finding.unsafe(
                        "limit-gap", "empty, so the limit runs straight between its neighbours")
                    .at(row.place(column)))
        .ifPresent(options.findings());
  }

  /** Returns whether the whole column had the opposite sign, as many loading manuals print it. */
  private static boolean fill(Limit limit, List<TableRow> rows, List<LimitStation> stations) {
    double columnSign = 0;
    for (int i = 0; i < rows.size(); i++) {
      OptionalDouble value = rows.get(i).optionalNumber(limit.column());
      if (value.isPresent()) {
        double sign = Math.signum(value.getAsDouble());
        if (sign * columnSign < 0) {
          throw rows.get(i).error(limit.column(), "its sign differs from that of the rows above");
        }
        columnSign = sign == 0 ? columnSign : sign;
        limit.setter().accept(stations.get(i), limit.sign() * Math.abs(value.getAsDouble()) + 0.0);
      }
    }
    return columnSign * limit.sign() < 0;
  }

  private static LimitCondition condition(TableRow row) {
    return switch (row.text(CONDITION).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "")) {
      case "seagoing", "sea" -> LimitCondition.SEAGOING;
      case "harbour", "harbor", "port" -> LimitCondition.HARBOUR;
      case "flooded" -> LimitCondition.FLOODED;
      case "homogeneousfullload" -> LimitCondition.HOMOGENEOUS_FULL_LOAD;
      default ->
          throw row.error(
              CONDITION,
              Labels.quoted(row.text(CONDITION))
                  + " is not seagoing, harbour, flooded or homogeneous full load");
    };
  }
}
