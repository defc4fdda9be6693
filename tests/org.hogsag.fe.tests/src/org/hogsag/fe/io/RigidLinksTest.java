package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Only a link that is rigid in all six motions, and whose nodes are all known, is given as rigid.
 */
class RigidLinksTest {
  @TempDir private Path folder;

  private List<String> rigid(String deck) throws IOException {
    Path file = Files.writeString(folder.resolve("deck"), deck);
    return MeshFiles.read(file, ReadOptions.parse("mm-N", null, null, false), Progress.NONE)
        .source()
        .links()
        .stream()
        .map(link -> Arrays.toString(link.rigidIds()))
        .toList();
  }

  @Test
  void inNastran() throws IOException {
    assertEquals(
        List.of("[1, 2, 3]", "[]", "[]", "[]", "[1, 2]", "[]", "[]"),
        rigid(
            """
            RBE2,11,1,123456,2,3,1.2-5
            RBE2,12,1,123,2
            RBE2,13,1,123456,9
            RBE2,14,1,123456,2,THRU,3
            RBAR,15,1,2,123456
            RBAR,16,1,2,123456,,,123
            RBE3,17,,1,123456,1.,123,2,3
            GRID,1,,0.,0.,0.
            GRID,2,,1000.,0.,0.
            GRID,3,,0.,1000.,0.
            CTRIA3,1,1,1,2,3
            PSHELL,1,1,10.,1
            MAT1,1,206000.,,0.3
            """));
  }

  @Test
  void inAbaqus() throws IOException {
    assertEquals(
        List.of("[1, 2]", "[]", "[]", "[1, 2, 3]", "[]", "[]", "[]", "[]"),
        rigid(
            """
            *NODE
            1,0.,0.,0.
            2,1000.,0.,0.
            3,0.,1000.,0.
            *NSET, NSET=TWO
            2,3
            *ELEMENT, TYPE=S3, ELSET=ALL
            1,1,2,3
            *MATERIAL, NAME=STEEL
            *ELASTIC
            206000.,0.3
            *SHELL SECTION, ELSET=ALL, MATERIAL=STEEL
            10.
            *MPC
            BEAM,1,2
            PIN,1,3
            BEAM,TWO,TWO
            *RIGID BODY, REF NODE=1, TIE NSET=TWO
            *RIGID BODY, REF NODE=1, PIN NSET=TWO
            *RIGID BODY, REF NODE=1, TIE NSET=MISSING
            *NSET, NSET=BYELEMENTS
            2
            *NSET, NSET=BYELEMENTS, ELSET=ALL
            *RIGID BODY, REF NODE=1, TIE NSET=BYELEMENTS
            *NSET, NSET=BYINSTANCE
            2, HULL.3
            *RIGID BODY, REF NODE=1, TIE NSET=BYINSTANCE
            """));
  }
}
