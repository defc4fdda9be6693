package org.hogsag.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final double[] XS = {0, 1, 2, 3, 4};

  /** Notes where each text stands, and each line in the first ink. */
  private static final class Notes implements Pen {
    final Map<String, double[]> texts = new HashMap<>();
    final List<double[]> lines = new ArrayList<>();

    @Override
    public void stroke(Ink ink, double widthPx, boolean dashed, double... points) {
      if (ink.equals(Ink.BLUE) && widthPx == 2) {
        lines.add(points);
      }
    }

    @Override
    public void fill(
        Ink ink, double opacity, double... points) { // Only lines and texts are looked at.
    }

    @Override
    public void text(String text, double x, double y, Align align, Face face, Ink ink) {
      texts.put(text, new double[] {x, y});
    }

    @Override
    public double widthPx(String text, Face face) {
      return 6 * text.length();
    }
  }

  private static Notes paint(Chart chart, int widthPx, int heightPx) {
    Notes notes = new Notes();
    chart.paint(notes, widthPx, heightPx);
    return notes;
  }

  @Test
  void aPointLiesAtTheTicksOfItsValues() {
    Chart chart = new Chart("x", "y").line("", new double[] {0, 4}, new double[] {0, 5000});
    Notes notes = paint(chart, 600, 400);
    assertEquals(notes.texts.get("4")[0], notes.lines.get(0)[2], 0.5);
    assertEquals(notes.texts.get("5,000")[1], notes.lines.get(0)[3], 0.5);
    assertEquals(4, chart.valueAt(notes, notes.lines.get(0)[2], 600, 400), 1e-9);
  }

  @Test
  void aMissingValueLeavesAGapAndIsNotDrawnAsZero() {
    Notes notes =
        paint(new Chart("x", "y").line("", XS, new double[] {1, 2, Double.NaN, 2, 1}), 600, 400);
    assertEquals(List.of(4, 4), notes.lines.stream().map(line -> line.length).toList());
  }

  @Test
  void theLegendOfALowChartKeepsClearOfItsAxis() {
    Chart chart = new Chart("Shortening", "Stress");
    List<String> labels =
        List.of("elasto-plastic", "web buckling", "torsional buckling", "beam-column (governs)");
    labels.forEach(label -> chart.line(label, XS, XS));
    for (int heightPx : new int[] {60, 110, 150, 400}) {
      Notes notes = paint(chart, 340, heightPx);
      double[] title = notes.texts.get("Shortening");
      for (String label : labels) {
        double[] at = notes.texts.get(label);
        assertTrue(
            at[0] > title[0] + 21 || at[1] > title[1] + 12, label + " at a height of " + heightPx);
        assertTrue(heightPx < 110 || at[1] < heightPx, label + " is in sight");
      }
    }
  }
}
