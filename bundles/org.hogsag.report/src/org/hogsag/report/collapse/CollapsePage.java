package org.hogsag.report.collapse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.collapse.SectionCollapse;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Page;
import org.hogsag.report.Table;
import org.hogsag.report.mesh.MeshPicture;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;

/** The HTML of a collapse analysis: a report of its own, or chapters of another. */
public final class CollapsePage {
  /** The largest deflection is drawn as this share of a bay or of the depth, whichever is less. */
  private static final double DRAWN_DEFLECTION = 0.05;

  /** More steps than these are drawn as a line alone. */
  private static final int MOST_POINTS = 80;

  /** Pale where nothing moves, so that the mesh shows the shape. */
  private static final List<Ink> BANDS =
      List.of(
          Ink.GRID,
          Ink.PAPER.blend(Ink.ORANGE, 0.45),
          Ink.ORANGE,
          Ink.VERMILION,
          Ink.TEXT.blend(Ink.VERMILION, 0.5));

  private CollapsePage() {}

  public static Page of(String shipName, CollapseResult result) {
    Page page = new Page("Nonlinear collapse", shipName);
    part(result).addTo(page);
    return page;
  }

  /** A chapter for each section. */
  public static Page.Part part(CollapseResult result) {
    return page -> {
      for (SectionCollapse section : result.sections()) {
        page.heading("Nonlinear collapse of section " + section.girder().title())
            .paragraph(
                "A shell model with elastic-plastic steel and large deflection, bent by its plane ends in "
                    + result.solver().label()
                    + ". It is a second opinion on Smith's method, and enters no rule check.")
            .table(CollapseText.moments(section))
            .findings(section.findings())
            .figure(
                chart(section, "Nonlinear FE", "Smith"),
                "Moment against mean curvature. Hogging is positive.");
        for (CollapseRun run : section.runs()) {
          shape(section, run)
              .ifPresent(picture -> page.figure(picture.svg(), caption(section, run)));
        }
        page.subheading("The model").list(CollapseText.description(section));
        page.subheading("The steps").table(steps(section), "collapse.csv");
      }
      page.formulas(result.formulas());
    };
  }

  /** The nonlinear curves beside Smith's. */
  static Chart chart(SecondOpinion section, String label, String ruleLabel) {
    Chart chart = new Chart("Curvature, 1/km", "Moment, kNm");
    boolean first = true;
    for (CollapseRun run : section.runs()) {
      List<Step> steps = run.curve().points();
      CurvePoint peak = section.smith().curve(run.direction()).peak();
      double shownPerM =
          1.25
              * Math.max(
                  Math.abs(run.curve().last().curvaturePerM()), Math.abs(peak.curvaturePerM()));
      List<CurvePoint> smith =
          section.smith().curve(run.direction()).points().stream()
              .filter(point -> Math.abs(point.curvaturePerM()) <= shownPerM)
              .toList();
      chart
          .dashed(
              first ? ruleLabel : "",
              smith.stream().mapToDouble(point -> 1e3 * point.curvaturePerM()).toArray(),
              smith.stream().mapToDouble(CurvePoint::momentKNm).toArray())
          .colour(Ink.BLUE);
      double[] perKm = steps.stream().mapToDouble(step -> 1e3 * step.curvaturePerM()).toArray();
      double[] kNm = steps.stream().mapToDouble(Step::momentKNm).toArray();
      if (steps.size() > MOST_POINTS) {
        chart.line(first ? label : "", perKm, kNm);
      } else {
        chart.lineWithPoints(first ? label : "", perKm, kNm);
      }
      chart.colour(Ink.VERMILION);
      first = false;
    }
    return chart;
  }

  /** The shape at the last step, seen from the compressed side; empty for Abaqus. */
  public static Optional<MeshPicture> shape(SectionCollapse section, CollapseRun run) {
    if (run.displacementsM().isEmpty()) {
      return Optional.empty();
    }
    Mesh mesh = section.model().mesh();
    List<Vector3D> movesM = run.displacementsM();
    double bandM = largestM(run) / BANDS.size();
    double scale = scale(section, run);
    MeshPicture picture =
        new MeshPicture(mesh, "Collapsed shape in " + Huls.word(run.direction()))
            .from(-28, run.direction() == Direction.HOGGING ? -28 : 28)
            .displaced(node -> movesM.get(node).scalarMultiply(scale))
            .colours(
                element -> {
                  double deflectionM =
                      IntStream.of(mesh.nodes(element))
                          .mapToDouble(node -> acrossM(movesM.get(node)))
                          .max()
                          .orElseThrow();
                  return BANDS.get(Math.min(BANDS.size() - 1, (int) (deflectionM / bandM)));
                });
    for (int band = 0; band < BANDS.size(); band++) {
      String upTo = Numbers.plain(1e3 * bandM * (band + 1), bandM < 0.001 ? 2 : 1) + " mm";
      picture.key((band == 0 ? "Deflection up to " : "") + upTo, BANDS.get(band));
    }
    return Optional.of(picture);
  }

  public static String caption(SectionCollapse section, CollapseRun run) {
    CollapseCurve curve = run.curve();
    return (curve.outcome() == Outcome.LOWER_BOUND
            ? "Shape at the last step of "
            : "Collapsed shape in ")
        + Huls.word(run.direction())
        + ", from "
        + (run.direction() == Direction.HOGGING ? "below" : "above")
        + ", with displacements times "
        + Numbers.auto(scale(section, run))
        + (section.model().halved() ? ". The near end is the plane of symmetry." : ".");
  }

  private static double scale(SectionCollapse section, CollapseRun run) {
    double sizeM =
        Math.min(section.model().lengthM(), section.model().mesh().bounds().sizeM().getZ());
    return Math.max(1, Math.rint(DRAWN_DEFLECTION * sizeM / largestM(run)));
  }

  private static double largestM(CollapseRun run) {
    return run.displacementsM().stream().mapToDouble(CollapsePage::acrossM).reduce(1e-6, Math::max);
  }

  private static double acrossM(Vector3D moveM) {
    return Math.hypot(moveM.getY(), moveM.getZ());
  }

  static Table steps(SecondOpinion section) {
    Table table =
        new Table().text("Direction").number("Curvature", "1/km", 4).number("Moment", "kNm", 1);
    for (CollapseRun run : section.runs()) {
      for (Step step : run.curve().points()) {
        table.row(Huls.word(run.direction()), 1e3 * step.curvaturePerM(), step.momentKNm());
      }
    }
    return table;
  }
}
