package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.importers.ShipInput;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.ForeignDeck;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The CSR-H decks are read back, and statics by another route must give every target within 0.1 %.
 */
class HarmonisedStaticsTest {
  /** Statics does not ask for a fine mesh. */
  private static final LoadOptions COARSE = LoadOptions.DEFAULT.withElementSize(6);

  /** Every fifth case of the examples is read back, and all with this system property at 1. */
  private static final int STEP = Integer.getInteger("hogsag.statics.step", 5);

  /** So many cases go into one deck, to keep its loads in memory. */
  private static final int BATCH = 200;

  @TempDir Path folder;

  @Test
  void casesOfBothExamples() {
    for (String example : List.of("bulk-carrier", "tanker")) {
      LoadCasePlan plan =
          LoadCasePlan.of(
              ShipInput.read(Checkout.file("tests/data/one-section/" + example + ".hogsag"), false),
              "4",
              List.of());
      assertEquals("CSR-H", plan.loadRules());
      HoldMesh model = HoldMesh.of(plan, COARSE);
      List<LoadCase> cases =
          IntStream.range(0, plan.cases().size())
              .filter(index -> index % STEP == 0)
              .mapToObj(plan.cases()::get)
              .toList();
      for (int from = 0; from < cases.size(); from += BATCH) {
        List<LoadCase> some = cases.subList(from, Math.min(from + BATCH, cases.size()));
        assertTargets(
            LoadCases.write(
                plan,
                some,
                COARSE,
                model,
                LoadCases.exporter(Exporters.all(), "nastran"),
                folder,
                Progress.NONE),
            false);
      }
    }
  }

  @Test
  void thePeakOfTheMidHoldMeetsTheTargetInEachFormat() {
    LoadCasePlan plan = Fixtures.harmonised(SmallShip.create());
    for (String format : List.of("nastran", "abaqus", "calculix")) {
      WrittenCases written =
          Fixtures.write(
              plan,
              Fixtures.cases(
                  plan, "alternate-HSM-*", "mp3-aft-OS*-1P-sag", "harbour1-*", "flooded-HSM-1"),
              LoadOptions.DEFAULT,
              format,
              folder.resolve(format));
      assertTargets(written, true);
      // The end beams are read back as elements.
      Constraints ends = written.loader().constraints();
      assertEquals(
          ends.stiffened(written.loader().mesh()).elementCount()
              - written.loader().mesh().elementCount(),
          endBeams(MeshFiles.readBack(written.decks().get(0)).mesh()));
      assertEquals(
          written.loader().section().inertiaYM4() / 25,
          ends.beams().get(0).inertiaMm4() / 1e12,
          1e-9);
    }
  }

  private static long endBeams(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount())
        .filter(element -> mesh.property(element).name().matches("(aft|fore) end beams"))
        .count();
  }

  @Test
  void lowShearLimitsAreMetAtBothBulkheadsByMethod2() {
    LoadCasePlan plan = Fixtures.harmonised(SmallShip.withShearLimits(0.3));
    WrittenCases written =
        Fixtures.write(
            plan,
            Fixtures.cases(plan, "alternate-FSM-*", "mp1-BSR-1P-sag"),
            LoadOptions.DEFAULT,
            "nastran",
            folder);
    assertTargets(written, true);
    assertTrue(
        written.results().stream()
            .anyMatch(
                result ->
                    result.goals().stream()
                            .filter(goal -> goal.quantity() == Goal.Quantity.SHEAR && !goal.limit())
                            .count()
                        == 2));
  }

  @Test
  void outsideTheMidshipRegionEveryFrameSpaceMeetsItsOwnMoment() {
    Ship ship = SmallShip.create();
    for (Hold hold :
        List.of(ship.getHolds().get(0), ship.getHolds().get(ship.getHolds().size() - 1))) {
      LoadCasePlan plan =
          LoadCasePlan.of(ship, hold.getName(), PlanOptions.DEFAULT.withLoads("CSR-H"));
      WrittenCases written =
          Fixtures.write(
              plan,
              plan.cases().stream().filter(plan::isShort).toList(),
              LoadOptions.DEFAULT,
              "nastran",
              folder);
      assertTargets(written, false);
      GirderLoads rule = GirderLoads.of(ship);
      GirderLoads waves = GirderLoads.of(ship, RuleSets.byId("CSR-H"));
      List<Goal> moments =
          written.results().stream()
              .filter(result -> result.loadCase().id().equals("mp4-aft-HSM-2"))
              .findAny()
              .orElseThrow()
              .goals()
              .stream()
              .filter(goal -> goal.quantity() == Goal.Quantity.MOMENT)
              .toList();
      assertTrue(moments.size() >= 4);
      for (Goal goal : moments) {
        assertEquals(
            rule.stillWaterMoment(Condition.SEAGOING, goal.xM(), Sense.HOGGING)
                    .orElseThrow()
                    .value()
                + 1.05 * waves.waveMoment(Condition.SEAGOING, goal.xM(), Sense.HOGGING).value(),
            goal.value(),
            1e-3);
      }
    }
  }

  @Test
  void aUsersMeshKeepsItsTextAndGetsEndBeams() throws IOException {
    LoadCasePlan plan = Fixtures.harmonised(Fixtures.shipWithoutStools());
    ForeignDeck deck =
        Fixtures.foreign(plan.region().bulkheadsM().get(0), plan.region().bulkheadsM().get(3));
    for (String format : List.of("nastran", "abaqus", "calculix")) {
      Path file =
          format.equals("nastran")
              ? deck.writeNastran(folder.resolve("yard.bdf"))
              : deck.writeInp(folder.resolve("yard.inp"));
      LoadOptions own =
          LoadOptions.DEFAULT.withMesh(MeshFiles.read(file, ReadOptions.DEFAULT, Progress.NONE));
      WrittenCases written =
          Fixtures.write(
              plan,
              Fixtures.cases(plan, "alternate-FSM-2*", "mp1-OST-1S-sag"),
              own,
              format,
              folder.resolve(format));
      assertTargets(written, true);
      assertTrue(endBeams(MeshFiles.readBack(written.decks().get(0)).mesh()) > 50, format);
    }
  }

  /** The sea's own torque must turn the hull the way that the target says it grows. */
  @Test
  void theTorqueOfTheSeaHasTheSignOfTheTarget() {
    LoadCasePlan plan = Fixtures.harmonised(SmallShip.create());
    LoadCase oblique = Fixtures.one(plan, "mp2-OST-1P-sag");
    MeshLoader loader = HoldMesh.of(plan, LoadOptions.DEFAULT).loader();
    List<StationForces> local = loader.load(oblique, Method.DIRECT).result().before();
    int aft = local.size() * 2 / 5;
    int fore = local.size() * 3 / 5;
    double aboveM = -loader.section().neutralAxisM();
    assertTrue(
        (local.get(fore).torqueAboutKNm(aboveM) - local.get(aft).torqueAboutKNm(aboveM))
                * (oblique.wave().torqueFactor(loader.stationsM().get(fore))
                    - oblique.wave().torqueFactor(loader.stationsM().get(aft)))
            > 0);
  }

  private static void assertTargets(WrittenCases written, boolean scan) {
    Map<Path, Job> jobs = new HashMap<>();
    for (int index = 0; index < written.results().size(); index++) {
      CaseResult result = written.results().get(index);
      String id = result.loadCase().id();
      Job job = jobs.computeIfAbsent(written.decks().get(index), MeshFiles::readBack);
      DeckStatics statics =
          new DeckStatics(
              job,
              job.steps().stream()
                  .filter(each -> each.id().equals(id))
                  .findAny()
                  .orElseThrow()
                  .loads()
                  .get());
      Target target = result.loadCase().target();
      assertEquals(
          Set.of(Goal.Quantity.values()),
          result.goals().stream()
              .map(Goal::quantity)
              .collect(Collectors.toCollection(() -> new HashSet<>(Set.of(Goal.Quantity.SHEAR)))),
          id);
      assertEquals(target.momentKNm(), result.goals().get(0).value(), id);
      assertEquals(0, statics.lengthwiseKN(), 1e-4 * target.scales().shearKN(), id);
      for (Goal goal : result.goals()) {
        // A target near 0 has no 0.1 %: there the bound is 0.01 % of the wave load.
        double bound = Math.max(1e-3 * Math.abs(goal.value()), 1e-4 * goal.reference());
        double beyond = (statics.of(goal) - goal.value()) * (goal.value() < 0 ? -1 : 1);
        assertEquals(0, goal.limit() ? Math.max(0, beyond) : beyond, bound, id + " " + goal);
      }
      Bay hold = written.plan().region().midBay();
      for (double xM = hold.aftXM() + 0.137; scan && xM < hold.foreXM(); xM += 0.5) {
        assertTrue(statics.momentKNm(xM).getY() / target.momentKNm() < 1.001, id + " at " + xM);
        assertTrue(
            target.horizontalKNm() == 0
                || statics.momentKNm(xM).getZ() / target.horizontalKNm() < 1.001,
            id + " at " + xM);
      }
    }
  }
}
