package org.hogsag.templates;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.analysis.balance.DesignConditions;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.Lightship;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.rules.Loading;
import org.hogsag.rules.LoadingManual;

/** Gives a ship with holds its tanks, the rule's design conditions, and limits that cover them. */
final class Conditions {
  private Conditions() {}

  /** An InputException if the ship cannot carry its cargo, or sinks with a hold flooded. */
  static void addTo(Ship ship) {
    levelAtDeparture(ship);
    DesignConditions.addTo(ship);
    Balances.proposeLimits(ship, Balancer.floods(ship), Balances.USUAL_MARGIN_PERCENT);
    List<Loading> conditions = LoadingManual.of(ship).conditions();
    Particulars particulars = ship.getParticulars();
    double mostM = particulars.getScantlingDraughtM();
    particulars.setNormalBallastDraughtM(
        Math.min(
            mostM, Sketch.round(draughtsM(conditions, LoadingKind.NORMAL_BALLAST).getMin(), 0.01)));
    DoubleSummaryStatistics heavy = draughtsM(conditions, LoadingKind.HEAVY_BALLAST);
    if (heavy.getCount() > 0) {
      particulars.setHeavyBallastDraughtM(Math.min(mostM, Sketch.round(heavy.getMin(), 0.01)));
      particulars.setDeepestBallastDraughtM(Math.min(mostM, Sketch.round(heavy.getMax(), 0.01)));
    }
  }

  /** As a designer does, it puts the buoyancy under the weight of the ship at full load. */
  private static void levelAtDeparture(Ship ship) {
    DesignConditions.addTo(ship);
    LoadingCondition departure = ship.getLoadingConditions().get(0);
    HullForm form = ShipFactory.eINSTANCE.createHullForm();
    form.setBuoyancyCentreXM(Sketch.round(new Balancer(ship).centreXM(departure), 0.01));
    ship.getLoadingConditions().clear();
    ship.getTanks().clear();
    ship.setHullForm(form);
    try {
      Lightship.of(ship);
    } catch (InputException tooFull) {
      // A very full form cannot move its centre so far, and the ship trims instead.
      ship.setHullForm(null);
    }
  }

  private static DoubleSummaryStatistics draughtsM(List<Loading> conditions, LoadingKind kind) {
    return conditions.stream()
        .map(Loading::typed)
        .filter(condition -> condition.getKind() == kind)
        .mapToDouble(LoadingCondition::getDraughtM)
        .summaryStatistics();
  }
}
