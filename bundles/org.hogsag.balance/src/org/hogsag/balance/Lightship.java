package org.hogsag.balance;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.balance.hull.GeneratedHull;
import org.hogsag.balance.hull.Hull;
import org.hogsag.balance.hull.OffsetsHull;
import org.hogsag.balance.statics.Block;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;

/**
 * A ship's hull form and lightweight, as typed or else assumed.
 *
 * @param displacementT at the scantling draught, on an even keel
 */
@NonNullByDefault({})
public record Lightship(
    Hull hull,
    List<Block> blocks,
    double displacementT,
    List<Finding> findings,
    List<Formula> formulas) {
  private static final double MACHINERY_SHARE = 0.15;

  /** Beyond this share, two figures for the displacement cannot be of one ship. */
  private static final double MISMATCH = 0.03;

  /** Of a valid ship with particulars. */
  public static Lightship of(Ship ship) {
    Particulars main = ship.getParticulars();
    List<Finding> findings = new ArrayList<>();
    List<Formula> formulas = new ArrayList<>();
    Hull hull = hull(ship);
    findings.add(Finding.note("hull-form", hull.origin()));
    double displacementT =
        SEA_WATER_TM3 * volumeM3(hull, hull.aftXM(), hull.foreXM(), main.getScantlingDraughtM());
    double byBlockT =
        SEA_WATER_TM3
            * main.getRuleLengthM()
            * main.getBreadthM()
            * main.getScantlingDraughtM()
            * main.getBlockCoefficient();
    if (hull instanceof GeneratedHull) {
      formulas.add(BalanceFormula.GENERATED_HULL_FORM);
    } else if (Math.abs(displacementT / byBlockT - 1) > MISMATCH) {
      findings.add(
          Finding.unsafe(
                  "offsets-mismatch",
                  "At the scantling draught the offsets displace %s t, and the particulars %s t."
                      .formatted(grouped(displacementT, 0), grouped(byBlockT, 0)))
              .withRemedy("Check that y is the half-breadth, and the block coefficient."));
    }
    List<Block> blocks = ship.getWeights().stream().map(Block::of).toList();
    if (blocks.isEmpty()) {
      blocks = spread(ship, assumedT(main, displacementT, findings));
      formulas.add(BalanceFormula.DEFAULT_LIGHTWEIGHT);
    } else if (main.getDeadweightT() != null
        && Math.abs((Block.totalT(blocks) + main.getDeadweightT()) / displacementT - 1)
            > MISMATCH) {
      findings.add(
          Finding.unsafe(
                  "lightweight-mismatch",
                  "The lightweight of %s t and the deadweight do not add up to the %s t that the hull displaces at the scantling draught."
                      .formatted(grouped(Block.totalT(blocks), 0), grouped(displacementT, 0)))
              .withRemedy("List the whole lightweight, and no deadweight, as weights."));
    }
    findings.addAll(beyondEnds(hull, blocks));
    return new Lightship(hull, blocks, displacementT, findings, formulas);
  }

  /** An overhang is possible, but a long one means that two tables measure x differently. */
  public static List<Finding> beyondEnds(Hull hull, List<Block> blocks) {
    double slackM = 0.05 * (hull.foreXM() - hull.aftXM());
    return blocks.stream()
        .filter(
            each -> each.aftXM() < hull.aftXM() - slackM || each.foreXM() > hull.foreXM() + slackM)
        .limit(1)
        .map(
            each ->
                Finding.unsafe(
                        "weight-beyond-hull",
                        "The weight %s reaches beyond the hull, which runs from x = %s m to %s m."
                            .formatted(
                                Labels.quoted(each.name()),
                                plain(hull.aftXM(), 2),
                                plain(hull.foreXM(), 2)))
                    .withRemedy("Measure x of the weights and of the hull from the same place."))
        .toList();
  }

  /** What the hull encloses between two x, below a level. */
  public static double volumeM3(Hull hull, double aftXM, double foreXM, double levelZM) {
    int slices = 400;
    double sliceM = (foreXM - aftXM) / slices;
    return IntStream.range(0, slices)
        .mapToDouble(i -> sliceM * hull.areaM2(aftXM + (i + 0.5) * sliceM, levelZM))
        .sum();
  }

  /** The engine room's fore end: the aftmost hold's aft end, between 0.1 L and 0.2 L. */
  public static double engineRoomForeXM(Ship ship) {
    double lengthM = ship.getParticulars().getRuleLengthM();
    double holdsM = ship.getHolds().stream().mapToDouble(Hold::getAftXM).min().orElse(lengthM);
    return Math.max(0.1 * lengthM, Math.min(0.2 * lengthM, holdsM));
  }

  private static Hull hull(Ship ship) {
    HullForm form = ship.getHullForm();
    if (form != null && !form.getStations().isEmpty()) {
      return new OffsetsHull(form.getStations());
    }
    Particulars main = ship.getParticulars();
    Double centreXM = form == null ? null : form.getBuoyancyCentreXM();
    return new GeneratedHull(
        main.getRuleLengthM(),
        main.getBreadthM(),
        main.getDepthM(),
        main.getScantlingDraughtM(),
        main.getBlockCoefficient(),
        centreXM == null ? OptionalDouble.empty() : OptionalDouble.of(centreXM));
  }

  private static double assumedT(Particulars main, double displacementT, List<Finding> findings) {
    Double deadweightT = main.getDeadweightT();
    if (deadweightT != null && deadweightT >= displacementT) {
      throw new InputException(
          "the deadweight of %s t leaves no lightweight, as the hull displaces %s t at the scantling draught"
              .formatted(grouped(deadweightT, 0), grouped(displacementT, 0)));
    }
    double massT =
        deadweightT != null
            ? displacementT - deadweightT
            : displacementT * Math.min(0.4, 0.125 * Math.sqrt(285 / main.getRuleLengthM()));
    String text =
        "The lightweight is assumed: %s t, %s, with 85 %% along the hull and 15 %% in an engine room aft."
            .formatted(
                grouped(massT, 0),
                deadweightT != null
                    ? "the displacement less the deadweight"
                    : "a usual share of the displacement");
    findings.add(
        deadweightT != null
            ? Finding.note("default-lightweight", text)
            : Finding.warning("default-lightweight", text)
                .withRemedy("Give the deadweight, or the lightweight as weights."));
    return massT;
  }

  /** The hull's steel is level over the middle third, and falls in a line towards the ends. */
  private static List<Block> spread(Ship ship, double massT) {
    double lengthM = ship.getParticulars().getRuleLengthM();
    double meanTPerM = (1 - MACHINERY_SHARE) * massT / lengthM;
    double[] shares = {0.65, 1.195, 1.195, 0.57};
    double thirdM = lengthM / 3;
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double sum = shares[i] + shares[i + 1];
      blocks.add(
          new Block(
              "hull",
              i * thirdM,
              (i + 1) * thirdM,
              meanTPerM * thirdM * sum / 2,
              thirdM * (i + (sum + shares[i + 1]) / (3 * sum))));
    }
    blocks.add(
        Block.of(
            "machinery", 0.04 * lengthM, engineRoomForeXM(ship), MACHINERY_SHARE * massT, null));
    return blocks;
  }
}
