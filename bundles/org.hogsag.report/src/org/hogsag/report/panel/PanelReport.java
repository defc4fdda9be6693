package org.hogsag.report.panel;

import static org.hogsag.core.units.Numbers.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.analysis.panel.PanelCheck;
import org.hogsag.analysis.panel.PanelInput;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.EffectiveSection;
import org.hogsag.buckling.PlateResult;
import org.hogsag.buckling.Reduction;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.StiffenerResult.Mode;
import org.hogsag.buckling.Stresses;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Chart;
import org.hogsag.report.Json;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.report.check.Verdicts;
import org.hogsag.rules.Figure;
import org.hogsag.smith.ElementCurve;
import org.hogsag.smith.FailureMode;

/** What {@code panel} prints and writes. */
public final class PanelReport {
  private static final int CURVE_POINTS = 120;
  private static final double LAST_RELATIVE_STRAIN = 3;

  private PanelReport() {}

  public static String text(PanelCheck check) {
    return Text.wrap("", subject(check.input()))
        + Text.wrap("", loads(check.input()))
        + "\n"
        + limitStates(check).toText("  ")
        + "\n"
        + working(check).toText("  ")
        + "\n"
        + ultimate(check).map(line -> Text.wrap("", line)).orElse("")
        + Text.findings(check.findings())
        + Text.unconfirmed(check.formulas())
        + Text.wrap("", headline(check));
  }

  public static Json json(PanelCheck check) {
    Optional<StiffenerResult> bar = check.stiffener();
    return new Json()
        .put("verdict", Verdicts.id(check.verdict()))
        .put("allowable", check.input().allowable())
        .put("governing_utilisation", check.utilisation())
        .put(
            "utilisation",
            new Json()
                .put("plate", check.plateUtilisation())
                .put("overall", bar.map(StiffenerResult::overall))
                .put("stiffener_induced", bar.map(found -> found.stiffenerInduced().utilisation()))
                .put("plate_induced", bar.map(found -> found.plateInduced().utilisation())))
        .put("ultimate_stress_MPa", check.ultimateStressMPa())
        .put("collapse_mode", check.curve().map(PanelReport::collapseMode))
        .put(
            "working",
            figures(check).stream()
                .map(
                    figure ->
                        new Json()
                            .put("symbol", figure.symbol())
                            .put("value", figure.value())
                            .put("unit", figure.unit())
                            .put("meaning", figure.source()))
                .toList())
        .findings(check.findings())
        .unconfirmed(check.formulas());
  }

  public static Page page(PanelCheck check) {
    Page page =
        new Page("Buckling of a panel", subject(check.input()))
            .verdict(Verdicts.status(check.verdict()), headline(check), loads(check.input()))
            .findings(check.findings())
            .heading("Limit states")
            .table(limitStates(check))
            .table(working(check));
    check
        .curve()
        .ifPresent(
            curve ->
                page.heading("Load-end shortening curves")
                    .figure(chart(curve), ultimate(check).orElse("")));
    return page.formulas(check.formulas());
  }

  /** Each mode's stress against the shortening, with the lowest of them. */
  public static Table curves(ElementCurve curve) {
    Table table = new Table().number("Strain over yield strain", "").number("Governing", "N/mm2");
    curve.modes().forEach(mode -> table.number(mode.label(), "N/mm2"));
    for (double relative : relativeStrains()) {
      double strain = relative * curve.yieldStrain();
      List<Object> cells = new ArrayList<>(List.of(relative, curve.compressionMPa(strain)));
      curve.modes().forEach(mode -> cells.add(curve.compressionMPa(mode, strain)));
      table.row(cells.toArray());
    }
    return table;
  }

  private static Chart chart(ElementCurve curve) {
    Chart chart = new Chart("Shortening over the yield strain", "Compression (N/mm\u00b2)");
    double[] strains = relativeStrains();
    for (FailureMode mode : curve.modes()) {
      chart.line(
          mode.label(),
          strains,
          DoubleStream.of(strains)
              .map(relative -> curve.compressionMPa(mode, relative * curve.yieldStrain()))
              .toArray());
    }
    return chart;
  }

  private static double[] relativeStrains() {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToDouble(i -> LAST_RELATIVE_STRAIN * i / CURVE_POINTS)
        .toArray();
  }

  private static String headline(PanelCheck check) {
    return check.verdict()
        + ": the buckling utilisation is "
        + Numbers.utilisation(check.utilisation())
        + ", and "
        + rounded(check.input().allowable())
        + " is allowed.";
  }

  private static String subject(PanelInput input) {
    return "Plate %s x %s m, %s mm net, yield %s N/mm2"
            .formatted(
                rounded(input.spanM()),
                rounded(input.spacingM()),
                rounded(input.thicknessMm()),
                rounded(input.yieldMPa()))
        + (input.radiusM().isPresent()
            ? ", radius " + rounded(input.radiusM().getAsDouble()) + " m"
            : "")
        + (input.edges() == Edges.SIMPLY_SUPPORTED ? "" : ", " + words(input.edges()))
        + input
            .stiffening()
            .map(
                bars -> "; " + bars.profile() + ", " + words(bars.ends()) + "; UR " + bars.method())
            .orElse("; unstiffened; UR S35")
        + ", Method "
        + input.method();
  }

  private static String loads(PanelInput input) {
    Stresses stresses = input.stresses();
    return "sx = %s, sy = %s, tau = %s N/mm2, compression positive; pressure %s kN/m2; S = %s"
        .formatted(
            rounded(stresses.xMPa()),
            rounded(stresses.yMPa()),
            rounded(stresses.shearMPa()),
            rounded(input.pressureKPa()),
            rounded(input.safety()));
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static Optional<String> ultimate(PanelCheck check) {
    return check
        .curve()
        .map(
            curve ->
                "In Smith's method it carries at most "
                    + Numbers.plain(check.ultimateStressMPa().orElseThrow(), 1)
                    + " N/mm2 along x alone ("
                    + collapseMode(curve)
                    + ").");
  }

  private static String collapseMode(ElementCurve curve) {
    return curve.governingMode(curve.collapseShortening()).label();
  }

  private static Table limitStates(PanelCheck check) {
    boolean old =
        check
            .input()
            .stiffening()
            .filter(bars -> bars.method() == StiffenerMethod.S11A)
            .isPresent();
    Table table = new Table().text("Limit state").utilisation("Utilisation").text("Clause");
    row(
        table,
        check,
        "Plate",
        check.plateUtilisation(),
        old ? "UR S11A Annex 2, 2" : "UR S35 Sec 5 [2.2]");
    check
        .stiffener()
        .ifPresent(
            bar -> {
              String clause = old ? "UR S11A Annex 2, 4" : "UR S35 Sec 5 [2.3]";
              row(
                  table,
                  check,
                  "Overall panel",
                  bar.overall(),
                  old ? "UR S11A Annex 2, 3" : "UR S35 Sec 5 [2.1]");
              row(table, check, "Stiffener induced", bar.stiffenerInduced().utilisation(), clause);
              row(table, check, "Plate induced", bar.plateInduced().utilisation(), clause);
              if (bar.inertiaRatio() > 1) {
                row(table, check, "Least inertia", bar.inertiaRatio(), clause);
              }
            });
    return table;
  }

  private static void row(
      Table table, PanelCheck check, String name, double utilisation, String clause) {
    table.markedRow(
        utilisation > check.input().allowable() ? Status.FAIL : Status.PLAIN,
        name,
        utilisation,
        clause);
  }

  private static Table working(PanelCheck check) {
    Table table =
        new Table().symbols("Symbol").number("Value", "").symbols("Unit").symbols("Meaning");
    figures(check)
        .forEach(
            figure -> table.row(figure.symbol(), figure.value(), figure.unit(), figure.source()));
    return table;
  }

  private static List<Figure> figures(PanelCheck check) {
    List<Figure> figures = new ArrayList<>();
    PlateResult plate = check.plate();
    figures.add(
        Figure.of(
            "sigma_E",
            check.panel().referenceStressMPa(),
            "N/mm2",
            "reference stress of the flat plate"));
    figures.add(Figure.factor("F_long", check.panel().longFactor(), "restraint by the stiffeners"));
    add(figures, "x", plate.x(), "along x");
    add(figures, "y", plate.y(), "along y");
    add(figures, "t", plate.shear(), "in shear");
    check
        .curved()
        .ifPresent(
            curved -> {
              add(figures, "ax", curved.axial(), "of the curved plate, axial");
              add(figures, "tg", curved.tangential(), "of the curved plate, tangential");
              add(figures, "tc", curved.shear(), "of the curved plate, in shear");
            });
    check
        .stiffener()
        .ifPresent(
            bar -> {
              EffectiveSection section = bar.section();
              Mode top = bar.stiffenerInduced();
              figures.addAll(
                  List.of(
                      Figure.of("b_eff", section.breadthMm(), "mm", "effective breadth of plating"),
                      Figure.of(
                          "I", section.inertiaMm4() / 1e4, "cm4", "inertia with that plating"),
                      Figure.of(
                          "Z_SI",
                          section.topModulusMm3() / 1e3,
                          "cm3",
                          "modulus at the top of the stiffener"),
                      Figure.of(
                          "Z_PI", section.plateModulusMm3() / 1e3, "cm3", "modulus at the plating"),
                      Figure.of("sigma_a", bar.axialMPa(), "N/mm2", "effective axial stress"),
                      Figure.of(
                          "sigma_bSI",
                          top.bendingMPa(),
                          "N/mm2",
                          "bending at the top, under the loads as given"),
                      Figure.of(
                          "sigma_w", top.warpingMPa(), "N/mm2", "warping at the top, likewise"),
                      Figure.of(
                          "sigma_bPI",
                          bar.plateInduced().bendingMPa(),
                          "N/mm2",
                          "bending at the plating, likewise")));
            });
    return figures;
  }

  private static void add(List<Figure> figures, String index, Reduction reduction, String how) {
    figures.add(Figure.factor("K_" + index, reduction.bucklingFactor(), "buckling factor " + how));
    figures.add(Figure.factor("C_" + index, reduction.factor(), "reduction factor " + how));
  }
}
