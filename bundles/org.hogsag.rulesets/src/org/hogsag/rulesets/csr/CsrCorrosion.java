package org.hogsag.rulesets.csr;

import static org.hogsag.rulesets.csr.CorrosionSums.ballastMm;
import static org.hogsag.rulesets.csr.CorrosionSums.cargoOilMm;
import static org.hogsag.rulesets.csr.CorrosionSums.heatMm;
import static org.hogsag.rulesets.csr.CorrosionSums.totalMm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Detail;
import org.hogsag.idealisation.corrosion.Exposure.Space;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;

/** The one-side values of CSR-BC Ch 3 Sec 3 Table 1, with those of CSR-H for cargo oil, in mm. */
public final class CsrCorrosion implements CorrosionTable {

  private static final double LARGE_SHIP_M = 150;

  private final Set<Formula> formulas;
  private final boolean heatedCargo;
  private final boolean heavyCargo;
  private final double ballastDraughtM;
  private final double scantlingDraughtM;
  private final List<Finding> holdFindings = new ArrayList<>();

  /** What the particulars leave open is taken at its more severe. */
  public CsrCorrosion(Ship ship, Formula... formulas) {
    heatedCargo =
        ship.getSections().stream()
            .flatMap(section -> section.getCompartments().stream())
            .anyMatch(each -> each.getKind() == CompartmentKind.CARGO_OIL && each.isHeated());
    this.formulas = Set.of(formulas);
    Particulars particulars = ship.getParticulars();
    if (particulars == null) {
      heavyCargo = true;
      ballastDraughtM = Double.NaN;
      scantlingDraughtM = Double.POSITIVE_INFINITY;
    } else {
      heavyCargo =
          particulars.getBulkNotation() != BulkNotation.BC_C
              && !(particulars.getRuleLengthM() < LARGE_SHIP_M);
      ballastDraughtM =
          Objects.requireNonNullElse(particulars.getNormalBallastDraughtM(), Double.NaN);
      scantlingDraughtM = particulars.getScantlingDraughtM();
    }
    if (heavyCargo && (particulars == null || particulars.getBulkNotation() == BulkNotation.NONE)) {
      holdFindings.add(
          Finding.warning(
              "no-bulk-notation",
              "The ship has no bulk notation, so corrosion additions in the hold are those of BC-A and BC-B."));
    }
  }

  @Override
  public double platingMm(Exposure oneSide, Exposure otherSide) {

    return Math.max(
        LEAST_PLATING_MM,
        totalMm(sideMm(oneSide) + sideMm(otherSide) + heatMm(oneSide, otherSide)));
  }

  @Override
  public double stiffenerMm(Exposure around) {
    return totalMm(2 * (sideMm(around) + heatMm(around)));
  }

  @Override
  public Set<Formula> formulas(Set<Space> spaces) {
    Set<Formula> used = new HashSet<>(formulas);
    if (spaces.contains(Space.CARGO_OIL)) {
      used.add(CsrFormula.CORROSION_CARGO_OIL);
      if (heatedCargo) {
        used.add(CsrFormula.CORROSION_HEATED_CARGO);
      }
    }
    return used;
  }

  @Override
  public List<Finding> findings(Set<Space> spaces) {
    List<Finding> findings = new ArrayList<>();

    if (spaces.contains(Space.HOLD)) {
      findings.addAll(holdFindings);
    }
    if (spaces.contains(Space.SEA) && Double.isNaN(ballastDraughtM)) {
      findings.add(
          Finding.warning(
              "no-ballast-draught",
              "No normal ballast draught is given, so all the wetted side shell has the corrosion addition of the zone between the draughts."));
    }
    return findings;
  }

  private double sideMm(Exposure side) {

    return switch (side.space()) {
      case BALLAST, PIPE_TUNNEL -> ballastMm(side);
      case HOLD -> holdMm(side);
      case CARGO_OIL -> cargoOilMm(side);
      case ATMOSPHERE -> side.has(Detail.NEAR_HORIZONTAL) ? 1.7 : 1.0;
      case SEA -> betweenDraughts(side) ? 1.5 : 1.0;
      case FUEL, FRESH_WATER, VOID -> 0.7;
      case DRY -> 0.5;
    };
  }

  private double holdMm(Exposure side) {
    if (side.has(Detail.CARGO_FLOOR) && !side.has(Detail.WOODEN_CEILING)) {
      return heavyCargo ? 3.7 : 2.4;
    }
    return (heavyCargo ? 2.0 : 1.2) - (side.has(Detail.UPPER_HOLD) ? 0.2 : 0);
  }

  private boolean betweenDraughts(Exposure shell) {
    boolean aboveBallast =
        Double.isNaN(ballastDraughtM)
            ? !shell.has(Detail.NEAR_HORIZONTAL)
            : shell.highZM() > ballastDraughtM;
    return aboveBallast && shell.lowZM() < scantlingDraughtM;
  }
}
