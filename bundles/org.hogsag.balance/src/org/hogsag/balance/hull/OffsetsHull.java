package org.hogsag.balance.hull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.HullStation;

/** A hull from a table of offsets. Each station's highest point is its deck. */
public final class OffsetsHull implements Hull {
  private final double[] stationsXM;
  private final List<Bonjean> stations;
  private final List<Fairing> fairings;

  /** Two valid stations or more, from aft to fore. */
  public OffsetsHull(List<HullStation> offsets) {
    stationsXM = offsets.stream().mapToDouble(HullStation::getXM).toArray();
    stations = offsets.stream().map(Bonjean::new).toList();
    double[] areasM2 = stations.stream().mapToDouble(each -> each.areaM2(each.deckZM())).toArray();
    if (DoubleStream.of(areasM2).sum() <= 0) {
      throw new InputException(
          "the offsets enclose no volume; each station needs half-breadths at two heights or more");
    }
    fairings =
        IntStream.range(0, stations.size() - 1)
            .mapToObj(i -> Fairing.of(stationsXM, areasM2, i))
            .toList();
  }

  @Override
  public double aftXM() {
    return stationsXM[0];
  }

  @Override
  public double foreXM() {
    return stationsXM[stationsXM.length - 1];
  }

  @Override
  public double areaM2(double xM, double levelZM) {
    if (xM < aftXM() || xM > foreXM()) {
      return 0;
    }
    int i = Fairing.intervalOf(stationsXM, xM);
    double bend = fairings.get(i).bend(station -> stations.get(station).areaM2(levelZM));
    return Math.max(
        0,
        straight(xM, station -> station.areaM2(levelZM))
            + bend * (xM - stationsXM[i]) * (xM - stationsXM[i + 1]));
  }

  @Override
  public double deckZM(double xM) {
    return straight(xM, Bonjean::deckZM);
  }

  @Override
  public double keelZM(double xM) {
    return straight(xM, Bonjean::keelZM);
  }

  private double straight(double xM, ToDoubleFunction<Bonjean> value) {
    double withinM = Math.max(aftXM(), Math.min(foreXM(), xM));
    int i = Fairing.intervalOf(stationsXM, withinM);
    double share = (withinM - stationsXM[i]) / (stationsXM[i + 1] - stationsXM[i]);
    return (1 - share) * value.applyAsDouble(stations.get(i))
        + share * value.applyAsDouble(stations.get(i + 1));
  }

  @Override
  public List<Double> cornersXM() {
    return DoubleStream.of(stationsXM).boxed().toList();
  }

  @Override
  public String origin() {
    return "The hull form is a table of offsets with " + stations.size() + " stations.";
  }
}
