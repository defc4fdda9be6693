package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CompartmentKind;

/**
 * The rules take a deduction off bulkheads between cargo tanks, which {@link ShearStress} is not
 * given. Listed after it, this says how great the deduction may be.
 */
public final class BulkheadReserve implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    Cells cells = run.idealisation().cells();
    List<SegmentFlow> flows = ShearFlow.of(run.idealisation().topology()).flows();
    double worst = ShearPlate.worst(run, flows, ThicknessDeduction.NONE, run.own().xM()).severity();
    double utilisation =
        tally.checks().stream()
            .filter(check -> check.criterion().kind() == Kind.SHEAR)
            .mapToDouble(Check::utilisation)
            .max()
            .orElse(0);
    ToDoubleFunction<SegmentFlow> spareMm =
        flow ->
            flow.segment().netThicknessMm()
                * (1 - utilisation * new ShearPlate(flow, Optional.empty()).severity() / worst);
    flows.stream()
        .filter(flow -> isCargoOil(cells, flow, true) && isCargoOil(cells, flow, false))
        .min(Comparator.comparingDouble(spareMm))
        .ifPresent(
            flow ->
                tally.report(
                    Finding.warning(
                        "bulkhead-deduction",
                        "The shear check leaves out the rule's thickness deduction on bulkheads between cargo tanks, so it overstates their capacity."
                            + (utilisation == 0 || utilisation > 1
                                ? ""
                                : " "
                                    + Labels.quoted(flow.segment().name())
                                    + " has the least to spare: it fails if the deduction is more than "
                                    + number(Math.floor(10 * spareMm.applyAsDouble(flow)) / 10)
                                    + " mm."))));
  }

  private static boolean isCargoOil(Cells cells, SegmentFlow flow, boolean left) {
    return cells
        .beside(flow.segment().id(), left)
        .filter(cell -> cells.kindOf(cell) == CompartmentKind.CARGO_OIL)
        .isPresent();
  }
}
