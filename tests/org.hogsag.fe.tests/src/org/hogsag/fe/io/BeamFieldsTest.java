package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every field that places, turns or sizes a beam is honoured or refused by name. The beam runs
 * along x, and the expected values are closed forms. A semicolon stands for a line end, and @ for
 * the start of a section's keyword.
 */
class BeamFieldsTest {
  private static final String BULK =
      "GRID,1,,0.,0.,0.;GRID,2,,3000.,0.,0.;GRID,3,,3000.,900.,0.;GRID,4,,0.,900.,0.;"
          + "CQUAD4,1,1,1,2,3,4;MAT1,1,2.06+5,,.3;PSHELL,1,1,12.;";
  private static final String INP =
      "*NODE;1,0,0,0;2,3000,0,0;3,3000,900,0;4,0,900,0;*ELEMENT,TYPE=S4,ELSET=P;1,1,2,3,4;"
          + "*ELEMENT,TYPE=B31,ELSET=B;2,1,2;*MATERIAL,NAME=S;*ELASTIC;206000,.3;"
          + "*SHELL SECTION,ELSET=P,MATERIAL=S;12;";

  @TempDir Path folder;

  /** Area in mm2, the centroid in mm, and the integrals of z^2, y^2 and y z in cm4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PBARL,2,1,,BAR;,20.,300.;CBAR,2,2,1,2,0.,0.,1.,GEE;,,,0.,155.,0.,0.,155.,0.        | 6000 | 0 | 155 | 4500 | 20 | 0
          PBARL,2,1,,BAR;,20.,300.;BAROR,,2,,,0.,0.,1.,GOO;CBAR,2,,1,2;,,,0.,0.,9.,0.,0.,9.  | 6000 | -9 | 0 | 4500 | 20 | 0
          PBEAML,3,1,,BAR;,20.,300.;BEAMOR,,3,,,0.,1.,0.;BAROR,,1,,,0.,0.,1.;CBEAM,2,,1,2    | 6000 | 0 | 0 | 20 | 4500 | 0
          PBAR,2,1,6000.,2.+5,4.5+7;CBAR,2,2,1,2,0.,1.,0.                                    | 6000 | 0 | 0 | 4500 | 20 | 0
          PBAR,2,1,6000.,3.+6,5.+6;,0.;,,,2.+6;CBAR,2,2,1,2,0.,1.,0.                         | 6000 | 0 | 0 | 500 | 300 | 200
          PBEAM,2,1,6000.,3.+6,5.+6,-2.+6;CBEAM,2,2,1,2,0.,1.,0.                             | 6000 | 0 | 0 | 500 | 300 | -200
          PBEAM,2,1,6000.,3.+6,5.+6;,NO,1.,4000.,1.+6;,1.;,,,,,10.,20.,30.;CBEAM,2,2,1,2,0.,1.,0. | 5000 | 20 | 20 | 500 | 200 | 0
          PBEAML,2,1,,BAR;,20.,400.,,YES,1.,,200.;CBEAM,2,2,1,2,0.,0.,1.                     | 6000 | 0 | 0 | 4500 | 20 | 0
          PBEAML,2,1,,BAR;,20.,200.,,NO,.5,,400.;CBEAM,2,2,1,2,0.,0.,1.                      | 6000 | 0 | 0 | 4500 | 20 | 0
          PBEAML,2,1,,CHAN;,100.5,201.,1.,1.;CBEAM,2,2,1,2,0.,1.,0.                          | 400 | 0 | 62.5 | 41.67 | 266.7 | 0
          @RECT;20,300;0,1,0;*BEAM SECTION OFFSET;7,-155                                     | 6000 | 7 | -155 | 4500 | 20 | 0
          @RECT,OFFSET1=1,OFFSET2=-.5;20,300;0,1,0                                           | 6000 | -20 | 150 | 4500 | 20 | 0
          @RECT;60;0,1,0                                                                     | 3600 | 0 | 0 | 108 | 108 | 0
          @CIRC,OFFSET2=.5;100;0,1,0                                                         | 7854 | 0 | -50 | 490.9 | 490.9 | 0
          @CIRC;50;0,1,0;*PREPRINT                                                           | 7854 | 0 | 0 | 490.9 | 490.9 | 0
          @CIRC;100;0,1,0;*STEP;*STATIC,SOLVER=SPOOLES;*END STEP                             | 7854 | 0 | 0 | 490.9 | 490.9 | 0
          @CIRC;50,200;0,1,0                                                                 | 7854 | 0 | 0 | 1963.5 | 122.7 | 0
          @PIPE,OFFSET1=.5;50,10;0,1,0                                                       | 2827 | -50 | 0 | 289.8 | 289.8 | 0
          @BOX,OFFSET2=.5;100,200,10,10,10,10;0,1,0                                          | 5600 | 0 | -100 | 2778.7 | 898.7 | 0
          @ARBITRARY;2,0,0,300,400,1;600,800,1;0,1,0                                         | 1000 | 300 | 400 | 5333 | 3000 | 4000
          @RECT;20,300;0,1,0;*NORMAL;2,1,0,1,0;B,2,0,1,0;*BEAM SECTION OFFSET;0,155          | 6000 | 155 | 0 | 20 | 4500 | 0
          @RECT;20,300;0,1,0;*NODE;1,0,0,0,0,1,0;2,3000,0,0,0,1,0                            | 6000 | 0 | 0 | 20 | 4500 | 0
          *BEAM GENERAL SECTION,ELSET=B;6000,5e6,2e6,3e6,1e5;0,1,0;206000,79231;*CENTROID;1,2 | 6000 | 1 | 2 | 500 | 300 | 200
          """)
  void isHonoured(
      String cards, double areaMm2, double yMm, double zMm, double zz, double yy, double yz)
      throws IOException {
    Mesh mesh = read(cards).mesh();
    int beam = mesh.elementIndex(2);
    BeamSection section = ((Property.Beam) mesh.property(beam)).section();
    assertEquals(areaMm2, section.areaMm2(), 1);
    assertEquals(yMm, 1e3 * mesh.offsetM(beam).getY(), 0.1);
    assertEquals(zMm, 1e3 * mesh.offsetM(beam).getZ(), 0.1);
    Vector3D web = mesh.placement(beam).web();
    double lateral = section.lateralInertiaMm4() / 1e4;
    double excess = section.inertiaMm4() / 1e4 - lateral;
    assertTrue(excess >= 0, "the web lies in the strong plane");
    assertEquals(zz, lateral + excess * web.getZ() * web.getZ(), 0.5);
    assertEquals(yy, lateral + excess * web.getY() * web.getY(), 0.5);
    assertEquals(yz, excess * web.getY() * web.getZ(), 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PBAR,2,1,900.;CBAR,2,2,1,2,0.,0.,1.,GXG                        | OFFT
          PBEAM,2,1,900.;CBEAM,2,2,1,2,0.,0.,1.,.2                       | BIT
          PBAR,2,1,900.,-1.+6;CBAR,2,2,1,2,0.,0.,1.                      | moments of inertia
          PBAR,2,1,900.,1.,1.;,0.;,,,2.;CBAR,2,2,1,2,0.,0.,1.            | moments of inertia
          PBARL,2,1,,HAT;,9.,1.,9.,9.;CBAR,2,2,1,2,0.,0.,1.              | HAT
          PBEAML,2,1,,ROD;,9.,,NO,2.,5.;CBEAM,2,2,1,2,0.,0.,1.           | X/XB
          BAROR,,2;BAROR,,3                                              | BAROR
          PSHELL,2,1,12.;,,,,,6.;CTRIA3,2,2,1,2,3                        | ZOFFS
          @HEX;50,5;0,1,0                                                | SECTION=HEX
          @L,OFFSET2=.5;50,90,5,5;0,1,0                                  | OFFSET2
          @RECT,NODAL THICKNESS;20,300;0,1,0                             | NODAL THICKNESS
          @RECT;20,300;0,1,0;*NODAL THICKNESS;1,30,300                   | *NODAL THICKNESS
          @RECT;20,300;0,1,0;*NORMAL;Hull.2,1,0,1,0                      | *NORMAL
          @RECT;20,300;0,1,0;*NORMAL;1,1,0,0,-1                          | *NORMAL
          @RECT;20,300;0,1,0;*STEP;*MODEL CHANGE,REMOVE;B;*END STEP      | *MODEL CHANGE
          *BEAM GENERAL SECTION,ELSET=B,SECTION=RECT,TAPER;9,9;9,5;0,1,0 | TAPER
          @RECT;9,9;0,1,0;*SHELL GENERAL SECTION,ELSET=P,MATERIAL=S,BENDING ONLY;12 | BENDING ONLY
          """)
  void isRefusedByName(String cards, String name) {
    String message = assertThrows(InputException.class, () -> read(cards)).getMessage();
    assertTrue(message.contains(name) && message.contains("line"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @CIRC;50;0,1,0                                                 | In CalculiX it is the diameter
          PBAR,2,1,900.;CBAR,2,2,1,2,0.,0.,1.;,,,0.,0.,100.,0.,0.,200.   | WA and WB
          MAT1,7,7.+4,,.33;PBAR,2,7,900.;CBAR,2,2,1,2,0.,0.,1.           | not steel: MAT1 7 (E = 70000
          """)
  void isAWarning(String cards, String words) throws IOException {
    String warnings = read(cards).warnings().toString();
    assertTrue(warnings.contains(words), warnings);
  }

  /** Bredt: 4 A^2 t / s, with mid-lines of 90 x 190 mm. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PBARL,2,1,,BOX;,100.,200.,10.,10.;CBAR,2,2,1,2,0.,0.,1.",
        "@ARBITRARY;4,0,0,90,0,10;90,190,10;0,190,10;0,0,10;0,1,0"
      })
  void aClosedSectionIsStiffInTorsion(String cards) throws IOException {
    Mesh mesh = read(cards).mesh();
    double bredtMm4 = 4 * Math.pow(90 * 190, 2) * 10 / 560;
    assertEquals(
        bredtMm4,
        ((Property.Beam) mesh.property(mesh.elementIndex(2))).section().torsionMm4(),
        0.01 * bredtMm4);
  }

  @Test
  void aNormalTurnsWithItsInstance() throws IOException {
    String part =
        INP
            + "*BEAM SECTION,ELSET=B,MATERIAL=S,SECTION=RECT;20,300;0,1,0;*NORMAL;B,1,0,1,0;B,2,0,1,0;";
    Mesh mesh =
        readDeck(
                "*PART,NAME=A;"
                    + part
                    + "*END PART;*ASSEMBLY;*INSTANCE,NAME=I,PART=A;0,0,0;0,0,0,1,0,0,90;*END INSTANCE;*END ASSEMBLY")
            .mesh();
    assertEquals(1, mesh.placement(mesh.elementIndex(2)).web().getZ(), 1e-9);
  }

  private MeshFile read(String cards) throws IOException {
    String whole = cards.replace("@", "*BEAM SECTION,ELSET=B,MATERIAL=S,SECTION=");
    return readDeck((whole.startsWith("*") ? INP : BULK) + whole);
  }

  private MeshFile readDeck(String text) throws IOException {
    Path deck = Files.writeString(folder.resolve("beam"), text.replace(';', '\n') + "\n");
    return MeshFiles.read(deck, ReadOptions.parse("mm-N", null, null, false), Progress.NONE);
  }
}
