package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hogsag.idealisation.topology.Topology;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Section;
import org.junit.jupiter.api.Test;

class GirderPropertiesTest {
  private static Topology topology(String plates) {
    Section section =
        SectionTableReader.parse(
                "name,y1,z1,y2,z2,t,yield,tc,span\n" + plates, "table", false, TableOptions.SILENT)
            .getSections()
            .get(0);
    return Ideal.of(section).topology();
  }

  @Test
  void anOpenHullHasItsShearCentreBelowTheKeel() {
    // A channel with a web h = 10 and flanges b = 4: e = 3 b^2 / (6 b + h).
    GirderProperties net =
        GirderProperties.net(
            topology(
                "bottom,-3,0,7,0,10,235,0,2\nport,7,0,7,4,10,235,0,2\nstarboard,-3,4,-3,0,10,235,0,2\n"));
    assertEquals(2, net.shearCentre().orElseThrow().yM(), 1e-4);
    assertEquals(-48.0 / 34, net.shearCentre().orElseThrow().zM(), 1e-4);
  }

  @Test
  void anAngleHasItsShearCentreAtTheHeel() {
    Point centre =
        GirderProperties.net(topology("bottom,1,2,7,2,10,235,0,2\nside,7,2,7,6,20,235,0,2\n"))
            .shearCentre()
            .orElseThrow();
    assertEquals(0, centre.distanceM(new Point(7, 2)), 1e-3);
  }

  @Test
  void aBoxGrossAndNet() {
    Topology box =
        topology(
            "bottom,-5,0,5,0,12,235,4,2\nport,5,0,5,6,12,235,4,2\ndeck,5,6,-5,6,12,235,4,2\nstarboard,-5,6,-5,0,12,235,4,2\n");
    for (double tM : new double[] {0.012, 0.010}) {
      GirderProperties found = tM > 0.011 ? GirderProperties.gross(box) : GirderProperties.net(box);
      double inertiaM4 = tM * (2 * 10 * 9 + 2 * 216 / 12.0);
      assertEquals(
          tM * (2 * 6 * 25 + 2 * 1000 / 12.0), found.elastic().horizontalInertiaM4(), 1e-4);
      assertEquals(inertiaM4 / 3, found.deckModulusM3(), 1e-5);
      assertEquals(inertiaM4 / 3, found.keelModulusM3(), 1e-5);
      assertEquals(32 * tM * 7.85, found.weightTPerM(), 1e-9);
      assertEquals(0, found.shearCentre().orElseThrow().distanceM(new Point(0, 3)), 1e-6);
    }
  }
}
