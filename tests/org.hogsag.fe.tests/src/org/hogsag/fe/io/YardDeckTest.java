package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.StiffenedBox;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a yard's deck brings along from its earlier use. A semicolon stands for a line end. */
class YardDeckTest {
  /** Nodes 1 and 4 are the tied end. */
  private static final String STRIP =
      "GRID,1,,0.,0.,0.;GRID,2,,3000.,0.,0.;GRID,3,,3000.,900.,0.;GRID,4,,0.,900.,0.;GRID,9,,0.,0.,500.;"
          + "CQUAD4,1,1,1,2,3,4;MAT1,1,2.06+5,,.3;";

  private static final String PLAIN = "PSHELL,1,1,12.,1,1.,1;";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PSHELL,1,1,12.,1,450.,1                                       | bending stiffness
          PSHELL,1,1,12.,7;MAT2,7,2.+5,6.+4,0.,9.+6                     | bending stiffness
          PSHELL,1,1,12.,1,,1;,,,7;MAT2,7,1.+4                          | bending stiffness
          PSHELL,1,1,12.;PBAR,2,1,900.;CBAR,2,2,1,2,0.,0.,1.;,,1        | Pin flags
          PSHELL,1,1,12.;GRDSET,,,,,,,3                                 | GRDSET cards fix
          PSHELL,1,1,12.;DMIG,KX,0,6,1                                  | 1 DMIG
          """)
  void stiffnessThatIsNotReadIsAWarning(String cards, String words) throws IOException {
    List<String> warnings = read(cards).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(words), warnings.toString());
  }

  @Test
  void aPlainPlateIsNoWarning() throws IOException {
    assertEquals(List.of(), read(PLAIN + "GRDSET,,,,,,,6").warnings());
  }

  @Test
  void stiffenersSmearedAsRebarAreRefused() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("yard.inp"),
            Decks.ABAQUS.replace(
                "0.018, 5\n", "0.018, 5\n*Rebar Layer\nL, 0.004, 0.8, 0.2, AH36\n"));
    String message =
        assertThrows(
                InputException.class,
                () -> MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("1 *REBAR LAYER"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RBAR,7,9,4,123456                    | false
          RBAR,7,9,3,123456                    | true
          RBE1,7,9,123456;,UM,3,123,4,123      | false
          RBE1,7,9,123456;,UM,3,1,2,4          | true
          RBE3,7,,4,123,1.,123,2,3;,9          | false
          RBE3,7,,9,123,1.,123,1,4;,2          | true
          SUPORT,2,123                         | false
          PARAM,INREL,-2                       | false
          PARAM,K6ROT,100.                     | true
          """)
  void theCopyDropsOnlyWhatFightsTheNewEnds(String card, boolean kept) throws IOException {
    load(read(PLAIN + card));
    String copy = Files.readString(folder.resolve("out/mesh.bdf"));
    for (String line : card.split(";")) {
      assertEquals(kept, copy.lines().anyMatch(line::equals), copy);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MPC,5,4,1,1.,9,1,-1.  | depend on 1 MPC
          CELAS2,7,1.+6,2,3     | keep 1 CELAS2
          """)
  void whatStaysAndSpoilsTheCasesIsAWarning(String card, String words) throws IOException {
    List<String> warnings = warnings(load(read(PLAIN + card)).notes());
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(words), warnings.toString());
  }

  @Test
  void resultsAreWrittenAndNoParameterIsGivenTwice() throws IOException {
    String model = Files.readString(load(read(PLAIN + "PARAM   AUTOSPC NO")).decks().get(0));
    assertTrue(model.contains("\nPARAM,POST,-1\n"), model);
    assertFalse(model.contains("AUTOSPC"), model);

    model = Files.readString(load(read(PLAIN + "PARAM,POST,0")).decks().get(0));
    assertFalse(model.contains("POST"), model);
  }

  @Test
  void theIndependentPointOverridesTheDefaultSupports() throws IOException {
    load(read(PLAIN + "GRDSET,,,,,,,6"));
    List<String> lines = Files.readAllLines(folder.resolve("out/ends.bdf"));
    String second = lines.stream().filter(line -> line.startsWith("*")).findFirst().orElseThrow();
    // After X3 and CD, PS has columns 41 to 56.
    assertEquals("0", second.substring(40, 56).strip());
  }

  @Test
  void withoutDefaultSupportsNoneIsWritten() throws IOException {
    load(read(PLAIN));
    List<String> lines = Files.readAllLines(folder.resolve("out/ends.bdf"));
    String second = lines.stream().filter(line -> line.startsWith("*")).findFirst().orElseThrow();
    assertTrue(second.stripTrailing().length() <= 40, second);
  }

  @ParameterizedTest
  @CsvSource({"MPC = 7", "mpc=7$ ties the hatch", "MPC = 7 $ ties the hatch"})
  void theCopyKeepsTheChoiceOfMpcs(String line) throws IOException {
    String text =
        "SOL 101;CEND;" + line + ";BEGIN BULK;" + STRIP + PLAIN + "MPC,7,2,3,1.,3,3,-1.;ENDDATA;";
    Path deck = Files.writeString(folder.resolve("yard.bdf"), text.replace(';', '\n'));
    Path model = load(MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE)).decks().get(0);
    assertTrue(Files.readAllLines(model).stream().anyMatch(each -> each.matches("(?i)MPC *= *7")));
  }

  @ParameterizedTest
  @CsvSource({"NASTRAN,model.bdf", "NASTRAN,mesh.bdf", "ABAQUS,a.inp", "CALCULIX,mesh.inp"})
  void onlyOurOwnDecksAreReplaced(DeckFormat format, String name) throws IOException {
    Job job = job(read(PLAIN).mesh());
    Runnable export =
        () -> StiffenedBox.exporter(Exporters.all(), format).export(job, folder, Progress.NONE);
    export.run();
    export.run();

    Path theirs = Files.writeString(folder.resolve(name), "a week of meshing\n");
    String message = assertThrows(InputException.class, export::run).getMessage();
    assertTrue(message.contains(name + " was not written by Hogsag"), message);
    assertEquals("a week of meshing\n", Files.readString(theirs));
  }

  private MeshFile read(String cards) throws IOException {
    Path deck =
        Files.writeString(folder.resolve("yard.bdf"), (STRIP + cards + ";").replace(';', '\n'));
    return MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE);
  }

  private Export load(MeshFile user) {
    return StiffenedBox.exporter(Exporters.beside(user), DeckFormat.NASTRAN)
        .export(job(user.mesh()), folder.resolve("out"), Progress.NONE);
  }

  private static Job job(Mesh mesh) {
    EndTie end =
        new EndTie(
            "aft",
            Vector3D.ZERO,
            List.of(mesh.nodeIndex(1), mesh.nodeIndex(4)),
            Dof.TRANSLATIONS,
            Set.of(Dof.DZ));
    return new Job(
        "yard",
        mesh,
        new Constraints(List.of(end), List.of()),
        List.of(new LoadStep("a", "", () -> new Loads(mesh))));
  }

  private static List<String> warnings(List<String> remarks) {
    return remarks.stream().filter(remark -> remark.startsWith("Warning")).toList();
  }
}
