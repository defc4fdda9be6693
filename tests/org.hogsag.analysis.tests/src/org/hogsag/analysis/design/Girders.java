package org.hogsag.analysis.design;

import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Section;

/** Sections whose ultimate moment has a closed form. */
final class Girders {
  private Girders() {}

  /**
   * A box of 10 x 5 m that cannot buckle, at 300 N/mm2. Its bottom outweighs all the rest, so the
   * plastic axis lies in it, and M = 300e3 (10 t_deck 5 + 2 (5 t_side) 2.5) with net thicknesses in
   * m. Every t_c is 2 mm.
   */
  static Section stockyBox() {
    Section section =
        parse(
            """
        name,y1,z1,y2,z2,t,yield,tc,span
        bottom,0,0,5,0,61,300,2,3
        side,5,0,5,5,11,300,2,3
        deck,5,5,0,5,21,300,2,3
        """);
    section.getPlates().forEach(plate -> plate.setMeshingOverride(MeshingOverride.HARD_CORNER));
    return section;
  }

  static double stockyBoxKNm(double netDeckMm, double netSideMm) {
    return 300 * (50 * netDeckMm + 25 * netSideMm);
  }

  /** With flat bars, T bars and two plates of one name. */
  static Section stiffenedBox(String deckMm, String deckProfile, String deckTc) {
    return parse(
        """
        name,y1,z1,y2,z2,t,yield,tc,span,profile,profile_tc,at,side
        bottom,0,0,4,0,20,315,2,3,FB 250x18,2,0.8 1.6 2.4 3.2,left
        side,4,0,4,2,14,315,2,3,,,,
        side,4,2,4,4,14,315,2,3,,,,
        deck,4,4,0,4,%s,315,%s,3,%s,%s,0.8 1.6 2.4 3.2,left
        """
            .formatted(deckMm, deckTc, deckProfile, deckTc));
  }

  static Section stiffenedBox() {
    return stiffenedBox("16", "T 300x12+120x16", "2");
  }

  private static Section parse(String table) {
    return SectionTableReader.parse(table, "box", true, TableOptions.SILENT).getSections().get(0);
  }
}
