package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.SimplifiedRoute;
import org.hogsag.analysis.damage.Residual;
import org.hogsag.analysis.damage.UserDamage;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.damage.DamagePage;
import org.hogsag.report.damage.DamageTables;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSets;
import org.hogsag.smith.SmithSettings;

/** The report of a check, as one HTML page. */
public final class CheckPage {
  private final Ship ship;
  private final ShipCheck result;
  private final GirderLoads loads;
  private final Page page;

  private CheckPage(Ship ship, ShipCheck result) {
    this.ship = ship;
    this.result = result;
    loads = GirderLoads.of(ship);
    page =
        new Page(
            result.name().isBlank() ? "Hull girder check" : result.name(),
            (Verdicts.withMembers(result)
                    ? "Check of the hull girder and its members by "
                    : "Hull girder check by ")
                + result.rules().id()
                + ", the "
                + result.rules().title());
  }

  /**
   * Of a ship as it was when it was checked.
   *
   * @param extras further chapters, which come last
   */
  public static Page of(Ship ship, ShipCheck result, List<Page.Part> extras, Progress progress) {
    CheckPage report = new CheckPage(ship, result);
    report.verdict();
    report.alongTheShip();
    for (int index = 0; index < result.sections().size(); index++) {
      progress.checkCancelled();
      progress.report("Writing the report", (double) index / result.sections().size());
      report.section(index, progress);
    }
    extras.forEach(part -> part.addTo(report.page));
    return report.page.formulas(result.formulas());
  }

  private void verdict() {
    page.verdict(
        Verdicts.status(result.verdict()),
        Verdicts.headline(result),
        Verdicts.governing(result) + " " + String.join(" ", Verdicts.limits(result)));
    page.notes(
        Status.WARNING,
        "Not checked",
        Verdicts.notChecked(result).stream().map(WorkedChecks::capital).toList());
    page.findings(result.findings());
    for (int index = 0; index < result.sections().size(); index++) {
      SectionCheck section = result.sections().get(index);
      page.subheading(Verdicts.title(section));
      page.table(
          CheckTables.summary(section),
          CheckTables.full(section),
          CheckCsv.stem(index, section) + "checks.csv");
      CheckTables.defaultsNote(section).ifPresent(page::paragraph);
      if (!section.members().isEmpty()) {
        page.table(MemberTables.summary(section));
      }
    }
  }

  private void alongTheShip() {
    page.heading("Along the ship");
    LengthCharts.addTo(page, result, loads.dimensions().lengthM());
    Verdicts.loadings(result)
        .ifPresent(
            line ->
                page.subheading("Loading conditions")
                    .paragraph(line)
                    .table(CheckTables.loadings(result), "loadings.csv"));
  }

  private void section(int index, Progress progress) {
    SectionCheck section = result.sections().get(index);
    Section model = section.plan().section();
    String stem = CheckCsv.stem(index, section);
    String of = result.sections().size() > 1 ? ": " + section.name() : "";
    StrengthChapters strength = new StrengthChapters(page, section, stem);
    page.heading("Section and damage" + of);
    strength.drawing();
    ownDamages(section, model, progress);
    page.heading("Moment and curvature" + of);
    strength.curves();
    page.heading("Order of collapse" + of);
    strength.collapse();
    page.heading("Elements" + of);
    strength.elements();
    if (index == 0) {
      page.heading("Ship and loads");
      shipAndLoads();
    }
    page.heading("Checks" + of);
    WorkedChecks.addTo(page, section);
    if (!section.members().isEmpty()) {
      page.heading("Plates and longitudinals" + of);
      MemberTables.addTo(page, section, stem);
    }
    page.heading("Permissible still-water loads" + of);
    permissible(section, stem);
  }

  private void ownDamages(SectionCheck section, Section model, Progress progress) {
    for (Damage damage : model.getDamages()) {
      UserDamage study = Residual.userDamage(section.huls().idealisation(), damage, progress);
      DamagePage.part(section.huls(), study, List.of()).addTo(page);
      page.table(DamageTables.moments(section.huls(), study.results()));
      page.paragraph(
          "This damage is from the ship file. It is no rule criterion and has no part in the verdict.");
      page.findings(study.findings());
    }
  }

  private void shipAndLoads() {
    Particulars particulars = ship.getParticulars();
    MainDimensions size = loads.dimensions();
    SmithSettings settings = RuleSets.idealisation(ship).smith();
    if (ship.getDescription() != null) {
      page.paragraph(ship.getDescription());
    }
    String notation =
        particulars.getBulkNotation() == BulkNotation.NONE
            ? ""
            : ", " + particulars.getBulkNotation();
    page.paragraph(
        "Ship type: "
            + Labels.words(particulars.getShipType().getName())
            + notation
            + ", "
            + (particulars.isDoubleSide() ? "double" : "single")
            + " side. Torsional buckling: form "
            + settings.torsionalForm()
            + ". Hogging is positive, and x runs forward from the aft end of the rule length.");
    List<Figure> figures = new ArrayList<>();
    figures.add(Figure.of("L", size.lengthM(), "m", "rule length"));
    figures.add(Figure.of("B", size.breadthM(), "m", "breadth"));
    figures.add(Figure.of("D", size.depthM(), "m", "depth"));
    figures.addAll(result.rules().waveParameters(size));
    figures.add(Figure.of("E", settings.youngsModulusMPa(), "N/mm2", "Young's modulus"));
    page.table(WorkedChecks.figures(figures));
    List<Condition> conditions =
        result.sections().stream()
            .flatMap(section -> section.permissible().stream())
            .map(Permissible::condition)
            .distinct()
            .toList();
    page.halfFigure(
        CheckCharts.loads(loads, conditions, false),
        "The wave moment at sea, and the still-water moments of each condition, with the rule's defaults where the ship gives none.");
    page.halfFigure(
        CheckCharts.loads(loads, conditions, true),
        "The wave shear force at sea, and the still-water shear forces.");
  }

  private void permissible(SectionCheck section, String stem) {
    page.paragraph(
        "The greatest still-water loads that meet every check above, at the x of this section's stretch that has least to spare. A design value within them can stand as the permissible value in the loading manual.");
    page.table(CheckTables.permissible(section), stem + "permissible.csv");
    if (!section.bulkheads().isEmpty()) {
      page.subheading("Shear forces at the bulkheads");
      page.paragraph(
          "Each loading condition's force is corrected on each side of a bulkhead, and set against the ship's limit. The shear stress is checked in the holds that this section lies in or that name it.");
      page.table(CheckTables.bulkheads(section), stem + "bulkheads.csv");
    }
    section.simplifiedShear().ifPresent(route -> simplified(section, route, stem));
  }

  private void simplified(SectionCheck section, SimplifiedRoute route, String stem) {
    page.subheading("Simplified route");
    page.explanation(
        "The checks use the direct route, by shear flow. The simplified route of "
            + GirderFormula.SIMPLIFIED_SHEAR_BC.clause()
            + " is given for comparison and must not be mixed with it (KC 459). Q_P = ±(Q_T + dQ_C) - Q_wv is set against the uncorrected force,"
            + " and only the limit with that force's sign gains dQ_C (KC 453).");
    page.table(
        WorkedChecks.figures(
            List.of(
                Figure.of(
                    "S",
                    route.firstMomentM3(),
                    "m3",
                    "first moment of everything above the neutral axis"),
                Figure.of(
                    "t",
                    route.plate().thicknessMm(),
                    "mm",
                    "net thickness of the weakest side plating"),
                Figure.factor("k", route.plate().materialFactor(), "its material factor"),
                Figure.factor("delta", route.plate().share(), "its share of the shear force"),
                Figure.of(
                    "Q_T",
                    route.capacityKN(),
                    "kN",
                    "120 I_y t / (k delta S)",
                    GirderFormula.SIMPLIFIED_SHEAR_BC))));
    if (section.bulkheads().stream().anyMatch(BulkheadShear::stressChecked)) {
      page.table(CheckTables.simplified(section, route, loads), stem + "simplified-shear.csv");
    }
  }
}
