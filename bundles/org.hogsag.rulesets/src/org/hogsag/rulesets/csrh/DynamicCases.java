package org.hogsag.rulesets.csrh;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.rules.Distribution;

/** The 22 dynamic load cases: HSM-1 to FSM-2, and BSR-1P to OSA-2S. */
public final class DynamicCases implements WaveRules {
  /** By T_LC / T_SC, for a tanker with cargo. */
  private static final Distribution TANKER_HEIGHT = Distribution.through(0.6, 0.24, 0.9, 0.12);

  private static final Distribution TANKER_RADIUS = Distribution.through(0.6, 0.40, 0.9, 0.35);

  @Override
  public Sailing usualSailing(Hull hull, Family family, double draughtM) {
    double b = hull.breadthM();
    double ratio = draughtM / hull.scantlingDraughtM();
    return switch (family) {
      case HOMOGENEOUS, LIGHT_ALTERNATE -> new Sailing(draughtM, 0.12 * b, 0.35 * b);
      case ALTERNATE -> new Sailing(draughtM, 0.20 * b, 0.40 * b);
      case HEAVY_HOMOGENEOUS -> new Sailing(draughtM, 0.25 * b, 0.42 * b);
      case LIQUID_CARGO ->
          new Sailing(draughtM, TANKER_HEIGHT.at(ratio) * b, TANKER_RADIUS.at(ratio) * b);
      case NORMAL_BALLAST -> new Sailing(draughtM, 0.33 * b, 0.45 * b);
      case HEAVY_BALLAST -> new Sailing(draughtM, 0.25 * b, 0.40 * b);
    };
  }

  @Override
  public List<WaveCase> cases() {
    List<WaveCase> cases = new ArrayList<>();
    for (Sea sea : Sea.values()) {
      for (int sign : new int[] {1, -1}) {
        cases.add(waveCase(new DynamicCase.Heading(sea, sign, 1)));
        if (sea.hasWeatherSide()) {
          cases.add(waveCase(new DynamicCase.Heading(sea, sign, -1)));
        }
      }
    }
    return cases;
  }

  private static WaveCase waveCase(DynamicCase.Heading heading) {
    Sea sea = heading.sea();
    StillWaterSide side = heading.sign() > 0 ? StillWaterSide.SAGGING : StillWaterSide.HOGGING;
    return new WaveCase(
        heading.name(),
        sea.hasWeatherSide() ? StillWaterSide.BOTH : side,
        sea == Sea.HSM || sea == Sea.FSM,
        (hull, sailing, level) -> new DynamicCase(heading, hull, sailing, level));
  }
}
