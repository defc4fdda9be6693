package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;

/** The numbers, profiles and thicknesses that the user has asked to see. */
final class MemberLabels {
  private MemberLabels() {}

  /** In a symmetric section the profiles stand on the mirror half, where there is room. */
  static List<Mark.Tag> of(SectionSession session) {
    Section section = session.section();
    List<Mark.Tag> tags = new ArrayList<>();
    List<Mark.Tag> numbers = new ArrayList<>();
    for (Plate plate : Plates.shaped(section)) {
      if (session.has(Option.THICKNESSES)) {
        addThicknesses(plate, tags);
      }
      for (StiffenerRow row : plate.getStiffenerRows()) {
        int count = row.getPositionsM().size();
        if (session.has(Option.PROFILES) && count > 0 && row.getProfile() != null) {
          Mark.Tag tag = atTip(row, count / 2, row.getProfile().toString());
          tags.add(section.isSymmetric() && !Plates.onCentreline(plate) ? tag.mirrored() : tag);
        }
        for (int i = 0; session.has(Option.NUMBERS) && i < count; i++) {
          numbers.add(atTip(row, i, Integer.toString(i + 1)));
        }
      }
    }
    tags.addAll(numbers);
    return tags;
  }

  /** On the side that has no longitudinals. */
  private static void addThicknesses(Plate plate, List<Mark.Tag> tags) {
    PlatePath path = PlatePath.of(plate);
    double[] seamsM = Plates.seamsM(plate);
    boolean left = plate.getStiffenerRows().stream().anyMatch(row -> row.getSide() == Side.RIGHT);
    for (int i = 0; i + 1 < seamsM.length; i++) {
      double atM = (seamsM[i] + seamsM[i + 1]) / 2;
      tags.add(
          new Mark.Tag(
              path.pointAt(atM),
              path.tangentAt(atM).left().times(left ? 1 : -1),
              Numbers.auto(plate.getStrakes().get(i).getThicknessMm()),
              Ink.TEXT));
    }
  }

  private static Mark.Tag atTip(StiffenerRow row, int index, String text) {
    PlatePath path = PlatePath.of(row.getPlate());
    double atM = row.getPositionsM().get(index);
    Point web = path.tangentAt(atM).left().times(row.getSide() == Side.LEFT ? 1 : -1);
    double heightM = row.getProfile() == null ? 0 : row.getProfile().heightMm() / 1000;
    return new Mark.Tag(path.pointAt(atM).plus(web.times(heightM)), web, text, Ink.BLUE);
  }
}
