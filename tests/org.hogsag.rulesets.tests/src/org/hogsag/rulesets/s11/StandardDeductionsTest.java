package org.hogsag.rulesets.s11;

import static org.hogsag.rulesets.s11.StandardDeductions.deductionMm;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The table of UR S11.5.2.1. */
class StandardDeductionsTest {
  @Test
  void eachRowWithItsLimits() {
    assertEquals(0, deductionMm(16, 0, true, false));
    assertEquals(0.8, deductionMm(16, 0, true, true), 1e-12);
    assertEquals(0.5, deductionMm(8, 1, false, false));
    assertEquals(1, deductionMm(30, 1, false, true));
    assertEquals(2, deductionMm(16, 1, true, false));
    assertEquals(2.5, deductionMm(25, 2, false, false), 1e-12);
    assertEquals(3, deductionMm(40, 1, true, true));
    assertEquals(2.4, deductionMm(16, 2, true, false), 1e-12);
    assertEquals(4, deductionMm(40, 2, true, false));
  }

  @Test
  void aTankersMembersByWhatWetsThem() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
    ship.setRuleSet("UR-S11");
    Topology topology = Huls.idealise(ship.getSections().get(0)).topology();
    StandardDeductions deductions = new StandardDeductions(topology.cells());
    Map.of(
            "bottom, keel",
            17 - 2.0,
            "inner bottom",
            0.85 * 16.5,
            "side, side 1",
            0.95 * 16,
            "longitudinal bulkhead, lower bulkhead",
            16 - 2.0)
        .forEach(
            (name, netMm) ->
                assertEquals(
                    netMm,
                    deductions.netMm(
                        topology.segments().stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst()
                            .orElseThrow()),
                    1e-9,
                    name));
    // An upright web and a flat flange, both in ballast.
    Longitudinal bottom = topology.longitudinals().get(0);
    assertEquals(12.5 - 2, deductions.net(bottom, bottom.profile()).webThicknessMm(), 1e-9);
    assertEquals(0.85 * 21, deductions.net(bottom, bottom.profile()).flangeThicknessMm(), 1e-9);
  }
}
