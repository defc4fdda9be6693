package org.hogsag.rulesets.csr;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;

/** The cargo tanks that lie side by side in one hold's length of a tanker. */
public record CargoTanks(CargoRegion region) {
  /** A tank whose centre is this near to the centreline is a centre tank. */
  private static final double CENTRE_M = 0.5;

  /** A row this full is taken as full, at the density that gives its mass. */
  private static final double FULL_SHARE = 0.95;

  public int count() {
    return tanks().size();
  }

  /** The greatest of the tanks' own densities. */
  public double densityTM3() {
    return tanks().stream().mapToDouble(Room::densityTM3).max().orElse(0);
  }

  /** The letters P, C and S of the tanks that there are: port, centre and starboard. */
  public String sides() {
    return tanks().stream().map(CargoTanks::side).distinct().sorted().collect(Collectors.joining());
  }

  /**
   * Some tanks full, and the others empty.
   *
   * @param sides the letters of the full ones
   * @param densityTM3 0 leaves each tank its own
   */
  public HoldContent full(int bay, String sides, double densityTM3) {
    Set<Integer> empty = new HashSet<>();
    double massTM = 0;
    List<Room> rooms = region.section().rooms();
    for (int index = 0; index < rooms.size(); index++) {
      Room room = rooms.get(index);
      if (room.use() == Room.Use.LIQUID_CARGO && sides.contains(side(room))) {
        massTM += room.areaM2() * (densityTM3 > 0 ? densityTM3 : room.densityTM3());
      } else if (room.use() == Room.Use.LIQUID_CARGO) {
        empty.add(index);
      }
    }
    return new HoldContent(
        HoldContent.Kind.LIQUID,
        massTM * region.bays().get(bay).lengthM(),
        densityTM3,
        0,
        Set.copyOf(empty),
        OptionalDouble.empty());
  }

  /**
   * A mass at one level in all the tanks. Without a density it fills them. A row that is smaller
   * than the model's prism, as at the ship's ends, is filled to the same share.
   */
  HoldContent holding(
      int bay, double massT, @Nullable Double volumeM3, @Nullable Double densityTM3) {
    double areaM2 = areaBelowM2(Double.POSITIVE_INFINITY);
    double lengthM = region.bays().get(bay).lengthM();
    double fillingTM3 = massT / (volumeM3 == null ? areaM2 * lengthM : volumeM3);
    if (densityTM3 == null || fillingTM3 >= FULL_SHARE * densityTM3) {
      return full(bay, sides(), fillingTM3);
    }
    double wetM2 = areaM2 * fillingTM3 / densityTM3;
    return new HoldContent(HoldContent.Kind.LIQUID, densityTM3 * wetM2 * lengthM, densityTM3, 0)
        .withLevel(Cargoes.level(region, zM -> areaBelowM2(zM) - wetM2));
  }

  private double areaBelowM2(double zM) {
    return tanks().stream()
        .mapToDouble(tank -> tank.areaBelowM2(Math.min(zM, tank.bounds().maxZM() + 1)))
        .sum();
  }

  private List<Room> tanks() {
    return region.section().rooms().stream()
        .filter(room -> room.use() == Room.Use.LIQUID_CARGO)
        .toList();
  }

  private static String side(Room tank) {
    double yM = tank.centroid().yM();
    return Math.abs(yM) < CENTRE_M ? "C" : yM > 0 ? "P" : "S";
  }
}
