package org.hogsag.idealisation.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Crossings;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Damage;

/** A polygon inside which, or on whose edge, steel is lost. */
public record DamageShape(String name, Outline outline) {
  private static final double ON_EDGE_M = 1e-6;

  /** A damage that the user entered. */
  public static DamageShape of(Damage damage) {
    List<Point> corners =
        damage.getOutline().stream()
            .map(vertex -> new Point(vertex.getYM(), vertex.getZM()))
            .toList();
    return new DamageShape(
        Labels.name(damage).isBlank() ? Labels.of(damage) : Labels.name(damage),
        new Outline(corners));
  }

  public boolean takes(Point point) {
    return outline.contains(point)
        || sides().stream().anyMatch(side -> side.distanceM(point) <= ON_EDGE_M);
  }

  /** Cuts plating where it crosses the outline, so that each part is wholly lost or wholly kept. */
  List<Extent> cut(Extent extent) {
    PlatePath path = extent.path();
    TreeSet<Double> cuts = new TreeSet<>();
    for (PlatePath side : sides()) {
      Crossings.of(path, side)
          .forEach(point -> cuts.add(extent.fromM() + path.nearestAlongM(point)));
    }
    List<Extent> parts = new ArrayList<>();
    double fromM = extent.fromM();
    for (double cutM : cuts) {
      if (cutM - fromM > ON_EDGE_M && extent.toM() - cutM > ON_EDGE_M) {
        parts.add(new Extent(extent.segment(), fromM, cutM));
        fromM = cutM;
      }
    }
    parts.add(new Extent(extent.segment(), fromM, extent.toM()));
    return parts;
  }

  private List<PlatePath> sides() {
    List<PlatePath> sides = new ArrayList<>();
    for (int i = 0; i < outline.corners().size(); i++) {
      if (outline.corner(i).distanceM(outline.corner(i + 1)) > 0) {
        sides.add(new PlatePath(outline.corner(i), outline.corner(i + 1), 0));
      }
    }
    return sides;
  }
}
