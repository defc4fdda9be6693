package org.hogsag.loadcases.waves;

import java.util.ArrayList;
import java.util.List;

/**
 * CSR-BC's wave cases: H1, H2, F1, F2, and R1, R2, P1, P2 with the weather to Port or Starboard.
 */
public final class BulkWaveRules implements WaveRules {
  @Override
  public String id() {
    return "CSR-BC";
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
