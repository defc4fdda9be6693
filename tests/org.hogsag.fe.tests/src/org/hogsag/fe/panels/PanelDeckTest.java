package org.hogsag.fe.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.ComputationException;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.Panel.Support;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs CalculiX on panels that have closed forms. */
class PanelDeckTest {
  private static final double MODULUS_MPA = 206_000;
  private static final double YIELD_MPA = 315;

  @TempDir Path folder;

  private PanelCurve run(Panel panel, int density, Imperfections scales, boolean dynamic) {
    PanelDeck deck = new PanelDeck(panel, new PanelSettings(density, scales, LateralLoad.NONE));
    Path file = folder.resolve("panel.inp");
    deck.write(file, dynamic);
    Calculix.Run run =
        Calculix.find(Optional.empty()).withThreads(1).run(file, Progress.NONE, () -> false);
    assertTrue(run.succeeded() || run.diverged(), run.errors());
    return deck.read(run.file("dat"));
  }

  private static Panel plate(
      double breadthM, double thicknessMm, double spanM, Support support, double kPa) {
    return new Panel(
        new Plating(breadthM, thicknessMm, YIELD_MPA), spanM, support, Optional.empty(), kPa);
  }

  private static Panel strut(double spanM, Stiffener bar, Support support, double kPa) {
    return new Panel(new Plating(0.4, 20, YIELD_MPA), spanM, support, Optional.of(bar), kPa);
  }

  private static double at(PanelCurve curve, double strain) {
    return curve.stresses().get(curve.strains().indexOf(strain));
  }

  @Test
  void residualStressYieldsAStockyPlateEarlyAndCostsItNothing() {
    Panel stocky = plate(0.2, 20, 0.2, Support.JUNCTIONS, 0);

    // At a third of yield, the bands in tension are an eighth of the breadth: one Gauss column.
    PanelCurve curve = run(stocky, 4, new Imperfections(0, 0, 0, 1.0 / 3), false);

    assertEquals(0.6, at(curve, 0.6), 0.005);
    assertEquals(0.75 + 0.25 * (1.2 - 1), at(curve, 1.2), 0.01);
    assertEquals(1, at(curve, 2.5), 0.01);
  }

  @Test
  void aSlenderPlateHasFaulknersStrength() {
    double beta = 800 / 14.0 * Math.sqrt(YIELD_MPA / MODULUS_MPA);

    PanelCurve curve =
        run(plate(0.8, 14, 0.8, Support.JUNCTIONS, 0), 4, Imperfections.ALLOWABLE, false);

    assertEquals(2 / beta - 1 / (beta * beta), curve.peak(), 0.04);
    assertTrue(curve.converged());
  }

  @Test
  void anOutstandHasTheEffectiveBreadthOfEurocode3() {
    double slenderness =
        400 / 14.0 / (28.4 * Math.sqrt(235 / YIELD_MPA) * Math.sqrt(0.425 + 1 / 9.0));

    PanelCurve curve =
        run(plate(0.4, 14, 1.2, Support.ONE_JUNCTION, 0), 3, Imperfections.ALLOWABLE, false);

    assertEquals((slenderness - 0.188) / (slenderness * slenderness), curve.peak(), 0.08);
  }

  /** Six half waves need the periodic model, and seven the symmetric one. */
  @Test
  void aSlenderStrutBucklesNearEulersLoadInEitherModel() {
    Stiffener bar = Stiffener.flat(80, 20, YIELD_MPA);
    double areaMm2 = 8000 + 1600;
    double inertiaMm4 = (400 * 8000 + 20 * 512_000) / 12.0 + 8000.0 * 1600 / areaMm2 * 50 * 50;
    for (double spanM : List.of(2.4, 2.8)) {
      Panel panel = strut(spanM, bar, Support.STIFFENER, 0);
      assertEquals(spanM == 2.4, new PanelMesh(panel, PanelSettings.DEFAULT).periodic);
      double eulerMPa =
          Math.PI * Math.PI * MODULUS_MPA * inertiaMm4 / areaMm2 / (1e6 * spanM * spanM);

      PanelCurve curve = run(panel, 2, new Imperfections(0.2, 0, 0), spanM > 2.4);

      // The bow and the steps of the curve keep it a little below.
      assertEquals(0.93, curve.peak() * YIELD_MPA / eulerMPa, 0.07, "Over " + spanM + " m");
      assertTrue(spanM == 2.4 || curve.converged(), "Inertia carries it through its snap");
    }
  }

  @Test
  void pressureBreaksAStiffenerOnlyAboveItsThreeHinges() {
    Stiffener bar = Stiffener.angle(100, 12, 60, 12, YIELD_MPA);
    // The plastic axis lies 3,040 mm2 of plating from the stiffener's foot.
    double insideMm = (8000 - 1920) / 2.0 / 400;
    double outsideMm = 20 - insideMm;
    double modulusMm3 =
        200 * (insideMm * insideMm + outsideMm * outsideMm)
            + 1200 * (insideMm + 50)
            + 720 * (insideMm + 106);
    double hingesKPa = 1e3 * 16 * YIELD_MPA * modulusMm3 / (400 * 2000.0 * 2000);

    PanelCurve below =
        run(strut(2, bar, Support.STIFFENER, 0.7 * hingesKPa), 2, Imperfections.ALLOWABLE, false);
    PanelCurve above =
        run(strut(2, bar, Support.STIFFENER, 1.6 * hingesKPa), 2, Imperfections.ALLOWABLE, false);

    assertTrue(below.peak() > 0.4, below::toString);
    assertTrue(above.peak() < 0.1, above::toString);
  }

  @Test
  void aSnipedStiffenerAddsNoForceAndEnds40MmShortOnAnyMesh() {
    Panel panel = strut(2, Stiffener.flat(200, 20, YIELD_MPA), Support.SNIPED_STIFFENER, 0);
    for (int density : List.of(2, 5)) {
      PanelMesh mesh =
          new PanelMesh(panel, new PanelSettings(density, Imperfections.NONE, LateralLoad.NONE));
      DoubleSummaryStatistics barMm =
          mesh.ids.keySet().stream()
              .filter(node -> node.zMm() > 10)
              .mapToDouble(node -> Math.abs(mesh.positionMm(node).getX()))
              .summaryStatistics();
      assertEquals(40, barMm.getMin(), 1e-9);
      assertEquals(1000, barMm.getMax(), 1e-9);
    }

    PanelCurve curve = run(panel, 2, Imperfections.ALLOWABLE, false);

    // The load is in the plating's plane, so it bends the bar, and 1 / (1/A + e^2/I) of it works.
    double offsetMm = 4000.0 * 110 / 12_000;
    double inertiaMm4 = (400 * 8000 + 20 * 8e6) / 12 + 8000.0 * 4000 / 12_000 * 110 * 110;
    double workingMm2 = 1 / (1 / 12_000.0 + offsetMm * offsetMm / inertiaMm4);
    assertEquals(workingMm2 / 8000, at(curve, 0.2) / 0.2, 0.08);
    assertTrue(curve.peak() < 1.1, curve::toString);
  }

  @Test
  void resultsThatAreCutShortOrImpossibleAreNoCurve() throws IOException {
    PanelDeck deck =
        new PanelDeck(plate(0.8, 10, 0.8, Support.JUNCTIONS, 0), PanelSettings.DEFAULT);
    String heading = "\n total force (fx,fy,fz) for set AFT and time  0.2500000E+00\n\n";
    Path file = folder.resolve("panel.dat");

    Files.writeString(
        file, heading + "   6.300000E+05  0.0  0.0\n" + heading.replace("25", "40") + "  1.0");
    assertEquals(List.of(0.0, 0.25), deck.read(file).stresses());
    assertFalse(deck.read(file).converged());
    for (String force : List.of("NaN", "6.3E+07", "*****")) {
      Files.writeString(file, heading + "   " + force + "  0.0  0.0\n");
      assertThrows(ComputationException.class, () -> deck.read(file));
    }
  }
}
