package org.hogsag.importers.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;

class SectionTableWriterTest {
  private final List<String> warnings = new ArrayList<>();

  private static Section parse(String table, boolean half) {
    return SectionTableReader.parse(table, "t", half, TableOptions.SILENT).getSections().get(0);
  }

  private String write(Section section, boolean whole) {
    Inputs.typeCorrosion(section, 2.5);
    return SectionTableWriter.write(section, whole, finding -> warnings.add(finding.sentence()));
  }

  @Test
  void anImportedTableComesBackAsItWas() throws IOException {
    String table = Files.readString(Checkout.file("tests/data/reference/bulk-carrier-half.csv"));
    List<String> expected = table.lines().toList();
    assertEquals(expected, write(parse(table, true), false).lines().toList());
    assertEquals(List.of(), warnings);
  }

  @Test
  void cutsAPlateAtItsStrakesAndBetweenItsProfiles() {
    Section section = ShipFiles.load(Inputs.EVERY_VALUE).getSections().get(0);
    String table = write(section, false);
    assertEquals(
        """
        name,y1,z1,y2,z2,radius,t,yield,tc,span,frames,profile,profile_yield,profile_tc,at,side,t_voluntary,meshing,sniped,tripping,profile_meshing
        keel,0,0,1,0,,14,AH36,3,2.1,,T 250x10+100x14,AH36,2,0.7,left,1,,,1.05,
        bottom,1,0,3.15,0,,12,A,2.5,2.1,,T 250x10+100x14,AH36,2,0.4 1.1 1.8,left,,,,1.05,
        bottom,3.15,0,4.55,0,,12,A,2.5,2.1,,L 250x10+90x15,,2.5,0.35 1.05,left,,,,,exclude
        bottom,4.55,0,7,0,,12,A,2.5,2.1,,HP 240x10,,2.5,0.35 1.05 1.75,left,,,yes,,
        bilge,7,0,8,1,1,12,A,2.5,2.1,,,,,,,,hardCorner,,,
        side,8,1,8,9,,12,A,2.5,2.1,0.7,,,,,,,,,,
        deck,0,9,8,9,,18,AH36,2.5,2.1,,FB 200x18,,2.5,1 2 3 4 5 6 7,right,,,,,
        """,
        table);
    assertEquals(2, warnings.size());
    assertTrue(warnings.get(0).contains("plate 'deck': a table cannot hold its openings"));
    assertEquals(table, write(parse(table, true), false));
  }

  @Test
  void mirrorsAHalfButNotItsCentreGirder() {
    String table =
        write(parse(Inputs.TABLE + "girder,0,0,0,4.125,,10,235,,2.4,,,,,,\n", true), true);
    assertTrue(
        table.contains("bottom,0,0,-4,0,,12.5,AH32,3,2.4,,HP 300x11,,2,0.8 1.6 2.4 3.2,right\n"),
        table);
    assertTrue(table.contains(",-4,0,-5,1,-1,"), table);
    assertEquals(9, parse(table, false).getPlates().size());
    assertEquals(List.of(), ShipValidator.validate(parse(table, false)));
  }

  @Test
  void namesStayText() {
    for (String name :
        List.of("=1+1", "+x", "-x", "@x", "'=x", "<script>", "a,\"b\"\nc", "#1", "\uac11\ud310")) {
      Section section = parse(Inputs.TABLE, true);
      section.getPlates().get(0).setName(name);
      String table = write(section, false);
      assertFalse(table.lines().anyMatch(line -> line.matches("\"?[=+@-].*")), table);
      assertEquals(name, parse(table, true).getPlates().get(0).getName());
    }
  }
}
