package org.hogsag.rulesets.csr;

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
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;

/** The one-side values of CSR-BC Ch 3 Sec 3 Table 1, with those of CSR-H for cargo oil, in mm. */
public final class CsrCorrosion implements CorrosionTable {

  private static final double RESERVE_MM = 0.5;
  private static final double HEATED_FUEL_MM = 0.7;
  private static final double LARGE_SHIP_M = 150;

  private final Set<Formula> formulas;
  private final List<String> caveats;
  private final boolean heavyCargo;
  private final double ballastDraughtM;
  private final double scantlingDraughtM;
  private final List<Finding> holdFindings = new ArrayList<>();

  /**
   * What the particulars leave open is taken at its more severe.
   *
   * @param caveats what the rule set says to everyone who uses the table
   */
  public CsrCorrosion(Ship ship, List<String> caveats, Formula... formulas) {
    this.caveats = List.copyOf(caveats);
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
    double heatMm = heats(oneSide, otherSide) || heats(otherSide, oneSide) ? HEATED_FUEL_MM : 0;
    return Math.max(LEAST_PLATING_MM, totalMm(sideMm(oneSide) + sideMm(otherSide) + heatMm));
  }

  @Override
  public double stiffenerMm(Exposure around) {
    return totalMm(2 * sideMm(around));
  }

  @Override
  public Set<Formula> formulas(Set<Space> spaces) {
    Set<Formula> used = new HashSet<>(formulas);
    if (spaces.contains(Space.CARGO_OIL)) {
      used.add(CsrFormula.CORROSION_CARGO_OIL);
    }
    return used;
  }

  @Override
  public List<Finding> findings(Set<Space> spaces) {
    List<Finding> findings = new ArrayList<>();
    caveats.forEach(caveat -> findings.add(Finding.warning("corrosion-table-borrowed", caveat)));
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

  private static boolean heats(Exposure fuel, Exposure ballast) {
    return fuel.space() == Space.FUEL
        && fuel.has(Detail.HEATED)
        && ballast.space() == Space.BALLAST;
  }

  private static double totalMm(double sidesMm) {
    return Math.ceil(2 * sidesMm - 1e-9) / 2 + RESERVE_MM;
  }

  private double sideMm(Exposure side) {
    boolean top = side.has(Detail.TOP_THREE_METRES);
    return switch (side.space()) {
      case BALLAST, PIPE_TUNNEL -> (top ? 1.7 : 1.2) + (side.has(Detail.FACE_PLATE) ? 0.3 : 0);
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

  private static double cargoOilMm(Exposure side) {
    if (side.has(Detail.CARGO_FLOOR)) {
      return 2.1;
    }
    if (side.has(Detail.TOP_THREE_METRES)) {
      return 1.7;
    }
    return side.has(Detail.FACE_PLATE) ? 1.4 : 1.0;
  }

  private boolean betweenDraughts(Exposure shell) {
    boolean aboveBallast =
        Double.isNaN(ballastDraughtM)
            ? !shell.has(Detail.NEAR_HORIZONTAL)
            : shell.highZM() > ballastDraughtM;
    return aboveBallast && shell.lowZM() < scantlingDraughtM;
  }
}
