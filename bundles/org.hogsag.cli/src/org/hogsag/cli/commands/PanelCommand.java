package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.panel.PanelCheck;
import org.hogsag.analysis.panel.PanelInput;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.Ends;
import org.hogsag.buckling.PlateMethod;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.Stresses;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.profile.Profile;
import org.hogsag.report.Csv;
import org.hogsag.report.panel.PanelReport;
import org.hogsag.smith.ElementCurve;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hogsag panel}. */
@NonNullByDefault({})
@Command(
    description = {
      "Check one plate panel and its stiffeners for buckling.",
      "Scantlings are net. x runs along the span, and compression is positive."
    },
    sortOptions = false)
public final class PanelCommand implements Callable<Integer> {
  private static final double MOST_MPA = 2000;
  private static final List<String> STIFFENER_OPTIONS =
      List.of(
          "--pressure",
          "--stiffener-yield",
          "--tripping-span",
          "--ends",
          "--rules",
          "--no-poisson");

  @Spec private CommandSpec spec;

  @Option(
      names = "--spacing",
      required = true,
      paramLabel = "M",
      description = "Between the stiffeners.")
  private double spacingM;

  @Option(
      names = "--span",
      required = true,
      paramLabel = "M",
      description = "Between the primary members.")
  private double spanM;

  @Option(names = "--t", required = true, paramLabel = "MM", description = "The plate's thickness.")
  private double thicknessMm;

  @Option(names = "--yield", required = true, paramLabel = "MPA", description = "The yield stress.")
  private double yieldMPa;

  @Option(
      names = "--profile",
      paramLabel = "TEXT",
      description =
          "The stiffener, such as 'T 350x12+150x18'. Without it the plate is checked alone.")
  private String profile;

  @Option(names = "--sx", paramLabel = "MPA", description = "The greatest stress along the span.")
  private double xMPa;

  @Option(names = "--sy", paramLabel = "MPA", description = "The greatest stress across it.")
  private double yMPa;

  @Option(names = "--tau", paramLabel = "MPA", description = "The shear stress.")
  private double shearMPa;

  @Option(
      names = "--pressure",
      paramLabel = "KPA",
      description = "Positive on the plate's side, negative on the stiffener's.")
  private double pressureKPa;

  @Option(
      names = "--psi-x",
      paramLabel = "RATIO",
      description = "The least sx over the greatest (default 1).")
  private double psiX = 1;

  @Option(
      names = "--psi-y",
      paramLabel = "RATIO",
      description = "The least sy over the greatest (default 1).")
  private double psiY = 1;

  @Option(
      names = "--stiffener-yield",
      paramLabel = "MPA",
      description = "If it is not the plate's.")
  private Double stiffenerYieldMPa;

  @Option(
      names = "--tripping-span",
      paramLabel = "M",
      description = "The largest gap between tripping brackets and supports.")
  private Double trippingSpanM;

  @Option(
      names = "--ends",
      paramLabel = "ENDS",
      description = "continuous (default), one-sniped or both-sniped.")
  private String ends = "continuous";

  @Option(
      names = "--rules",
      paramLabel = "S35|S11A",
      description = "The stiffener method (default S35).")
  private StiffenerMethod rules = StiffenerMethod.S35;

  @Option(
      names = "--method",
      paramLabel = "A|B",
      description = "A (default): the plate's edges stay straight. B: they may pull in.")
  private PlateMethod method = PlateMethod.A;

  @Option(
      names = "--edges",
      paramLabel = "EDGES",
      description =
          "Of a plate alone: simply-supported (default), long-clamped, short-clamped, all-clamped, long-free, long-free-at-greatest, long-free-and-clamped, or the last three with short.")
  private String edges = "simply-supported";

  @Option(
      names = "--radius",
      paramLabel = "M",
      description =
          "Of a plate alone that is one curved field, such as a bilge strake. The spacing is its arc.")
  private Double radiusM;

  @Option(
      names = "--no-poisson",
      description = "The stiffener carries all of sx, not sx - 0.3 sy as in an FE model.")
  private boolean noPoisson;

  @Option(names = "--safety", paramLabel = "S", description = "The safety factor (default 1).")
  private double safety = 1;

  @Option(
      names = "--allowable",
      paramLabel = "ETA",
      description = "The allowable utilisation (default 1).")
  private double allowable = 1;

  @Option(
      names = "--curves",
      paramLabel = "FILE.csv",
      description = "Write the load-end shortening curves.")
  private Path curves;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with the curves.")
  private Path report;

  @Option(
      names = "--strict",
      description = "Exit with 1 also if the panel is outside what the formulas are for.")
  private boolean strict;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    requireConsistent();
    PanelCheck check = PanelCheck.run(input());
    if (curves != null) {
      ElementCurve curve =
          check
              .curve()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--curves: Smith's method has curves for a stiffener with its plating, and for a flat, supported plate whose span is its short side"));
      Csv.write(PanelReport.curves(curve), curves);
    }
    if (report != null) {
      PanelReport.page(check).write(report);
    }
    new Printer(spec).print(json, () -> PanelReport.json(check), () -> PanelReport.text(check));
    return ExitCodes.of(check.verdict(), Verdict.INCOMPLETE, strict);
  }

  private void requireConsistent() {
    if (curves != null && report != null && SameFile.is(curves, report)) {
      throw new InputException(report + ": two outputs have this name");
    }
    for (String option : STIFFENER_OPTIONS) {
      if (profile == null && given(option) && !(option.equals("--pressure") && pressureKPa == 0)) {
        throw new InputException(option + " bears on the stiffener only, and needs --profile");
      }
    }
    if (profile != null && (given("--edges") || radiusM != null)) {
      throw new InputException(
          "--edges and --radius are for a plate alone, and go without --profile");
    }
    if (radiusM != null && (given("--edges") || given("--method"))) {
      throw new InputException("--radius goes without --edges and --method");
    }
    if (rules == StiffenerMethod.S11A && trippingSpanM != null) {
      throw new InputException("--tripping-span: UR S11A gives no credit for tripping brackets");
    }
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private PanelInput input() {
    return new PanelInput(
        within("--spacing", spacingM, 0.01, 50, " m"),
        within("--span", spanM, 0.01, 50, " m"),
        within("--t", thicknessMm, 0.5, 300, " mm"),
        within("--yield", yieldMPa, 100, 1200, " N/mm2"),
        radiusM == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(within("--radius", radiusM, spacingM / (2 * Math.PI), 500, " m")),
        Optional.ofNullable(profile).map(this::stiffening),
        method,
        constant("--edges", edges, Edges.values()),
        new Stresses(
            within("--sx", xMPa, -MOST_MPA, MOST_MPA, " N/mm2"),
            within("--sy", yMPa, -MOST_MPA, MOST_MPA, " N/mm2"),
            within("--tau", shearMPa, -MOST_MPA, MOST_MPA, " N/mm2"),
            ratio("--psi-x", psiX, xMPa),
            ratio("--psi-y", psiY, yMPa)),
        within("--pressure", pressureKPa, -10_000, 10_000, " kN/m2"),
        within("--safety", safety, 1, 10, ""),
        within("--allowable", allowable, 0.1, 1, ""));
  }

  private PanelInput.Stiffening stiffening(String text) {
    try {
      Profile parsed = Profile.parse(text);
      within("--profile: the height", parsed.heightMm(), 5, 5000, " mm");
      PanelInput.Stiffening bars =
          new PanelInput.Stiffening(
              parsed,
              within(
                  "--stiffener-yield",
                  Objects.requireNonNullElse(stiffenerYieldMPa, yieldMPa),
                  100,
                  1200,
                  " N/mm2"),
              within(
                  "--tripping-span",
                  Objects.requireNonNullElse(trippingSpanM, spanM),
                  0.01,
                  spanM,
                  " m"),
              constant("--ends", ends, Ends.values()),
              rules,
              !noPoisson);
      // Refuses a profile with a size of 0.
      bars.net();
      return bars;
    } catch (IllegalArgumentException e) {
      throw new InputException("--profile: " + e.getMessage(), e);
    }
  }

  private static double ratio(String option, double psi, double greatestMPa) {
    if (psi != 1 && greatestMPa <= 0) {
      throw new InputException(
          option + " needs a compressive, that is positive, stress to go with it");
    }
    return within(option, psi, -100, 1, "");
  }

  private static double within(
      String option, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          option
              + " must be from "
              + Numbers.number(least)
              + " to "
              + Numbers.number(most)
              + unit
              + ", but is "
              + Numbers.rounded(value));
    }
    return value;
  }

  private static <E extends @NonNull Enum<E>> E constant(String option, String text, E[] all) {
    List<String> names =
        Stream.of(all).map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    int at = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (at < 0) {
      throw new InputException(
          option + ": " + Labels.quoted(text) + " is not one of " + String.join(", ", names));
    }
    return all[at];
  }
}
