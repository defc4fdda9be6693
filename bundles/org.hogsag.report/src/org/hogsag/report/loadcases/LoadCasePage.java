package org.hogsag.report.loadcases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Symbol;
import org.hogsag.report.Html;
import org.hogsag.report.Markup;
import org.hogsag.report.Page;
import org.hogsag.report.Status;

/** The summary of a set of load cases. */
public final class LoadCasePage {
  /** With no more cases than this, each starts unfolded. */
  private static final int MOST_UNFOLDED = 12;

  /** A horizontal moment under this share of the wave moment is not worth a diagram. */
  private static final double NEGLIGIBLE = 1e-3;

  private LoadCasePage() {}

  public static Page of(WrittenCases written) {
    LoadCasePlan plan = written.plan();
    MeshLoader loader = written.loader();
    List<CaseResult> results = written.results();
    Page page =
        new Page(
                "FE load cases, hold " + plan.holdName(),
                plan.shipName() + ". " + written.exporter().label() + " decks.")
            .verdict(
                Status.PLAIN,
                LoadCaseText.count(results.stream().map(CaseResult::loadCase).toList()),
                plan.basis())
            .findings(written.findings())
            .notes(Status.WARNING, "Assumed", plan.assumptions())
            .heading("Model")
            .paragraph(LoadCaseText.model(written) + " " + ends(plan, loader))
            .list(written.notes())
            .heading("Loaded faces");
    new FacePictures(loader).addTo(page);
    if (!written.balances().isEmpty()) {
      page.paragraph(
              "The static pressures and shear, summed over the mesh, against the displacement of the section and the mid hold's cargo. The rule takes a full hold's surface from the section and ignores upper stools (KC 1025), so that weight exceeds the one of the typed volume.")
          .table(LoadCaseTables.balances(written.balances()));
    }
    PressureSketch sketch = new PressureSketch(loader, plan.region().section().bounds(), results);
    Map<String, ?> values =
        Map.of(
            "outline", sketch.outline(),
            "open", results.size() <= MOST_UNFOLDED,
            "cases", results.stream().map(result -> values(written, sketch, result)).toList());
    return page.heading("Loading patterns")
        .table(LoadCaseTables.patterns(plan.region(), results))
        .heading("Pressures and diagrams")
        .paragraph(
            "Click a case to unfold it. The section shows the pressure on each element at the middle of the hold, on the side that it"
                + " pushes from, with port to the right and one scale for all cases. The diagrams show the local loads alone (dashed)"
                + " and after adjustment (solid), with x in m at the bulkheads and a dot at each target.")
        .add(Html.render(LoadCasePage.class, "cases.mustache", values))
        .heading("Targets")
        .paragraph(
            "Hogging is positive, and so is a horizontal moment that puts starboard in tension. The achieved moment, the horizontal"
                + " moment, the shear force and the torque follow by statics from the loads as they are applied, each at the place of its own target.")
        .table(LoadCaseTables.results(results), "loadcases.csv")
        .formulas(written.formulas());
  }

  private static String ends(LoadCasePlan plan, MeshLoader loader) {
    return "Its ends, at x = "
        + Numbers.plain(loader.boundaries().aftXM(), 2)
        + " and "
        + Numbers.plain(loader.boundaries().foreXM(), 2)
        + " m, "
        + plan.rules().endsInWords()
        + ", z = "
        + Numbers.plain(loader.section().neutralAxisM(), 3)
        + " m.";
  }

  private static Map<String, ?> values(
      WrittenCases written, PressureSketch sketch, CaseResult result) {

    List<Markup> diagrams = new ArrayList<>();
    diagrams.add(
        diagram(
            written,
            result,
            "Vertical moment, MNm",
            Goal.Quantity.MOMENT,
            StationForces::momentKNm));
    diagrams.add(
        diagram(
            written,
            result,
            "Vertical shear force, MN",
            Goal.Quantity.SHEAR,
            StationForces::shearKN));
    double leastKNm = NEGLIGIBLE * result.loadCase().target().referenceKNm();
    if (Stream.concat(result.before().stream(), result.after().stream())
        .anyMatch(forces -> Math.abs(forces.horizontalKNm()) > leastKNm)) {
      diagrams.add(
          diagram(
              written,
              result,
              "Horizontal moment, MNm",
              Goal.Quantity.HORIZONTAL_MOMENT,
              StationForces::horizontalKNm));
    }
    if (result.loadCase().target().torqueKNm().orElse(0) != 0) {
      double aboveM =
          result.target(Goal.Quantity.TORQUE).orElseThrow().goal().axisZM()
              - written.loader().section().neutralAxisM();
      diagrams.add(
          diagram(
              written,
              result,
              "Torque about the shear centre, MNm",
              Goal.Quantity.TORQUE,
              forces -> forces.torqueAboutKNm(aboveM)));
    }
    return Map.of(
        "id",
        result.loadCase().id(),
        "title",
        result.loadCase().title(),
        "target",
        Numbers.grouped(result.loadCase().target().momentKNm(), 0),
        "adjustment",
        adjustment(result),
        "sketch",
        sketch.values(result),
        "diagrams",
        diagrams);
  }

  /** One hull girder force along the model, in thousands, before and after adjustment. */
  private static Markup diagram(
      WrittenCases written,
      CaseResult result,
      String title,
      Goal.Quantity quantity,
      ToDoubleFunction<StationForces> force) {
    double[] xsM = written.loader().stationsM().stream().mapToDouble(xM -> xM).toArray();
    ToDoubleFunction<StationForces> mega = forces -> force.applyAsDouble(forces) / 1000;
    Chart chart =
        new Chart("x, m", title)
            .fitAxes()
            .ticksAt(written.plan().region().bulkheadsM())
            .line("", new double[] {xsM[0], xsM[xsM.length - 1]}, new double[2])
            .colour(Ink.FAINT)
            .width(1)
            .line("", xsM, result.after().stream().mapToDouble(mega).toArray())
            .colour(Ink.BLUE)
            .dashed("", xsM, result.before().stream().mapToDouble(mega).toArray())
            .colour(Ink.VERMILION);
    result.targets().stream()
        .filter(met -> met.goal().quantity() == quantity && !met.goal().limit())
        .forEach(
            met -> chart.pin(met.goal().xM(), met.goal().value() / 1000, Symbol.DOT, Ink.TEXT));
    return Html.picture(chart, 460, 180);
  }

  private static String adjustment(CaseResult result) {
    String local =
        "At x = "
            + Numbers.plain(result.xM(), 2)
            + " m the local loads give "
            + Numbers.grouped(result.local().momentKNm(), 0)
            + " kNm ("
            + Numbers.grouped(result.beamFormulaKNm(), 0)
            + " kNm by the rule's beam formula, which omits lengthwise forces). ";
    if (result.method() == Method.SUPERIMPOSITION) {
      return local + "The rest is superimposed on the results.";
    }
    return local
        + result.steps().stream().map(step -> step + " ").collect(Collectors.joining())
        + "End moments about y and z: aft "
        + Numbers.grouped(result.ends().aftKNm().getY(), 0)
        + " and "
        + Numbers.grouped(result.ends().aftKNm().getZ(), 0)
        + " kNm, fore "
        + Numbers.grouped(result.ends().foreKNm().getY(), 0)
        + " and "
        + Numbers.grouped(result.ends().foreKNm().getZ(), 0)
        + " kNm.";
  }
}
