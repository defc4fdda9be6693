package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Checks one plate with its strakes, longitudinals and openings. */
final class PlateChecks {
  /** Positions are typed to the millimetre. */
  private static final double ROUNDING_M = 0.001;

  private static final double LEAST_ADDITION_MM = 0.05;

  /** A lower bulb has no flange as an equivalent angle. */
  private static final double LEAST_BULB_MM = 20;

  private record Foot(StiffenerRow row, Side side, double atM) {
    double halfWebM() {
      return row.getProfile() == null ? 0 : row.getProfile().webThicknessMm() / 2000;
    }
  }

  private PlateChecks() {}

  /** Whether the plate has a mid-line that further checks can use. */
  static boolean checkShape(Plate plate, double toleranceM, Problems problems) {
    double chordM = Math.hypot(plate.getY2M() - plate.getY1M(), plate.getZ2M() - plate.getZ1M());
    if (chordM <= toleranceM) {
      problems.error(
          plate,
          null,
          "its ends are %s mm apart, so they join each other (within %s mm); delete it or move an end",
          chordM * 1000,
          toleranceM * 1000);
      return false;
    }
    Double radiusM = plate.getRadiusM();
    if (radiusM != null && Math.abs(radiusM) < chordM / 2 - ROUNDING_M) {
      problems.error(
          plate,
          Literals.PLATE__RADIUS_M,
          "a radius of %s m cannot reach between ends that are %s m apart",
          radiusM,
          chordM);
      return false;
    }
    return true;
  }

  static void checkMembers(Plate plate, Problems problems) {
    double lengthM = PlatePath.of(plate).lengthM();
    checkWidths(plate, lengthM, problems);
    plate.getStrakes().forEach(strake -> check(strake, problems));
    List<Foot> feet = new ArrayList<>();
    for (StiffenerRow row : plate.getStiffenerRows()) {
      checkProfile(row, problems);
      checkPositions(row, lengthM, problems);
      row.getPositionsM().forEach(atM -> feet.add(new Foot(row, row.getSide(), atM)));
    }
    feet.sort(Comparator.comparing(Foot::side).thenComparingDouble(Foot::atM));
    for (int i = 1; i < feet.size(); i++) {
      Foot foot = feet.get(i);
      if (foot.side() == feet.get(i - 1).side()
          && foot.atM() - feet.get(i - 1).atM()
              < Math.max(ROUNDING_M, foot.halfWebM() + feet.get(i - 1).halfWebM())) {
        problems.error(
            foot.row(),
            Literals.STIFFENER_ROW__POSITIONS_M,
            "two longitudinals stand at %s m on the same side%s",
            foot.atM(),
            foot.atM() - feet.get(i - 1).atM() < ROUNDING_M
                ? ""
                : ", or so near it that their webs overlap");
      }
    }
    checkOpenings(plate, lengthM, problems);
  }

  private static void checkWidths(Plate plate, double lengthM, Problems problems) {
    List<Strake> strakes = plate.getStrakes();
    if (strakes.isEmpty()) {
      problems.error(plate, null, "it has no strake, so no thickness");
    }
    double usedM = 0;
    for (int i = 0; i < strakes.size(); i++) {
      Strake strake = strakes.get(i);
      Double widthM = strake.getWidthM();
      boolean last = i == strakes.size() - 1;
      if (usedM > lengthM - ROUNDING_M) {
        problems.error(
            strake,
            Literals.STRAKE__WIDTH_M,
            "the strakes before it take %s m of a plate %s m long, and leave it nothing",
            usedM,
            lengthM);
        return;
      }
      if (widthM == null && !last) {
        problems.error(
            strake,
            Literals.STRAKE__WIDTH_M,
            "its width is missing; only the last strake goes without");
      } else if (widthM != null && last && Math.abs(usedM + widthM - lengthM) > ROUNDING_M) {
        problems.warning(
            "last-strake-width",
            strake,
            Literals.STRAKE__WIDTH_M,
            "the last strake takes the remaining %s m, not its width of %s m",
            lengthM - usedM,
            widthM);
      }
      usedM += widthM == null ? 0 : widthM;
    }
  }

  private static void check(Strake strake, Problems problems) {
    if (strake.getMaterial() == null) {
      problems.error(strake, Literals.STRAKE__MATERIAL, "its material is missing");
    }
    double netMm =
        strake.getThicknessMm()
            - Objects.requireNonNullElse(strake.getVoluntaryAdditionMm(), 0.0)
            - Objects.requireNonNullElse(strake.getCorrosionAdditionMm(), 0.0) / 2;
    if (netMm <= 0) {
      problems.error(
          strake,
          Literals.STRAKE__THICKNESS_MM,
          "the net thickness is %s mm: the additions use up the gross %s mm",
          netMm,
          strake.getThicknessMm());
    }
    checkAdditionUnit(
        strake, Literals.STRAKE__CORROSION_ADDITION_MM, strake.getCorrosionAdditionMm(), problems);
  }

  private static void checkAdditionUnit(
      EObject member, EStructuralFeature feature, @Nullable Double additionMm, Problems problems) {
    if (additionMm != null && additionMm > 0 && additionMm < LEAST_ADDITION_MM) {
      problems.unsafe(
          "corrosion-in-metres",
          member,
          feature,
          "the corrosion addition is only %s mm; is it in metres?",
          additionMm);
    }
  }

  private static void checkProfile(StiffenerRow row, Problems problems) {
    Profile profile = row.getProfile();
    if (profile == null) {
      problems.error(row, Literals.STIFFENER_ROW__PROFILE, "its profile is missing");
      return;
    }
    checkAdditionUnit(
        row, Literals.STIFFENER_ROW__CORROSION_ADDITION_MM, row.getCorrosionAdditionMm(), problems);
    double thinnestMm =
        profile.shape().flanged()
            ? Math.min(profile.webThicknessMm(), profile.flangeThicknessMm())
            : profile.webThicknessMm();
    double netMm = thinnestMm - Objects.requireNonNullElse(row.getCorrosionAdditionMm(), 0.0) / 2;
    if (netMm <= 0) {
      problems.error(
          row,
          Literals.STIFFENER_ROW__PROFILE,
          "the net thickness of %s is %s mm: the corrosion addition uses it up",
          profile,
          netMm);
    }
    if (profile.shape() == Profile.Shape.BULB && profile.heightMm() < LEAST_BULB_MM) {
      problems.error(
          row,
          Literals.STIFFENER_ROW__PROFILE,
          "%s is too low for a bulb; check its units",
          profile);
    }
  }

  private static void checkPositions(StiffenerRow row, double lengthM, Problems problems) {
    if (row.getPositionsM().isEmpty()) {
      problems.error(row, Literals.STIFFENER_ROW__POSITIONS_M, "it has no positions");
    }
    for (double atM : row.getPositionsM()) {
      if (!(atM >= -ROUNDING_M && atM <= lengthM + ROUNDING_M)) {
        problems.error(
            row,
            Literals.STIFFENER_ROW__POSITIONS_M,
            "the stiffener at %s m is off its plate, which is %s m long",
            atM,
            lengthM);
        return;
      }
    }
  }

  private static void checkOpenings(Plate plate, double lengthM, Problems problems) {
    List<Opening> openings = new ArrayList<>(plate.getOpenings());
    openings.sort(Comparator.comparingDouble(Opening::getCentreM));
    double reachedM = 0;
    for (Opening opening : openings) {
      double fromM = opening.getCentreM() - opening.getBreadthM() / 2;
      double toM = fromM + opening.getBreadthM();
      if (fromM < -ROUNDING_M || toM > lengthM + ROUNDING_M) {
        problems.error(
            opening,
            null,
            "it runs from %s to %s m, off its plate, which is %s m long",
            fromM,
            toM,
            lengthM);
      } else if (fromM < reachedM - ROUNDING_M) {
        problems.error(opening, null, "it overlaps another opening; make them one");
      }
      reachedM = Math.max(reachedM, toM);
    }
  }
}
