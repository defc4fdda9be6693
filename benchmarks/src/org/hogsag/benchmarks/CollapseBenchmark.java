package org.hogsag.benchmarks;

import static org.hogsag.analysis.collapse.DamageChoice.INTACT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.benchmarks.CollapseTrials.BottomStress;
import org.hogsag.benchmarks.CollapseTrials.Trial;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.testing.Checkout;

/**
 * Writes the tables of "Nonlinear collapse" in docs/validation.md, each over the one under its
 * heading, and exits with 1 if the default is over 3 % from a converged moment. Its one optional
 * argument is the folder for the runs, in which finished runs of unchanged decks are reused.
 */
public final class CollapseBenchmark {
  private static final List<String> GIRDERS =
      List.of("box", "light-stiffeners", "narrow-flanges", "tall-flat-bars", "transverse-frames");

  private static final CollapseSettings DEFAULT = CollapseSettings.DEFAULT;
  private static final CollapseSettings COARSE = DEFAULT.withElementsPerSpacing(4);
  private static final double MOST_ERROR = 0.03;
  private static final double HOLD_M = 64.8;

  private final CollapseTrials trials;
  private final StringBuilder table = new StringBuilder();
  private String page;

  private CollapseBenchmark(Path directory, String page) {
    trials = new CollapseTrials(directory);
    this.page = page;
  }

  public static void main(String[] args) throws IOException {
    Path file = Checkout.file("docs/validation.md");
    CollapseBenchmark benchmark =
        new CollapseBenchmark(
            args.length > 0 ? Path.of(args[0]) : Checkout.file("target/collapse"),
            Files.readString(file));
    double worst = benchmark.convergence();
    benchmark.methods();
    benchmark.otherProportions();
    benchmark.building();
    benchmark.pressure();
    AtomicFiles.writeString(file, benchmark.page);
    System.out.println(benchmark.trials.count() + " runs of whole sections are in " + file);
    System.exit(worst <= MOST_ERROR ? 0 : 1);
  }

  /** Gives the default's greatest error. */
  private double convergence() {
    head(
        "Girder",
        "One bay, 4",
        "Two bays, 4",
        "6, the default",
        "8",
        "Converged",
        "Default over converged");
    double worst = 0;
    for (String girder : GIRDERS) {
      List<String> cells = new ArrayList<>(List.of(girder, oneBay(girder, 4).moment()));
      List.of(4, 6, 8).forEach(density -> cells.add(twoBays(girder, density).moment()));

      double error =
          twoBays(girder, DEFAULT.elementsPerSpacing()).momentKNm() / convergedKNm(girder) - 1;
      worst = Math.max(worst, Math.abs(error));
      cells.addAll(List.of(Numbers.moment(convergedKNm(girder)), percent(error)));
      row(cells.toArray());
    }
    put("Mesh convergence");
    head("Quadratic shells per spacing", "Hogsag, kNm", "Independent, kNm", "Difference");
    // By a separate model of the same box, in the same solver.
    double[] independentKNm = {709.2, 603.0, 583.7};
    for (int i = 0; i < independentKNm.length; i++) {
      Trial trial = oneBay("box", 2 * (i + 1));
      row(
          2 * (i + 1),
          trial.moment(),
          independentKNm[i],
          percent(trial.momentKNm() / independentKNm[i] - 1));
    }
    put("The box over one bay");
    return worst;
  }

  private void methods() {
    head("Girder", "Converged FE, kNm", "The rule", "Against FE", "Panel method", "Against FE");
    for (String girder : GIRDERS) {
      compare(girder, convergedKNm(girder), trials.panels(girder, PanelSettings.DEFAULT, INTACT));
    }
    put("The rule and the panel method against FE");
  }

  private void otherProportions() {
    head("Girder", "FE at 4, kNm", "The rule", "Against FE", "Panel method", "Against FE");
    for (String girder : List.of("wide-light-stiffeners", "deep-tall-flat-bars")) {
      compare(
          girder,
          twoBays(girder, 4).momentKNm(),
          trials.panels(girder, PanelSettings.DEFAULT, INTACT));
    }
    put("Where the two methods differ");
  }

  private void compare(String girder, double wholeKNm, Trial panels) {
    row(
        girder,
        Numbers.moment(wholeKNm),
        Numbers.moment(panels.smithKNm()),
        percent(panels.smithKNm() / wholeKNm - 1),
        panels.moment(),
        percent(panels.momentKNm() / wholeKNm - 1));
  }

  private void building() {
    head("The box", "Whole section, kNm", "Change", "Panel method, kNm", "Change");
    variant("As built", "", Imperfections.ALLOWABLE, INTACT);
    variant("Without the plating's waves", "-flat", new Imperfections(1, 0, 1), INTACT);
    variant("With a residual stress of 0.15", "-welded", new Imperfections(1, 1, 1, 0.15), INTACT);
    variant(
        "With a bottom corner torn out",
        "-damaged",
        Imperfections.ALLOWABLE,
        new DamageChoice.Own(new DamageShape("Box", Outline.box(0.2, -0.1, 0.5, 0.3)), 0));
    put("Imperfections and damage");
  }

  private void variant(String label, String suffix, Imperfections scales, DamageChoice damage) {
    Trial whole = trials.section("box", "2-n4" + suffix, COARSE.withImperfections(scales), damage);
    Trial panels = trials.panels("box", new PanelSettings(4, scales, LateralLoad.NONE), damage);
    double plainKNm = trials.panels("box", PanelSettings.DEFAULT, INTACT).momentKNm();
    row(
        label,
        whole.moment(),
        suffix.isEmpty()
            ? ""
            : (whole.bound() ? "at least " : "")
                + percent(whole.momentKNm() / twoBays("box", 4).momentKNm() - 1),
        panels.moment(),
        suffix.isEmpty() ? "" : percent(panels.momentKNm() / plainKNm - 1));
  }

  private void pressure() throws IOException {
    head(
        "Draught, m",
        "Cargo beside it, kPa",
        "Stress along",
        "Across",
        "FE, kNm",
        "Loss",
        "Without over with");
    Trial dry = hold("t0", LateralLoad.NONE);
    row("none", "", "", "", dry.moment(), "", "");
    for (int[] load : new int[][] {{10, 0}, {20, 0}, {20, 350}}) {
      OptionalDouble cargoKPa = load[1] == 0 ? OptionalDouble.empty() : OptionalDouble.of(load[1]);
      Trial wet =
          hold(
              "t" + load[0] + (load[1] == 0 ? "" : "-c" + load[1]),
              new LateralLoad(OptionalDouble.of(load[0]), cargoKPa));
      BottomStress stress = trials.bottomStress(wet);
      row(
          load[0],
          load[1] == 0 ? "" : load[1],
          Numbers.plain(stress.along(), 2),
          Numbers.plain(stress.across(), 2),
          wet.moment(),
          wet.lossFrom(dry),
          (wet.bound() ? "at most " : "") + Numbers.plain(dry.momentKNm() / wet.momentKNm(), 2));
    }
    put("Loss from lateral pressure");
  }

  private Trial hold(String variant, LateralLoad load) {
    return trials.section(
        "double-bottom", variant, DEFAULT.withElementsPerSpacing(3).withHold(HOLD_M, load), INTACT);
  }

  private Trial oneBay(String girder, int density) {
    return trials.section(
        girder,
        "1-n" + density,
        DEFAULT.withExtent(Extent.ONE_BAY).withElementsPerSpacing(density),
        INTACT);
  }

  private Trial twoBays(String girder, int density) {
    return trials.section(girder, "2-n" + density, DEFAULT.withElementsPerSpacing(density), INTACT);
  }

  /** Richardson's extrapolation, for an error that falls with the square of the element size. */
  private double convergedKNm(String girder) {
    double fineKNm = twoBays(girder, 8).momentKNm();
    return fineKNm + (fineKNm - twoBays(girder, 6).momentKNm()) * 6 * 6 / (8 * 8 - 6 * 6);
  }

  private static String percent(double share) {
    return (share > 0 ? "+" : "") + Numbers.plain(100 * share, 1) + " %";
  }

  private void head(String... columns) {
    table.setLength(0);
    row((Object[]) columns);
    table.append("|---").append("|---:".repeat(columns.length - 1)).append("|\n");
  }

  private void row(Object... cells) {
    for (Object cell : cells) {
      table.append("| ").append(cell).append(' ');
    }
    table.append("|\n");
  }

  /** Replaces the first table under a heading. */
  private void put(String heading) {
    int start = page.indexOf("\n### " + heading + "\n");
    if (start < 0) {
      throw new IllegalStateException("The validation page has no heading " + heading);
    }
    int from = page.indexOf("\n|", start) + 1;
    int to = page.indexOf("|\n\n", from);
    page = page.substring(0, from) + table + (to < 0 ? "" : page.substring(to + 2));
  }
}
