package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Adds the section's plating and longitudinals. The middle hold gives the shape; each hold takes
 * the scantlings of its own section wherever that has steel in the same place.
 */
final class HullGirder {
  /** In stiffener spacings. */
  private static final double SAME_PLACE = 0.3;

  /** A section that matches less of the middle hold's plating has another shape. */
  private static final double LEAST_MATCH = 0.95;

  private final Site site;
  private final List<SectionGrid> grids;
  private final double[] missedM = new double[3];
  private double girthM;

  /**
   * @param grids of the three holds, from aft
   */
  HullGirder(Site site, List<SectionGrid> grids) {
    this.site = site;
    this.grids = grids;
    for (SectionGrid grid : grids) {
      grid.plating()
          .forEach(
              run -> run.skins().forEach(skin -> site.scantlings().typedInSection(skin.name())));
      grid.longitudinals().forEach(bar -> site.scantlings().typedInSection(bar.name()));
    }
  }

  void add(Manholes manholes, Inserts inserts) {
    Stations stations = site.stations();
    for (Run run : site.grid().plating()) {
      for (int i = 0; i < run.skins().size(); i++) {
        List<Integer> ends = run.points().subList(i, i + 2);
        PlatePath strip =
            new PlatePath(site.grid().point(ends.get(0)), site.grid().point(ends.get(1)), 0);
        List<Skin> skins = new ArrayList<>();
        for (int hold = 0; hold < 3; hold++) {
          Optional<Skin> own =
              grids.get(hold) == site.grid()
                  ? Optional.of(run.skins().get(i))
                  : skinAt(grids.get(hold), strip);
          missedM[hold] += own.isEmpty() ? strip.lengthM() : 0;
          skins.add(own.orElse(run.skins().get(i)));
        }
        girthM += strip.lengthM();
        site.plating()
            .add(
                ends,
                stations.aftM(),
                stations.foreM(),
                manholes.inRun(run, xM -> inserts.at(skins.get(stations.holdAt(xM)), xM)));
      }
    }
    List<Double> endsM =
        List.of(
            stations.aftM(),
            stations.bulkheadsM().get(1),
            stations.bulkheadsM().get(2),
            stations.foreM());
    for (Longitudinal middle : site.grid().longitudinals()) {
      for (int hold = 0; hold < 3; hold++) {
        Longitudinal bar = grids.get(hold) == site.grid() ? middle : like(grids.get(hold), middle);
        if (bar.sniped()) {
          site.notes().add("Sniped longitudinals are left out.");
        } else {
          site.longitudinal(
              middle.point(),
              endsM.get(hold),
              endsM.get(hold + 1),
              new Bar(bar.name(), bar.section(), bar.yieldMpa(), bar.corrosionMm()),
              middle.web(),
              bar.plateThicknessMm());
        }
      }
    }
    site.notes().add("Longitudinals are offset beams, and a bulb is its equivalent angle.");
  }

  /** Whether a hold's section lacks plating that the model has. */
  boolean differsInShape(int hold) {
    return missedM[hold] > (1 - LEAST_MATCH) * girthM;
  }

  private Optional<Skin> skinAt(SectionGrid other, PlatePath strip) {
    Point middle = strip.pointAt(strip.lengthM() / 2);
    Optional<Skin> nearest = Optional.empty();
    double leastM = SAME_PLACE * site.grid().spacingM();
    for (Run run : other.plating()) {
      for (int i = 0; i < run.skins().size(); i++) {
        PlatePath path =
            new PlatePath(
                other.point(run.points().get(i)), other.point(run.points().get(i + 1)), 0);
        if (path.distanceM(middle) < leastM
            && Math.abs(path.tangentAt(0).dot(strip.tangentAt(0))) > 0.9) {
          leastM = path.distanceM(middle);
          nearest = Optional.of(run.skins().get(i));
        }
      }
    }
    return nearest;
  }

  private Longitudinal like(SectionGrid other, Longitudinal bar) {
    ToDoubleFunction<Longitudinal> distanceM =
        one -> other.point(one.point()).distanceM(site.grid().point(bar.point()));
    return other.longitudinals().stream()
        .filter(
            one ->
                distanceM.applyAsDouble(one) < 0.5 * site.grid().spacingM()
                    && Math.abs(one.web().dot(bar.web())) > 0.9)
        .min(Comparator.comparingDouble(distanceM))
        .orElse(bar);
  }
}
