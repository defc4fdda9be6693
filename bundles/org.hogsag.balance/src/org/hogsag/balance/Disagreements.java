package org.hogsag.balance;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;

/** Sets what was typed of a condition against what its weights give. */
final class Disagreements {
  /** Of the computed curve's peak. */
  private static final double LOAD_SHARE = 0.1;

  private static final double DRAUGHT_SHARE = 0.05;
  private static final String REMEDY = "The typed value is used; correct it, or the weights.";

  private record Shear(String place, double typedKN, double computedKN) {}

  private Disagreements() {}

  static List<Finding> of(Ship ship, LoadingCondition typed, Afloat afloat) {
    double lengthM = ship.getParticulars().getRuleLengthM();
    List<Finding> findings = new ArrayList<>();
    double draughtM = afloat.waterline().draughtM(lengthM / 2);
    if (Math.abs(typed.getDraughtM() - draughtM) > DRAUGHT_SHARE * draughtM) {
      findings.add(
          Finding.unsafe(
              "typed-draught",
              "Its draught is typed as %s m, but its weights give %s m."
                  .formatted(plain(typed.getDraughtM(), 2), plain(draughtM, 2))));
    }
    Double typedKNm = typed.getStillWaterMomentKNm();
    if (typedKNm != null) {
      // The typed moment stands for the middle 0.4 L, so it must not hide a peak there.
      double peakKNm =
          afloat.stationsXM().stream()
              .filter(xM -> Math.abs(xM - lengthM / 2) <= 0.2 * lengthM)
              .map(afloat::momentKNm)
              .max(Comparator.comparingDouble(Math::abs))
              .orElse(0.0);
      if (Math.abs(typedKNm - peakKNm) > LOAD_SHARE * Math.abs(peakKNm)) {
        findings.add(
            finding(
                "typed-moment",
                typedKNm,
                peakKNm,
                "Its moment is typed as %s kNm, but within 0.4 L amidships its weights give up to %s kNm."
                    .formatted(grouped(typedKNm, 0), grouped(peakKNm, 0))));
      }
    }
    findings.addAll(shears(typed, afloat));
    return findings.stream().map(each -> each.withRemedy(REMEDY)).toList();
  }

  /** The worst bulkhead, where one that is typed too low comes first. */
  private static List<Finding> shears(LoadingCondition typed, Afloat afloat) {
    List<Shear> shears = new ArrayList<>();
    for (HoldLoad load : typed.getHoldLoads()) {
      Hold hold = load.getHold();
      if (load.getAftShearKN() != null) {
        String place = "aft end of " + Labels.of(hold);
        shears.add(new Shear(place, load.getAftShearKN(), afloat.shearKN(hold.getAftXM())));
      }
      if (load.getForeShearKN() != null) {
        String place = "fore end of " + Labels.of(hold);
        shears.add(new Shear(place, load.getForeShearKN(), afloat.shearKN(hold.getForeXM())));
      }
    }
    if (shears.isEmpty()) {
      return List.of();
    }
    double peakKN =
        afloat.stationsXM().stream()
            .mapToDouble(xM -> Math.abs(afloat.shearKN(xM)))
            .max()
            .orElse(0);
    return shears.stream()
        .filter(each -> Math.abs(each.typedKN - each.computedKN) > LOAD_SHARE * peakKN)
        .max(
            Comparator.comparing((Shear each) -> understates(each.typedKN, each.computedKN))
                .thenComparingDouble(each -> Math.abs(each.typedKN - each.computedKN)))
        .map(
            each ->
                finding(
                    "typed-shear",
                    each.typedKN,
                    each.computedKN,
                    "Its shear force at the %s is typed as %s kN, but its weights give %s kN."
                        .formatted(
                            each.place, grouped(each.typedKN, 0), grouped(each.computedKN, 0))))
        .stream()
        .toList();
  }

  private static Finding finding(String id, double typed, double computed, String text) {
    return understates(typed, computed) ? Finding.unsafe(id, text) : Finding.warning(id, text);
  }

  private static boolean understates(double typed, double computed) {
    return Math.signum(computed) * typed < Math.abs(computed);
  }
}
