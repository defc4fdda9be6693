package org.hogsag.report.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.UserDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.shear.ShearYield;
import org.hogsag.report.Json;
import org.hogsag.report.huls.HulsJson;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;

/** What {@code damage --json} prints. */
public final class DamageJson {
  private DamageJson() {}

  public static Json of(List<DamageStudy> studies) {
    return new Json()
        .put("sections", studies.stream().map(DamageJson::section).toList())
        .findings(
            studies.stream()
                .flatMap(study -> study.findingsWithin(study.intact().place()).stream())
                .toList())
        .unconfirmed(studies.stream().flatMap(study -> study.formulas().stream()).toList());
  }

  private static Json section(DamageStudy study) {
    List<Json> curves = new ArrayList<>();
    for (UserDamage damage : study.userDamages()) {
      curves.add(
          new Json()
              .put("name", damage.hogging().name())
              .put("points", interaction(damage.interaction())));
    }
    return new Json()
        .put("name", study.intact().name())
        .put(
            "intact",
            new Json()
                .put("hogging", HulsJson.peak(study.intact().hogging()))
                .put("sagging", HulsJson.peak(study.intact().sagging()))
                .put(
                    "shear_capacity_kN",
                    ShearYield.capacityKN(study.intact().idealisation().elements()))
                .put("interaction", interaction(study.intactInteraction())))
        .put("cases", study.cases().stream().map(DamageJson::damaged).toList())
        .put("interaction", curves)
        .put("notes", study.notes().stream().map(Finding::sentence).toList())
        .findings(study.findings());
  }

  private static Json damaged(ResidualCase each) {
    return new Json()
        .put("name", each.name())
        .put("kind", each.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("direction", Huls.word(each.direction()))
        .put(
            "outline",
            each.section().shape().outline().corners().stream()
                .map(corner -> new Json().put("y_m", corner.yM()).put("z_m", corner.zM()))
                .toList())
        .put("lost_area_m2", each.section().lostAreaM2())
        .put("shear_capacity_kN", ShearYield.capacityKN(each.section().elements()))
        .put("heel_deg", each.heelDeg())
        .put("fixed_axis", peak(each.fixedAxis()))
        .put("free_axis", each.freeAxis().map(DamageJson::peak));
  }

  private static Json peak(SmithResult run) {
    return HulsJson.peak(run)
        .put("neutral_axis_m", run.peak().neutralAxis().zAtM(0))
        .put("neutral_axis_angle_deg", run.peak().neutralAxis().angleDeg())
        .put("vertical_moment_kNm", run.peak().verticalMomentKNm())
        .put("horizontal_moment_kNm", run.peak().horizontalMomentKNm());
  }

  private static List<Json> interaction(List<InteractionPoint> curve) {
    return curve.stream()
        .map(
            point ->
                new Json()
                    .put("angle_deg", point.angleDeg())
                    .put(
                        "vertical_moment_kNm",
                        DamageTables.ifSolved(point, point.verticalMomentKNm()))
                    .put(
                        "horizontal_moment_kNm",
                        DamageTables.ifSolved(point, point.horizontalMomentKNm()))
                    .put("status", HulsJson.status(point.status())))
        .toList();
  }
}
