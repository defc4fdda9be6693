package org.hogsag.ui.paint;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/**
 * A colour for light paper and one for dark. The named hues follow Okabe and Ito, whose palette
 * people with any common colour blindness can tell apart.
 */
public record Ink(int lightRgb, int darkRgb) {
  public static final Ink PAPER = new Ink(0xffffff, 0x1e2125);
  public static final Ink PANEL = new Ink(0xf3f5f7, 0x2a2e33);
  public static final Ink GRID = new Ink(0xeaedf0, 0x2e3339);
  public static final Ink FAINT = new Ink(0xb4bcc4, 0x5d6670);
  public static final Ink MUTED = new Ink(0x5f6b76, 0xa3adb7);
  public static final Ink TEXT = new Ink(0x1f2933, 0xe8ecef);
  public static final Ink SELECTION = new Ink(0xffdd57, 0x8c7414);
  public static final Ink BLUE = new Ink(0x006bb0, 0x3a8be8);
  public static final Ink VERMILION = new Ink(0xd55e00, 0xe8691c);
  public static final Ink GREEN = new Ink(0x009e73, 0x3ccb96);
  public static final Ink ORANGE = new Ink(0xe69f00, 0xf2c037);
  public static final Ink SKY = new Ink(0x56b4e9, 0x9bd6f7);
  public static final Ink PURPLE = new Ink(0xcc79a7, 0xc9719f);

  /** For things that are only told apart, in the order of use. */
  public static final List<Ink> SERIES = List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, TEXT);

  /** The same ink for a constant, wherever it is shown. */
  public static Ink of(Enum<?> constant) {
    return SERIES.get(constant.ordinal() % SERIES.size());
  }

  public int rgb(boolean dark) {
    return dark ? darkRgb : lightRgb;
  }

  public Color color(boolean dark) {
    int rgb = rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** This ink at share 0, the other at share 1. */
  public Ink blend(Ink other, double share) {
    return new Ink(mix(lightRgb, other.lightRgb, share), mix(darkRgb, other.darkRgb, share));
  }

  /** Whether the theme has given the control a dark background. */
  public static boolean isDark(Control control) {
    Color background = control.getBackground();
    return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share)
              << shift;
    }
    return mixed;
  }
}
