package org.hogsag.balance.hull;

import org.hogsag.model.ship.HullStation;

/** One station's immersed area against the level. */
final class Bonjean {
  private final double[] heightsM;
  private final double[] halfBreadthsM;
  private final double[] bends;
  private final double[] areasM2;

  Bonjean(HullStation station) {
    heightsM = station.getHeightsM().stream().mapToDouble(Double::doubleValue).toArray();
    halfBreadthsM = station.getHalfBreadthsM().stream().mapToDouble(Double::doubleValue).toArray();
    bends = new double[heightsM.length];
    areasM2 = new double[heightsM.length];
    for (int i = 0; i + 1 < heightsM.length; i++) {
      bends[i] = Fairing.of(heightsM, halfBreadthsM, i).bend(point -> halfBreadthsM[point]);
      areasM2[i + 1] = areasM2[i] + sliceM2(i, heightsM[i + 1] - heightsM[i]);
    }
  }

  double areaM2(double levelZM) {
    if (levelZM >= deckZM()) {
      return areasM2[areasM2.length - 1];
    }
    if (levelZM <= heightsM[0]) {
      return 0;
    }
    int i = Fairing.intervalOf(heightsM, levelZM);
    return areasM2[i] + sliceM2(i, levelZM - heightsM[i]);
  }

  /** Both sides, from a point up to a height above it. */
  private double sliceM2(int i, double riseM) {
    if (riseM == 0) {
      return 0;
    }
    double stepM = heightsM[i + 1] - heightsM[i];
    double slope = (halfBreadthsM[i + 1] - halfBreadthsM[i]) / stepM - bends[i] * stepM;
    return 2 * riseM * (halfBreadthsM[i] + riseM * (slope / 2 + riseM * bends[i] / 3));
  }

  double deckZM() {
    return heightsM[heightsM.length - 1];
  }

  double keelZM() {
    return heightsM[0];
  }
}
