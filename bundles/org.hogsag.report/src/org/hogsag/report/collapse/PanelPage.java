package org.hogsag.report.collapse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hogsag.analysis.panels.PanelCollapse;
import org.hogsag.analysis.panels.PanelResult;
import org.hogsag.analysis.panels.PanelRow;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Page;

/** The HTML of the panel method. */
public final class PanelPage {
  /** The rule's curves are drawn to 2.5 yield strains, in so many steps to each. */
  private static final int STEPS = 20;

  private static final int POINTS = 5 * STEPS / 2 + 1;

  private PanelPage() {}

  public static Page of(String shipName, PanelResult result) {
    Page page = new Page("Collapse on the panels' FE curves", shipName);
    for (PanelCollapse section : result.sections()) {
      page.heading("Section " + section.girder().title())
          .paragraph(
              "Smith's method, with each element's load-end shortening curve from nonlinear FE in CalculiX. It is a second opinion on the rule's curves, and enters no rule check.")
          .table(PanelText.moments(section))
          .paragraph(PanelText.flattery(section))
          .findings(section.findings())
          .figure(
              CollapsePage.chart(section, "On the FE curves", "On the rule's curves"),
              "Moment against curvature. Hogging is positive.")
          .subheading("The panels")
          .table(PanelText.panels(section, true), "panels.csv")
          .list(PanelText.description(section))
          .subheading("Their curves");
      PanelText.ordered(section).forEach(row -> page.halfFigure(chart(row), caption(row)));
    }
    return page.formulas(result.formulas());
  }

  /** A panel's curve beside the rule's. */
  public static Chart chart(PanelRow row) {

    double[] strains = IntStream.range(0, POINTS).mapToDouble(i -> (double) i / STEPS).toArray();
    return new Chart("Shortening over yield strain", "Compression, N/mm2")
        .dashed("Rule", strains, Arrays.stream(strains).map(row::ruleMPa).toArray())
        .colour(Ink.BLUE)
        .lineWithPoints(
            row.curve().converged() ? "FE" : "FE, not converged and not used",
            row.curve().strains().stream().mapToDouble(Double::doubleValue).toArray(),
            row.curve().stresses().stream().mapToDouble(share -> share * row.yieldMPa()).toArray())
        .colour(Ink.VERMILION);
  }

  public static String caption(PanelRow row) {
    return "Panel "
        + row.number()
        + ", "
        + row.name()
        + ": "
        + PanelText.scantlings(row.panel())
        + ".";
  }
}
