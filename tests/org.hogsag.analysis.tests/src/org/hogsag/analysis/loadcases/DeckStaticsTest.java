package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The decks are read back, and statics must give each target within 0.1 %. */
class DeckStaticsTest {
  private final LoadCasePlan plan = Fixtures.plan(SmallShip.create());

  @Test
  void everyNastranSubcaseReachesItsTargets(@TempDir Path directory) {
    assertTrue(plan.cases().size() > 200);
    assertTargets(Fixtures.write(plan, plan.cases(), LoadOptions.DEFAULT, "nastran", directory));
  }

  @Test
  void everyCalculixDeckReachesItsTargets(@TempDir Path directory) {
    assertTargets(Fixtures.write(plan, plan.cases(), LoadOptions.DEFAULT, "calculix", directory));
  }

  @Test
  void abaqusDecksOfEachKindReachTheirTargets(@TempDir Path directory) {
    var cases =
        Fixtures.cases(
            plan, "alternate-*", "harbour1-*", "exchange-R1S-*", "fatigue-full-P*", "test-*");
    assertTargets(Fixtures.write(plan, cases, LoadOptions.DEFAULT, "abaqus", directory));
  }

  @Test
  void superimpositionLeavesTheLocalLoadsAloneExceptForShear(@TempDir Path directory) {
    LoadOptions options = LoadOptions.DEFAULT.with(Method.SUPERIMPOSITION);
    WrittenCases written =
        Fixtures.write(
            plan,
            Fixtures.cases(plan, "alternate-H2*", "alternate-H1*"),
            options,
            "nastran",
            directory);
    Job job = MeshFiles.readBack(written.decks().get(0));
    for (int index = 0; index < written.results().size(); index++) {
      CaseResult result = written.results().get(index);
      boolean shear = result.loadCase().id().contains("shear");
      double deckKNm =
          new DeckStatics(job, job.steps().get(index).loads().get()).momentKNm(result.xM()).getY();
      assertEquals(shear ? Method.DIRECT : Method.SUPERIMPOSITION, result.method());
      assertEquals(
          shear ? result.loadCase().target().momentKNm() : result.local().momentKNm(),
          deckKNm,
          100);
    }
  }

  static void assertTargets(WrittenCases written) {
    Map<Path, Job> jobs = new HashMap<>();
    for (int index = 0; index < written.results().size(); index++) {
      CaseResult result = written.results().get(index);
      String id = result.loadCase().id();
      jobs.keySet().retainAll(written.decks().subList(index, index + 1));
      Job job = jobs.computeIfAbsent(written.decks().get(index), MeshFiles::readBack);
      LoadStep step =
          job.steps().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
      DeckStatics statics = new DeckStatics(job, step.loads().get());
      Target target = result.loadCase().target();
      // A target near 0 has no 0.1 %: there the bound is 0.001 % of the wave moment.
      double leastKNm = 1e-5 * target.referenceKNm();
      double leastKN = 10 * leastKNm / written.plan().region().midBay().lengthM();
      Vector3D moment = statics.momentKNm(result.xM());
      Vector3D force = statics.forceKN(result.xM());
      assertEquals(
          target.momentKNm(),
          moment.getY(),
          Math.max(leastKNm, 1e-3 * Math.abs(target.momentKNm())),
          id);
      assertEquals(
          target.horizontalKNm(),
          moment.getZ(),
          Math.max(leastKNm, 1e-3 * Math.abs(target.horizontalKNm())),
          id);
      assertEquals(
          target.shearKN(), force.getZ(), Math.max(leastKN, 1e-3 * Math.abs(target.shearKN())), id);
      assertEquals(0, force.getY(), leastKN, id);
      assertEquals(moment.getY(), result.achieved().momentKNm(), leastKNm, id);
    }
  }
}
