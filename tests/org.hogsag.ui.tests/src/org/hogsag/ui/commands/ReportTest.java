package org.hogsag.ui.commands;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.core.InputException;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class ReportTest {
  @Test
  void everyReportIsWrittenFromTheShipAsItIsEdited() throws IOException {
    Drawing drawing = new Drawing(Bench.open(Bench.example("bulk-carrier.hogsag")));
    drawing.session().edit("Rename", () -> drawing.section().getShip().setName("Not yet saved"));
    Path ship = drawing.editor().document().orElseThrow().path();
    Map<Report, String> words =
        Map.of(
            Report.CHECK,
            "Governing utilisation",
            Report.DAMAGE,
            "Strength after damage",
            Report.HOLDS,
            "Hold mass curves");
    for (Report report : Report.values()) {
      List<Path> written = new ArrayList<>();
      report.write(drawing.section(), ship.resolveSibling(report + ".html"), written::add);
      Await.until("the report", () -> !written.isEmpty());
      String html = Files.readString(written.get(0));
      assertTrue(html.contains(words.get(report)) && html.contains("Not yet saved"), report.title);
    }
    assertThrows(
        InputException.class, () -> Report.CHECK.write(drawing.section(), ship, Reports::open));
  }
}
