package org.hogsag.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.collapse.SectionCollapse;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.importers.ShipInput;
import org.hogsag.smith.Direction;
import org.hogsag.smith.FailureMode;
import org.hogsag.testing.Checkout;

/**
 * Writes a section of docs/validation.md. Its one optional argument is the folder for the runs, in
 * which finished runs of unchanged decks are reused.
 */
public final class CollapseBenchmark {
  private static final String HEADING = "\n## Nonlinear collapse\n\n";
  private static final String BOX = "tests/data/reference/box.csv";
  private static final CollapseSettings FINE = CollapseSettings.DEFAULT.withElementsPerSpacing(8);

  /** A hogging run. */
  private record Trial(SectionCollapse section, CollapseRun run) {
    double momentKNm() {
      return run.curve().greatest().momentKNm();
    }

    boolean bound() {
      return run.curve().ultimateMomentKNm().isEmpty();
    }

    String moment() {
      return (bound() ? "at least " : "") + Numbers.grouped(momentKNm(), 1);
    }

    String over(double otherKNm) {
      return (bound() ? "at least " : "") + Numbers.plain(momentKNm() / otherKNm, 3);
    }

    String lossFrom(Trial other) {
      String loss = Numbers.plain(100 * (1 - momentKNm() / other.momentKNm()), 1) + " %";
      if (bound()) {
        return other.bound() ? "unknown" : "at most " + loss;
      }
      return other.bound() ? "at least " + loss : loss;
    }

    double smithKNm() {
      return section.smith().hogging().ultimateMomentKNm();
    }
  }

  private final Path directory;
  private final Calculix solver = Calculix.find(Optional.empty()).withThreads(1);
  private final Map<String, Trial> trials = new HashMap<>();
  private final StringBuilder page = new StringBuilder();

  private CollapseBenchmark(Path directory) {
    this.directory = directory;
  }

  public static void main(String[] args) throws IOException {
    CollapseBenchmark benchmark =
        new CollapseBenchmark(
            args.length > 0 ? Path.of(args[0]) : Checkout.file("target/collapse"));
    benchmark.convergence();
    benchmark.modes();
    benchmark.pressure();
    benchmark.imperfections();
    Path page = Checkout.file("docs/validation.md");
    String text = Files.readString(page);
    int start = text.indexOf(HEADING) + HEADING.length();
    int next = text.indexOf("\n## ", start);
    AtomicFiles.writeString(
        page,
        text.substring(0, start)
            + benchmark.introduction()
            + benchmark.page
            + (next < 0 ? "" : text.substring(next)));
  }

  private String introduction() {
    double minutes =
        trials.values().stream().mapToDouble(trial -> trial.run().seconds().orElse(0)).sum() / 60;
    return """
        `./hogsag-bench collapse` writes this section, reusing the finished runs in `target/collapse`. Do not edit it.
        Its %d CalculiX runs took %s min of wall time, each on one of %d %s cores, which other work may share.

        Every run is in hogging, with the settings of [Nonlinear collapse](guide/collapse.md) unless a table
        says otherwise. The girders are invented: they are `%s` and the tables in
        `benchmarks/girders`.
        "At least" marks a run that did not converge up to its peak.
        """
        .formatted(
            trials.size(),
            Numbers.plain(minutes, 0),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.arch"),
            BOX);
  }

  private void convergence() {
    table(
        "Mesh convergence",
        """
        The reference box, over one bay. An independent CalculiX model of it, with 6 elements per spacing
        and E = 207,000 N/mm2, gave 675 kNm.
        """,
        "Elements per spacing",
        "Shells",
        "FE, kNm",
        "FE / finest",
        "FE / Smith");
    List<Integer> densities = List.of(4, 6, 8, 12, 16);
    List<Trial> series =
        densities.stream().map(count -> trial(BOX, FINE.withElementsPerSpacing(count))).toList();
    Trial finest = series.get(series.size() - 1);
    for (int i = 0; i < series.size(); i++) {
      Trial trial = series.get(i);
      row(
          densities.get(i),
          Numbers.grouped(trial.section().model().mesh().elementCount(), 0),
          trial.moment(),
          trial.over(finest.momentKNm()),
          trial.over(trial.smithKNm()));
    }
  }

  private void modes() {
    table(
        "Smith against nonlinear FE",
        """
        With 8 elements per spacing. The mode is that of the first element to buckle in Smith's method.
        One bay has clamped ends; over a half, one and a half bays (two in all), a panel can turn at the frames.
        """,
        "Girder",
        "Mode",
        "Plastic, kNm",
        "Smith, kNm",
        "One bay, kNm",
        "/ Smith",
        "Two bays, kNm",
        "/ Smith");
    for (String file :
        List.of(
            BOX,
            girder("light-stiffeners"),
            girder("narrow-flanges"),
            girder("tall-flat-bars"),
            girder("transverse-frames"))) {
      Trial one = trial(file, FINE);
      Trial two = trial(file, FINE.withExtent(Extent.HALF_ONE_HALF));
      var smith = one.section().smith();
      String mode =
          smith.hogging().orderOfCollapse().stream()
              .map(collapse -> collapse.mode())
              .filter(found -> found != FailureMode.ELASTO_PLASTIC)
              .findFirst()
              .orElse(FailureMode.ELASTO_PLASTIC)
              .label();
      row(
          name(file),
          mode,
          Numbers.grouped(smith.plasticMomentKNm(), 1),
          Numbers.grouped(one.smithKNm(), 1),
          one.moment(),
          one.over(one.smithKNm()),
          two.moment(),
          two.over(two.smithKNm()));
    }
    Trial stocky =
        trial(
            girder("stocky"),
            FINE.withElementsPerSpacing(2)
                .withImperfections(Imperfections.NONE)
                .withCurvatures(0.3, 9));
    page.append("\nThe `stocky` box, with no imperfections and 2 elements per spacing, reaches ")
        .append(stocky.moment())
        .append(" kNm: ")
        .append(stocky.over(stocky.section().smith().plasticMomentKNm()))
        .append(
            " times its plastic moment.\nThat is summed over Smith's elements, so it leaves out the plating on the neutral axis.\n");
  }

  private void imperfections() {
    table(
        "Loss from imperfections",
        """
        One bay, with 8 elements per spacing. For three ships, the paper that the procedure follows
        (Mathematical Problems in Engineering, 2019, article 2098492) found a loss of **1 to 8 %**.
        """,
        "Girder",
        "Initial deformation",
        "Perfect, kNm",
        "Deformed, kNm",
        "Loss");
    loss(BOX, "panel only", new Imperfections(1, 0, 0));
    loss(BOX, "plate only", new Imperfections(0, 1, 0));
    loss(BOX, "stiffener only", new Imperfections(0, 0, 1));
    for (String file : List.of(BOX, girder("light-stiffeners"), girder("narrow-flanges"))) {
      loss(file, "all three", Imperfections.ALLOWABLE);
    }
  }

  private void loss(String file, String label, Imperfections scales) {
    Trial perfect = trial(file, FINE.withImperfections(Imperfections.NONE));
    Trial deformed = trial(file, FINE.withImperfections(scales));
    row(name(file), label, perfect.moment(), deformed.moment(), deformed.lossFrom(perfect));
  }

  private void pressure() {
    table(
        "Loss from lateral pressure",
        """
        The `double-bottom` girder, 8 m wide and 4.5 m deep, over an empty hold of three bays, with only 4 elements
        per spacing. The moment is that at mid-hold. The paper found a loss of **7 to 21 %** for a bulk carrier and a
        tanker, whose bottoms bear several times this pressure; its table also has a tanker in ballast at 3 %.
        """,
        "Draught, m",
        "FE, kNm",
        "Loss",
        "Without / with, which gamma_DB stands for");
    CollapseSettings coarse = FINE.withElementsPerSpacing(4);
    Trial dry = trial(girder("double-bottom"), coarse.withHold(7.2, LateralLoad.NONE));
    row("none", dry.moment(), "", "");
    for (double draughtM : new double[] {3, 4.5}) {
      Trial wet =
          trial(
              girder("double-bottom"),
              coarse.withHold(
                  7.2, new LateralLoad(OptionalDouble.of(draughtM), OptionalDouble.empty())));
      row(
          Numbers.auto(draughtM),
          wet.moment(),
          wet.lossFrom(dry),
          (wet.bound() ? "at most " : "") + dry.over(wet.momentKNm()));
    }
  }

  private Trial trial(String file, CollapseSettings settings) {
    Imperfections scales = settings.imperfections();
    List<String> parts =
        new ArrayList<>(
            List.of(name(file), settings.extent().name(), "n" + settings.elementsPerSpacing()));
    parts.add(
        "i"
            + Numbers.auto(scales.panel())
            + Numbers.auto(scales.plate())
            + Numbers.auto(scales.stiffener()));
    settings.load().draughtM().ifPresent(draughtM -> parts.add("t" + draughtM));
    return trials.computeIfAbsent(
        String.join("-", parts),
        key -> {
          var sections = ShipInput.read(Checkout.file(file), false).getSections();
          SectionCollapse section =
              CollapseStudy.of(sections, DamageChoice.INTACT, settings, List.of(Direction.HOGGING))
                  .run(directory.resolve(key), solver, Progress.NONE)
                  .sections()
                  .get(0);
          Trial trial = new Trial(section, section.runs().get(0));
          System.out.println(
              key + ": " + trial.moment() + " kNm, " + trial.run().curve().outcome());
          return trial;
        });
  }

  private static String girder(String name) {
    return "benchmarks/girders/" + name + ".csv";
  }

  private static String name(String file) {
    return file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf('.'));
  }

  private void table(String heading, String text, String... columns) {
    page.append("\n### ").append(heading).append("\n\n").append(text).append('\n');
    row((Object[]) columns);
    page.append("|---".repeat(columns.length)).append("|\n");
  }

  private void row(Object... cells) {
    for (Object cell : cells) {
      page.append("| ").append(cell).append(' ');
    }
    page.append("|\n");
  }
}
