package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Weight;

/** Reads masses along the ship, one row for each block. */
public final class WeightsTable {
  private static final Column NAME = Column.optional("name", Unit.TEXT, "item");
  private static final Column AFT = Column.required("aft", Unit.METRE, "x aft", "aft x");
  private static final Column FORE = Column.required("fore", Unit.METRE, "x fore", "fore x", "fwd");
  private static final Column MASS = Column.required("mass", Unit.TONNE, "weight");
  private static final Column LCG = Column.optional("lcg", Unit.METRE);

  private static final Pattern TOTAL = Pattern.compile("(?i)(sub|grand)?\\W*(totals?|sum)\\W*");
  private static final double LONGEST_M = 600;
  private static final double HEAVIEST_T = 1e6;

  private WeightsTable() {}

  public static List<Weight> read(Path file, TableOptions options) {
    List<Weight> weights = new ArrayList<>();
    CellErrors errors = new CellErrors();
    for (TableRow row : Table.read(file, List.of(NAME, AFT, FORE, MASS, LCG), options).rows()) {
      errors.attempt(() -> weights.add(weight(row)));
    }
    errors.requireNone();
    if (weights.stream().noneMatch(weight -> weight.getMassT() > 0)) {
      throw new InputException(file + ": no row has a mass");
    }
    return weights;
  }

  private static Weight weight(TableRow row) {
    Weight weight = ShipFactory.eINSTANCE.createWeight();
    if (TOTAL.matcher(row.text(NAME)).matches()) {
      throw row.error(NAME, "a row of totals would be counted again; remove it");
    }
    weight.setName(row.text(NAME));
    weight.setAftXM(row.within(AFT, -LONGEST_M, LONGEST_M));
    weight.setForeXM(row.within(FORE, -LONGEST_M, LONGEST_M));
    weight.setMassT(row.within(MASS, 0, HEAVIEST_T));
    String aft = Numbers.rounded(weight.getAftXM()) + " m";
    if (weight.getForeXM() <= weight.getAftXM()) {
      throw row.error(
          FORE,
          "the fore end must be forward of the aft end, at "
              + aft
              + "; give a point mass some length");
    }
    row.optionalNumber(LCG).ifPresent(weight::setCentreXM);
    Double centreM = weight.getCentreXM();
    if (centreM != null && (centreM <= weight.getAftXM() || centreM >= weight.getForeXM())) {
      throw row.error(
          LCG,
          "the centre must lie between "
              + aft
              + " and "
              + Numbers.rounded(weight.getForeXM())
              + " m");
    }
    return weight;
  }
}
