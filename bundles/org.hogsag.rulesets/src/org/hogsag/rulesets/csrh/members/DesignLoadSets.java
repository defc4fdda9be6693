package org.hogsag.rulesets.csrh.members;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.ContentRules.Liquid;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Condition;
import org.hogsag.rulesets.csrh.CsrH;
import org.hogsag.rulesets.csrh.HarmonisedContents;

/** The design load sets of Ch 6 Sec 2 Table 1, for each space of one section. */
final class DesignLoadSets {

  /** Lighter than real ships ballast, so that little sea presses back. */
  private static final double UNKNOWN_BALLAST_SHARE = 0.3;

  private static final double TEST_DRAUGHT_SHARE = 0.25;

  private final SectionRun run;
  private final Tally tally;
  private final List<Bay> bays;
  private final Scenarios scenarios;
  private final Cells cells;
  private final ContentRules contents = new HarmonisedContents();
  private final Set<Formula> used = new HashSet<>();
  private final Map<Object, List<MemberLoad>> bySpace = new HashMap<>();
  private final double fullM;
  private final double ballastM;
  private final Condition flooded;

  DesignLoadSets(SectionRun run, List<PlanStation> stations, Tally tally) {
    this.run = run;
    this.tally = tally;
    bays = Bay.of(run, stations);
    scenarios = new Scenarios(run, tally);
    cells = run.idealisation().cells();
    fullM = scenarios.hull().scantlingDraughtM();
    Double typedM = run.ship().getParticulars().getNormalBallastDraughtM();
    ballastM = typedM == null ? UNKNOWN_BALLAST_SHARE * fullM : typedM;
    if (typedM == null) {
      assume(
          "The ship gives no normalBallastDraughtM, so the member checks take "
              + number(ballastM)
              + " m.");
    }
    boolean floods =
        new CsrH()
            .yieldCases(run.own().station()).cases().stream()
                .anyMatch(each -> each.condition() == Condition.FLOODED);
    flooded = floods ? Condition.FLOODED : Condition.SEAGOING;
  }

  Hull hull() {
    return scenarios.hull();
  }

  double ballastDraughtM() {
    return ballastM;
  }

  Set<Formula> formulas() {
    return used;
  }

  /** The sea on the shell or the deck; with {@code Pressure.NONE}, the hull girder loads alone. */
  List<MemberLoad> outside(String key, Function<Scenarios.Scenario, Pressure> pressure) {
    return bySpace.computeIfAbsent(
        key,
        absent -> {
          List<MemberLoad> loads = new ArrayList<>();
          for (Bay bay : bays) {
            add(
                loads,
                "SEA-1",
                bay,
                sea(Family.HOMOGENEOUS, fullM),
                MemberLoad.Use.INTACT,
                pressure,
                false);
            add(
                loads,
                "SEA-2",
                bay,
                scenarios.calm(Condition.HARBOUR, fullM),
                MemberLoad.Use.INTACT,
                pressure,
                false);
            if (flooded == Condition.FLOODED) {
              add(
                  loads,
                  "flooded",
                  bay,
                  floodedAtSea(),
                  MemberLoad.Use.BUCKLING_ONLY,
                  pressure,
                  false);
            }
          }
          return loads;
        });
  }

  /** Those of the hold, tank or void that a cell belongs to. */
  List<MemberLoad> inside(Cell cell) {
    return bySpace.computeIfAbsent(
        Rooms.space(cells, cell),
        absent -> {
          List<MemberLoad> loads = new ArrayList<>();
          bays.forEach(bay -> addSpace(loads, bay, cell));
          return loads;
        });
  }

  private void addSpace(List<MemberLoad> loads, Bay bay, Cell cell) {
    Room room = Rooms.of(cells, cell, run.deckZM());
    if (cells.kindOf(cell) == CompartmentKind.UNSPECIFIED) {
      assume(
          "The member checks take each cell without a compartment as a ballast tank of its own.");
    }
    Vector3D centreM = bay.centreM(room.centroid());
    LiquidSpace tank =
        new LiquidSpace(
            room.corners(),
            bay.aftXM(),
            bay.foreXM(),
            room.densityTM3(),
            room.airPipeM(),
            room.reliefBar());
    if (bay.hold().isEmpty() && room.use() != Room.Use.DRY) {
      assume(
          "No hold lies at the section, so the member checks take its tanks to reach 0.1 L fore and aft.");
    }
    switch (room.use()) {
      case BALLAST -> addBallast(loads, bay, tank, centreM, place(room));
      case LIQUID_CARGO -> {
        add(
            loads,
            "OT-1",
            bay,
            sea(Family.LIQUID_CARGO, fullM),
            liquid(tank, centreM, Liquid.CARGO),
            false);
        add(
            loads,
            "OT-2",
            bay,
            sea(Family.LIQUID_CARGO, 0.6 * fullM),
            liquid(tank, centreM, Liquid.CARGO),
            false);
        addHarbour(
            loads,
            "OT-3",
            bay,
            0,
            liquid(tank, centreM, Liquid.CARGO),
            contents.testWater(tank, place(room), used));
      }
      case CONSUMABLE -> {
        used.add(MemberFormula.DESIGN_LOAD_SETS_RECALLED);
        add(
            loads,
            "TK-1",
            bay,
            sea(Family.NORMAL_BALLAST, ballastM),
            liquid(tank, centreM, Liquid.OTHER),
            true);
        addHarbour(
            loads,
            "TK-2",
            bay,
            TEST_DRAUGHT_SHARE * fullM,
            liquid(tank, centreM, Liquid.OTHER),
            contents.testWater(tank, place(room), used));
      }
      case DRY_CARGO -> {
        addHold(loads, bay, cell, room);
        addFlooding(loads, bay, room);
      }
      default -> addFlooding(loads, bay, room);
    }
  }

  private void addBallast(
      List<MemberLoad> loads,
      Bay bay,
      LiquidSpace tank,
      Vector3D centreM,
      ContentRules.TankPlace place) {
    Function<Scenarios.Scenario, Pressure> full =
        liquid(tank, centreM, place.hold() ? Liquid.OTHER : Liquid.BALLAST);
    // The ship file does not say how ballast is exchanged, and overflowing presses most.
    Function<Scenarios.Scenario, Pressure> overflowing = liquid(tank, centreM, Liquid.OVERFLOWING);
    Pressure test = contents.testWater(tank, place, used);
    if (!place.hold()) {
      add(loads, "WB-1", bay, sea(Family.NORMAL_BALLAST, ballastM), full, true);
      add(
          loads,
          "WB-2",
          bay,
          scenarios.atSea(Condition.SEAGOING, Family.NORMAL_BALLAST, ballastM, Level.EXCHANGE),
          overflowing,
          true);
      addHarbour(loads, "WB-3", bay, TEST_DRAUGHT_SHARE * fullM, full, test);
    }
    Particulars particulars = run.ship().getParticulars();
    if (place.hold() || particulars.getShipType() == ShipType.BULK_CARRIER) {
      double heavyM = Objects.requireNonNullElse(particulars.getHeavyBallastDraughtM(), ballastM);
      add(loads, "WB-4", bay, sea(Family.HEAVY_BALLAST, heavyM), full, true);
      add(
          loads,
          "WB-5",
          bay,
          scenarios.atSea(Condition.SEAGOING, Family.HEAVY_BALLAST, heavyM, Level.EXCHANGE),
          overflowing,
          true);
    }
    if (place.hold()) {
      addHarbour(loads, "WB-6", bay, 0, full, test);
    }
  }

  private void addHold(List<MemberLoad> loads, Bay bay, Cell cell, Room room) {
    Criterion cargo = CargoCover.criterion(run);
    if (bay.hold().isEmpty()
        || cells.all().stream().filter(each -> cells.kindOf(each) == CompartmentKind.HOLD).count()
            > 1) {
      tally.skip(
          cargo,
          bay.hold().isEmpty()
              ? "the section shows a hold, but stands for none of the ship's, so its cargo is not known"
              : "the section has several dry cargo cells, but the cargo formulas are for one hold across the breadth");
      return;
    }
    Hold hold = bay.hold().get();
    HoldShape shape = HoldShape.of(cell, cells);
    Vector3D centreM = bay.centreM(room.centroid());
    for (DesignCargoes.Cargo each :
        new DesignCargoes(hold, shape, centreM)
            .all(
                mass ->
                    tally.skip(
                        cargo.in("cargo of hold " + Labels.name(hold)),
                        "hold " + Labels.name(hold) + " has no " + mass))) {
      used.addAll(
          List.of(
              each.cargo().surface().formula(),
              each.set() > 1
                  ? MemberFormula.DESIGN_LOAD_SETS_RECALLED
                  : MemberFormula.DESIGN_LOAD_SETS));
      Function<Scenarios.Scenario, Pressure> pressure =
          scenario -> contents.dryCargo(each.cargo(), scenario.wave(), used);
      add(loads, "BC-" + each.set(), bay, sea(each.family(), fullM), pressure, false);
      add(
          loads,
          "BC-" + (each.set() + 1),
          bay,
          scenarios.calm(Condition.HARBOUR, 0),
          pressure,
          false);
    }
    if (hold.isBallastHold()) {
      List<Point> corners = new ArrayList<>(room.corners());
      double topM =
          shape.innerBottomZM() + shape.deckHeightM() + DesignCargoes.coamingHeightM(hold, shape);
      cell.hatch()
          .ifPresent(
              lid ->
                  corners.addAll(
                      List.of(new Point(lid.start().yM(), topM), new Point(lid.end().yM(), topM))));
      LiquidSpace water =
          new LiquidSpace(corners, bay.aftXM(), bay.foreXM(), Physics.SEA_WATER_TM3, 0, 0);
      addBallast(loads, bay, water, centreM, place(room));
    }
  }

  private void addFlooding(List<MemberLoad> loads, Bay bay, Room room) {
    used.add(MemberFormula.DESIGN_LOAD_SETS_RECALLED);
    double deckM = run.deckZM();
    Bounds bounds = room.bounds();
    LiquidSpace water =
        new LiquidSpace(
            List.of(new Point(bounds.minYM(), deckM), new Point(bounds.maxYM(), deckM)),
            bay.aftXM(),
            bay.foreXM(),
            Physics.SEA_WATER_TM3,
            0,
            0);
    Function<Scenarios.Scenario, Pressure> pressure =
        scenario ->
            contents.floodWater(water, bay.centreM(room.centroid()), hull(), scenario.wave(), used);
    add(loads, "FD-1", bay, floodedAtSea(), MemberLoad.Use.FLOODING, pressure, false);
    add(loads, "FD-2", bay, scenarios.calm(flooded, 0), MemberLoad.Use.FLOODING, pressure, false);
  }

  private void addHarbour(
      List<MemberLoad> loads,
      String set,
      Bay bay,
      double draughtM,
      Function<Scenarios.Scenario, Pressure> full,
      Pressure test) {
    add(loads, set, bay, scenarios.calm(Condition.HARBOUR, draughtM), full, true);
    add(
        loads,
        set + ", test",
        bay,
        scenarios.calm(Condition.HARBOUR, draughtM),
        scenario -> test,
        true);
  }

  private void add(
      List<MemberLoad> loads,
      String set,
      Bay bay,
      List<Scenarios.Scenario> cases,
      Function<Scenarios.Scenario, Pressure> pressure,
      boolean againstSea) {
    add(loads, set, bay, cases, MemberLoad.Use.INTACT, pressure, againstSea);
  }

  private void add(
      List<MemberLoad> loads,
      String set,
      Bay bay,
      List<Scenarios.Scenario> cases,
      MemberLoad.Use use,
      Function<Scenarios.Scenario, Pressure> pressure,
      boolean againstSea) {
    for (Scenarios.Scenario scenario : cases) {
      String name = scenario.name(set);
      Pressure acting = pressure.apply(scenario);
      Pressure sea = againstSea ? scenario.sea() : Pressure.NONE;
      bay.stationsXM()
          .forEach(
              xM ->
                  loads.add(
                      new MemberLoad(name, scenarios.girder(scenario, xM), use, acting, sea)));
    }
  }

  private List<Scenarios.Scenario> sea(Family family, double draughtM) {
    return scenarios.atSea(Condition.SEAGOING, family, draughtM, Level.STRENGTH);
  }

  private List<Scenarios.Scenario> floodedAtSea() {
    return scenarios.atSea(flooded, Family.HOMOGENEOUS, fullM, Level.FLOODED);
  }

  private Function<Scenarios.Scenario, Pressure> liquid(
      LiquidSpace tank, Vector3D centreM, Liquid liquid) {
    return scenario -> contents.liquid(tank, centreM, liquid, scenario.wave(), used);
  }

  private ContentRules.TankPlace place(Room room) {
    return Rooms.place(room, run.deckZM());
  }

  private void assume(String sentence) {
    tally.report(Finding.warning("member-loads-assumed", sentence));
  }
}
