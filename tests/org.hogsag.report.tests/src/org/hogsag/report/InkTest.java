package org.hogsag.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Scale;
import org.junit.jupiter.api.Test;

/**
 * Contrast by WCAG 2, and colour blindness by the full-severity matrices of Machado et al. (2009).
 */
class InkTest {
  private static final List<double[][]> VISIONS =
      List.of(
          new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
          new double[][] {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
          new double[][] {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
          new double[][] {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}});

  private static double[] linear(int rgb) {
    return IntStream.of(16, 8, 0)
        .mapToDouble(shift -> (rgb >> shift & 0xff) / 255.0)
        .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
        .toArray();
  }

  private static double luminance(int rgb) {
    double[] light = linear(rgb);
    return 0.2126 * light[0] + 0.7152 * light[1] + 0.0722 * light[2];
  }

  private static double contrast(Ink ink, boolean dark) {
    double ratio = (luminance(ink.rgb(dark)) + 0.05) / (luminance(Ink.PAPER.rgb(dark)) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** Roughly in sRGB steps, from 0 to 441. */
  private static double difference(int one, int other, double[][] vision) {
    double sum = 0;
    for (double[] row : vision) {
      sum += Math.pow(seen(row, linear(one)) - seen(row, linear(other)), 2);
    }
    return Math.sqrt(sum);
  }

  private static double seen(double[] row, double[] light) {
    return 255
        * Math.pow(Math.max(0, row[0] * light[0] + row[1] * light[1] + row[2] * light[2]), 1 / 2.2);
  }

  @Test
  void textAndLinesStandOutOnBothPapers() {
    for (boolean dark : List.of(false, true)) {
      Stream.of(Ink.TEXT, Ink.MUTED)
          .forEach(ink -> assertTrue(contrast(ink, dark) >= 4.5, ink.toString()));
      Stream.of(Ink.BLUE, Ink.VERMILION, Ink.GREEN)
          .forEach(ink -> assertTrue(contrast(ink, dark) >= 3, ink.toString()));
    }
  }

  @Test
  void theSeriesStayApartForColourBlindUsers() {
    for (boolean dark : List.of(false, true)) {
      for (double[][] vision : VISIONS) {
        for (int i = 0; i < Ink.SERIES.size(); i++) {
          for (int j = 0; j < i; j++) {
            double apart =
                difference(Ink.SERIES.get(i).rgb(dark), Ink.SERIES.get(j).rgb(dark), vision);
            assertTrue(
                apart > 30,
                "inks "
                    + j
                    + " and "
                    + i
                    + ", dark "
                    + dark
                    + ", vision "
                    + VISIONS.indexOf(vision)
                    + ": "
                    + apart);
          }
        }
      }
    }
  }

  @Test
  void theRisingScaleKeepsItsOrderInGrey() {
    Scale scale = Scale.rising(0, 10);
    for (boolean dark : List.of(false, true)) {
      for (int value = 1; value <= 10; value++) {
        assertTrue(
            contrast(scale.ink(value), dark) > contrast(scale.ink(value - 1), dark), "at " + value);
      }
    }
  }
}
