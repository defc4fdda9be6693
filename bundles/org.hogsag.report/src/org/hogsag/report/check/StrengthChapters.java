package org.hogsag.report.check;

import java.util.Arrays;
import java.util.List;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.SingleStep;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.pictures.Drawing;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Scale;
import org.hogsag.pictures.section.SectionDrawings;
import org.hogsag.report.Page;
import org.hogsag.report.huls.HulsTables;
import org.hogsag.rules.Figure;
import org.hogsag.smith.Collapse;
import org.hogsag.smith.Direction;
import org.hogsag.smith.FailureMode;
import org.hogsag.smith.NeutralAxis;
import org.hogsag.smith.SmithResult;

/**
 * The chapters that show how a section's capacity comes about.
 *
 * @param stem starts the names of its CSV files
 */
record StrengthChapters(Page page, SectionCheck section, String stem) {

  void drawing() {
    Idealisation intact = intact();
    SectionProperties properties = intact.properties();
    NeutralAxis axis = new NeutralAxis(properties.centroidYM(), properties.neutralAxisZM(), 0);
    Drawing drawing =
        SectionDrawings.withAxis(
            SectionDrawings.byKind(intact),
            intact.topology(),
            axis,
            "elastic neutral axis",
            Ink.TEXT);
    page.figure(
        drawing,
        "The section to scale, by element type, at x = "
            + Numbers.auto(section.xM())
            + " m. Port is to the right.");
    page.table(
        WorkedChecks.figures(
            List.of(
                Figure.of(
                    "A",
                    properties.areaM2(),
                    "m2",
                    "net area, with half of each corrosion addition taken off"),
                Figure.of(
                    "z_n", properties.neutralAxisZM(), "m", "height of the elastic neutral axis"),
                Figure.of("I_y", properties.inertiaM4(), "m4", "moment of inertia"),
                Figure.of("M_p", section.huls().plasticMomentKNm(), "kNm", "plastic moment"))));
    for (ResidualCase damage : section.ruleDamages()) {
      boolean grounding = damage.kind() == ResidualCase.Kind.GROUNDING;
      // A collision takes the same steel in both directions; the worst grounding need not.
      if (grounding || damage.direction() == Direction.SAGGING) {
        Drawing damaged = SectionDrawings.damaged(intact, damage.section());
        SectionDrawings.withAxis(
            damaged,
            intact.topology(),
            damage.fixedAxis().peak().neutralAxis(),
            "rule's axis",
            Ink.TEXT);
        damage
            .freeAxis()
            .ifPresent(
                free ->
                    SectionDrawings.withAxis(
                        damaged,
                        intact.topology(),
                        free.peak().neutralAxis(),
                        "free axis",
                        Ink.BLUE));
        String word = Huls.word(damage.direction());
        page.halfFigure(
            damaged,
            damage.name()
                + (grounding ? ": the worst in " + word : "")
                + ". Neutral axes at the "
                + word
                + " peak.");
      }
    }
  }

  void curves() {
    page.figure(
        CheckCharts.momentCurvature(section),
        "Moment against curvature. A dashed line is the ultimate moment that the worst condition needs.");
    page.table(SectionTables.peaks(section.huls()));
    section.singleStep().ifPresent(this::singleStep);
    page.halfFigure(CheckCharts.neutralAxis(section), "The path of the neutral axis.");
    List<ResidualCase> shown =
        section.ruleDamages().stream()
            .filter(damage -> damage.kind() != ResidualCase.Kind.COLLISION_STARBOARD)
            .toList();
    if (!shown.isEmpty()) {
      page.halfFigure(
          CheckCharts.damaged(section, shown), "Moment against curvature after damage.");
      page.subheading("Residual moments");
      page.explanation(
          "The rule's M_UD keeps the neutral axis horizontal and allows for its rotation with C_NA. Beside it, the axis is free to move and rotate"
              + " until no horizontal moment is left. The checks use the rule's value.");
      page.table(CheckTables.residual(section), stem + "residual.csv");
    }
  }

  private void singleStep(SingleStep step) {
    page.subheading("Single-step method");
    page.paragraph("This is " + SingleStep.CAVEAT + ".");
    page.table(
        WorkedChecks.figures(
            List.of(
                Figure.of("sigma_yd", step.yieldMpa(), "N/mm2", "least yield stress of the deck"),
                Figure.of(
                    "z_dk",
                    step.deckZM(),
                    "m",
                    "mean of the deck's heights at side and at the centreline"),
                Figure.of(
                    "z_red",
                    step.neutralAxisZM(),
                    "m",
                    "neutral axis, with each deck panel's area reduced by sigma_U / sigma_yd"),
                Figure.of(
                    "I_red", step.inertiaM4(), "m4", "moment of inertia of that reduced section"),
                Figure.of(
                    "M_U",
                    step.saggingMomentKNm(),
                    "kNm",
                    "-1000 sigma_yd I_red / max(z_dk - z_red, z_red)",
                    GirderFormula.SINGLE_STEP_OT))));
  }

  void collapse() {
    page.paragraph(
        "An element collapses when it yields in tension or passes its greatest stress in compression. Members are listed by their first element to go, up to the ultimate moment.");
    for (Direction direction : List.of(Direction.HOGGING, Direction.SAGGING)) {
      SmithResult result = section.huls().curve(direction);
      List<Collapse> order = result.orderOfCollapse();
      String word = Huls.word(direction);
      page.subheading(WorkedChecks.capital(word));
      page.halfFigure(
          collapseMap(result, order),
          "The share of the ultimate " + word + " moment at which each element collapses.");
      order.stream()
          .filter(collapse -> collapse.mode() != FailureMode.ELASTO_PLASTIC)
          .findFirst()
          .ifPresent(
              first ->
                  page.halfFigure(
                      CheckCharts.shortening(intact().smith().curve(first.element())),
                      "Load-end shortening curves of the first element to buckle: no. "
                          + (first.element() + 1)
                          + ", "
                          + intact().elements().get(first.element()).name()
                          + ". The lowest governs."));
      page.table(SectionTables.collapseByMember(intact(), result), stem + word + "-collapse.csv");
    }
  }

  private Drawing collapseMap(SmithResult result, List<Collapse> order) {
    double[] percents = new double[intact().elements().size()];
    Arrays.fill(percents, Double.NaN);
    double first = 99;
    for (Collapse collapse : order) {
      if (collapse.beforePeak()) {
        percents[collapse.element()] = 100 * collapse.momentKNm() / result.peak().momentKNm();
        first = Math.min(first, percents[collapse.element()]);
      }
    }
    double least = 5 * Math.floor(first / 5);
    Scale scale = Scale.falling(least, 100);
    Drawing drawing =
        SectionDrawings.byElement(
            "Order of collapse", intact().elements(), index -> scale.ink(percents[index]));
    drawing.legend("%", scale).legend("still sound", Ink.FAINT);
    return SectionDrawings.withAxis(
        drawing,
        intact().topology(),
        result.peak().neutralAxis(),
        "neutral axis at the peak",
        Ink.TEXT);
  }

  void elements() {
    page.subheading("Scantlings");
    page.explanation(
        "The net thickness t_n50 is the gross thickness less half the corrosion addition t_c and any voluntary addition. For a longitudinal it is that of the web.");
    page.table(SectionTables.scantlings(intact()), stem + "scantlings.csv");
    page.subheading("Elements");
    page.explanation(
        "A stiffener element goes by its gross profile. b and t are the breadth and net thickness of an element's plating, and l is its span. The stresses are those at the two ultimate moments, positive in tension:"
            + " M_U = 0.1 x the sum of n x stress x area x z. The curve is the one that governs in compression: EP elasto-plastic, CR1 beam column, CR2 torsional,"
            + " CR3 and CR4 web buckling, CR5 plate buckling."
            + " A row with n = 2 stands for an element and its mirror image.");
    page.table(
        SectionTables.elements(section.huls()),
        HulsTables.elements(List.of(section.huls())),
        stem + "elements.csv");
  }

  private Idealisation intact() {
    return section.huls().idealisation();
  }
}
