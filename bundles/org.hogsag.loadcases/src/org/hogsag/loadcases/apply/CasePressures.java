package org.hogsag.loadcases.apply;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.pressure.BulkCargo;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.ContentRules.Liquid;
import org.hogsag.loadcases.pressure.FloodedCargo;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.CrossSection;
import org.hogsag.loadcases.spaces.Hatch;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.model.geometry.Point;

/** The pressure in each space of the region, for one pattern in one wave. */
final class CasePressures {
  private final CargoRegion region;
  private final ContentRules rules;
  private final Pattern pattern;
  private final DesignWave wave;
  private final boolean fatigue;
  private final Heaps heaps;
  private final double waterlineBreadthM;
  private final Map<Space, Pressure> known = new IdentityHashMap<>();
  private final Set<Formula> formulas = new HashSet<>();

  CasePressures(
      CargoRegion region,
      ContentRules rules,
      Pattern pattern,
      DesignWave wave,
      CaseKind kind,
      Heaps heaps) {
    this.region = region;
    this.rules = rules;
    this.pattern = pattern;
    this.wave = wave;
    this.fatigue = kind == CaseKind.FATIGUE;
    this.heaps = heaps;
    waterlineBreadthM = region.section().waterlineBreadthM(pattern.sailing().draughtM());
  }

  Pressure in(Space space) {
    return known.computeIfAbsent(space, this::find);
  }

  double onCoverKPa(Bay bay) {
    return wave.coverPressureKPa(bay.centreXM(), bay.coamingTopM(), waterlineBreadthM);
  }

  /** Those of the spaces that were asked for. */
  Set<Formula> formulas() {
    return formulas;
  }

  private Pressure find(Space space) {
    if (space.isOutside()) {
      return space.kind() == Space.Kind.SEA
          ? (at, normal) -> wave.seaPressureKPa(at.getX(), at.getY(), at.getZ(), waterlineBreadthM)
          : (at, normal) -> wave.deckPressureKPa(at.getX(), at.getY(), waterlineBreadthM);
    }
    Bay bay = region.bays().get(space.bay());
    Room room = region.section().rooms().get(space.room());
    if (space.bay() == CargoRegion.MID && pattern.testedRoom().orElse(-1) == space.room()) {
      return rules.testWater(tank(bay, room, 0), place(room), formulas);
    }
    HoldContent content = pattern.holds().get(space.bay());
    return switch (room.use()) {
      case DRY_CARGO -> hold(bay, room, content);
      case LIQUID_CARGO ->
          content.kind() != HoldContent.Kind.LIQUID || content.emptyRooms().contains(space.room())
              ? Pressure.NONE
              : liquid(
                  bay, room, tank(bay, room, content.densityTM3()), Liquid.CARGO, content.levelM());
      case BALLAST, CONSUMABLE -> sideTank(bay, room, pattern.tanks().get(space.bay()));
      case DRY -> Pressure.NONE;
    };
  }

  private Pressure hold(Bay bay, Room room, HoldContent content) {
    if (content.kind() == HoldContent.Kind.BALLAST) {
      return liquid(bay, room, tank(bay, room, 0), Liquid.OTHER, OptionalDouble.empty());
    }
    double levelM = content.levelM().orElse(0);
    Pressure water =
        content.isFlooded()
            ? rules
                .floodWater(
                    tank(bay, room, 0).filledTo(levelM),
                    centreM(bay, room),
                    region.hull(),
                    wave,
                    formulas)
                .below(levelM)
            : Pressure.NONE;
    if (!content.isDryCargo()) {
      return water;
    }
    BulkCargo cargo =
        new BulkCargo(
            heaps.surface(bay, content),
            content.densityTM3(),
            content.reposeDeg(),
            region.section().innerBottomM(),
            centreM(bay, room));
    formulas.add(cargo.surface().formula());
    Pressure dry = rules.dryCargo(cargo, wave, formulas);
    return content.isFlooded()
        ? new FloodedCargo(
            water, dry, rules.dryCargo(FloodedCargo.displaced(cargo, levelM), wave, formulas))
        : dry;
  }

  /** For fatigue, fuel and fresh water tanks are half full. */
  private Pressure sideTank(Bay bay, Room room, TankFilling tanks) {
    LiquidSpace tank = tank(bay, room, 0);
    boolean consumable = room.use() == Room.Use.CONSUMABLE;
    if (fatigue && consumable) {
      return liquid(
          bay, room, tank, Liquid.OTHER, OptionalDouble.of((tank.topM() + tank.bottomM()) / 2));
    }
    Liquid ballast = tanks == TankFilling.EXCHANGE ? Liquid.OVERFLOWING : Liquid.BALLAST;
    return tanks.fills(room, region.section())
        ? liquid(bay, room, tank, consumable ? Liquid.OTHER : ballast, OptionalDouble.empty())
        : Pressure.NONE;
  }

  private Pressure liquid(
      Bay bay, Room room, LiquidSpace tank, Liquid liquid, OptionalDouble levelM) {
    if (levelM.isEmpty()) {
      return rules.liquid(tank, centreM(bay, room), liquid, wave, formulas);
    }
    return rules
        .liquid(
            tank.filledTo(levelM.getAsDouble()), centreM(bay, room), Liquid.OTHER, wave, formulas)
        .below(levelM.getAsDouble());
  }

  /** A density of 0 leaves a tank its own. A hold takes sea water. */
  private LiquidSpace tank(Bay bay, Room room, double densityTM3) {
    if (room.use() != Room.Use.DRY_CARGO) {
      return new LiquidSpace(
          room.corners(),
          bay.aftXM(),
          bay.foreXM(),
          densityTM3 > 0 ? densityTM3 : room.densityTM3(),
          room.airPipeM(),
          room.reliefBar());
    }
    Hatch hatch = region.section().hatch();
    List<Point> corners = new ArrayList<>(room.corners());
    corners.add(new Point(hatch.starboardYM(), bay.coamingTopM()));
    corners.add(new Point(hatch.portYM(), bay.coamingTopM()));
    return new LiquidSpace(corners, bay.aftXM(), bay.foreXM(), Physics.SEA_WATER_TM3, 0, 0);
  }

  private ContentRules.TankPlace place(Room room) {
    double innerBottomM = region.section().innerBottomM() + CrossSection.LEVEL_TOLERANCE_M;
    return new ContentRules.TankPlace(
        room.use() == Room.Use.DRY_CARGO,
        room.cells().stream().anyMatch(cell -> cell.bounds().maxZM() < innerBottomM),
        room.bounds().maxZM() > innerBottomM,
        region.section().deckAtSideM());
  }

  private static Vector3D centreM(Bay bay, Room room) {
    Point centroid = room.centroid();
    return new Vector3D(bay.centreXM(), centroid.yM(), centroid.zM());
  }
}
