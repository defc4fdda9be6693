package org.hogsag.idealisation.shear;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.smith.SmithElement;

/**
 * The vertical force at which all the plating that crosses one level yields in shear: Q S / I there
 * equals the sum of t ReH / sqrt(3). It needs no closed cells, so it serves a damaged section too.
 */
public final class ShearYield {
  private static final double SAME_LEVEL_M = 1e-3;

  /** Plating between two levels, and the shear flow that it carries at yield. */
  private record Wall(double fromZM, double toZM, double flowKNPerM) {
    static Wall of(Extent extent) {
      double oneZM = extent.segment().path().pointAt(extent.fromM()).zM();
      double otherZM = extent.segment().path().pointAt(extent.toM()).zM();
      return new Wall(
          Math.min(oneZM, otherZM),
          Math.max(oneZM, otherZM),
          extent.segment().netThicknessMm() * extent.segment().yieldMpa() / Math.sqrt(3));
    }
  }

  private ShearYield() {}

  /** Zero if no plating joins the steel above some level to that below it. */
  public static double capacityKN(List<Element> elements) {
    List<SmithElement> lumps = elements.stream().map(Element::smith).toList();
    double axisZM =
        lumps.stream().mapToDouble(lump -> lump.areaM2() * lump.zM()).sum()
            / lumps.stream().mapToDouble(SmithElement::areaM2).sum();
    double inertiaM4 =
        lumps.stream().mapToDouble(lump -> lump.areaM2() * Math.pow(lump.zM() - axisZM, 2)).sum();
    List<Wall> walls =
        elements.stream().flatMap(element -> element.plating().stream()).map(Wall::of).toList();
    double[] levels =
        walls.stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.fromZM(), wall.toZM()))
            .sorted()
            .distinct()
            .toArray();
    DoubleSummaryStatistics capacities = new DoubleSummaryStatistics();
    for (int i = 1; i < levels.length; i++) {
      double zM = (levels[i - 1] + levels[i]) / 2;
      if (levels[i] - levels[i - 1] < SAME_LEVEL_M) {
        continue;
      }
      double momentM3 =
          lumps.stream()
              .filter(lump -> lump.zM() > zM)
              .mapToDouble(lump -> lump.areaM2() * (lump.zM() - axisZM))
              .sum();
      if (momentM3 > 1e-9 * inertiaM4) {
        capacities.accept(flowKNPerM(walls, zM) * inertiaM4 / momentM3);
      }
    }
    return capacities.getCount() == 0 ? 0 : capacities.getMin();
  }

  private static double flowKNPerM(List<Wall> walls, double zM) {
    return walls.stream()
        .filter(wall -> wall.fromZM() < zM && zM < wall.toZM())
        .mapToDouble(Wall::flowKNPerM)
        .sum();
  }
}
