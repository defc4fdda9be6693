package org.hogsag.analysis.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.members.Panel;
import org.hogsag.fe.members.PanelFinder;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.fe.results.Stress;
import org.junit.jupiter.api.Test;

/**
 * From a mesh to the worked values of UR S35 for a plate of 4000 x 800 x 16 between T bars of 350 x
 * 12 + 150 x 18, with a yield stress of 315. The mesh is 1 mm thicker: half its corrosion addition.
 */
class PanelCheckTest {
  private static final BeamSection.Shaped TEE =
      new BeamSection.Shaped(BeamSection.Shape.TEE, 350, 13, 150, 19);

  private record Found(int elements, double utilisation, BucklingMode mode) {}

  /** Three panels in z = 0, with bars on top. Every other shell faces down. */
  private static Mesh deck(boolean withCarling) {
    MeshBuilder builder = Mesh.builder();
    Material steel = Material.steel(315);
    int plate = builder.property(new Property.Shell("plate", steel, 17));
    int bar = builder.property(new Property.Beam("bar", steel, TEE));
    BeamSection.Shaped flat = BeamSection.Shaped.flat(100, 10);
    int carling = builder.property(new Property.Beam("carling", steel, flat));
    for (int node = 0; node < 24; node++) {
      builder.node(0.8 * (node / 4), 0.8 * (node % 4), 0);
    }
    for (int at = 0; at < 20; at++) {
      if (at % 4 < 3 && at / 4 % 2 == 0) {
        builder.shell(plate, at, at + 4, at + 5, at + 1);
      } else if (at % 4 < 3) {
        builder.shell(plate, at, at + 1, at + 5, at + 4);
      }
      if (at % 4 == 1 || at % 4 == 2) {
        builder.beam(bar, at, at + 4, Placement.onPlate(Vector3D.PLUS_K, 17, TEE));
      }
    }
    if (withCarling) {
      builder.beam(carling, 9, 10, Placement.onPlate(Vector3D.PLUS_K, 17, flat));
    }
    return builder.build();
  }

  /** The middle panel's plate, and then its bars. The pressure acts from below. */
  private static List<Found> check(
      Mesh mesh, Panel.Kind kind, IntFunction<Stress> stress, double kPa) {
    Panel found =
        PanelFinder.find(mesh, element -> true).stream()
            .filter(each -> each.stiffeners().size() == 2)
            .findFirst()
            .orElseThrow();
    Panel panel =
        new Panel(
            found.member(),
            kind,
            found.elements(),
            found.originM(),
            found.along(),
            found.across(),
            found.lengthM(),
            found.breadthM(),
            found.regular(),
            found.radiusM(),
            found.stiffeners());
    Steel steel =
        new Steel(
            mesh,
            new Members(mesh, List.of()),
            new AssessOptions(Yields.FROM_DECK, OptionalDouble.of(2), 1));
    List<Found> results = new ArrayList<>();
    new PanelCheck(mesh, panel, steel, new StiffenerSpans(mesh))
        .check(
            stress,
            element -> kPa * Math.signum(mesh.areaVectorM2(element).getZ()),
            1,
            (elements, utilisation, mode) ->
                results.add(new Found(elements.length, utilisation, mode)));
    return results;
  }

  @Test
  void referenceStressesAreThoseOfTheWorkedExample() {
    ReferenceStresses.Pair pair =
        new ReferenceStresses(
                new double[] {0.1, 0.3, 0.5, 0.7, 0.9}, new double[] {1, 1, 1, 1, 1}, 0.2, true)
            .of(
                new double[] {100, 130, 140, 135, 110},
                new double[] {20, 26, 30, 37, 42},
                new double[] {5, 5, 5, 5, 10});
    assertEquals(140.29, pair.plate().xMPa(), 0.005);
    assertEquals(123.0, pair.stiffener().xMPa(), 1e-9);
    assertEquals(44.75, pair.plate().yMPa(), 1e-9);
    assertEquals(0.3855, pair.plate().psiY(), 1e-4);
    assertEquals(6, pair.plate().shearMPa(), 1e-9);
  }

  @Test
  void aRisingStressIsTakenOverTheLastBreadthAndAnIrregularPanelTakesMeans() {
    double[] along = {0.1, 0.5, 0.9};
    double[] rising = {10, 50, 90};
    double[] areas = {1, 1, 2};
    assertEquals(
        90,
        new ReferenceStresses(along, areas, 0.2, true).of(rising, rising, rising).plate().xMPa(),
        1e-9);
    assertEquals(
        60,
        new ReferenceStresses(along, areas, 0.2, false).of(rising, rising, rising).plate().xMPa(),
        1e-9);
  }

  @Test
  void aBoundaryTakesMethodAAndAWebMethodB() {
    IntFunction<Stress> stress = element -> new Stress(-150, -40, 0, 40, 0, 0);
    List<Found> boundary = check(deck(false), Panel.Kind.BOUNDARY, stress, 200);
    assertEquals(0.6097, boundary.get(0).utilisation(), 1e-4);
    assertEquals(0.5835, boundary.get(1).utilisation(), 1e-3);
    assertEquals(BucklingMode.PLATE_INDUCED, boundary.get(1).mode());
    assertEquals(0.6735, check(deck(false), Panel.Kind.WEB, stress, 0).get(0).utilisation(), 1e-4);
  }

  @Test
  void pressureFromTheStiffenersSideCompressesItsFlange() {
    IntFunction<Stress> stress = element -> new Stress(-180, 0, 0, 50, 0, 0);
    assertEquals(
        0.6939, check(deck(false), Panel.Kind.BOUNDARY, stress, 200).get(2).utilisation(), 1e-3);
    Found above = check(deck(false), Panel.Kind.BOUNDARY, stress, -200).get(2);
    assertEquals(0.8788, above.utilisation(), 1e-3);
    assertEquals(BucklingMode.STIFFENER_INDUCED, above.mode());
  }

  @Test
  void aCarlingDoesNotShortenTheStiffenersSpan() {
    Found bar =
        check(deck(true), Panel.Kind.BOUNDARY, element -> new Stress(-180, 0, 0, 50, 0, 0), -200)
            .get(1);
    assertEquals(5, bar.elements());
    assertEquals(0.8788, bar.utilisation(), 1e-3);
  }

  @Test
  void aStiffenersSpanRunsOnAlongAnOpening() {
    MeshBuilder builder = Mesh.builder();
    Material steel = Material.steel(315);
    int web = builder.property(new Property.Shell("web", steel, 12));
    int bar = builder.property(new Property.Beam("bar", steel, BeamSection.Shaped.flat(150, 12)));
    for (double[] at : new double[][] {{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}}) {
      builder.node(0, at[0], at[1]);
    }
    builder.shell(web, 0, 1, 4, 3);
    builder.shell(web, 1, 2, 4);
    builder.shell(web, 3, 4, 6, 5);
    Placement forward = new Placement(Vector3D.PLUS_I, Vector3D.ZERO);
    List<Integer> both =
        List.of(builder.beam(bar, 1, 4, forward), builder.beam(bar, 4, 6, forward));
    assertEquals(both, new StiffenerSpans(builder.build()).span(both.get(0)));
  }

  @Test
  void aStiffenersSpanEndsAtAFacePlateThatIsNearlyInLine() {
    MeshBuilder builder = Mesh.builder();
    Material steel = Material.steel(315);
    int web = builder.property(new Property.Shell("web", steel, 12));
    int bar = builder.property(new Property.Beam("bar", steel, BeamSection.Shaped.flat(150, 12)));
    for (double[] at : new double[][] {{0, 0}, {1, 0}, {2, 0}, {0, 1}, {1, 1}, {0, 2}, {0.8, 2}}) {
      builder.node(0, at[0], at[1]);
    }
    builder.shell(web, 0, 1, 4, 3);
    builder.shell(web, 1, 2, 4);
    builder.shell(web, 3, 4, 6, 5);
    Placement forward = new Placement(Vector3D.PLUS_I, Vector3D.ZERO);
    int stiffener = builder.beam(bar, 1, 4, forward);
    builder.beam(bar, 4, 6, forward);
    assertEquals(List.of(stiffener), new StiffenerSpans(builder.build()).span(stiffener));
  }
}
