package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Symbol;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.ElementCurve;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.FailureMode;
import org.hogsag.smith.Stiffener;
import org.hogsag.ui.edits.Plates;

/** An element's inputs in words, and its load-end shortening curves. */
final class ElementFacts {
  private static final int CURVE_POINTS = 120;
  private static final double LEAST_RELATIVE_STRAIN = 3;

  private ElementFacts() {}

  static String rule(Element element) {
    return element.rule().description() + " (" + element.rule().source() + ").";
  }

  static String inputs(Element element) {
    List<String> lines = new ArrayList<>();
    CurveInput input = element.smith().input();
    if (input instanceof CurveInput.StiffenerElement bar) {
      Stiffener net = bar.stiffener();
      lines.add(
          say(
              "Plating: s %s m, net t %s mm, ReH %s N/mm\u00b2",
              bar.plating().breadthM(), bar.plating().thicknessMm(), bar.plating().yieldMPa()));
      lines.add(
          say("Stiffener, net: web %s \u00d7 %s", net.webHeightMm(), net.webThicknessMm())
              + (net.flangeBreadthMm() > 0
                  ? say(", flange %s \u00d7 %s", net.flangeBreadthMm(), net.flangeThicknessMm())
                  : "")
              + say(" mm, ReH %s N/mm\u00b2", net.yieldMPa()));
      lines.add(say("Span %s m, for tripping %s m", bar.spanM(), bar.trippingSpanM()));
    } else if (input instanceof CurveInput.PlateElement panel) {
      lines.add(
          say(
              "Panel: s %s m, l %s m, net t %s mm, ReH %s N/mm\u00b2",
              panel.spacingM(), panel.longSideM(), panel.thicknessMm(), panel.yieldMPa()));
    } else if (input instanceof CurveInput.HardCorner corner) {
      lines.add(say("ReH %s N/mm\u00b2; it does not buckle", corner.yieldMPa()));
    }
    lines.add(
        say(
            "Net area %s cm\u00b2 at y %s, z %s m; %s m of plating",
            element.areaM2() * 1e4,
            Plates.tidy(element.centroid().yM()),
            Plates.tidy(element.centroid().zM()),
            element.plating().stream().mapToDouble(Extent::lengthM).sum()));
    element.plating().stream()
        .map(Extent::segment)
        .map(
            segment ->
                say(
                        "Gross t %s mm, tc %s mm",
                        segment.grossThicknessMm(), segment.corrosion().additionMm())
                    + " ("
                    + segment.corrosion().reason()
                    + ")")
        .distinct()
        .forEach(lines::add);
    return String.join("\n", lines);
  }

  /** Every curve that applies, with the element's state on the lowest. Compression is positive. */
  static Chart chart(ElementCurve curve, ElementState state) {
    double now = -state.strain() / curve.yieldStrain();
    double from = Math.min(0, now);
    double to = Math.max(LEAST_RELATIVE_STRAIN, now);
    double[] strains =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
            .toArray();
    FailureMode governing = curve.governingMode(curve.collapseShortening());
    Chart chart = new Chart("Shortening / yield strain", "Compression [N/mm\u00b2]");
    curve.modes().stream()
        .sorted(Comparator.comparing(mode -> mode == governing))
        .forEach(
            mode ->
                chart
                    .line(
                        mode.label() + (mode == governing ? " (governs)" : ""),
                        strains,
                        DoubleStream.of(strains)
                            .map(strain -> curve.compressionMPa(mode, strain * curve.yieldStrain()))
                            .toArray())
                    .colour(Ink.of(mode))
                    .width(mode == governing ? 3 : 1));
    return chart.pin(now, -state.stressMPa(), Symbol.RING, Ink.TEXT);
  }

  private static String say(String pattern, double... values) {
    return String.format(
        Locale.ROOT, pattern, DoubleStream.of(values).mapToObj(Numbers::auto).toArray());
  }
}
