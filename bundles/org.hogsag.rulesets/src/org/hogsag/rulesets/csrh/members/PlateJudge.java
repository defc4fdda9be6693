package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.Judge;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.rules.Figure;

/**
 * Every check of one plate panel.
 *
 * @param floors net thicknesses that no load case bears on
 */
record PlateJudge(
    Segment segment, double xM, PlatePressure pressure, PlateBuckling buckling, List<Floor> floors)
    implements Judge<Double> {
  private static final double FENDER_ABOVE_M = 2.2;

  /** A least net thickness, and what it is for. */
  record Floor(Kind kind, String what, Figure thickness) {}

  /**
   * @param besideMm for a bilge, what pressure asks of the plane shell next to it; otherwise 0
   * @param ballastDraughtM where the fender zone begins
   */
  static List<Floor> floors(
      Patch patch,
      Surroundings around,
      PlatePressure pressure,
      double besideMm,
      Hull hull,
      double ballastDraughtM) {
    PlateField field = patch.field();
    double yieldMpa = patch.segment().yieldMpa();
    List<Floor> floors = new ArrayList<>();
    floors.add(
        new Floor(
            Kind.MINIMUM, "minimum", LocalFormulas.minimumPlate(around.role(), hull.lengthM())));
    if (field.bend()) {
      floors.add(
          new Floor(
              Kind.PLATING,
              "as the shell beside it",
              Figure.of(
                  "t_req",
                  besideMm,
                  "mm",
                  "what pressure asks of the bottom and side next to it",
                  MemberFormula.BILGE_THICKNESS)));
      return floors;
    }
    boolean flange =
        field.from().holder() == PlateField.Holder.WEB_TIP
            || field.to().holder() == PlateField.Holder.WEB_TIP;
    boolean cantilever = field.outstand() && !field.transverselyFramed();
    int coefficient =
        cantilever ? flange ? 12 : 22 : around.tight() || around.primaryWeb() ? 100 : 125;
    double breadthMm = cantilever ? 1000 * field.widthM() : pressure.shortSideMm();
    floors.add(
        new Floor(
            Kind.SLENDERNESS,
            cantilever ? "free edge" : "plate",
            Figure.of(
                "t_req",
                LocalFormulas.slenderMm(breadthMm, coefficient, yieldMpa),
                "mm",
                "b/" + coefficient + " sqrt(R_eH/235), with b = " + Math.round(breadthMm) + " mm",
                MemberFormula.SLENDERNESS)));
    PlatePath path = patch.extent().path();
    double draughtM = hull.scantlingDraughtM();
    if (around.shell()
        && Math.max(path.start().zM(), path.end().zM()) > ballastDraughtM
        && Math.min(path.start().zM(), path.end().zM())
            < draughtM + Math.max(0.25 * draughtM, FENDER_ABOVE_M)) {
      floors.add(
          new Floor(
              Kind.PLATING,
              "fender zone",
              Figure.of(
                  "t_req",
                  LocalFormulas.fenderMm(breadthMm, hull.breadthM(), draughtM, yieldMpa),
                  "mm",
                  "26 (b/1000 + 0.7) (B T_SC / R_eH^2)^0.25, with b = "
                      + Math.round(breadthMm)
                      + " mm",
                  MemberFormula.FENDER_THICKNESS)));
    }
    return floors;
  }

  @Override
  @NonNullByDefault({})
  public List<Rating> rate(Double grossMm, Surcharge more) {
    Figure net =
        Figure.of(
            "t", NetPanels.netMm(segment, grossMm), "mm", "net thickness, with all of t_c off");
    List<Rating> ratings = new ArrayList<>();
    pressure.rate(net, more).ifPresent(ratings::add);
    buckling.rate(grossMm, more).ifPresent(ratings::add);
    if (!more.any()) {
      floors.forEach(
          floor ->
              ratings.add(Workings.limit(floor.kind(), xM, floor.what(), floor.thickness(), net)));
    }
    return ratings;
  }
}
