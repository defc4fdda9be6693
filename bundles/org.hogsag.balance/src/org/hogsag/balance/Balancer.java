package org.hogsag.balance;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.balance.statics.Block;
import org.hogsag.balance.statics.Equilibrium;
import org.hogsag.balance.statics.Flood;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Physics;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.Contents;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankLoad;

/**
 * Floats loading conditions on one valid ship with particulars, which it only reads. A condition
 * that cannot float, or that overfills a hold, gives an {@link InputException}.
 */
public final class Balancer {
  /** The rule's ore. Of all cargoes of one mass, the densest leaves most room for the sea. */
  public static final double ORE_T_PER_M3 = 3;

  private static final double FLOODED_FROM_M = 150;

  /** Of the scantling draught: what the rounding of masses and of the form can add. */
  private static final double DRAUGHT_SLACK = 0.005;

  private final Ship ship;
  private final Lightship lightship;
  private final Map<Section, Cells> cells = new HashMap<>();
  private final Map<Hold, HoldSpace> spaces = new HashMap<>();

  public Balancer(Ship ship) {
    this.ship = ship;
    lightship = Lightship.of(ship);
  }

  /**
   * Whether a condition of the ship lists all that is on board. One with a typed draught and only
   * its holds may come from a loading manual, and leave out the fuel and the ballast.
   */
  public static boolean isWeighed(Ship ship, LoadingCondition condition) {
    return Double.isNaN(condition.getDraughtM())
        || !condition.getTankLoads().isEmpty()
        || !ship.getWeights().isEmpty() && !condition.getHoldLoads().isEmpty();
  }

  /** Whether the rules ask for flooded holds. The rule length decides (KC 604). */
  public static boolean floods(Ship ship) {
    return ship.getParticulars().getShipType() == ShipType.BULK_CARRIER
        && ship.getParticulars().getRuleLengthM() >= FLOODED_FROM_M;
  }

  public Ship ship() {
    return ship;
  }

  public Lightship lightship() {
    return lightship;
  }

  public Cells cells(Hold hold) {
    return cells.computeIfAbsent(HoldGeometry.sectionOf(hold), Cells::of);
  }

  public HoldSpace space(Hold hold) {
    return spaces.computeIfAbsent(hold, each -> HoldSpace.of(each, cells(each)));
  }

  /** The centre of gravity of the ship in a condition. */
  public double centreXM(LoadingCondition typed) {
    return Block.centreXM(blocks(withMasses(typed)));
  }

  public Balanced intact(LoadingCondition typed) {
    LoadingCondition condition = withMasses(typed);
    Afloat afloat = Equilibrium.of(lightship.hull(), blocks(condition), Flood.NONE);
    List<Finding> findings = new ArrayList<>(Disagreements.of(ship, typed, afloat));
    findings.addAll(deckAwash(afloat, typed.getCondition() != LimitCondition.FLOODED));
    double scantlingM = ship.getParticulars().getScantlingDraughtM();
    if (typed.getCondition() != LimitCondition.FLOODED
        && midshipDraughtM(afloat) > (1 + DRAUGHT_SLACK) * scantlingM) {
      findings.add(
          Finding.unsafe(
              "overloaded",
              "It floats at %s m amidships, deeper than the scantling draught of %s m."
                  .formatted(plain(midshipDraughtM(afloat), 2), plain(scantlingM, 2))));
    }
    return completed(condition, Optional.empty(), afloat, findings);
  }

  /** The holds that can be flooded in a condition at sea: all but one that is full of ballast. */
  public List<Hold> floodable(LoadingCondition typed) {
    if (typed.getCondition() == LimitCondition.HARBOUR
        || typed.getCondition() == LimitCondition.FLOODED) {
      return List.of();
    }
    return withMasses(typed).getHoldLoads().stream()
        .filter(load -> !isBallast(typed, load))
        .map(HoldLoad::getHold)
        .toList();
  }

  public static boolean isBallast(LoadingCondition condition, HoldLoad load) {
    return condition.getKind() == LoadingKind.HEAVY_BALLAST
        && load.getHold().isBallastHold()
        && load.getMassT() > 0;
  }

  public static String floodedName(LoadingCondition condition, Hold hold) {
    return Labels.name(condition) + ", hold " + Labels.name(hold) + " flooded";
  }

  /** The condition with one hold flooded up to the equilibrium waterline. */
  public Balanced flooded(LoadingCondition typed, Hold hold) {
    LoadingCondition condition = withMasses(typed);
    condition.setName(floodedName(typed, hold));
    condition.setCondition(LimitCondition.FLOODED);
    // What was typed of the intact ship does not hold for the flooded one.
    condition.unsetDraughtM();
    condition.setStillWaterMomentKNm(null);
    for (HoldLoad load : condition.getHoldLoads()) {
      load.setDraughtM(null);
      load.setAftShearKN(null);
      load.setForeShearKN(null);
    }
    HoldLoad load = loadOf(condition, hold).orElseThrow();
    load.setFloodWaterT(null);
    double permeability =
        Objects.requireNonNullElse(load.getPermeability(), HoldSpace.CARGO_PERMEABILITY);
    Flood flood = space(hold).flood(cargoM3(load), permeability);
    Afloat afloat = Equilibrium.of(lightship.hull(), blocks(condition), flood);
    load.setFloodWaterT(afloat.floodWaterT());
    return completed(condition, Optional.of(hold), afloat, List.of());
  }

  /** Without a density in the load, dry cargo is the hold's heavy one, and oil is as sea water. */
  public double cargoM3(HoldLoad load) {
    double usualTPerM3 =
        ship.getParticulars().getShipType() == ShipType.OIL_TANKER
            ? Physics.SEA_WATER_TM3
            : Objects.requireNonNullElse(load.getHold().getCargoDensityTPerM3(), ORE_T_PER_M3);
    return load.getMassT() / Objects.requireNonNullElse(load.getDensityTPerM3(), usualTPerM3);
  }

  /** A copy with a mass for every hold. */
  private LoadingCondition withMasses(LoadingCondition typed) {
    LoadingCondition condition = EcoreUtil.copy(typed);
    for (Hold hold : ship.getHolds()) {
      if (loadOf(condition, hold).isEmpty()) {
        HoldLoad empty = ShipFactory.eINSTANCE.createHoldLoad();
        empty.setHold(hold);
        empty.setMassT(0);
        condition.getHoldLoads().add(empty);
      }
    }
    for (HoldLoad load : condition.getHoldLoads()) {
      if (load.getFillingPercent() != null) {
        double capacityT = space(load.getHold()).capacityM3() * load.getDensityTPerM3();
        load.setMassT(load.getFillingPercent() / 100 * capacityT);
        load.setFillingPercent(null);
      }
    }
    return condition;
  }

  private List<Block> blocks(LoadingCondition condition) {
    List<Block> blocks = new ArrayList<>(lightship.blocks());
    for (HoldLoad load : condition.getHoldLoads()) {
      Hold hold = load.getHold();
      requireRoom(load);
      double massT = load.getMassT() + Objects.requireNonNullElse(load.getFloodWaterT(), 0.0);
      if (condition.getTankLoads().isEmpty()) {
        massT += Objects.requireNonNullElse(load.getDoubleBottomMassT(), 0.0);
      }
      blocks.add(Block.of(Labels.name(hold), hold.getAftXM(), hold.getForeXM(), massT, null));
    }
    for (TankLoad load : condition.getTankLoads()) {
      Tank tank = load.getTank();
      blocks.add(
          Block.of(
              Labels.name(tank),
              tank.getAftXM(),
              tank.getForeXM(),
              Contents.massT(load),
              tank.getCentreXM()));
    }
    return blocks;
  }

  private void requireRoom(HoldLoad load) {
    double capacityM3 = load.getMassT() > 0 ? space(load.getHold()).capacityM3() : 0;
    if (cargoM3(load) > Contents.OVERFULL * capacityM3) {
      throw new InputException(
          "%s is overfull: it takes %s m3, and %s t at %s t/m3 are %s m3"
              .formatted(
                  Labels.of(load.getHold()),
                  grouped(capacityM3, 0),
                  grouped(load.getMassT(), 0),
                  plain(load.getMassT() / cargoM3(load), 3),
                  grouped(cargoM3(load), 0)));
    }
  }

  private Balanced completed(
      LoadingCondition condition, Optional<Hold> flooded, Afloat afloat, List<Finding> findings) {
    boolean draughtTyped = !Double.isNaN(condition.getDraughtM());
    if (!draughtTyped) {
      condition.setDraughtM(midshipDraughtM(afloat));
    }
    for (HoldLoad load : condition.getHoldLoads()) {
      Hold hold = load.getHold();
      if (load.getDraughtM() == null && !draughtTyped) {
        load.setDraughtM(afloat.waterline().draughtM((hold.getAftXM() + hold.getForeXM()) / 2));
      }
      if (load.getAftShearKN() == null) {
        load.setAftShearKN(afloat.shearKN(hold.getAftXM()));
      }
      if (load.getForeShearKN() == null) {
        load.setForeShearKN(afloat.shearKN(hold.getForeXM()));
      }
      if (load.getDoubleBottomMassT() == null) {
        load.setDoubleBottomMassT(
            condition.getTankLoads().stream().mapToDouble(tank -> underT(tank, hold)).sum());
      }
    }
    String place = Cases.place(Labels.name(condition));
    return new Balanced(
        condition, flooded, afloat, findings.stream().map(each -> each.at(place)).toList());
  }

  /** A tank fills its part in the double bottom first. */
  private static double underT(TankLoad load, Hold hold) {
    Tank tank = load.getTank();
    double bottomM3 = Objects.requireNonNullElse(tank.getDoubleBottomVolumeM3(), 0.0);
    double sharedM =
        Math.min(tank.getForeXM(), hold.getForeXM()) - Math.max(tank.getAftXM(), hold.getAftXM());
    return Math.min(Contents.massT(load), bottomM3 * Contents.densityTPerM3(tank))
        * Math.max(0, sharedM)
        / (tank.getForeXM() - tank.getAftXM());
  }

  /** An intact ship cannot sail so. For a flooded one it is a matter of stability. */
  public static List<Finding> deckAwash(Afloat afloat, boolean intact) {
    if (afloat.freeboardM() > -0.001) {
      return List.of();
    }
    String text =
        "The deck is up to %s m under water, and is taken as tight there."
            .formatted(plain(-afloat.freeboardM(), 2));
    return List.of(
        intact ? Finding.unsafe("deck-awash", text) : Finding.warning("deck-awash", text));
  }

  private double midshipDraughtM(Afloat afloat) {
    return afloat.waterline().draughtM(ship.getParticulars().getRuleLengthM() / 2);
  }

  private static Optional<HoldLoad> loadOf(LoadingCondition condition, Hold hold) {
    return condition.getHoldLoads().stream().filter(load -> load.getHold() == hold).findFirst();
  }
}
