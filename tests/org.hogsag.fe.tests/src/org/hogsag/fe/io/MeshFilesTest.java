package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFilesTest {
  private static final String PLATE =
      """
      GRID,1,,0.,0.,0.
      GRID,2,,LENGTH,0.,0.
      GRID,3,,LENGTH,LENGTH,0.
      CTRIA3,1,1,1,2,3
      PSHELL,1,1,THICKNESS
      MAT1,1,MODULUS,,.3
      """;

  @TempDir Path folder;

  @Test
  void nastranFieldsSystemsAndOffsets() throws IOException {
    MeshFile file = read(Decks.NASTRAN);
    Mesh mesh = file.mesh();

    assertEquals(Units.MM_N, file.frame().units());
    assertNear(3, 1, 0, mesh.positionM(mesh.nodeIndex(3)));
    // The cylinder's axis is x and its angle starts at -y, so 90 degrees points down.
    assertNear(3, 0, -0.5, mesh.positionM(mesh.nodeIndex(5)));
    assertNear(0, 0, -0.5, mesh.positionM(mesh.nodeIndex(6)));
    Material steel = new Material("MAT1 1", 206_000, 0.3, 7.85, OptionalDouble.of(355));
    assertEquals(
        List.of(
            new Property.Shell("bottom shell", steel, 18, 5),
            new Property.Shell("bottom shell", steel, 12),
            new Property.Beam(
                "bottom longitudinal",
                steel,
                new BeamSection.Shaped(BeamSection.Shape.TEE, 400, 12, 150, 20)),
            new Property.Beam(
                "PBEAML 3",
                steel,
                new BeamSection.Shaped(BeamSection.Shape.ANGLE, 300, 11, 100, 16)),
            new Property.Rod("PROD 4", steel, 900),
            new Property.Beam("PBAR 5", steel, new BeamSection.General(4000, 3e7, 2e6, 1e5))),
        IntStream.range(0, 6).mapToObj(mesh::property).toList());
    assertNear(0, 0, 0.25, mesh.offsetM(2));
    // G0 makes the element's y point to -y, and so its z down. The L's flange is 300 mm along +y,
    // and
    // its centroid 3300 x 158 / 4900 mm back from there and 1600 x 44.5 / 4900 mm along z.
    assertEquals(0, mesh.offsetM(3).distance(new Vector3D(0, 0.3 - 0.10641, -0.01453)), 3e-4);
    assertEquals(-1, mesh.nodeIndex(9));
    assertEquals(
        List.of(
            "Warning: 1 RBE2 (first in "
                + file.file()
                + ", line 40) can carry load and was not read.",
            "Passed over: 1 PARAM, 1 CONM2."),
        file.findings().subList(1, 3).stream().map(Finding::asRemark).toList());
  }

  @Test
  void abaqusPartsInstancesAndSections() throws IOException {
    MeshFile file = read(Decks.ABAQUS);
    Mesh mesh = file.mesh();

    assertEquals(Units.M_N, file.frame().units());
    assertEquals(8, mesh.elementCount());
    Material steel = new Material("AH36", 206_000, 0.3, 7.85, OptionalDouble.of(355));
    assertEquals(new Property.Shell("PLATING", steel, 18, -9), mesh.property(0));
    assertEquals(
        new Property.Beam(
            "the tee", steel, new BeamSection.Shaped(BeamSection.Shape.TEE, 400, 12, 150, 20)),
        mesh.property(1));
    assertEquals(
        new BeamSection.General(4000, 3e7, 2e6, 1e5), ((Property.Beam) mesh.property(2)).section());
    assertEquals(new Property.Rod("rod", steel, 900), mesh.property(3));
    double centroidM = 0.009 + (4800 * 0.2 + 3000 * 0.41) / 7800;
    assertNear(0, 0, centroidM, mesh.offsetM(1));
    // The second instance is moved to y = 2 and turned upright.
    assertNear(1.5, 2, 0.5, mesh.centroidM(4));
    assertNear(0, -centroidM, 0, mesh.offsetM(5));
    assertEquals("Side.2", file.source().label(mesh.elementId(5)));
  }

  @ParameterizedTest
  @CsvSource({
    "80000.,18.,2.06+5,mm-N",
    "80.,.018,2.06+11,m-N",
    "80.,.018,2.06+8,m-kN",
    "80.,.018,2.06+5,m-MN",
    "80000.,18.,21000.,mm-kgf",
    "3149.606,.70866,2.9+7,in-lbf",
    "80.,.018,2.1+7,m-tf"
  })
  void unitsFollowFromTheModulusAndTheSizes(
      String length, String thickness, String modulus, String units) throws IOException {
    MeshFile file =
        read(
            PLATE
                .replace("LENGTH", length)
                .replace("THICKNESS", thickness)
                .replace("MODULUS", modulus));
    assertEquals(units, file.frame().units().id());
    assertEquals(80, file.mesh().bounds().sizeM().getX(), 1e-3);
    assertEquals(18, ((Property.Shell) file.mesh().property(0)).thicknessMm(), 1e-3);
  }

  @Test
  void doubtfulUnitsAreAskedFor() throws IOException {
    // Metres for positions with millimetres for thicknesses is no consistent system.
    Path deck =
        write(
            "a.bdf",
            PLATE
                .replace("LENGTH", "80.")
                .replace("THICKNESS", "18.")
                .replace("MODULUS", "2.06+5"));
    assertMessage(deck, "leave the units in doubt. Give --units");
    MeshFile told =
        MeshFiles.read(deck, ReadOptions.parse("m-MN", "z,y", "100,0,1", false), Progress.NONE);
    assertTrue(told.warnings().get(0).contains("unusual"));
    assertNear(100, 80, 81, told.mesh().positionM(2));
  }

  @Test
  void structureThatIsNotUnderstoodIsRefusedUnlessTheUserAgrees() throws IOException {
    Path nastran =
        write(
            "a.bdf",
            Decks.NASTRAN.replace(
                "CONM2,71,1,,5.", "CTETRA,71,9,1,2,3,5\nCTRIA3,72,9,1,2,3\nPCOMP,9"));
    assertMessage(
        nastran,
        "line 41: these elements carry load but are not understood: 1 CTETRA, 1 shells with PCOMP");
    Path abaqus =
        write(
            "a.inp",
            Decks.ABAQUS.replace("*End Part", "*Element, type=C3D4\n9, 1, 2, 3, 5\n*End Part"));
    assertMessage(abaqus, "1 C3D4 elements");
    assertTrue(
        MeshFiles.read(abaqus, ReadOptions.parse(null, null, null, true), Progress.NONE)
            .warnings()
            .stream()
            .anyMatch(remark -> remark.startsWith("1 C3D4")));
  }

  @Test
  void includesAreFollowedFromTheIncludingFile() throws IOException {
    Files.createDirectories(folder.resolve("sub dir"));
    write("sub dir/cards.inc", "INCLUDE 'rod.inc'\nPROD,4,1,900.\n");
    write("sub dir/rod.inc", "CROD,5,4,5,6\n");
    assertEquals(
        6,
        read(Decks.NASTRAN
                .replace("CROD,5,4,5,6\n", "")
                .replace("PROD,4,1,900.", "include 'sub dir\\\n   cards.inc'"))
            .mesh()
            .elementCount());
    write("nodes.txt", "5, 0., 0., 1.\n");
    write("rod.inp", "*Element, type=T3D2, elset=rod\n");
    assertEquals(
        8,
        read(Decks.ABAQUS
                .replace(" 5, 0., 0., 1.", "*Node, input=nodes.txt")
                .replace("*Element, type=T3D2, elset=rod", "*Include, input=rod.inp"))
            .mesh()
            .elementCount());
  }

  @Test
  void includeCyclesAndBombsGiveFileAndLine() throws IOException {
    write("b.inc", "$ one\nINCLUDE 'a.bdf'\n");
    assertMessage(write("a.bdf", "INCLUDE 'b.inc'\n"), "b.inc, line 2: include cycle");
    assertMessage(write("a.inp", "**\n*INCLUDE, INPUT=a.inp\n"), "a.inp, line 2: include cycle");
    assertMessage(
        write("c.inp", "*INCLUDE, INPUT=none.inp\n"),
        "c.inp, line 1: the included file 'none.inp' is not found");
    for (int level = 0; level < 20; level++) {
      write(level + ".inp", ("*INCLUDE, INPUT=" + (level + 1) + ".inp\n").repeat(2));
    }
    write("20.inp", "");
    assertMessage(folder.resolve("0.inp"), "more than 10000 includes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "CROD,5,4,5,6|CROD,5,4,5,66|line 27: node 66 is used here but is not defined",
        "CROD,5,4,5,6|CROD,5,44,5,6|line 27: element 5 uses property 44, which is not defined",
        "CROD,5,4,5,6|CROD,1,4,5,6|line 27: CROD: element 1 is defined twice",
        "CROD,5,4,5,6|CROD 5 4 5 6|line 27: 'CROD 5 4' is not the name of a card",
        "PROD,4,1,900.|PROD,4,1|line 36: PROD: the area is missing",
        "PROD,4,1,900.|PROD,4,1,9OO.|line 36: PROD: the area is '9OO.', which is not a number",
        "CORD1R,8,1,9,2|CORD1R,8,1,6,2|line 18: CORD1R: coordinate system 8 depends on itself",
        "+C7     0.|+C8     0.|line 17: continuation '+C8' does not follow its card",
        "ENDDATA|$|line 43: 'this is' is not the name of a card",
        "4, 1, 5|4, 1, 55|line 18: node 55 is used here but is not defined",
        "elset=rod, material=AH36|elset=rod, material=AH32|line 35: *SOLID SECTION: material 'AH32' is used here but is not defined",
        "first, generate|other, generate|line 22: *ELSET: set 'first' is used here but is not defined",
        "1, 1, 1|1, 999999999, 1|line 20: *ELSET: the sets have more than 50000000 members",
        "*End Step|**|line 65: the *STEP begun in",
        "*Element, type=S4R|*Elgen|line 10: *ELGEN: generated meshes are not supported"
      })
  void faultsGiveFileAndLine(String good, String bad, String message) throws IOException {
    assertMessage(
        write(
            "deck",
            (Decks.NASTRAN.contains(good) ? Decks.NASTRAN : Decks.ABAQUS).replace(good, bad)),
        "deck, " + message);
  }

  @Test
  void everyTruncationOfTheMeshIsRefusedWithItsLine() throws IOException {
    for (int end = Decks.NASTRAN.indexOf("PARAM");
        end < Decks.NASTRAN.indexOf("ENDDATA");
        end += 3) {
      assertMessage(write("cut", Decks.NASTRAN.substring(0, end)), "cut, line ");
    }
    for (int end = 1; end < Decks.ABAQUS.indexOf("2.06e11, 0.3"); end += 3) {
      assertMessage(write("cut", Decks.ABAQUS.substring(0, end)), "cut, line ");
    }
    assertMessage(
        write("long", "$" + "x".repeat(DeckLimits.LINE_CHARACTERS)), "line 1: the line is longer");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void encodingsAndLineEndsChangeNothing(String encoding, boolean mark) throws IOException {
    for (String deck :
        List.of(
            Decks.NASTRAN.replace("bottom shell", "Au\u00dfenhaut"),
            Decks.ABAQUS.replaceAll("(?i)plating", "H\u00fclle"))) {
      Path file =
          Files.write(
              folder.resolve("saved"),
              ((mark ? "\uFEFF" : "") + deck.replace("\n", mark ? "\r\n" : "\r"))
                  .getBytes(encoding));
      assertEquals(
          read(deck).mesh().properties(),
          MeshFiles.read(file, ReadOptions.DEFAULT, Progress.NONE).mesh().properties());
    }
  }

  private MeshFile read(String text) throws IOException {
    return MeshFiles.read(write("deck", text), ReadOptions.DEFAULT, Progress.NONE);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertMessage(Path file, String words) {
    String message =
        assertThrows(
                InputException.class,
                () -> MeshFiles.read(file, ReadOptions.DEFAULT, Progress.NONE))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private static void assertNear(double x, double y, double z, Vector3D actual) {
    assertArrayEquals(new double[] {x, y, z}, actual.toArray(), 1e-9);
  }
}
