package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionPlan;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Stretch;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Hold;

/**
 * The length of one hold, which its tanks are taken to share, and where members are checked in it.
 *
 * @param hold empty where the ship has none
 */
record Bay(Optional<Hold> hold, double aftXM, double foreXM, List<Double> stationsXM) {
  /** A tank of unknown length reaches this share of L to either side. */
  private static final double UNKNOWN_REACH = 0.1;

  private static final double SAME_STATION_M = 0.05;

  static List<Bay> of(SectionRun run, List<PlanStation> stations) {
    List<Bay> bays = new ArrayList<>();
    for (Hold hold : run.plan().holds()) {
      Stretch stretch = SectionPlan.stretch(hold);
      double middleM = (hold.getAftXM() + hold.getForeXM()) / 2;
      List<Double> places = new ArrayList<>();
      Stream.of(
              Stream.of(hold.getAftXM(), hold.getForeXM()),
              stations.stream().map(PlanStation::xM),
              Stream.of(middleM))
          .flatMap(each -> each)
          .filter(xM -> stretch.contains(xM) && run.plan().covers(xM))
          .forEach(
              xM -> {
                if (places.stream().noneMatch(other -> Math.abs(other - xM) < SAME_STATION_M)) {
                  places.add(xM);
                }
              });
      bays.add(new Bay(Optional.of(hold), hold.getAftXM(), hold.getForeXM(), List.copyOf(places)));
    }
    double reachM = UNKNOWN_REACH * run.loads().dimensions().lengthM();
    if (bays.isEmpty()) {
      stations.forEach(
          at ->
              bays.add(
                  new Bay(Optional.empty(), at.xM() - reachM, at.xM() + reachM, List.of(at.xM()))));
    }
    return bays;
  }

  Vector3D centreM(Point centroid) {
    return new Vector3D((aftXM + foreXM) / 2, centroid.yM(), centroid.zM());
  }
}
