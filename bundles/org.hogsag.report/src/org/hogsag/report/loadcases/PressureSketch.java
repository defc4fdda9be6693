package org.hogsag.report.loadcases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.apply.MeshLoader.SectionFace;
import org.hogsag.loadcases.girder.GirderSection.Strip;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.geometry.Point;

/**
 * The pressures on the row of elements at the middle of the hold, each as a bar on the side that it
 * pushes from. All cases share one scale. There are hundreds, so the paths are kept short.
 */
final class PressureSketch {
  /** The drawing is this wide, in whole units. */
  private static final int WIDTH = 1000;

  /** The greatest pressure of all cases is a bar this share of the breadth long. */
  private static final double LONGEST_BAR = 0.2;

  private static final int ROW = 36;

  private final MeshLoader loader;
  private final Bounds bounds;
  private final double marginM;
  private final double unitsPerM;
  private final double metresPerKPa;

  PressureSketch(MeshLoader loader, Bounds bounds, List<CaseResult> results) {
    this.loader = loader;
    this.bounds = bounds;
    marginM = LONGEST_BAR * bounds.breadthM();
    unitsPerM = WIDTH / (bounds.breadthM() + 2 * marginM);
    double greatestKPa =
        results.stream().flatMap(result -> result.sectionKPa().stream()).reduce(1.0, Math::max);
    metresPerKPa = marginM / greatestKPa;
  }

  /** The path of the plating, which all cases share. */
  String outline() {
    StringBuilder path = new StringBuilder();
    for (Strip strip : loader.section().strips()) {
      path.append('M').append(at(strip.from())).append('L').append(at(strip.to()));
    }
    return path.toString();
  }

  Map<String, ?> values(CaseResult result) {
    List<Map<String, ?>> layers = new ArrayList<>();
    long bottom = y(bounds.minZM() - marginM) + ROW / 2;
    for (Space.Kind kind : Space.Kind.values()) {
      StringBuilder path = new StringBuilder();
      double greatestKPa = 0;
      for (int index = 0; index < loader.sectionFaces().size(); index++) {
        SectionFace face = loader.sectionFaces().get(index);
        double kPa = result.sectionKPa().get(index);
        if (face.face().space().kind() == kind && kPa > 0) {
          bar(path, face, kPa);
          greatestKPa = Math.max(greatestKPa, kPa);
        }
      }
      if (greatestKPa > 0) {
        layers.add(
            Map.of(
                "path", path.toString(),
                "colour", SpaceColours.colour(kind).hex(),
                "x", ROW + layers.size() % 2 * WIDTH / 2,
                "y", bottom + layers.size() / 2 * ROW,
                "text",
                    SpaceColours.name(kind)
                        + ", up to "
                        + Numbers.plain(greatestKPa, 0)
                        + " kN/m²"));
      }
    }
    double draughtM = result.loadCase().pattern().sailing().draughtM();
    return Map.of(
        "height",
        bottom + 2 * ROW,
        "layers",
        layers,
        "waterline",
        draughtM > 0 ? String.valueOf(y(draughtM)) : "");
  }

  private void bar(StringBuilder path, SectionFace face, double kPa) {
    Point out =
        new Point(face.face().normal().getY(), face.face().normal().getZ())
            .times(kPa * metresPerKPa);
    Strip strip = face.strip();
    // One winding for all bars, so that two that overlap do not cancel.
    boolean forward = strip.to().minus(strip.from()).cross(out) > 0;
    Point from = forward ? strip.from() : strip.to();
    Point to = forward ? strip.to() : strip.from();
    path.append('M')
        .append(at(from))
        .append('l')
        .append(step(from, to))
        .append(' ')
        .append(step(to, to.plus(out)));
    path.append(' ').append(step(to.plus(out), from.plus(out))).append('z');
  }

  private String at(Point point) {
    return x(point.yM()) + " " + y(point.zM());
  }

  private String step(Point from, Point to) {
    return (x(to.yM()) - x(from.yM())) + " " + (y(to.zM()) - y(from.zM()));
  }

  private long x(double yM) {
    return Math.round((yM - bounds.minYM() + marginM) * unitsPerM);
  }

  private long y(double zM) {
    return Math.round((bounds.maxZM() + marginM / 2 - zM) * unitsPerM);
  }
}
