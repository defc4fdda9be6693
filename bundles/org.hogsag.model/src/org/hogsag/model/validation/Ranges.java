package org.hogsag.model.validation;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.Labels;
import org.hogsag.model.profile.Profile;

/**
 * What each number can be in a steel ship or a laboratory girder. The ranges are wide, but a factor
 * of 1000 falls outside them.
 */
final class Ranges {
  private record Range(double least, double most, String unit) {
    boolean holds(double value) {
      return value >= least && value <= most;
    }
  }

  private static final Range THICKNESS = new Range(0.5, 300, " mm");
  private static final Range PROFILE_SIZE = new Range(5, 5000, " mm");

  /** By attribute name, or by class and attribute name where one class differs. */
  private static final Map<String, Range> RANGES = new HashMap<>();

  static {
    put(new Range(-100, 100, " m"), "y1M z1M y2M z2M yM zM");
    put(new Range(-1000, 1000, " m"), "radiusM");
    put(new Range(-50, 600, " m"), "xM aftXM foreXM centreXM buoyancyCentreXM");
    put(new Range(0.01, 60, " m"), "spanM frameSpacingM trippingSpanM");
    put(new Range(0.001, 200, " m"), "widthM Opening.breadthM lengthM hatchLengthM");
    put(new Range(0, 300, " m"), "centreM");
    put(THICKNESS, "thicknessMm floorThicknessMm webFrameThicknessMm bulkheadThicknessMm");
    put(THICKNESS, "stoolThicknessMm crossDeckThicknessMm");
    put(THICKNESS, "stringerThicknessMm shelfThicknessMm diaphragmThicknessMm addedThicknessMm");
    put(THICKNESS, "frameBracketThicknessMm crossTieThicknessMm hatchEndBeamThicknessMm");
    put(THICKNESS, "coamingThicknessMm");
    put(new Range(0.01, 20, " m"), "corrugationFlangeM stringerDepthM upperStoolBottomWidthM");
    put(new Range(0.01, 20, " m"), "tankWebDepthM frameBracketLengthM frameBracketDepthM");
    put(new Range(0.01, 60, " m"), "crossTieHeightM crossTieDepthM hatchEndBeamDepthM");
    put(new Range(0, 5, " m"), "manholeHeightM");
    put(new Range(0, 30, " m"), "manholeClearanceM");
    put(new Range(0, 10, ""), "stringerCount");
    put(new Range(0, 30, " mm"), "corrosionAdditionMm voluntaryAdditionMm");
    put(new Range(100, 1500, " N/mm2"), "yieldMpa");
    put(new Range(1, 550, " m"), "ruleLengthM freeboardLengthM");
    put(new Range(0.1, 150, " m"), "breadthM depthM");
    put(new Range(0.05, 50, " m"), "scantlingDraughtM draughtM normalBallastDraughtM");
    put(new Range(0.05, 50, " m"), "deepestBallastDraughtM heavyBallastDraughtM");
    put(new Range(0.05, 50, " m"), "foreBallastDraughtM bowHeightM");
    put(new Range(1, 2e4, " m2"), "bowDeckAreaM2 bowWaterplaneAreaM2");
    put(new Range(0.3, 1, ""), "blockCoefficient waterplaneCoefficient");
    put(new Range(1, 60, " knots"), "speedKnots");
    put(new Range(0, 1e6, " t"), "deadweightT homogeneousMassT alternateMassT blockMassT");
    put(new Range(0, 1e6, " t"), "massT doubleBottomMassT floodWaterT");
    put(new Range(1, 1e6, " m3"), "volumeM3");
    put(new Range(0, 1e5, " m3"), "coamingVolumeM3 doubleBottomVolumeM3");
    put(new Range(0, 1000, " %"), "fillingPercent");
    put(new Range(0, 1, ""), "permeability");
    put(new Range(0.1, 10, " t/m3"), "densityTPerM3 cargoDensityTPerM3");
    put(new Range(5, 60, " degrees"), "reposeAngleDeg");
    put(new Range(-90, 90, " degrees"), "heelDeg");
    put(new Range(0, 180, " degrees"), "knuckleAngleDeg");
    put(new Range(0, 40, " m"), "airPipeHeightM");
    put(new Range(0, 30, " m"), "coamingHeightM lowerStoolHeightM");
    put(new Range(0, 30, " m"), "lowerStoolBaseWidthM lowerStoolTopWidthM");
    put(new Range(0, 30, " m"), "upperStoolHeightM upperStoolWidthM");
    put(new Range(0.01, 20, " m"), "webFrameDepthM corrugationSpacingM corrugationDepthM");
    put(new Range(0.01, 60, " m"), "metacentricHeightM rollRadiusM");
    put(new Range(0, 5, " bar"), "reliefPressureBar");
    put(new Range(0.5, 2, ""), "headingFactor");
    put(new Range(0, 100, ""), "hardCornerThicknesses");
    put(new Range(0, 0.5, ""), "hardCornerSpacingShare");
    put(new Range(0.001, 100, " m"), "stripWidthM");
    put(new Range(0.1, 200, " mm"), "joinToleranceMm");
    put(new Range(0, 1e8, " kNm"), "hoggingKNm");
    put(new Range(-1e8, 0, " kNm"), "saggingKNm");
    put(new Range(-1e8, 1e8, " kNm"), "stillWaterMomentKNm");
    put(new Range(0, 2e6, " kN"), "positiveShearKN");
    put(new Range(-2e6, 0, " kN"), "negativeShearKN");
    put(new Range(-2e6, 2e6, " kN"), "aftShearKN foreShearKN");
  }

  private Ranges() {}

  private static void put(Range range, String names) {
    for (String name : names.split(" ")) {
      RANGES.put(name, range);
    }
  }

  static void checkTree(EObject part, Problems problems) {
    checkOwn(part, problems);
    part.eContents().forEach(child -> checkTree(child, problems));
  }

  static void checkOwn(EObject part, Problems problems) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      Object value = part.eGet(attribute);
      if (value instanceof Number typed && (attribute.isRequired() || part.eIsSet(attribute))) {
        Double number = typed.doubleValue();
        Range range = RANGES.get(part.eClass().getName() + "." + attribute.getName());
        range = range == null ? RANGES.get(attribute.getName()) : range;
        if (!Double.isFinite(number)) {
          String cause = number.isNaN() ? "%s is missing" : "%s is not a number";
          problems.error(part, attribute, cause, Labels.ofValue(attribute));
        } else if (range != null && !range.holds(number)) {
          check(part, attribute, Labels.ofValue(attribute), number, range, problems);
        }
      } else if (value instanceof Profile profile) {
        check(part, attribute, profile, problems);
      }
    }
  }

  private static void check(
      EObject part, EAttribute attribute, Profile profile, Problems problems) {
    check(part, attribute, "the profile's height", profile.heightMm(), PROFILE_SIZE, problems);
    check(part, attribute, "the web thickness", profile.webThicknessMm(), THICKNESS, problems);
    if (profile.shape().flanged()) {
      check(
          part, attribute, "the flange breadth", profile.flangeBreadthMm(), PROFILE_SIZE, problems);
      check(
          part,
          attribute,
          "the flange thickness",
          profile.flangeThicknessMm(),
          THICKNESS,
          problems);
    }
    if (profile.webThicknessMm() > profile.heightMm()
        || profile.flangeThicknessMm() > profile.flangeBreadthMm()) {
      problems.error(
          part,
          attribute,
          "%s is thicker than it is high or broad; the thickness comes second",
          profile);
    }
  }

  private static void check(
      EObject part,
      EAttribute attribute,
      String name,
      double value,
      Range range,
      Problems problems) {
    if (range.holds(value)) {
      return;
    }
    boolean wrongSign = value < 0 && range.least() >= 0 || value > 0 && range.most() <= 0;
    problems.error(
        part,
        attribute,
        "%s is %s%s, outside %s to %s%s; check its %s",
        name,
        value,
        range.unit(),
        range.least(),
        range.most(),
        range.unit(),
        wrongSign ? "sign" : "units");
  }
}
