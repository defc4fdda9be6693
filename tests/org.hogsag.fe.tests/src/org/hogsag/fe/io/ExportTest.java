package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.StiffenedBox;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final Vector3D END_MOMENT_KNM = new Vector3D(0, -5_123_456.78, 765_432.1);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(DeckFormat.class)
  void aDeckReadsBackAsTheJobThatWasWritten(DeckFormat format) {
    Mesh mesh = StiffenedBox.mesh();
    Export export =
        StiffenedBox.exporter(Exporters.all(), format)
            .export(job(mesh, "one", "two"), folder, Progress.NONE);
    Job back = MeshFiles.readBack(export.decks().get(1));

    assertEquals(
        format == DeckFormat.NASTRAN ? List.of("one", "two") : List.of("two"),
        back.steps().stream().map(LoadStep::id).toList());
    assertSameJob(mesh, back, 9.81);
    for (int element = 0; element < mesh.elementCount(); element++) {
      int same = back.mesh().elementIndex(mesh.elementId(element));
      if (mesh.isShell(element) || format != DeckFormat.CALCULIX) {
        assertEquals(mesh.property(element), back.mesh().property(same));
        assertEquals(0, mesh.offsetM(element).distance(back.mesh().offsetM(same)), 1e-6);
      }
      if (!mesh.isShell(element)) {
        assertEquals(
            0,
            mesh.placement(element).web().crossProduct(back.mesh().placement(same).web()).getNorm(),
            1e-6);
      }
    }
    assertEquals(0, firstMomentOfMass(mesh).distance(firstMomentOfMass(back.mesh())), 1e-4);
  }

  @ParameterizedTest
  @EnumSource(DeckFormat.class)
  void rodsShapelessBeamsAndShellOffsetsKeepTheirMassAndPlace(DeckFormat format) {
    MeshBuilder builder = Mesh.builder();
    Material steel = Material.steel(315);
    int[] n = {
      builder.node(0, 0, 0), builder.node(12, 0, 0), builder.node(12, 1, 0), builder.node(0, 1, 0)
    };
    builder.shell(builder.property(new Property.Shell("plate", steel, 20, 10)), n);
    builder.rod(builder.property(new Property.Rod("rod", steel, 900)), n[0], n[1]);
    builder.beam(
        builder.property(
            new Property.Beam("bar", steel, new BeamSection.General(4000, 3e7, 2e6, 1e5))),
        n[3],
        n[2],
        new Placement(Vector3D.PLUS_K, new Vector3D(0, 0.02, 0.2)));
    Mesh mesh = builder.build();
    Export export =
        StiffenedBox.exporter(Exporters.all(), format)
            .export(job(mesh, "one"), folder, Progress.NONE);

    Vector3D expected =
        new Vector3D(
            0.24,
            new Vector3D(6, 0.5, 0.01),
            0.0108,
            new Vector3D(6, 0, 0),
            0.048,
            new Vector3D(6, 1.02, 0.2));
    assertEquals(
        0,
        expected
            .scalarMultiply(7.85)
            .distance(firstMomentOfMass(MeshFiles.readBack(export.decks().get(0)).mesh())),
        1e-6);
    assertEquals(format == DeckFormat.CALCULIX, !export.notes().isEmpty());
  }

  @ParameterizedTest
  @EnumSource(DeckFormat.class)
  void loadsGoBesideAUsersDeckInItsFrame(DeckFormat format) throws IOException {
    // The user's deck has ends and a case of its own, and lies back to front.
    Path deck =
        StiffenedBox.exporter(Exporters.all(), format)
            .export(job(StiffenedBox.mesh(), "own"), folder, Progress.NONE)
            .decks()
            .get(0);
    byte[] before = Files.readAllBytes(deck);
    MeshFile user =
        MeshFiles.read(deck, ReadOptions.parse(null, "-x,z", "12,0,0", false), Progress.NONE);
    Export export =
        StiffenedBox.exporter(Exporters.beside(user), format)
            .export(job(user.mesh(), "new"), folder.resolve("out"), Progress.NONE);

    assertSameJob(user.mesh(), MeshFiles.readBack(export.decks().get(0)), 0);
    assertArrayEquals(before, Files.readAllBytes(deck));
    assertTrue(export.notes().toString().contains("on the end nodes"), export.notes().toString());
    assertEquals(
        format == DeckFormat.CALCULIX, export.notes().toString().contains("lock in shear"));
    String copy =
        Files.readString(
            folder.resolve(format == DeckFormat.NASTRAN ? "out/mesh.bdf" : "out/mesh.inp"));
    assertFalse(
        Pattern.compile("RBE2|\\*EQUATION|COUPLING|\\*STEP|ENDDATA|INCLUDE|SUBCASE")
            .matcher(copy)
            .find());

    Exporter inPlace = StiffenedBox.exporter(Exporters.beside(user), format);
    String message =
        assertThrows(
                InputException.class,
                () -> inPlace.export(job(user.mesh(), "new"), folder, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("part of your mesh"), message);
  }

  @Test
  void aUsersMpcsStaySelectedAndNewIdsLieAboveAllOfTheirs() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("yard.bdf"),
            Decks.NASTRAN
                .replace("SUBCASE 1", "MPC = 4500")
                .replace("CONM2,71,1,,5.", "MPC,4500,5,1,1.,6,1,-1."));
    MeshFile user = MeshFiles.read(deck, ReadOptions.parse(null, null, null, false), Progress.NONE);
    Job job =
        new Job(
            "yard",
            user.mesh(),
            new Constraints(List.of(), List.of()),
            List.of(new LoadStep("a", "", () -> new Loads(user.mesh()))));
    Path model =
        Exporters.beside(user)
            .get(0)
            .export(job, folder.resolve("out"), Progress.NONE)
            .decks()
            .get(0);
    assertTrue(Files.readString(model).contains("SPC = 5001\nMPC = 4500\n"));
    assertFalse(Files.readString(folder.resolve("out/mesh.bdf")).contains("after the end"));
  }

  @Test
  void anOffsetThatAbaqusCannotHoldIsPointedOut() {
    MeshBuilder builder = Mesh.builder();
    builder.beam(
        builder.property(new Property.Beam("bar", Material.steel(315), StiffenedBox.FLAT)),
        builder.node(0, 0, 0),
        builder.node(12, 0, 0),
        new Placement(Vector3D.PLUS_K, new Vector3D(0, 0.05, 0.1)));
    Export export =
        StiffenedBox.exporter(Exporters.all(), DeckFormat.ABAQUS)
            .export(job(builder.build(), "a"), folder, Progress.NONE);
    assertTrue(export.notes().toString().contains("square to the web"));
  }

  @Test
  void loadsOnAnAssemblyNameTheirInstances() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("parts.inp"),
            """
        *Part, name=Strip
        *Node
        1, 0, 0, 0
        2, 12, 0, 0
        3, 12, 1, 0
        4, 0, 1, 0
        *Element, type=S4R, elset=All
        1, 1, 2, 3, 4
        *Shell Section, elset=All, material=Steel
        0.02, 5
        *End Part
        *Assembly, name=Ship
        *Instance, name=Lower, part=Strip
        *End Instance
        *Instance, name="Upper deck", part=Strip
        0, 0, 3
        *End Instance
        *End Assembly
        *Material, name=Steel
        *Elastic
        2.06e8, 0.3
        """);
    MeshFile user = MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE);
    Path written =
        StiffenedBox.exporter(Exporters.beside(user), DeckFormat.ABAQUS)
            .export(job(user.mesh(), "a"), folder.resolve("a"), Progress.NONE)
            .decks()
            .get(0);

    assertTrue(Files.readString(written).contains("\"Upper deck\".1,P,-122.456\n"));
    assertTrue(
        Files.readString(folder.resolve("a/mesh.inp"))
            .contains("*INCLUDE, INPUT=ends.inp\n*End Assembly"));
    assertSameJob(user.mesh(), MeshFiles.readBack(written), 0);
    Export converted =
        StiffenedBox.exporter(Exporters.beside(user), DeckFormat.CALCULIX)
            .export(job(user.mesh(), "c"), folder.resolve("c"), Progress.NONE);
    assertTrue(converted.notes().get(0).contains("converted for CalculiX, because it has parts"));
  }

  @ParameterizedTest
  @EnumSource(DeckFormat.class)
  void usersTextStaysText(DeckFormat format) throws IOException {
    String nasty = "../x\n*STEP\nENDDATA\n=1+1";
    MeshBuilder builder = Mesh.builder();
    builder.shell(
        builder.property(new Property.Shell(nasty, Material.steel(315), 20)),
        builder.node(0, 0, 0),
        builder.node(12, 0, 0),
        builder.node(12, 1, 0));
    Export export =
        StiffenedBox.exporter(Exporters.all(), format)
            .export(job(builder.build(), nasty, "MESH", nasty + " "), folder, Progress.NONE);

    for (Path deck : export.decks()) {
      assertEquals(folder, deck.getParent());
      assertEquals("../x *STEP ENDDATA =1+1", MeshFiles.readBack(deck).mesh().property(0).name());
    }
    assertEquals(format == DeckFormat.NASTRAN ? 1 : 3, Set.copyOf(export.decks()).size());
    assertFalse(Files.readString(export.decks().get(0)).contains("\n=1+1"));
  }

  @Test
  void numbersKeepTheDigitsThatFit() throws IOException {
    Path file = folder.resolve("numbers");
    DeckText.write(
        file,
        DeckFormat.NASTRAN,
        out -> {
          DoubleStream.of(
                  0, 1, -0.5, 206000, 7.85e-9, -1.23456789e12, 0.00123456789, 9999999.6, -123456.78)
              .forEach(value -> out.field(value, 8).text("|"));
          out.end().reals(0.1, -1e-5, 1e10, 123456.789012345, 0.99999999999).end();
        });
    assertEquals(
        List.of(
            "0.      |1.      |-.5     |206000. |7.85-9  |-1.23+12|.0012346|1.+7    |-123457.|",
            "0.1,-1.E-5,1.E+10,123456.789,1."),
        Files.readAllLines(file));
  }

  @Test
  void nodalForcesHaveTheResultantOfThePressuresAndTheWeight() throws IOException {
    Mesh mesh = StiffenedBox.mesh();
    Export export =
        Exporters.all().stream()
            .filter(exporter -> exporter.id().equals("nastran-nodal"))
            .findFirst()
            .orElseThrow()
            .export(job(mesh, "one"), folder, Progress.NONE);
    assertFalse(
        Files.readString(folder.resolve("loads/1-one.bdf")).matches("(?s).*(PLOAD4|GRAV).*"));
    Vector3D forceKN = new Vector3D(1.5, -2.5, 3.5);
    Vector3D momentKNm = mesh.positionM(1).crossProduct(forceKN);
    for (int element = 0; element < mesh.elementCount(); element++) {
      Vector3D load = new Vector3D(0, 0, -9.81 * mesh.massT(element));
      load = mesh.isShell(element) ? load.add(element - 123.456, mesh.areaVectorM2(element)) : load;
      forceKN = forceKN.add(load);
      momentKNm = momentKNm.add(mesh.centroidM(element).crossProduct(load));
    }
    Job back = MeshFiles.readBack(export.decks().get(0));
    Loads loads = back.steps().get(0).loads().get();
    for (int node = 0; node < back.mesh().nodeCount(); node++) {
      forceKN = forceKN.subtract(loads.forceKN(node));
      momentKNm = momentKNm.subtract(back.mesh().positionM(node).crossProduct(loads.forceKN(node)));
    }
    assertEquals(0, forceKN.getNorm(), 0.5);
    assertEquals(0, momentKNm.getNorm(), 5);
  }

  /** A bar of 300 x 20 mm that is deep along y, whichever inertia the mesh calls its first. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void calculixGetsABeamsStrongAxis(boolean first) {
    Material steel = Material.steel(315);
    MeshBuilder builder = Mesh.builder();
    int aft = builder.node(0, 0, 0);
    int fore = builder.node(3, 0, 0);
    builder.shell(
        builder.property(new Property.Shell("plate", steel, 12)), aft, fore, builder.node(3, 0, 1));
    BeamSection section =
        new BeamSection.General(6000, first ? 4.5e7 : 2e5, first ? 2e5 : 4.5e7, 8e5);
    builder.beam(
        builder.property(new Property.Beam("frame", steel, section)),
        aft,
        fore,
        new Placement(first ? Vector3D.PLUS_J : Vector3D.PLUS_K, Vector3D.ZERO));
    Mesh mesh = builder.build();
    Job job =
        new Job(
            "bar",
            mesh,
            new Constraints(List.of(), List.of()),
            List.of(new LoadStep("a", "", () -> new Loads(mesh))));
    Mesh back =
        MeshFiles.readBack(
                StiffenedBox.exporter(Exporters.all(), DeckFormat.CALCULIX)
                    .export(job, folder, Progress.NONE)
                    .decks()
                    .get(0))
            .mesh();
    int beam = back.elementIndex(mesh.elementId(1));
    assertEquals(4.5e7, ((Property.Beam) back.property(beam)).section().inertiaMm4(), 1e3);
    assertEquals(1, Math.abs(back.placement(beam).web().getY()), 1e-9);
  }

  private static Job job(Mesh mesh, String... ids) {
    Loads loads = new Loads(mesh);
    IntStream.range(0, mesh.elementCount())
        .filter(mesh::isShell)
        .forEach(element -> loads.addPressure(element, element - 123.456));
    loads.addForce(1, 1.5, -2.5, 3.5);
    loads.addGravity(new Vector3D(0, 0, -9.81));
    loads.addTieLoad(1, new Vector3D(10, 0, 0), END_MOMENT_KNM);
    return new Job(
        "Test\nship",
        mesh,
        StiffenedBox.ends(mesh),
        Stream.of(ids).map(id -> new LoadStep(id, id, () -> loads)).toList());
  }

  private static void assertSameJob(Mesh mesh, Job back, double gravityMS2) {
    Loads loads = back.steps().get(0).loads().get();
    Mesh read = back.mesh();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int same = read.elementIndex(mesh.elementId(element));
      assertEquals(0, mesh.centroidM(element).distance(read.centroidM(same)), 1e-9);
      assertEquals(mesh.isShell(element) ? element - 123.456 : 0, loads.pressureKPa(same), 1e-3);
    }
    double lumpedKN =
        (9.81 - gravityMS2)
            * IntStream.range(0, mesh.elementCount()).mapToDouble(mesh::massT).sum();
    Vector3D sum =
        IntStream.range(0, read.nodeCount())
            .mapToObj(loads::forceKN)
            .reduce(Vector3D.ZERO, Vector3D::add);
    assertEquals(0, sum.distance(new Vector3D(1.5, -2.5, 3.5 - lumpedKN)), 1e-2);
    assertEquals(-gravityMS2, loads.gravityMS2().getZ(), 1e-9);
    assertEquals(0, loads.tieMomentKNm(1).distance(END_MOMENT_KNM), 1e-2);
    assertEquals(10, loads.tieForceKN(1).getX(), 1e-9);
    assertEquals(2, back.constraints().ties().size());
    for (int i = 0; i < 2; i++) {
      EndTie expected = StiffenedBox.ends(mesh).ties().get(i);
      EndTie tie = back.constraints().ties().get(i);
      assertEquals(
          expected.nodes().stream().map(mesh::nodeId).toList(),
          tie.nodes().stream().map(read::nodeId).toList());
      assertEquals(
          List.of(expected.name(), expected.tied(), expected.fixed()),
          List.of(tie.name(), tie.tied(), tie.fixed()));
      assertEquals(0, expected.pointM().distance(tie.pointM()), 1e-9);
    }
  }

  private static Vector3D firstMomentOfMass(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount())
        .mapToObj(e -> mesh.centroidM(e).add(mesh.offsetM(e)).scalarMultiply(mesh.massT(e)))
        .reduce(Vector3D.ZERO, Vector3D::add);
  }
}
