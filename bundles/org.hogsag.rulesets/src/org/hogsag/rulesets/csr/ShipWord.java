package org.hogsag.rulesets.csr;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.loadcases.cases.TableWords;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Particulars;

/** A word of a combination table's column "ships", which says where a row applies. */
public enum ShipWord {
  ANY(design -> true),
  BULK(design -> design.cargoes().dry()),
  BC_A(design -> is(design, BulkNotation.BC_A)),
  BC_B(design -> is(design, BulkNotation.BC_B)),
  BC_C(design -> is(design, BulkNotation.BC_C)),
  MULTIPORT(design -> !particulars(design).isNoMultiport()),
  NO_MULTIPORT(design -> particulars(design).isNoMultiport()),
  BLOCK(design -> particulars(design).isBlockLoading()),
  /** The middle hold is loaded in alternate loading, or the ship has none. */
  LOADED_HOLD(design -> !is(design, BulkNotation.BC_A) || design.isOreHold(CargoRegion.MID)),
  EMPTY_HOLD(design -> is(design, BulkNotation.BC_A) && !design.isOreHold(CargoRegion.MID)),
  /** One of the three holds takes ballast. */
  BALLAST_HOLD(HoldDesign::hasBallastHold),
  MID_BALLAST_HOLD(
      design ->
          design.hasBallastHold() && design.setting().holds().get(CargoRegion.MID).isBallastHold()),
  BALLAST_TANKS(design -> design.region().section().has(Room.Use.BALLAST)),
  TANKER(design -> !design.cargoes().dry()),
  NO_BULKHEAD(design -> !design.cargoes().dry() && !sides(design).endsWith("PS")),
  ONE_BULKHEAD(design -> !design.cargoes().dry() && sides(design).equals("PS")),
  TWO_BULKHEADS(design -> !design.cargoes().dry() && sides(design).equals("CPS"));

  public static final Column COLUMN = Column.optional("ships", Unit.TEXT);

  private final Predicate<HoldDesign> test;

  ShipWord(Predicate<HoldDesign> test) {
    this.test = test;
  }

  /** Whether every word of the row holds. Of words joined by a slash, one must. */
  public static boolean applies(TableRow row, HoldDesign design) {
    List<List<ShipWord>> wanted =
        TableWords.of(row, COLUMN).stream()
            .map(
                either ->
                    Stream.of(either.split("/", -1))
                        .map(word -> TableWords.choice(row, COLUMN, word, List.of(values())))
                        .toList())
            .toList();
    return wanted.stream()
        .allMatch(either -> either.stream().anyMatch(word -> word.test.test(design)));
  }

  private static boolean is(HoldDesign design, BulkNotation notation) {
    return design.cargoes().dry() && design.notation() == notation;
  }

  private static Particulars particulars(HoldDesign design) {
    return design.setting().ship().getParticulars();
  }

  private static String sides(HoldDesign design) {
    return new CargoTanks(design.region()).sides();
  }
}
