package org.hogsag.analysis.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.statics.Deformation;
import org.hogsag.statics.Equations;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a frozen mesh of the small ship, which MYSTRAN has solved. */
class AssessTest {
  @TempDir private Path folder;

  private static String unzipped(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Checkout.file("tests/data/reference/" + name)))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private HoldStudy study(String moreCards, String... cases) throws IOException {
    Path deck =
        Files.writeString(folder.resolve("mesh.bdf"), unzipped("small-hold.bdf.gz") + moreCards);
    LoadCasePlan plan =
        LoadCasePlan.of(
            ShipFiles.load(Checkout.file("tests/data/release-1.0/small.hogsag")), "3", List.of());
    return new HoldStudy(
        plan,
        CaseFilter.ofIds(List.of(cases)).select(plan.cases()),
        LoadOptions.DEFAULT.withMesh(
            MeshFiles.read(deck, ReadOptions.parse(null, null, null, false), Progress.NONE)),
        List.of());
  }

  private static Assessment run(HoldStudy study) {
    return Assess.run(study, AssessOptions.DEFAULT, Progress.NONE);
  }

  private static Loads frozenLoads(Mesh mesh) throws IOException {
    Loads loads = new Loads(mesh);
    for (String line : unzipped("small-hold-loads.txt.gz").split("\n")) {
      double[] v = Stream.of(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      if (line.startsWith("moment")) {
        loads.addTieLoad((int) v[0], Vector3D.ZERO, new Vector3D(0, v[1], 0));
      } else if (line.startsWith("pressure")) {
        loads.addPressure(mesh.elementIndex((int) v[0]), v[1]);
      } else {
        loads.addForce(mesh.nodeIndex((int) v[0]), v[1], v[2], v[3]);
      }
    }
    return loads;
  }

  @Test
  void theStressesAndTheDeflectionAreMystrans() throws IOException {
    HoldStudy study = study("", "alternate-H1-shear-aft");
    Mesh mesh = study.mesh();
    Loads loads = frozenLoads(mesh);
    AtomicReference<Deformation> solved = new AtomicReference<>();
    new Equations(mesh, study.model().loader().constraints(), Progress.NONE)
        .factorise(2, Long.MAX_VALUE, Progress.NONE)
        .solve(
            List.of(new LoadStep("frozen", "", () -> loads)),
            (it, index) -> solved.set(it),
            Progress.NONE);
    Judge judge = new Judge(study, AssessOptions.DEFAULT);
    LoadCase loadCase = study.cases().get(0);
    List<MemberResult> members =
        judge.members(
            loadCase,
            judge.judge(
                loadCase,
                element -> Assess.stress(solved.get().centreStressMPa(element)),
                loads::pressureKPa));

    Map.of("floors", 510, "centre girder", 531, "side girder", 225, "deck", 58, "lower stools", 214)
        .forEach(
            (name, stressMPa) -> {
              Reading worst =
                  members.stream()
                      .filter(it -> it.member().name().equals(name))
                      .findAny()
                      .flatMap(MemberResult::yielding)
                      .orElseThrow();
              assertEquals(1, worst.stressMPa() / stressMPa, 0.01, name);
            });
    double keelM =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> mesh.yM(node) == 0 && mesh.zM(node) == 0)
            .mapToDouble(node -> solved.get().displacementM(node).getZ())
            .min()
            .orElseThrow();
    assertEquals(-0.0787, keelM, 0.0005);
  }

  @Test
  void theEnvelopeIsTheWorstOfTheCasesAndAFewCasesStandForAll() throws IOException {
    HoldStudy study = study("", "alternate-*", "harbour*", "fatigue-ballast-*", "test-*");
    Assessment result = run(study);

    assertTrue(
        result.cases().stream().allMatch(one -> one.reachesTargets() && one.residual() < 1e-9));
    assertEquals(Verdict.FAIL, result.verdict());
    List<String> governing = result.governingCases().stream().map(GoverningCase::id).toList();
    assertTrue(governing.size() < result.cases().size() / 2, governing.toString());
    Assessment few = run(study("", governing.toArray(String[]::new)));
    for (Measure measure : List.of(Measure.YIELD, Measure.BUCKLING)) {
      double[] envelope = result.values(measure, Optional.empty());
      double[] worst = new double[envelope.length];
      Arrays.fill(worst, Double.NaN);
      for (AssessedCase one : result.cases()) {
        double[] values = result.values(measure, Optional.of(one.loadCase()));
        Arrays.setAll(
            worst, e -> values[e] > worst[e] || Double.isNaN(worst[e]) ? values[e] : worst[e]);
      }
      assertTrue(Arrays.equals(worst, envelope));
      for (MemberResult member : result.members()) {
        MemberResult again =
            few.members().stream()
                .filter(it -> it.member().equals(member.member()))
                .findAny()
                .orElseThrow();
        assertTrue(
            member.utilisation(measure) < 0.8
                || again.utilisation(measure) >= 0.98 * member.utilisation(measure),
            member.toString());
        member.worst(measure).ifPresent(it -> assertEquals(envelope[it.element()], measure.of(it)));
      }
    }
  }

  @Test
  void fatigueCasesAloneJudgeNothingAndAreNoPass() throws IOException {
    Assessment result = run(study("", "fatigue-ballast-H1"));
    assertTrue(result.members().isEmpty() && result.governingCases().isEmpty());
    assertEquals(Verdict.INCOMPLETE, result.verdict());
  }

  /** The small ship has 2 mm typed throughout. */
  @Test
  void tooLittleCorrosionOrACoarseMeshForbidsAPass() {
    LoadCasePlan plan =
        LoadCasePlan.of(
            ShipFiles.load(Checkout.file("tests/data/release-1.0/small.hogsag")), "3", List.of());
    HoldStudy study =
        new HoldStudy(
            plan, plan.cases().subList(0, 1), LoadOptions.DEFAULT.withElementSize(6), List.of());
    assertTrue(study.model().coarse());
    assertTrue(
        study.findings().stream()
            .anyMatch(each -> each.id().equals("corrosion-below-rule") && each.lowersVerdict()));
  }

  @Test
  void aRigidLinkThatIsNotReadForbidsAPass() throws IOException {
    Assessment result = run(study("RBE2,999999,700,123,701\n", "fatigue-ballast-H1"));
    assertTrue(result.unsafe());
    assertFalse(result.passed());
  }

  @Test
  void rigidElementsAreSolvedAndThoseAtTheEndsGiveWayToTheRule() throws IOException {
    HoldStudy plain = study("", "alternate-H1");
    Mesh mesh = plain.mesh();
    int floor =
        run(plain).members().stream()
            .filter(it -> it.member().name().equals("floors"))
            .findAny()
            .flatMap(MemberResult::yielding)
            .orElseThrow()
            .element();
    int[] ids = IntStream.of(mesh.nodes(floor)).map(mesh::nodeId).toArray();
    int end = mesh.nodeId(plain.model().loader().constraints().ties().get(0).nodes().get(0));
    // A chain through a free point holds all corners of the worst element.
    String cards =
        "GRID,999990,,0.,0.,0.\nRBE2,999997,999990,123456,%d,%d\nRBE2,999998,%d,654321,%d\nRBAR,999996,999990,%d,123456\n"
                .formatted(ids[0], ids[1], ids[2], ids[3], ids[2])
            + "GRID,999991,,0.,0.,0.\nRBE2,999999,999991,23,"
            + end
            + "\n";
    HoldStudy linked = study(cards, "alternate-H1");
    Assessment result = run(linked);
    assertEquals(0, result.reading(floor, linked.cases().get(0)).orElseThrow().stressMPa(), 1e-6);
    String said = result.findings().stream().map(Finding::sentence).toList().toString();
    assertTrue(
        said.contains("Solved as rigid: 1 RBAR, 2 RBE2") && said.contains("the place of 1 RBE2"),
        said);
    assertFalse(said.contains("not read"), said);
    assertTrue(said.contains("of the hold's elements, which so have no stress"), said);
    assertFalse(result.passed());
  }

  @Test
  void onlyARigidElementThatHidesAStressForbidsAPass() throws IOException {
    HoldStudy plain = study("", "full-H1");
    Mesh mesh = plain.mesh();
    int quad =
        IntStream.of(plain.judged())
            .filter(e -> mesh.cornerCount(e) == 4)
            .findFirst()
            .orElseThrow();
    Object[] ids = IntStream.of(mesh.nodes(quad)).mapToObj(mesh::nodeId).toArray();
    assertEquals(List.of(), unsafe("RBE2,999999,%1$d,123456,%3$d\n".formatted(ids)));
    assertEquals(
        List.of("rigid-unjudged"), unsafe("RBE2,999999,%d,123456,%d,%d,%d\n".formatted(ids)));
  }

  @Test
  void aRigidElementOnAMidSideNodeForbidsAPass() throws IOException {
    HoldStudy plain = study("", "full-H1");
    Mesh mesh = plain.mesh();
    int shell = IntStream.of(plain.judged()).filter(mesh::isShell).findFirst().orElseThrow();
    String cards =
        """
        MAT1,999990,206000.,,0.3
        PSHELL,999990,999990,10.,999990
        GRID,999990,,0.,0.,0.
        CTRIA6,999990,999990,%1$d,%2$d,%3$d,999990
        RBE2,999999,999990,123456,%3$d
        """
            .formatted(IntStream.of(mesh.nodes(shell)).mapToObj(mesh::nodeId).toArray());
    assertTrue(unsafe(cards).contains("mesh-incomplete"));
  }

  private List<String> unsafe(String cards) throws IOException {
    return study(cards, "full-H1").findings().stream()
        .filter(finding -> finding.severity() == Severity.UNSAFE)
        .map(Finding::id)
        .toList();
  }

  @Test
  void itCanBeCancelled() throws IOException {
    HoldStudy study = study("", "full-H1");
    assertThrows(
        CancellationException.class, () -> Assess.run(study, AssessOptions.DEFAULT, () -> true));
  }
}
