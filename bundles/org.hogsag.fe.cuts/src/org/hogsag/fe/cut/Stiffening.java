package org.hogsag.fe.cut;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;

/** A bar put on a plate. The material is the mesh's. */
record Stiffening(String name, Material material, Profile profile, boolean left, double alongM) {
  /** A bar further than this from all plating is left out. */
  static final double REACH_M = 1;

  private static final double TIE_M = 0.006;

  /** A flat bar up to this ratio of height to thickness yields before it buckles. */
  private static final double STOCKY = 10;

  private static final double LEAST_FLANGE_SHARE = 0.05;
  private static final double GREATEST_FLANGE_SHARE = 0.7;
  private static final double OFFSET_TOLERANCE_MM = 30;

  /** The run that a bar stands on: the nearest, or at a junction the one most square to it. */
  static Optional<Run> carrier(Bar bar, List<Run> runs) {
    double nearestM =
        runs.stream()
            .mapToDouble(run -> run.path().distanceM(bar.node()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Point out =
        bar.centroid().distanceM(bar.node()) > TIE_M ? bar.centroid().minus(bar.node()) : bar.web();
    return runs.stream()
        .filter(run -> nearestM <= REACH_M && run.path().distanceM(bar.node()) <= nearestM + TIE_M)
        .max(
            Comparator.comparingDouble(
                run ->
                    Math.abs(
                        run.path().tangentAt(run.path().nearestAlongM(bar.node())).cross(out))));
  }

  /**
   * @param inside a point inside the hull, towards which a bar with no offset is turned
   */
  static Stiffening of(Bar bar, Run run, Point inside, Notes notes) {
    PlatePath path = run.path();
    double alongM = path.nearestAlongM(bar.node());
    Point foot = path.pointAt(alongM);
    Point normal = path.tangentAt(alongM).left();
    double plateMm =
        run.links().stream()
            .min(Comparator.comparingDouble(link -> link.trace().middle().distanceM(foot)))
            .orElseThrow()
            .shell()
            .thicknessMm();
    double offsetMm = 1e3 * bar.centroid().minus(foot).dot(normal);
    double standMm = Math.abs(offsetMm) - plateMm / 2;
    boolean left = offsetMm > 0;
    if (standMm <= 0) {
      boolean flanged = bar.section() instanceof BeamSection.Shaped && bar.rectangle().isEmpty();
      left = (flanged ? bar.web() : inside.minus(foot)).dot(normal) > 0;
      notes.name(
          Finding.note(
              "beams-without-offset",
              "Beams and rods with no offset were stood on their plate, on the side of their flange or else towards the middle of the section"),
          bar.name());
    }
    if (bar.section() instanceof BeamSection.Shaped shaped) {
      if (standMm > 0
          && (Math.abs(standMm - shaped.centroidMm()) > OFFSET_TOLERANCE_MM
              || Math.abs(bar.web().dot(normal)) < Math.cos(Math.toRadians(15)))) {
        notes.name(
            Finding.warning(
                "longitudinals-squared",
                "Longitudinals were stood square on their plate, although the mesh has them tilted or at another offset"),
            bar.name());
      }
      return new Stiffening(bar.name(), bar.material(), profile(shaped), left, alongM);
    }
    double upright = Math.pow(bar.web().dot(normal), 2);
    BeamSection section = bar.section();
    Profile profile =
        profile(
            equivalent(
                section.areaMm2(),
                standMm,
                upright * section.inertiaMm4() + (1 - upright) * section.lateralInertiaMm4(),
                upright * section.lateralInertiaMm4() + (1 - upright) * section.inertiaMm4()));
    notes.name(
        Finding.warning(
            "beams-without-shape",
            "Beams and rods with no shape were given one of the same area (and of the same centroid and inertia, if they have an offset); check these"),
        bar.name() + " as " + profile);
    return new Stiffening(bar.name(), bar.material(), profile, left, alongM);
  }

  /** The same member in a whole ship, if it lies on the centreline of a half model. */
  Stiffening doubled() {
    return new Stiffening(
        name,
        material,
        new Profile(
            profile.shape() == Profile.Shape.ANGLE ? Profile.Shape.TEE : profile.shape(),
            profile.heightMm(),
            2 * profile.webThicknessMm(),
            2 * profile.flangeBreadthMm(),
            profile.flangeThicknessMm()),
        left,
        alongM);
  }

  /**
   * A T whose flange holds the share r of the area has its centroid at e = h (1 + r) / 2, and (I /
   * A + e^2) / e^2 = 4 (1 + 2 r) / (3 (1 + r)^2), which gives r.
   */
  private static BeamSection.Shaped equivalent(
      double areaMm2, double standMm, double inertiaMm4, double lateralMm4) {
    if (standMm <= 0 || inertiaMm4 <= 0) {
      return flat(areaMm2, standMm > 0 ? 2 * standMm : Math.sqrt(STOCKY * areaMm2));
    }
    double ratio = 0.75 * (1 + inertiaMm4 / (areaMm2 * standMm * standMm));
    double share =
        ratio >= 1
            ? 0
            : Math.min(GREATEST_FLANGE_SHARE, (1 - ratio + Math.sqrt(1 - ratio)) / ratio);
    if (share < LEAST_FLANGE_SHARE) {
      return flat(areaMm2, 2 * standMm);
    }
    double depthMm = 2 * standMm / (1 + share);
    double flangeMm2 = share * areaMm2;
    double breadthMm =
        Math.sqrt(
            Math.max(
                2 * flangeMm2,
                Math.min(
                    20 * flangeMm2,
                    lateralMm4 > 0 ? 12 * lateralMm4 / flangeMm2 : STOCKY * flangeMm2)));
    double heightMm = Math.max(depthMm / 2, depthMm - flangeMm2 / breadthMm / 2);
    if (areaMm2 - flangeMm2 > heightMm * heightMm / 2) {
      // Too squat for a T, as a solid round bar is.
      return flat(areaMm2, 2 * standMm);
    }
    return new BeamSection.Shaped(
        BeamSection.Shape.TEE,
        heightMm,
        (areaMm2 - flangeMm2) / heightMm,
        breadthMm,
        flangeMm2 / breadthMm);
  }

  /** No thicker than it is high. */
  private static BeamSection.Shaped flat(double areaMm2, double wantedHeightMm) {
    double heightMm = Math.max(wantedHeightMm, Math.ceil(Math.sqrt(areaMm2)));
    return BeamSection.Shaped.flat(heightMm, areaMm2 / heightMm);
  }

  private static Profile profile(BeamSection.Shaped shaped) {
    Profile.Shape shape =
        switch (shaped.shape()) {
          case FLAT -> Profile.Shape.FLAT_BAR;
          case TEE -> Profile.Shape.TEE;
          case ANGLE -> Profile.Shape.ANGLE;
        };
    return new Profile(
        shape,
        Precision.round(shaped.webHeightMm(), 1),
        Precision.round(shaped.webThicknessMm(), 2),
        Precision.round(shaped.flangeBreadthMm(), 1),
        Precision.round(shaped.flangeThicknessMm(), 2));
  }
}
