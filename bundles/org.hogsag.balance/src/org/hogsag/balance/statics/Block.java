package org.hogsag.balance.statics;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Weight;

/**
 * A mass that is spread along the ship as a trapezoid. With its centre outside the middle third it
 * is a triangle, over as much of the length as keeps the centre there.
 */
public record Block(String name, double aftXM, double foreXM, double massT, double centreXM) {
  /** Without a centre, the mass is spread evenly. */
  public static Block of(
      String name, double aftXM, double foreXM, double massT, @Nullable Double centreXM) {
    return new Block(
        name, aftXM, foreXM, massT, centreXM == null ? (aftXM + foreXM) / 2 : centreXM);
  }

  public static Block of(Weight weight) {
    return of(
        Labels.name(weight),
        weight.getAftXM(),
        weight.getForeXM(),
        weight.getMassT(),
        weight.getCentreXM());
  }

  public static double totalT(List<Block> blocks) {
    return blocks.stream().mapToDouble(Block::massT).sum();
  }

  /** Of blocks that have some mass. */
  public static double centreXM(List<Block> blocks) {
    return blocks.stream().mapToDouble(each -> each.massT * each.centreXM).sum() / totalT(blocks);
  }

  double startXM() {
    return Math.max(aftXM, foreXM - 3 * (foreXM - centreXM));
  }

  double endXM() {
    return Math.min(foreXM, aftXM + 3 * (centreXM - aftXM));
  }

  double tonnesPerM(double xM) {
    double startM = startXM();
    double spanM = endXM() - startM;
    double middleM = startM + spanM / 2;
    return xM < startM || xM > startM + spanM
        ? 0
        : massT / spanM * (1 + 12 * (centreXM - middleM) * (xM - middleM) / (spanM * spanM));
  }
}
