package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.ThicknessBounds;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.ShipType;
import org.junit.jupiter.api.Test;

/** The optimiser on the box ship, where only shear asks for steel. */
class OptimisedBoxTest {
  private final BoxShip box =
      new BoxShip("CSR-BC", ShipType.BULK_CARRIER)
          .limits(LimitCondition.SEAGOING, 100_000, 90_000)
          .limits(LimitCondition.HARBOUR, 100_000, 90_000);

  /**
   * Q = 90,000 + 9,166 kN. With sides of t m, S = 4 + 25 t and I = 40 + 166.67 t, so Q S / (2 I t)
   * is 121.4 N/mm2 at 44 mm, 120.1 at 44.5 mm and 118.8 at 45 mm. 120 are allowed.
   */
  private Proposal assertSidesAreSized(double sideMm) {
    Proposal proposal = Proposal.find(box.section(), ThicknessBounds.of(10, 0), Progress.NONE);
    assertEquals(
        List.of("side " + sideMm),
        proposal.changes().stream()
            .map(change -> change.part().name() + " " + change.thicknessMm())
            .toList());
    assertTrue(proposal.found());
    return proposal;
  }

  @Test
  void uncheckedCriteriaAreNoPass() {
    Proposal proposal = assertSidesAreSized(45);
    assertEquals(Verdict.INCOMPLETE, proposal.after().verdict());
    assertFalse(proposal.passes());
  }

  /** 1.25 x 79,166 kN gives 121 N/mm2 at 44 mm, and just under 120 at 44.5 mm. */
  @Test
  void theStressBesideAnOpeningDrawsSteel() {
    box.ship().getStillWaterLimits().clear();
    box.limits(LimitCondition.SEAGOING, 100_000, 70_000)
        .limits(LimitCondition.HARBOUR, 100_000, 70_000);
    Opening opening = BoxShip.FACTORY.createOpening();
    opening.setCentreM(5);
    opening.setBreadthM(2);
    opening.setLengthM(3.0);
    box.strake(1).getPlate().getOpenings().add(opening);
    assertSidesAreSized(44.5);
  }

  @Test
  void aLoadingOverItsLimitNeitherDrawsSteelNorHidesWhatDoes() {
    Hold hold = BoxShip.FACTORY.createHold();
    hold.setName("1");
    hold.setAftXM(120);
    hold.setForeXM(140);
    box.ship().getHolds().add(hold);
    HoldLoad load = BoxShip.FACTORY.createHoldLoad();
    load.setHold(hold);
    load.setForeShearKN(135_000.0);
    LoadingCondition loading = BoxShip.FACTORY.createLoadingCondition();
    loading.setName("ore");
    loading.setDraughtM(7);
    loading.getHoldLoads().add(load);
    box.ship().getLoadingConditions().add(loading);
    Proposal proposal = assertSidesAreSized(45);
    assertEquals(List.of(1.5), proposal.beyondSteel().stream().map(Check::utilisation).toList());
    assertEquals(Verdict.FAIL, proposal.after().verdict());
  }
}
