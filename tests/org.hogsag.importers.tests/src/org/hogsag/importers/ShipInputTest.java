package org.hogsag.importers;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipInputTest {
  @TempDir Path folder;
  private final List<Finding> findings = new ArrayList<>();

  @Test
  void theValidatorFindsAgainWhatWasFoundOnReading() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), Inputs.TABLE.replace(",3,2.4,", ",0.003,2.4,"));
    Ship ship = ShipInput.read(file, true, findings::add);
    assertEquals(4, findings.stream().filter(Finding::lowersVerdict).count());
    assertEquals(file + ", row 2: plate 'bottom'", findings.get(0).place());
    assertEquals(findings, ShipValidator.findings(ship));
  }

  @Test
  void oneBrokenSectionNeedNotStopTheOthers() {
    Ship ship = ShipFiles.load(Inputs.EVERY_VALUE);
    Section broken = Ships.addCopy(ship, ship.getSections().get(0));
    broken.getPlates().get(0).setSpanM(2400);
    Path file = folder.resolve("a.hogsag");
    ShipFiles.save(ship, file);
    assertRefused(() -> ShipInput.read(file, false), "the span is 2400 m");
    ShipInput.readEachSection(file, false, TableOptions.of(findings::add));
    assertEquals(1, findings.size());
    assertTrue(findings.get(0).lowersVerdict() && findings.get(0).place().contains("line "));
    ship.getSections().get(0).getPlates().get(0).setSpanM(2400);
    ShipFiles.save(ship, file);
    assertRefused(() -> ShipInput.readEachSection(file, false, TableOptions.SILENT), "the span");
  }
}
