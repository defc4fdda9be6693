package org.hogsag.report.damage;

import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.shear.ShearYield;
import org.hogsag.report.Table;
import org.hogsag.report.huls.HulsJson;
import org.hogsag.smith.Direction;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;

/** Tables of residual strength. */
public final class DamageTables {
  private DamageTables() {}

  /** The intact section, then each damage, in both directions. */
  public static Table moments(HulsResult intact, List<ResidualCase> cases) {
    Table table =
        new Table()
            .text("Damage")
            .text("Direction")
            .number("Area lost", "%", 1)
            .moment("Fixed axis")
            .number("of intact", "%", 1)
            .number("Heel", "deg", 1)
            .moment("Free axis")
            .number("Change", "%", 1)
            .number("Axis angle", "deg", 1);
    for (Direction direction : Direction.values()) {
      table.row(
          "Intact",
          Huls.word(direction),
          0,
          intact.curve(direction).ultimateMomentKNm(),
          100,
          Table.NONE,
          Table.NONE,
          Table.NONE,
          Table.NONE);
    }
    for (ResidualCase each : cases) {
      double fixedKNm = each.fixedAxis().ultimateMomentKNm();
      table.row(
          each.name(),
          Huls.word(each.direction()),
          100 * each.section().lostAreaM2() / intact.idealisation().properties().areaM2(),
          fixedKNm,
          100 * fixedKNm / intact.curve(each.direction()).ultimateMomentKNm(),
          each.heelDeg(),
          each.freeAxis().map(SmithResult::ultimateMomentKNm),
          each.rotationLoss().map(loss -> -100 * loss),
          each.freeAxis().map(free -> free.peak().neutralAxis().angleDeg()));
    }
    return table;
  }

  /** The shear force that the intact section and each damaged one can carry. */
  static Table shear(DamageStudy study) {
    double intactKN = ShearYield.capacityKN(study.intact().idealisation().elements());
    Table table =
        new Table().text("Damage").number("Shear capacity", "kN").number("of intact", "%", 1);
    table.row("Intact", intactKN, 100);
    for (DamagedSection each : study.sections()) {
      double leftKN = ShearYield.capacityKN(each.elements());
      table.row(each.shape().name(), leftKN, intactKN > 0 ? 100 * leftKN / intactKN : Table.NONE);
    }
    return table;
  }

  /**
   * The interaction curves of the intact section and of the user's damages. A failed run has no
   * moments.
   */
  public static Table interaction(List<DamageStudy> studies) {
    Table table =
        new Table()
            .text("Section")
            .text("Damage")
            .number("Angle", "deg", 0)
            .number("Vertical moment", "kNm")
            .number("Horizontal moment", "kNm")
            .text("Status");
    for (DamageStudy study : studies) {
      addCurve(table, study.intact().name(), "Intact", study.intactInteraction());
      study
          .userDamages()
          .forEach(
              damage ->
                  addCurve(
                      table, study.intact().name(), damage.hogging().name(), damage.interaction()));
    }
    return table;
  }

  /** One component of a point's moment, with what is below the solver's tolerance as zero. */
  static OptionalDouble ifSolved(InteractionPoint point, double momentKNm) {
    double noiseKNm = 1e-6 * Math.hypot(point.verticalMomentKNm(), point.horizontalMomentKNm());
    return point.status().hasCapacity()
        ? OptionalDouble.of(Math.abs(momentKNm) < noiseKNm ? 0 : momentKNm)
        : OptionalDouble.empty();
  }

  private static void addCurve(
      Table table, String section, String name, List<InteractionPoint> curve) {
    for (InteractionPoint point : curve) {
      table.row(
          section,
          name,
          point.angleDeg(),
          ifSolved(point, point.verticalMomentKNm()),
          ifSolved(point, point.horizontalMomentKNm()),
          HulsJson.status(point.status()));
    }
  }
}
