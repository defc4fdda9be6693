package org.hogsag.idealisation.topology;

import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.layout.Root;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.smith.Stiffener;

/**
 * One stiffener.
 *
 * @param name the row's or the plate's, with its number in the row
 * @param segment the plating that it stands on
 * @param profile gross, as typed
 * @param net at net scantlings, with a bulb as its equivalent angle
 * @param trippingSpanM the length for torsional buckling
 * @param override its row's, or else that of the plating under it
 */
public record Longitudinal(
    int id,
    Root root,
    String name,
    Segment segment,
    Profile profile,
    Corrosion corrosion,
    Stiffener net,
    boolean sniped,
    double trippingSpanM,
    MeshingOverride override) {

  /** A profile with this much off each thickness. Heights and breadths stay as typed. */
  public static Stiffener net(Profile gross, double lossMm, double yieldMpa) {
    double webMm = gross.webThicknessMm() - lossMm;
    double flangeMm = gross.flangeThicknessMm() - lossMm;
    return switch (gross.shape()) {
      case FLAT_BAR -> Stiffener.flat(gross.heightMm(), webMm, yieldMpa);
      case TEE ->
          Stiffener.tee(gross.heightMm(), webMm, gross.flangeBreadthMm(), flangeMm, yieldMpa);
      case ANGLE ->
          Stiffener.angle(gross.heightMm(), webMm, gross.flangeBreadthMm(), flangeMm, yieldMpa);
      case BULB -> Stiffener.bulb(gross.heightMm(), webMm, yieldMpa);
    };
  }

  /** Its name without its number. */
  public String rowName() {
    return name.replaceFirst("( no\\.)? \\d+$", "");
  }

  public StiffenerRow row() {
    return root.row();
  }

  /** Its joint to the plating, on the plate's mid-line. */
  public Point point() {
    return root.point();
  }

  /** The unit vector along the web, away from the plating. */
  public Point direction() {
    return root.direction();
  }

  /** The point of the web at this height above the net plating's face. */
  public Point webPoint(double heightMm) {
    return point().plus(direction().times((segment.netThicknessMm() / 2 + heightMm) / 1000));
  }

  public Point centroid() {
    return webPoint(net.centroidMm());
  }

  /** Whether it carries hull girder load: it is neither sniped (KC 520) nor excluded. */
  public boolean effective() {
    return !sniped && override != MeshingOverride.EXCLUDE;
  }

  /** The net area that carries hull girder load. */
  public double areaM2() {
    return effective() ? net.areaMm2() * 1e-6 : 0;
  }
}
