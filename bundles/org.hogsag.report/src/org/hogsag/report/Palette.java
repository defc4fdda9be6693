package org.hogsag.report;

import java.util.HexFormat;
import java.util.List;

/** Colours that readers with any common colour vision can tell apart (Okabe and Ito; viridis). */
public final class Palette {
  public static final String BLUE = "#0072b2";
  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String PURPLE = "#cc79a7";
  public static final String ORANGE = "#e69f00";
  public static final String SKY = "#56b4e9";
  public static final String INK = "#1c2733";
  public static final String GREY = "#aab4bd";

  private static final List<String> SERIES =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK);

  /** Viridis, short of its palest yellow, which is lost on white paper. */
  private static final int[] RAMP = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xe8c81c};

  private Palette() {}

  public static String series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  /** A colour for a share from 0 (dark) to 1 (light). */
  public static String ramp(double share) {
    double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min(RAMP.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = RAMP[below] >> shift & 0xff;
      int to = RAMP[below + 1] >> shift & 0xff;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
