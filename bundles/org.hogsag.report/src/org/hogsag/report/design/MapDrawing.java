package org.hogsag.report.design;

import org.hogsag.analysis.design.MemberMap;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.ship.Member;
import org.hogsag.report.Drawing;
import org.hogsag.report.Numbers;
import org.hogsag.report.Palette;
import org.hogsag.report.SectionSvg;

/** A section coloured by a value for each member. Members without one are grey. */
final class MapDrawing {
  private static final double PLATING_PX = 4.5;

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
    return drawing.rampLegend(map.least(), map.greatest(), map.decimals(), map.unit());
  }

  private static String colour(MemberMap map, Member member) {
    return map.values().containsKey(member)
        ? Palette.ramp((map.values().get(member) - map.least()) / (map.greatest() - map.least()))
        : Palette.GREY;
  }
}
