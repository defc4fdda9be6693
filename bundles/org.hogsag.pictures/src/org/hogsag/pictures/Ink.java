package org.hogsag.pictures;

import java.util.HexFormat;
import java.util.List;
import org.hogsag.smith.Direction;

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
    return series(constant.ordinal());
  }

  /** Hogging is blue and sagging vermilion, in every picture. */
  public static Ink of(Direction direction) {
    return direction == Direction.HOGGING ? BLUE : VERMILION;
  }

  public static Ink series(int index) {
    return SERIES.get(index % SERIES.size());
  }

  public int rgb(boolean dark) {
    return dark ? darkRgb : lightRgb;
  }

  /** For light paper, as CSS writes it. */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits(lightRgb).substring(2);
  }

  /** This ink at share 0, the other at share 1. */
  public Ink blend(Ink other, double share) {
    return new Ink(mix(lightRgb, other.lightRgb, share), mix(darkRgb, other.darkRgb, share));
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
