package org.hogsag.report.design;

import org.hogsag.analysis.design.MemberMap;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.ship.Member;
import org.hogsag.report.Drawing;
import org.hogsag.report.Palette;
import org.hogsag.report.SectionSvg;

/** A section coloured by a value for each member. Members without one are grey. */
final class MapDrawing {
  private static final double PLATING_PX = 4.5;
  private static final int LEGEND_ENTRIES = 8;

  private MapDrawing() {}

  static Drawing of(MemberMap map) {
    Drawing drawing =
        SectionSvg.byMember(
            map.quantity(),
            map.topology(),
            segment -> colour(map, segment.strake()),
            one -> colour(map, one.row()));
    for (Segment segment : map.topology().segments()) {
      if (map.values().containsKey(segment.strake())) {
        String value = Numbers.grouped(map.values().get(segment.strake()), map.decimals());
        drawing.line(
            SectionSvg.points(segment.path()),
            colour(map, segment.strake()),
            PLATING_PX,
            segment.name() + ": " + value + " " + map.unit());
      }
    }
    addLegend(drawing, map);
    return drawing;
  }

  /** At round values, which a reader can place between. */
  private static void addLegend(Drawing drawing, MemberMap map) {
    double rough = (map.greatest() - map.least()) / LEGEND_ENTRIES;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    for (double tick = Math.ceil(map.least() / step); tick * step <= map.greatest(); tick++) {
      drawing.legend(Numbers.auto(tick * step), colour(map, tick * step));
    }
  }

  private static String colour(MemberMap map, Member member) {
    return map.values().containsKey(member)
        ? colour(map, map.values().get(member).doubleValue())
        : Palette.GREY;
  }

  private static String colour(MemberMap map, double value) {
    // The greatest value is darkest, as in the workbench.
    return Palette.ramp((map.greatest() - value) / (map.greatest() - map.least()));
  }
}
