package org.hogsag.analysis.balance;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.HoldSpace;
import org.hogsag.model.Contents;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;

/**
 * What one space holds in a condition.
 *
 * @param share of its volume that is filled
 * @param bottomZM of a hold; a tank has no height, and this and the next are 0
 * @param levelZM the top of the contents
 */
public record Filling(
    String name,
    boolean hold,
    Kind kind,
    double aftXM,
    double foreXM,
    double massT,
    double share,
    double bottomZM,
    double levelZM) {
  /** What is in it. */
  public enum Kind {
    CARGO,
    BALLAST,
    CONSUMABLE
  }

  /** Of a completed condition: every hold, and every tank of the ship. */
  static List<Filling> of(Balancer balancer, LoadingCondition condition) {
    List<Filling> all = new ArrayList<>();
    condition.getHoldLoads().forEach(load -> all.add(of(balancer, condition, load)));
    for (Tank tank : balancer.ship().getTanks()) {
      double massT =
          condition.getTankLoads().stream()
              .filter(load -> load.getTank() == tank)
              .mapToDouble(Contents::massT)
              .sum();
      all.add(
          new Filling(
              Labels.name(tank),
              false,
              tank.getKind() == TankKind.BALLAST ? Kind.BALLAST : Kind.CONSUMABLE,
              tank.getAftXM(),
              tank.getForeXM(),
              massT,
              massT / Contents.capacityT(tank),
              0,
              0));
    }
    return all;
  }

  private static Filling of(Balancer balancer, LoadingCondition condition, HoldLoad load) {
    Hold hold = load.getHold();
    HoldSpace space = balancer.space(hold);
    double cargoM3 = balancer.cargoM3(load);
    return new Filling(
        Labels.name(hold),
        true,
        Balancer.isBallast(condition, load) ? Kind.BALLAST : Kind.CARGO,
        hold.getAftXM(),
        hold.getForeXM(),
        load.getMassT(),
        cargoM3 / space.capacityM3(),
        space.bottomZM(),
        space.levelZM(cargoM3));
  }
}
