package org.hogsag.analysis.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.StiffenedPanel;
import org.hogsag.buckling.Stresses;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The elastic buckling stresses inside the rule's formulas, against plate theory and CalculiX. */
class ElasticBucklingTest {
  @TempDir Path folder;

  /** The classical factors of elastic plate theory. */
  @Test
  void platesAgainstPlateTheory() {
    PlatePanel square = PlatePanel.of(1, 1, 10, 315);
    PlatePanel slim = PlatePanel.of(50, 1, 10, 315);
    near(4, slim.reductionX(1).bucklingFactor(), 1e-9);
    near(7.81, square.reductionX(0).bucklingFactor(), 0.025);
    near(23.9, slim.reductionX(-1).bucklingFactor(), 0.001);
    near(
        Math.pow(1 + 1.0 / 9, 2),
        PlatePanel.of(3, 1, 10, 315).reductionY(1).bucklingFactor(),
        1e-9);
    near(9.34, square.reductionShear().bucklingFactor() / Math.sqrt(3), 0.001);
    near(6.97, slim.with(Edges.LONG_CLAMPED).reductionX(1).bucklingFactor(), 0.001);
    near(10.07, square.with(Edges.ALL_CLAMPED).reductionX(1).bucklingFactor(), 0.001);
    near(
        6 * 0.7 / (Math.PI * Math.PI),
        slim.withFreeSide(true).reductionX(1).bucklingFactor(),
        0.001);
  }

  @Test
  void aFlatBarOnFoilTripsAsAHingedOutstand() {
    double shearModulusMPa = 206_000 / 2.6;
    StiffenedPanel panel =
        StiffenedPanel.of(new Plating(0.8, 0.01, 315), Stiffener.flat(400, 4, 315), 40);
    near(shearModulusMPa * 1e-4, panel.torsional().stressMPa(), 0.01);
  }

  @Test
  void platesAgainstCalculix() throws IOException {
    PlatePanel plate = PlatePanel.of(2.4, 0.8, 8, 315);
    double sigmaE = plate.referenceStressMPa();
    near(
        buckle(new ShellPanel(2400, 800, 8, 1, null), 1, 0),
        sigmaE * plate.reductionX(1).bucklingFactor(),
        0.02);
    near(
        buckle(new ShellPanel(2400, 800, 8, 1, null), 0, 1),
        sigmaE * plate.reductionY(1).bucklingFactor(),
        0.02);
  }

  /**
   * Six spacings wide, as the rule takes it, and so lightly stiffened that it buckles as a whole.
   */
  @Test
  void stiffenedPanelsAgainstCalculix() throws IOException {
    Plating plating = new Plating(0.5, 16, 315);
    Stiffener flat = Stiffener.flat(100, 12, 315);
    Stiffener tee = Stiffener.tee(120, 10, 60, 12, 315);
    for (Stiffener bar : List.of(flat, tee)) {
      for (double across : new double[] {0, 0.3}) {
        double rule =
            1 / StiffenedPanel.of(plating, bar, 4).check(Stresses.of(1, across, 0), 0, 1).overall();
        near(buckle(new ShellPanel(4000, 3000, 16, 6, bar), 1, across), rule, 0.07);
      }
    }
  }

  private double buckle(ShellPanel panel, double xMPa, double yMPa) throws IOException {
    Path deck = Files.writeString(folder.resolve("panel.inp"), panel.deck(xMPa, yMPa));
    Calculix.Run run = Calculix.find(Optional.empty()).withThreads(1).solve(deck, Progress.NONE);
    Matcher first =
        Pattern.compile("(?m)^\\s+1\\s+(\\S+E\\S+)\\s*$")
            .matcher(Files.readString(run.file("dat")));
    assertTrue(first.find(), "no buckling factor");
    return ShellPanel.LOAD_MPA * Double.parseDouble(first.group(1));
  }

  private static void near(double expected, double found, double share) {

    assertEquals(expected, found, share * expected);
  }
}
