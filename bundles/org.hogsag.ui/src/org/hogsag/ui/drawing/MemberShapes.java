package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Plates;

/** The marks of members as they are typed, before any analysis has accepted them. */
public final class MemberShapes {
  private MemberShapes() {}

  public static List<Mark> withMirror(Section section, List<Mark> marks) {
    return section.isSymmetric()
        ? Stream.concat(marks.stream(), marks.stream().map(Mark::mirrored)).toList()
        : marks;
  }

  /** The longitudinals of a row, as they would stand at these places on the plate. */
  public static List<Mark> row(
      Plate plate, StiffenerRow row, List<Double> positionsM, Ink ink, double minPx) {
    PlatePath path = PlatePath.of(plate);
    List<Mark> marks = new ArrayList<>();
    for (double alongM : positionsM) {
      Point web = path.tangentAt(alongM).left().times(row.getSide() == Side.LEFT ? 1 : -1);
      double plateMm =
          Plates.strakeAt(plate, alongM)
              .map(Strake::getThicknessMm)
              .filter(Double::isFinite)
              .orElse(0.0);
      Point foot = path.pointAt(alongM).plus(web.times(plateMm / 2000));
      marks.addAll(
          row.getProfile() == null
              ? List.of(new Mark.Spot(foot, Symbol.CROSS, ink))
              : Shapes.profile(row.getProfile(), foot, web, ink, minPx));
    }
    return marks;
  }
}
