package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;

/** Cuts a section along a waterline. */
final class Levels {
  private static final int ARC_CHORDS = 32;

  private Levels() {}

  /** The y of each place where plating meets the level. */
  static List<Double> crossingsYM(Idealisation section, double zM) {
    List<Double> crossings = new ArrayList<>();
    for (Segment segment : section.topology().segments()) {
      int chords = segment.path().straight() ? 1 : ARC_CHORDS;
      Point from = segment.path().start();
      for (int chord = 1; chord <= chords; chord++) {
        Point to =
            chord == chords
                ? segment.path().end()
                : segment.path().pointAt(segment.lengthM() * chord / chords);
        if (from.zM() != to.zM() && (from.zM() - zM) * (to.zM() - zM) <= 0) {
          crossings.add(
              from.yM() + (to.yM() - from.yM()) * (zM - from.zM()) / (to.zM() - from.zM()));
        }
        from = to;
      }
    }
    return crossings;
  }

  /** Of the hull at this level; 0 if no plating meets it. */
  static double breadthM(Idealisation section, double zM) {
    DoubleSummaryStatistics ys =
        crossingsYM(section, zM).stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return ys.getCount() == 0 ? 0 : ys.getMax() - ys.getMin();
  }
}
