package org.hogsag.rulesets.csr;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hogsag.loadcases.HoldSetting;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.GirderLoads;

/** What one hold and its neighbours are designed to carry, from which patterns are put together. */
public final class HoldDesign {
  private final HoldSetting setting;
  private final GirderLoads loads;
  private final BulkNotation notation;
  private final Cargoes cargoes;
  private final Manual manual;

  public HoldDesign(HoldSetting setting, WaveRules waves) {
    this.setting = setting;
    loads = GirderLoads.of(setting.ship());
    notation = findNotation();
    cargoes =
        new Cargoes(region(), setting.holds(), notation == BulkNotation.BC_C, setting.assumed());
    manual = new Manual(setting, loads.manual().conditions(), waves);
  }

  /** One value for each of the three holds, from aft. */
  public static <T> List<T> each(IntFunction<T> ofBay) {
    return IntStream.range(0, 3).mapToObj(ofBay).toList();
  }

  /** Fuel under each loaded hold, save one that the rule leaves dry. */
  public static List<TankFilling> fuelUnder(List<HoldContent> contents, int dryBay) {
    return each(
        bay ->
            bay == dryBay || contents.get(bay).massT() == 0 ? TankFilling.EMPTY : TankFilling.FUEL);
  }

  public HoldSetting setting() {
    return setting;
  }

  public CargoRegion region() {
    return setting.region();
  }

  /** By the ship's own rule set, whichever rule set the FE loads are from. */
  public GirderLoads loads() {
    return loads;
  }

  /** BC-B for a ship without dry cargo. */
  public BulkNotation notation() {
    return notation;
  }

  public Cargoes cargoes() {
    return cargoes;
  }

  public Manual manual() {
    return manual;
  }

  /** Whether one of the three holds takes ballast. */
  public boolean hasBallastHold() {
    return cargoes.dry() && setting.holds().stream().anyMatch(Hold::isBallastHold);
  }

  /** Water in a hold that takes ballast, and nothing in another. */
  public HoldContent heavyBallast(int bay) {
    return cargoes.dry() && setting.holds().get(bay).isBallastHold()
        ? cargoes.ballast(bay)
        : HoldContent.EMPTY;
  }

  public boolean isOreHold(int bay) {
    if (setting.ship().getHolds().stream().anyMatch(Hold::isEmptyInAlternate)) {
      return !setting.holds().get(bay).isEmptyInAlternate();
    }
    setting
        .assumed()
        .add(
            "No hold is marked as empty in alternate loading: the middle hold is taken as loaded, and its neighbours as empty.");
    return bay == CargoRegion.MID;
  }

  /** The greatest mass that the hold has at sea. */
  public HoldContent largest(int bay) {
    boolean ore = notation == BulkNotation.BC_A && isOreHold(bay);
    return ore && cargoes.alternate(bay, 0).massT() > cargoes.full(bay).massT()
        ? cargoes.alternate(bay, 0)
        : cargoes.full(bay);
  }

  /** Each tank at the middle hold by itself. */
  public List<Pattern> testing(double draughtM) {
    List<Pattern> patterns = new ArrayList<>();
    List<Room> rooms = region().section().rooms();
    for (int index = 0; index < rooms.size(); index++) {
      Room room = rooms.get(index);
      boolean hold = room.use() == Room.Use.DRY_CARGO;
      if (hold
          ? setting.holds().get(CargoRegion.MID).isBallastHold()
          : room.use() != Room.Use.DRY) {
        String name = hold ? "ballast hold" : room.name();
        patterns.add(
            new Pattern(
                "test-" + CaseIds.slug(name, "tank"),
                "Test of " + name,
                manual.sailing(Family.NORMAL_BALLAST, draughtM),
                each(bay -> HoldContent.EMPTY),
                each(bay -> TankFilling.EMPTY),
                OptionalInt.of(index),
                Set.of()));
      }
    }
    return patterns;
  }

  private BulkNotation findNotation() {
    Ship ship = setting.ship();
    BulkNotation typed = ship.getParticulars().getBulkNotation();
    if (!region().section().has(Room.Use.DRY_CARGO)) {
      return BulkNotation.BC_B;
    }
    if (typed != BulkNotation.NONE) {
      return typed;
    }
    BulkNotation taken =
        ship.getHolds().stream().anyMatch(Hold::isEmptyInAlternate)
            ? BulkNotation.BC_A
            : BulkNotation.BC_B;
    setting
        .assumed()
        .add("The ship file gives no bulk notation: " + taken.getLiteral() + " is assumed.");
    return taken;
  }
}
