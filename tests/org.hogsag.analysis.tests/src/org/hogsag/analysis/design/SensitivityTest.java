package org.hogsag.analysis.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hogsag.analysis.design.Sensitivity.Gain;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  @Test
  void withoutBucklingATonneGivesItsYieldForceTimesItsLever() {
    Sensitivity result = Sensitivity.run(Girders.stockyBox(), 0.5, Progress.NONE);
    assertEquals(
        List.of("deck", "side", "bottom"),
        result.gains().stream().map(gain -> gain.part().name()).toList());
    double kNPerTonne = 300e3 / 7.85;
    for (Direction direction : Direction.values()) {
      assertEquals(5 * kNPerTonne, gain(result, "deck").kNmPerTPerM(direction), 50);
      assertEquals(2.5 * kNPerTonne, gain(result, "side").kNmPerTPerM(direction), 50);
      assertEquals(0, gain(result, "bottom").kNmPerTPerM(direction), 50);
    }
    assertEquals(10 * 0.0005 * 7.85, gain(result, "deck").addedTPerM(), 1e-12);
  }

  @Test
  void aRowGainsWhatTheThickerProfileGivesWhenItIsTyped() {
    Section section = Girders.stiffenedBox();
    byte[] before = ShipFiles.toBytes(section.getShip());
    Sensitivity result = Sensitivity.run(section, 1, Progress.NONE);
    Gain row = gain(result, "deck, longitudinals");
    double typed =
        Huls.run(Girders.stiffenedBox("16", "T 300x13+120x17", "2"), Progress.NONE)
            .sagging()
            .ultimateMomentKNm();
    assertEquals(result.base().sagging().ultimateMomentKNm() - typed, row.saggingKNm(), 1e-6);
    assertEquals(8 * 420e-6 * 7.85, row.addedTPerM(), 1e-12);
    assertEquals(
        row.kNmPerTPerM(Direction.SAGGING),
        result.map(Direction.SAGGING).values().get(row.part().member()));
    assertArrayEquals(before, ShipFiles.toBytes(section.getShip()));
  }

  @Test
  void canBeCancelledAndRefusesAStepOfZero() {
    assertThrows(
        CancellationException.class, () -> Sensitivity.run(Girders.stockyBox(), 0.5, () -> true));
    assertThrows(
        InputException.class, () -> Sensitivity.run(Girders.stockyBox(), 0, Progress.NONE));
  }

  private static Gain gain(Sensitivity result, String name) {
    return result.gains().stream()
        .filter(gain -> gain.part().name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
