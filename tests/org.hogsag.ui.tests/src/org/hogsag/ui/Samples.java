package org.hogsag.ui;

import org.eclipse.swt.widgets.Table;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.views.ResultsView;

/** Ships whose numbers are known from outside the code under test. */
public final class Samples {
  /** From tests/data/reference/box.json, by an independent solver. */
  public static final double REFERENCE_BOX_KNM = 654.5;

  private static final String HEADER = "name,y1,z1,y2,z2,t,yield,tc,span,profile,at,side\n";

  private Samples() {}

  public static Ship referenceBox() {
    return ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
  }

  /** Half of a box 20 m wide and 10 m deep, with an inner bottom at 2 m and a girder at 5 m. */
  public static Ship barge() {
    return SectionTableReader.parse(
        HEADER
            + """
            bottom,0,0,10,0,16,AH32,2,2.4,FB 250x16,1 2 3 4 6 7 8 9,left
            side,10,0,10,10,14,AH32,2,2.4,FB 200x14,1 3 4 5 6 7 8 9,left
            deck,10,10,0,10,18,AH36,2,2.4,,,
            inner bottom,0,2,10,2,15,AH32,2,2.4,,,
            girder,5,0,5,2,12,AH32,2,2.4,,,
            """,
        "barge",
        true,
        TableOptions.SILENT);
  }

  public static Drawing open(Ship ship) {
    return new Drawing(Bench.open(Bench.save("ship.hogsag", ship)));
  }

  public static ResultsView results() {
    Ui.reveal(Ids.RESULTS_VIEW);
    return (ResultsView) Ui.page().findView(Ids.RESULTS_VIEW);
  }

  /** The moment that the results view shows once it is up to date. */
  public static double shownKNm(Direction direction) {
    Await.idle();
    return Double.parseDouble(results().moment(direction).replace(",", ""));
  }

  public static Table table(String viewId) {
    return Find.first(Find.control(Bench.view(viewId)), Table.class);
  }
}
