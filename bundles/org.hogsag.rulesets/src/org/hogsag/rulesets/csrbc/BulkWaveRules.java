package org.hogsag.rulesets.csrbc;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;

/**
 * CSR-BC's wave cases: H1, H2, F1, F2, and R1, R2, P1, P2 with the weather to Port or Starboard.
 */
final class BulkWaveRules implements WaveRules {
  @Override
  public Sailing usualSailing(Hull hull, Family family, double draughtM) {
    double breadthM = hull.breadthM();
    return switch (family) {
      case NORMAL_BALLAST -> new Sailing(draughtM, 0.33 * breadthM, 0.45 * breadthM);
      case HEAVY_BALLAST -> new Sailing(draughtM, 0.25 * breadthM, 0.40 * breadthM);
      case HOMOGENEOUS, HEAVY_HOMOGENEOUS, ALTERNATE, LIGHT_ALTERNATE, LIQUID_CARGO ->
          new Sailing(draughtM, 0.12 * breadthM, 0.35 * breadthM);
    };
  }

  @Override
  public List<WaveCase> cases() {
    List<WaveCase> cases = new ArrayList<>();
    for (BulkWave.Type type : BulkWave.Type.values()) {
      for (int sign : new int[] {1, -1}) {
        cases.add(waveCase(type, sign, 1));
        if (type.isBeamSea()) {
          cases.add(waveCase(type, sign, -1));
        }
      }
    }
    return cases;
  }

  private static WaveCase waveCase(BulkWave.Type type, int sign, int weather) {
    String side = weather > 0 ? "P" : "S";
    String name = type.name() + (sign > 0 ? 1 : 2) + (type.isBeamSea() ? side : "");
    StillWaterSide stillWater = sign > 0 ? StillWaterSide.SAGGING : StillWaterSide.HOGGING;
    BulkWave.Heading heading = new BulkWave.Heading(name, type, sign, weather);
    return new WaveCase(
        name,
        type == BulkWave.Type.R ? StillWaterSide.BOTH : stillWater,
        !type.isBeamSea(),
        (hull, sailing, level) -> new BulkWave(heading, hull, sailing, level));
  }
}
