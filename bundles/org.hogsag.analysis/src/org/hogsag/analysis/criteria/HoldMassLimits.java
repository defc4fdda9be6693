package org.hogsag.analysis.criteria;

import java.util.List;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.holds.HoldCurves;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Loading;
import org.hogsag.rules.holds.MassLimits;

/** The cargo of each loading condition, against the mass curves of single and adjacent holds. */
public record HoldMassLimits(String clause) implements SectionCriterion {
  /** Masses are typed to the tonne. */
  private static final double ROUNDING_T = 1;

  private static final double SHORTEST_SHIP_M = 150;

  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    Particulars particulars = run.ship().getParticulars();
    List<Hold> loaded =
        run.loads().manual().conditions().stream()
            .map(Loading::typed)
            .filter(loading -> loading.getCondition() != LimitCondition.FLOODED)
            .flatMap(loading -> loading.getHoldLoads().stream())
            .map(HoldLoad::getHold)
            .filter(hold -> hold != null && HoldGeometry.sectionOf(hold) == run.section())
            .distinct()
            .toList();
    if (particulars.getShipType() != ShipType.BULK_CARRIER || loaded.isEmpty()) {
      return;
    }
    if (particulars.getRuleLengthM() < SHORTEST_SHIP_M) {
      tally.notRequired("Hold mass curves: the rules ask for them from L = 150 m.");
      return;
    }
    Criterion any = run.criterion(Kind.HOLD_MASS, "loading conditions", "greatest", clause);
    try {
      HoldsResult holds = Holds.massCurves(run.ship(), loaded);
      if (holds.single().size() < loaded.size()) {
        tally.skip(
            any,
            "a loaded hold has no mass curves. "
                + String.join(" ", holds.notComputed()).replaceAll("\\.$", ""));
      }
      for (HoldCurves curves : holds.curves()) {
        // A pair belongs to the section of its aft hold.
        loaded.stream()
            .filter(hold -> Labels.name(hold).equals(curves.holds().get(0)))
            .forEach(
                hold ->
                    curves.loadings().forEach(loading -> check(run, tally, hold, curves, loading)));
      }
    } catch (InputException e) {
      tally.skip(any, String.valueOf(e.getMessage()));
    }
  }

  private void check(
      SectionRun run, Tally tally, Hold aft, HoldCurves curves, HoldCurves.Loading loading) {
    MassLimits limits = curves.limits();
    double draughtM = loading.draughtM();
    double mostT =
        (loading.harbour() ? limits.harbourMaximum() : limits.seaMaximum()).massT(draughtM);
    double leastT =
        (loading.harbour() ? limits.harbourMinimum() : limits.seaMinimum()).massT(draughtM);
    Figure cargo = Figure.of("M", loading.massT(), "t", "cargo of the loading condition");
    String curve =
        " mass "
            + (loading.harbour() ? "in harbour" : "at sea")
            + " at this draught, to within a tonne";
    String condition = "loading " + Labels.quoted(loading.condition());
    double xM =
        curves.holds().size() == 1 ? (aft.getAftXM() + aft.getForeXM()) / 2 : aft.getForeXM();
    List<Figure> inputs = List.of(Figure.of("T_LC", draughtM, "m", "draught at the holds"));
    String place = "h" + curves.label().substring(1);
    tally.add(
        true,
        new Check(
            run.criterion(Kind.HOLD_MASS, condition, "greatest", clause),
            xM,
            place,
            inputs,
            cargo,
            new Figure("M_max", mostT + ROUNDING_T, "t", "greatest" + curve, limits.formulas()),
            false));
    if (leastT > ROUNDING_T) {
      tally.add(
          true,
          new Check(
              run.criterion(Kind.HOLD_MASS, condition, "least", clause),
              xM,
              place,
              inputs,
              new Figure("M_min", leastT - ROUNDING_T, "t", "least" + curve, limits.formulas()),
              cargo,
              false));
    }
  }
}
