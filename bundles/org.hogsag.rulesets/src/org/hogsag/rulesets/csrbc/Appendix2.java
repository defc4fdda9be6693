package org.hogsag.rulesets.csrbc;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.glob.Glob;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.Labels;
import org.hogsag.rulesets.csr.CaseList;
import org.hogsag.rulesets.csr.CombinationTable;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.ShipWord;

/** The short set: those cases of the matrix that Ch 4 App 2 is recalled to ask for. */
final class Appendix2 {
  private static final Column CASE = Column.required("case", Unit.TEXT);
  static final CombinationTable TABLE =
      new CombinationTable(Appendix2.class, "appendix-2.csv", List.of(ShipWord.COLUMN, CASE));

  private Appendix2() {}

  static Set<String> ids(HoldDesign design, CaseList cases) {
    Set<String> ids = new HashSet<>();
    for (TableRow row : TABLE.rows(design.setting(), cases)) {
      if (row.isEmpty(CASE)) {
        throw row.error(CASE, "the value is missing");
      }
      if (ShipWord.applies(row, design)) {
        List<String> found =
            cases.cases().stream()
                .map(LoadCase::id)
                .filter(new Glob(row.text(CASE))::matches)
                .toList();
        ids.addAll(found);
        if (found.isEmpty() && design.setting().combinations().isPresent()) {
          cases.report(
              Finding.warning(
                  "cases-left-out",
                  row.error(CASE, "this hold has no case " + Labels.quoted(row.text(CASE)))
                          .getMessage()
                      + "."));
        }
      }
    }
    return ids;
  }
}
