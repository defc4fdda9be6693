package org.hogsag.report.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.core.formula.Formula;
import org.hogsag.report.Csv;
import org.hogsag.report.Table;
import org.hogsag.report.huls.HulsTables;

/** Writes the tables of a check into a folder. */
public final class CheckCsv {
  private static final int LONGEST_NAME = 40;

  private CheckCsv() {}

  /** Returns the files. */
  public static List<Path> write(ShipCheck ship, Path folder) {
    Map<String, Table> tables = new LinkedHashMap<>();
    tables.put("checks.csv", CheckTables.full(ship));
    Table unconfirmed = new Table().text("id").text("formula").text("clause").text("standing");
    Formula.unconfirmed(ship.formulas())
        .forEach(
            each ->
                unconfirmed.row(each.id(), each.title(), each.clause(), each.mark().description()));
    tables.put("unconfirmed-formulas.csv", unconfirmed);
    for (int index = 0; index < ship.sections().size(); index++) {
      SectionCheck section = ship.sections().get(index);
      String stem = stem(index, section);
      tables.put(stem + "permissible.csv", CheckTables.permissible(section));
      tables.put(stem + "residual.csv", CheckTables.residual(section));
      tables.put(stem + "bulkheads.csv", CheckTables.bulkheads(section));
      tables.put(stem + "scantlings.csv", HulsTables.scantlings(List.of(section.huls())));
      tables.put(stem + "elements.csv", HulsTables.elements(List.of(section.huls())));
      tables.put(stem + "collapse.csv", SectionTables.collapses(section.huls()));
      tables.put(stem + "curves.csv", HulsTables.curves(List.of(section.huls())));
    }
    List<Path> files = new ArrayList<>();
    // An empty table is written too, so that none is left over from an earlier run.
    tables.forEach(
        (name, table) -> {
          Csv.write(table, folder.resolve(name));
          files.add(folder.resolve(name));
        });
    return files;
  }

  /** Such as "1-midship-". The number keeps sections apart whatever their names. */
  static String stem(int index, SectionCheck section) {
    String name = section.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    return ((index + 1) + "-" + name.substring(0, Math.min(LONGEST_NAME, name.length())) + "-")
        .replaceAll("-+", "-");
  }
}
