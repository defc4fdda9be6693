package org.hogsag.model.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;

/**
 * Profiles to choose from. The bulb flats are the sizes of EN 10067 in a public secondary table.
 * The angles are usual Japanese and Korean sizes, as recalled. Flat bars and tees are cut from
 * plate, so theirs are round sizes in stocky proportions.
 */
public final class ProfileCatalogue {
  private static final List<Profile> BULBS =
      rolled(
          "HP",
          """
          80x6 100x6 100x8 120x6 120x7 120x8 140x7 140x8 160x7 160x8 160x9 180x8 180x9 180x10
          200x9 200x10 200x11 200x12 220x10 220x11 220x12 240x10 240x11 240x12 260x10 260x11
          260x12 280x11 280x12 280x13 300x11 300x12 300x13 320x12 320x13 320x14 340x12 340x13
          340x14 370x13 370x14 370x15 400x14 400x15 400x16 430x15 430x17
          """);
  private static final List<Profile> ANGLES =
      rolled(
          "L",
          """
          100x75x7 100x75x10 125x75x7 125x75x10 150x90x9 150x90x12 200x90x9/14 250x90x10/15
          250x90x12/16 300x90x11/16 300x90x13/17 350x100x12/17 400x100x11.5/16 400x100x13/18
          450x125x11.5/18 500x150x11.5/18 550x150x12/21 600x150x12.5/23
          """);
  private static final List<Profile> FLAT_BARS = flatBars();
  private static final List<Profile> TEES = tees();

  private ProfileCatalogue() {}

  /** Those of one shape, by height and then by thickness. */
  public static List<Profile> of(Shape shape) {
    return switch (shape) {
      case BULB -> BULBS;
      case ANGLE -> ANGLES;
      case FLAT_BAR -> FLAT_BARS;
      case TEE -> TEES;
    };
  }

  public static List<Profile> all() {
    return Stream.of(Shape.values()).flatMap(shape -> of(shape).stream()).toList();
  }

  private static List<Profile> rolled(String prefix, String sizes) {
    return Stream.of(sizes.strip().split("\\s+"))
        .map(size -> Profile.parse(prefix + size))
        .toList();
  }

  private static List<Profile> flatBars() {
    List<Profile> bars = new ArrayList<>();
    for (int heightMm :
        new int[] {80, 100, 120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600}) {
      for (int thicknessMm : new int[] {8, 10, 12, 14, 16, 18, 20, 22, 25, 30, 35, 40, 50, 60}) {
        if (heightMm >= 8 * thicknessMm && heightMm <= 18 * thicknessMm) {
          bars.add(new Profile(Shape.FLAT_BAR, heightMm, thicknessMm, 0, 0));
        }
      }
    }
    return List.copyOf(bars);
  }

  private static List<Profile> tees() {
    int[][] flangesMm = {
      {100, 12}, {100, 15}, {125, 15}, {125, 18}, {150, 18}, {150, 22}, {175, 25}, {200, 25},
      {200, 30}, {250, 35}
    };
    List<Profile> tees = new ArrayList<>();
    for (int heightMm = 200; heightMm <= 900; heightMm += 50) {
      int thinnestMm = 9 + heightMm / 125;
      for (int webMm : new int[] {thinnestMm, thinnestMm + 3}) {
        for (int[] flangeMm : flangesMm) {
          if (4 * flangeMm[0] >= heightMm && 2 * flangeMm[0] <= heightMm + 50) {
            tees.add(new Profile(Shape.TEE, heightMm, webMm, flangeMm[0], flangeMm[1]));
          }
        }
      }
    }
    return List.copyOf(tees);
  }
}
