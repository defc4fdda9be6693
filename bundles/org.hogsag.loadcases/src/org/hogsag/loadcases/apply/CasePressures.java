package org.hogsag.loadcases.apply;

import static org.hogsag.core.units.Physics.SEA_WATER_TM3;
import static org.hogsag.loadcases.spaces.CargoRegion.MID;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.pressure.BulkPressure;
import org.hogsag.loadcases.pressure.LiquidPressure;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Hatch;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.cargo.CargoSurface;

/** The pressure in each space of the region, for one pattern in one wave. */
final class CasePressures {
  private static final double LEVEL_TOLERANCE_M = 0.1;

  private final CargoRegion region;
  private final Pattern pattern;
  private final DesignWave wave;
  private final boolean fatigue;
  private final Heaps heaps;
  private final Map<Space, Pressure> known = new IdentityHashMap<>();
  private final Set<Formula> formulas = new HashSet<>();

  CasePressures(CargoRegion region, Pattern pattern, DesignWave wave, CaseKind kind, Heaps heaps) {
    this.region = region;
    this.pattern = pattern;
    this.wave = wave;
    this.fatigue = kind == CaseKind.FATIGUE;
    this.heaps = heaps;
  }

  Pressure in(Space space) {
    return known.computeIfAbsent(space, this::find);
  }

  /** Those of the spaces that were asked for. */
  Set<Formula> formulas() {
    return formulas;
  }

  private Pressure find(Space space) {
    if (space.isOutside()) {
      double breadthM = region.section().waterlineBreadthM(pattern.sailing().draughtM());
      return space.kind() == Space.Kind.SEA
          ? (at, normal) -> wave.seaPressureKPa(at.getX(), at.getY(), at.getZ(), breadthM)
          : (at, normal) -> wave.deckPressureKPa(at.getX(), breadthM);
    }
    Bay bay = region.bays().get(space.bay());
    Room room = region.section().rooms().get(space.room());
    if (space.bay() == MID && pattern.testedRoom().orElse(-1) == space.room()) {
      formulas.add(LoadFormula.TESTING_PRESSURE);
      return LiquidPressure.testing(testHeadM(bay, room));
    }
    HoldContent content = pattern.holds().get(space.bay());
    TankFilling tanks = pattern.tanks().get(space.bay());
    return switch (room.use()) {
      case DRY_CARGO -> hold(bay, room, content);
      case LIQUID_CARGO -> content.equals(HoldContent.EMPTY) ? Pressure.NONE : full(bay, room);
      case BALLAST -> ballast(bay, room, tanks);
      case CONSUMABLE -> consumable(bay, room, tanks);
      case DRY -> Pressure.NONE;
    };
  }

  private Pressure hold(Bay bay, Room room, HoldContent content) {
    if (!content.isDryCargo()) {
      return content.equals(HoldContent.EMPTY) ? Pressure.NONE : full(bay, room);
    }
    CargoSurface surface = heaps.surface(bay, content);
    Inertia inertia = wave.inertia(centreM(bay, room));
    formulas.addAll(
        List.of(
            surface.formula(), LoadFormula.CARGO_STATIC_PRESSURE, LoadFormula.CARGO_SLOPE_SHEAR));
    if (inertia.xMS2() != 0 || inertia.yMS2() != 0) {
      formulas.add(
          inertia.xMS2() != 0
              ? LoadFormula.CARGO_INERTIA_HEAD_SEA
              : LoadFormula.CARGO_INERTIA_BEAM_SEA);
      formulas.add(LoadFormula.CARGO_BOTTOM_SHEAR);
    }
    double reposeSine = Math.sin(Math.toRadians(content.reposeDeg()));
    return new BulkPressure(
        surface,
        content.densityTM3(),
        reposeSine,
        region.section().innerBottomM(),
        centreM(bay, room),
        inertia);
  }

  private Pressure ballast(Bay bay, Room room, TankFilling tanks) {
    if (tanks == TankFilling.EXCHANGE) {
      formulas.addAll(
          List.of(LoadFormula.LIQUID_STATIC_PRESSURE, LoadFormula.FLOW_THROUGH_PRESSURE));
      return LiquidPressure.flowThrough(liquid(bay, room));
    }
    boolean wing = room.bounds().minZM() > region.section().innerBottomM() - LEVEL_TOLERANCE_M;
    return tanks == TankFilling.BALLAST || tanks == TankFilling.WING && wing
        ? full(bay, room)
        : Pressure.NONE;
  }

  private Pressure consumable(Bay bay, Room room, TankFilling tanks) {
    if (fatigue) {
      return LiquidPressure.halfFull(liquid(bay, room), liquidInertia(bay, room));
    }
    return tanks == TankFilling.FUEL ? full(bay, room) : Pressure.NONE;
  }

  private Pressure full(Bay bay, Room room) {
    return LiquidPressure.full(liquid(bay, room), liquidInertia(bay, room));
  }

  private Inertia liquidInertia(Bay bay, Room room) {
    Inertia inertia = wave.inertia(centreM(bay, room));
    formulas.add(LoadFormula.LIQUID_STATIC_PRESSURE);
    if (inertia.xMS2() != 0 || inertia.yMS2() != 0) {
      formulas.addAll(List.of(LoadFormula.LIQUID_INERTIA, LoadFormula.LIQUID_REFERENCE_POINT));
    }
    return inertia;
  }

  private LiquidSpace liquid(Bay bay, Room room) {
    if (room.use() != Room.Use.DRY_CARGO) {
      return new LiquidSpace(
          room.corners(),
          bay.aftXM(),
          bay.foreXM(),
          room.densityTM3(),
          room.airPipeM(),
          room.reliefBar());
    }
    Hatch hatch = region.section().hatch();
    List<Point> corners = new ArrayList<>(room.corners());
    corners.add(new Point(hatch.starboardYM(), bay.coamingTopM()));
    corners.add(new Point(hatch.portYM(), bay.coamingTopM()));
    return new LiquidSpace(corners, bay.aftXM(), bay.foreXM(), SEA_WATER_TM3, 0, 0);
  }

  /** z_ST: the highest of the heads that Ch 4 Sec 6 lists for this kind of space. */
  private double testHeadM(Bay bay, Room room) {
    if (room.use() == Room.Use.DRY_CARGO) {
      return bay.coamingTopM() + 0.9;
    }
    double innerBottomM = region.section().innerBottomM() + LEVEL_TOLERANCE_M;
    double topM = room.bounds().maxZM();
    double headM = topM + Math.max(room.airPipeM(), 10 * room.reliefBar());
    if (room.cells().stream()
        .map(cell -> cell.bounds())
        .mapToDouble(Bounds::maxZM)
        .anyMatch(zM -> zM < innerBottomM)) {
      headM = Math.max(headM, region.section().deckAtSideM());
    }
    return topM > innerBottomM ? Math.max(headM, topM + 2.4) : headM;
  }

  private static Vector3D centreM(Bay bay, Room room) {
    Point centroid = room.centroid();
    return new Vector3D(bay.centreXM(), centroid.yM(), centroid.zM());
  }
}
