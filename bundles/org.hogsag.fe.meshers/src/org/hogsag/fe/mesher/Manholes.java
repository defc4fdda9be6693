package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Where the webs of a double bottom or a double side have manholes. They are not meshed: the
 * elements in their way form members of their own, whose shear stress is raised by h / (h - h0).
 */
final class Manholes {
  private static final double USUAL_HEIGHT_M = 0.8;
  private static final double USUAL_SHARE = 0.35;
  private static final double LARGEST_SHARE = 0.8;

  /** In stiffener spacings, along a floor or a web frame. */
  private static final double APART = 4;

  private final Site site;
  private final double footM;

  /** The hopper and topside tanks and the longitudinal bulkheads, near which shear is greatest. */
  private final List<PlatePath> supports = new ArrayList<>();

  private final double leastDepthM;

  /**
   * @param footM from a bulkhead to the side of its stool
   */
  Manholes(Site site, double footM) {
    this.site = site;
    this.footM = footM;
    double depthM = Double.POSITIVE_INFINITY;
    for (Cell cell : site.grid().cells()) {
      if (!cell.hold() && site.grid().isDoubleSkin(cell)) {
        depthM = Math.min(depthM, site.grid().webDepthM(cell));
      } else if (!cell.hold()) {
        supports.addAll(Loops.sides(site.mesh().points(cell.outline())));
      }
    }
    leastDepthM = depthM;
    for (Run run : site.grid().plating()) {
      if (site.beside(run).stream().filter(Cell::hold).count() == 2) {
        supports.add(
            new PlatePath(site.grid().point(run.first()), site.grid().point(run.last()), 0));
      }
    }
  }

  /** The skin of a floor or a web frame, by an element's centre. */
  Function<Vector3D, Skin> inWeb(Cell cell, Skin skin) {
    if (areNone() || !site.grid().isDoubleSkin(cell)) {
      return at -> skin;
    }
    Bounds bounds = site.bounds(cell.outline());
    boolean upright = site.grid().isSideWeb(cell);
    double lengthM = upright ? bounds.heightM() : bounds.breadthM();
    long count = Math.max(1, Math.round(lengthM / (APART * site.grid().spacingM())));
    Point middle =
        new Point(bounds.minYM() + bounds.maxYM(), bounds.minZM() + bounds.maxZM()).times(0.5);
    List<Double> centresM = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double outM = lengthM * ((i + 0.5) / count - 0.5);
      Point centre = middle.plus(upright ? new Point(0, outM) : new Point(outM, 0));
      if (supports.stream().allMatch(side -> side.distanceM(centre) >= clearanceM())) {
        centresM.add(upright ? centre.zM() : centre.yM());
      }
    }
    double depthM = site.grid().webDepthM(cell);
    return at -> isNear(centresM, upright ? at.getZ() : at.getY()) ? pierced(skin, depthM) : skin;
  }

  /** The skin of a girder or a stringer at x. It has a manhole in the middle of each bay. */
  DoubleFunction<Skin> inRun(Run run, DoubleFunction<Skin> skin) {
    if (areNone() || !run.passable()) {
      return skin;
    }
    Stations stations = site.stations();
    List<Double> websM =
        Stream.of(stations.bulkheadsM(), stations.feetM(), stations.primariesM(run.spanM()))
            .flatMap(List::stream)
            .sorted()
            .toList();
    List<Double> centresM =
        IntStream.range(1, websM.size())
            .mapToObj(i -> (websM.get(i - 1) + websM.get(i)) / 2)
            .filter(xM -> Math.abs(stations.fromBulkheadM(xM) - footM) >= clearanceM())
            .toList();
    double depthM = site.grid().point(run.first()).distanceM(site.grid().point(run.last()));
    return xM -> isNear(centresM, xM) ? pierced(skin.apply(xM), depthM) : skin.apply(xM);
  }

  private boolean areNone() {
    return Objects.equals(site.scantlings().given().getManholeHeightM(), 0.0);
  }

  private double clearanceM() {
    return site.scantlings().orNone(Size.MANHOLE_CLEARANCE, true);
  }

  private boolean isNear(List<Double> centresM, double placeM) {
    double reachM = 0.63 * Math.max(site.grid().spacingM(), site.grid().sizeM());
    return centresM.stream().anyMatch(centreM -> Math.abs(centreM - placeM) <= reachM);
  }

  private Skin pierced(Skin skin, double depthM) {
    double heightM =
        site.scantlings().of(Size.MANHOLE, Math.min(USUAL_HEIGHT_M, USUAL_SHARE * leastDepthM));
    if (heightM > LARGEST_SHARE * depthM) {
      if (!site.scantlings().isTyped(Size.MANHOLE)) {
        return skin;
      }
      throw new InputException(
          "Transverse structure: a manhole of "
              + Numbers.number(heightM)
              + " m leaves too little of the "
              + Numbers.number(depthM)
              + " m deep web of "
              + Labels.quoted(skin.name()));
    }
    site.notes()
        .add(
            "Manholes are not meshed. The members named 'at manholes' are judged with their shear stress raised by h / (h - h0).");
    return site.scantlings().pierced(skin, depthM / (depthM - heightM));
  }
}
