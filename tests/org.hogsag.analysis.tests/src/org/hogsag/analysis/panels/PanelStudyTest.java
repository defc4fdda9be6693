package org.hogsag.analysis.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.importers.ShipInput;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelStudyTest {
  @Test
  void panelsRunSideBySideAndACancelStopsThemAll(@TempDir Path folder) throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("solver"), "#!/bin/sh\necho $$ >> started\nexec sleep 100\n");
    assertTrue(program.toFile().setExecutable(true));
    Path started = folder.resolve("started");
    CurveCache cache = new CurveCache(folder);
    PanelStudy study =
        PanelStudy.of(
            ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false).getSections(),
            DamageChoice.INTACT,
            PanelSettings.DEFAULT,
            List.of(Direction.HOGGING));

    assertThrows(
        CancellationException.class,
        () ->
            study.run(
                folder, cache, () -> new Calculix(program, 2), () -> lines(started).size() == 2));

    for (String process : lines(started)) {
      assertFalse(
          ProcessHandle.of(Long.parseLong(process)).filter(ProcessHandle::isAlive).isPresent());
    }
    assertEquals(2, study.runCount(cache));
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException notYet) {
      return List.of();
    }
  }
}
