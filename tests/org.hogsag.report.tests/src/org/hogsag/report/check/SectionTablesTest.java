package org.hogsag.report.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.report.Table;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class SectionTablesTest {
  /** The centre girder's longitudinals stand on one side and have no mirror image. */
  @Test
  void thePrintedElementsAddUpToTheAreaAndTheUltimateMoment() {
    HulsResult huls =
        Huls.run(
            ShipFiles.load(Checkout.file("tests/data/one-section/bulk-carrier.hogsag"))
                .getSections()
                .get(0),
            Progress.NONE);
    Table table = SectionTables.elements(huls);
    double areaM2 = 0;
    double momentKNm = 0;
    for (List<String> row : table.shownRows()) {
      ToDoubleFunction<String> cell =
          heading ->
              Double.parseDouble(row.get(table.headings().indexOf(heading)).replace(",", ""));
      double areaCm2 = cell.applyAsDouble("n") * cell.applyAsDouble("Area, cm2");
      areaM2 += 1e-4 * areaCm2;
      momentKNm +=
          0.1 * areaCm2 * cell.applyAsDouble("Sagging, N/mm2") * cell.applyAsDouble("z, m");
    }
    assertEquals(1, areaM2 / huls.idealisation().properties().areaM2(), 3e-4);
    assertEquals(1, momentKNm / huls.sagging().ultimateMomentKNm(), 3e-4);
    assertTrue(table.shownRows().size() < 0.55 * huls.idealisation().elements().size());
  }
}
