package org.hogsag.model.validation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * Finds sizes that are possible, but are most likely a slipped decimal point or a value in the
 * wrong column. Each bound lies between what ships have and ten times that.
 */
final class ScantlingSlips {
  /** A container ship's coaming is some six times its usual plating, and at most 100 mm. */
  private static final double TIMES_USUAL = 7.5;

  private static final double THICKEST_PLATE_MM = 100;
  private static final double HIGHEST_BULB_MM = 430;
  private static final Set<Double> GRADES_MPA = Set.of(235.0, 315.0, 355.0, 390.0, 460.0);

  private static final Set<Double> EXTRA_HIGH_MPA =
      Set.of(500.0, 550.0, 620.0, 690.0, 890.0, 960.0);

  /** A flange this many times as broad as its web is high was most likely typed first. */
  private static final double BROADEST_FLANGE = 1.6;

  /** Turned digits and tensile strengths, with the yield stress that was probably meant. */
  private static final Map<Integer, Integer> MISTYPED_MPA =
      Map.of(
          253, 235, 351, 315, 513, 315, 535, 355, 553, 355, 930, 390, 400, 235, 440, 315, 490, 355,
          510, 390);

  private ScantlingSlips() {}

  static void check(Section section, Problems problems) {
    List<Plate> plates = section.getPlates();
    double usualMm =
        median(
            plates.stream()
                .flatMap(plate -> plate.getStrakes().stream())
                .mapToDouble(Strake::getThicknessMm));
    double usualSpanM =
        median(
            plates.stream()
                .filter(plate -> plate.getFrameSpacingM() == null)
                .mapToDouble(Plate::getSpanM));
    for (Plate plate : plates) {
      plate.getStrakes().forEach(strake -> check(strake, usualMm, problems));
      plate.getStiffenerRows().forEach(row -> check(row, problems));
      checkSupports(plate, usualSpanM, problems);
    }
  }

  /** Measured yield stresses may be anything, so only one among standard grades is doubted. */
  static void checkYields(Ship ship, Problems problems) {
    if (ship.getMaterials().stream().noneMatch(steel -> GRADES_MPA.contains(steel.getYieldMpa()))) {
      return;
    }
    for (Material steel : ship.getMaterials()) {
      Integer meantMpa = MISTYPED_MPA.get((int) steel.getYieldMpa());
      if (meantMpa != null && steel.getYieldMpa() % 1 == 0) {
        problems.unsafe(
            "odd-yield",
            steel,
            Literals.MATERIAL__YIELD_MPA,
            "no hull steel has a yield stress of %s N/mm2; is it a slip for %s, or a tensile strength?",
            steel.getYieldMpa(),
            meantMpa);
      } else if (problems.errorCount() == 0
          && steel.getYieldMpa() > Collections.max(GRADES_MPA)
          && !EXTRA_HIGH_MPA.contains(steel.getYieldMpa())) {
        problems.unsafe(
            "odd-yield",
            steel,
            Literals.MATERIAL__YIELD_MPA,
            "no hull steel has a yield stress of %s N/mm2; check its digits",
            steel.getYieldMpa());
      }
    }
  }

  private static void check(Strake strake, double usualMm, Problems problems) {
    double thicknessMm = strake.getThicknessMm();
    String doubt =
        "it is %s mm thick, where the section's usual plating has %s mm; check the decimal point";
    if (thicknessMm > TIMES_USUAL * usualMm
        || thicknessMm > Math.max(THICKEST_PLATE_MM, 4 * usualMm)) {
      problems.unsafe(
          "odd-thickness", strake, Literals.STRAKE__THICKNESS_MM, doubt, thicknessMm, usualMm);
    } else if (thicknessMm < usualMm / TIMES_USUAL) {
      problems.warning(
          "odd-thickness", strake, Literals.STRAKE__THICKNESS_MM, doubt, thicknessMm, usualMm);
    }
    Double additionMm = strake.getCorrosionAdditionMm();
    if (additionMm != null && additionMm >= thicknessMm) {
      problems.warning(
          "odd-corrosion",
          strake,
          Literals.STRAKE__CORROSION_ADDITION_MM,
          "its corrosion addition of %s mm is no less than its thickness of %s mm",
          additionMm,
          thicknessMm);
    }
  }

  private static void check(StiffenerRow row, Problems problems) {
    Profile profile = row.getProfile();
    double web = profile.heightMm() / profile.webThicknessMm();
    double flange = profile.flangeBreadthMm() / profile.flangeThicknessMm();
    boolean odd =
        switch (profile.shape()) {
          case BULB -> web < 6 || web > 50;
          case FLAT_BAR -> web < 2.5 || web > 60;
          case TEE, ANGLE ->
              web < 4
                  || web > 150
                  || flange < 1.5
                  || flange > 45
                  || profile.flangeBreadthMm() > BROADEST_FLANGE * profile.heightMm();
        };
    if (profile.shape() == Profile.Shape.BULB && profile.heightMm() > HIGHEST_BULB_MM) {
      problems.unsafe(
          "odd-profile",
          row,
          Literals.STIFFENER_ROW__PROFILE,
          "%s is higher than any standard bulb flat, which ends at %s mm; check its size",
          profile,
          HIGHEST_BULB_MM);
    } else if (odd) {
      problems.unsafe(
          "odd-profile",
          row,
          Literals.STIFFENER_ROW__PROFILE,
          "%s has proportions that no longitudinal has; check its sizes for a slipped digit, and that the web comes first",
          profile);
    }
    Double trippingM = row.getTrippingSpanM();
    if (trippingM != null && 1000 * trippingM < profile.heightMm()) {
      problems.unsafe(
          "odd-span",
          row,
          Literals.STIFFENER_ROW__TRIPPING_SPAN_M,
          "its tripping brackets are %s m apart, which is less than its height; check the decimal point",
          trippingM);
    }
  }

  private static void checkSupports(Plate plate, double usualSpanM, Problems problems) {
    double spanM = plate.getSpanM();
    Double framesM = plate.getFrameSpacingM();
    double[] feetM =
        plate.getStiffenerRows().stream()
            .flatMap(row -> row.getPositionsM().stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .toArray();
    double spacingM =
        median(IntStream.range(1, feetM.length).mapToDouble(i -> feetM[i] - feetM[i - 1]));
    if (framesM != null && framesM > 1.01 * spanM) {
      problems.unsafe(
          "odd-span",
          plate,
          Literals.PLATE__FRAME_SPACING_M,
          "its frames are %s m apart, which is more than its span of %s m; are the two swapped?",
          framesM,
          spanM);
    } else if (framesM != null && 1000 * framesM < 8 * plate.getStrakes().get(0).getThicknessMm()) {
      problems.unsafe(
          "odd-span",
          plate,
          Literals.PLATE__FRAME_SPACING_M,
          "its frames are only %s m apart; check the decimal point",
          framesM);
    } else if (feetM.length > 2 && spanM < (framesM == null ? 0.9 : 0.5) * spacingM) {
      problems.unsafe(
          "odd-span",
          plate,
          Literals.PLATE__SPAN_M,
          "its span of %s m is less than the %s m between its longitudinals; check the decimal point",
          spanM,
          spacingM);
    } else if (framesM == null && Math.max(spanM / usualSpanM, usualSpanM / spanM) > 9) {
      problems.warning(
          "odd-span",
          plate,
          Literals.PLATE__SPAN_M,
          "its span is %s m, where the section's usual span is %s m; check the decimal point",
          spanM,
          usualSpanM);
    }
  }

  /** NaN if there are no values. */
  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
