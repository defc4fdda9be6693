package org.hogsag.report.loadcases;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.analysis.solve.WrittenCase;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.members.Member;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.faces.Hole;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.report.Json;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.cargo.CargoFormula;

/** Writes and reads {@code loadcases.json}, so that its keys stand in one file. */
public final class LoadCaseJson {
  private LoadCaseJson() {}

  /** The cases and their targets, before any mesh. */
  public static Json preview(LoadCasePlan plan, List<LoadCase> cases) {
    return head(plan)
        .put(
            "cases",
            cases.stream().map(each -> planned(plan, each).put("x_m", each.target().xM())).toList())
        .findings(plan.findings())
        .unconfirmed(cases.stream().flatMap(each -> each.formulas().stream()).toList());
  }

  public static Json of(WrittenCases written) {
    MeshLoader loader = written.loader();
    Bay bay = written.plan().region().midBay();
    double stoolM = written.plan().stoolReachM();
    return head(written.plan())
        .put("format", written.exporter().id())
        .put("own_mesh", written.ownMesh().map(LoadCaseJson::ownMesh))
        .put("nodes", loader.mesh().nodeCount())
        .put("elements", loader.mesh().elementCount())
        .put("steel_mass_t", loader.steelMassT())
        .put("aft_end_x_m", loader.boundaries().aftXM())
        .put("fore_end_x_m", loader.boundaries().foreXM())
        .put("neutral_axis_m", loader.section().neutralAxisM())
        .put(
            "mid_hold",
            new Json().put("aft_x_m", bay.aftXM() - stoolM).put("fore_x_m", bay.foreXM() + stoolM))
        .put(
            "cases",
            IntStream.range(0, written.results().size())
                .mapToObj(index -> loaded(written, index))
                .toList())
        .put("balances", written.balances().stream().map(LoadCaseJson::balance).toList())
        .put("members", written.members().stream().map(LoadCaseJson::member).toList())
        .put("holes", loader.boundaries().holes().stream().map(LoadCaseJson::hole).toList())
        .put("notes", written.notes())
        .findings(written.findings())
        .unconfirmed(written.formulas());
  }

  private static Json head(LoadCasePlan plan) {
    return new Json()
        .put("ship", plan.shipName())
        .put("hold", plan.holdName())
        .put("rule_set", plan.shipRules())
        .put("load_rule_set", plan.loadRules())
        .put("basis", plan.basis())
        .put("cases_in_matrix", plan.cases().size())
        .put("bulkheads_x_m", plan.region().bulkheadsM())
        .put("assumptions", plan.assumptions());
  }

  private static Json planned(LoadCasePlan plan, LoadCase loadCase) {
    Pattern pattern = loadCase.pattern();
    Target target = loadCase.target();
    return new Json()
        .put("id", loadCase.id())
        .put("title", loadCase.title())
        .put("kind", loadCase.kind().id())
        .put("short", plan.isShort(loadCase))
        .put("pattern", pattern.id())
        .put("wave", loadCase.wave().name())
        .put("draught_m", pattern.sailing().draughtM())
        .put("gm_m", pattern.sailing().metacentricHeightM())
        .put("roll_radius_m", pattern.sailing().rollRadiusM())
        .put("hold_masses_t", pattern.holds().stream().map(HoldContent::massT).toList())
        .put(
            "tanks",
            pattern.tanks().stream().map(tanks -> tanks.name().toLowerCase(Locale.ROOT)).toList())
        .put("still_water_moment_kNm", target.stillWaterKNm())
        .put("wave_moment_kNm", target.waveKNm())
        .put("reference_moment_kNm", target.referenceKNm())
        .put("target_moment_kNm", target.momentKNm())
        .put("target_shear_kN", target.setShearKN())
        .put("target_horizontal_moment_kNm", target.horizontalKNm())
        .put("target_torque_kNm", target.torqueKNm())
        .put("permissible_share", loadCase.acceptance().yieldShare())
        .put("corrugation_share", loadCase.acceptance().corrugationShare());
  }

  private static Json loaded(WrittenCases written, int index) {
    CaseResult result = written.results().get(index);
    Path deck =
        written
            .directory()
            .toAbsolutePath()
            .relativize(written.decks().get(index).toAbsolutePath());
    Json json =
        planned(written.plan(), result.loadCase())
            .put("deck", deck.toString().replace(File.separatorChar, '/'))
            .put("subcase", index + 1)
            .put("method", result.method().id())
            .put("x_m", result.xM())
            .put("achieved_moment_kNm", result.achieved().momentKNm())
            .put("achieved_shear_kN", result.achievedShearKN())
            .put("achieved_horizontal_moment_kNm", result.achievedHorizontalKNm())
            .put("local_moment_kNm", result.local().momentKNm())
            .put("local_beam_formula_moment_kNm", result.beamFormulaKNm())
            .put("aft_end_moments_kNm", moments(result.ends().aftKNm()))
            .put("fore_end_moments_kNm", moments(result.ends().foreKNm()));
    TargetsJson.write(json, result);
    if (result.method() == Method.SUPERIMPOSITION) {
      json.put("superimposition", superimposition(written.loader(), result));
    }
    return json;
  }

  private static Json superimposition(MeshLoader loader, CaseResult result) {
    return new Json()
        .put("inertia_y_m4", loader.section().inertiaYM4())
        .put("inertia_z_m4", loader.section().inertiaZM4())
        .put("x_m", loader.stationsM())
        .put("vertical_kNm", added(result, StationForces::momentKNm))
        .put("horizontal_kNm", added(result, StationForces::horizontalKNm));
  }

  private static List<Long> added(CaseResult result, ToDoubleFunction<StationForces> moment) {
    return IntStream.range(0, result.before().size())
        .mapToObj(
            at ->
                Math.round(
                    moment.applyAsDouble(result.after().get(at))
                        - moment.applyAsDouble(result.before().get(at))))
        .toList();
  }

  private static Json moments(Vector3D momentKNm) {
    return new Json()
        .put("x", momentKNm.getX())
        .put("y", momentKNm.getY())
        .put("z", momentKNm.getZ());
  }

  private static Json ownMesh(MeshFile mesh) {
    return new Json()
        .put("file", String.valueOf(mesh.file().getFileName()))
        .put("units", mesh.frame().units().id())
        .put("axes", mesh.frame().axes().toString())
        .put("origin_m", mesh.frame().originM().toArray());
  }

  private static Json balance(Balance balance) {
    return new Json()
        .put("what", balance.what())
        .put("expected_kN", balance.expectedKN())
        .put("applied_kN", balance.appliedKN())
        .put("due_to_volume_kN", balance.byVolumeKN());
  }

  private static Json hole(Hole hole) {
    return new Json()
        .put("spaces", hole.spaces())
        .put("centre_m", hole.centreM().toArray())
        .put("size_m", hole.sizeM())
        .put("node", hole.nodeId());
  }

  /**
   * Reads back what {@link #of} wrote.
   *
   * @param place the folder of the decks, or the file in it
   */
  public static CaseFile read(Path place) {
    Path file = Files.isRegularFile(place) ? place : place.resolve(CaseFile.NAME);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          place
              + " has no "
              + CaseFile.NAME
              + ". Write the decks first: hogsag loadcases SHIP --hold NAME --format calculix --out DIR");
    }
    JsonNode root = JsonNode.read(file);
    String format = root.text("format");
    if (!format.equals(DeckFormat.CALCULIX.id())) {
      throw new InputException(
          file
              + ": these decks are for "
              + DeckLines.quote(format)
              + ". Write them again with --format calculix");
    }
    List<WrittenCase> cases = root.list("cases").stream().map(node -> oneCase(node, root)).toList();
    if (cases.isEmpty()) {
      throw root.error("cases", "is empty");
    }
    JsonNode hold = root.child("mid_hold");
    return new CaseFile(
        file,
        root.textOr("ship"),
        root.textOr("hold"),
        root.number("neutral_axis_m"),
        hold.number("aft_x_m"),
        hold.number("fore_x_m"),
        cases,
        (int) Math.max(cases.size(), root.optional("cases_in_matrix").orElse(0)),
        root.text("basis"),
        findings(root),
        formulas(root),
        root.find("members").isEmpty()
            ? List.of()
            : root.list("members").stream().map(LoadCaseJson::member).toList());
  }

  private static Member member(JsonNode node) {
    double factor = node.number("shear_factor");
    if (factor < 1) {
      throw node.error("shear_factor", "must be at least 1");
    }
    return new Member(
        node.text("name"),
        node.text("indicative").equals("true"),
        factor,
        node.text("corrugated").equals("true"));
  }

  private static Json member(Member member) {
    return new Json()
        .put("name", member.name())
        .put("indicative", member.indicative())
        .put("shear_factor", member.shearFactor())
        .put("corrugated", member.corrugated());
  }

  /**
   * The sentences are what every version writes; {@code findings} adds which of them forbid a pass.
   */
  private static List<Finding> findings(JsonNode root) {
    List<JsonNode> typed = root.find("findings").isEmpty() ? List.of() : root.list("findings");
    return root.texts("warnings").stream()
        .filter(text -> !text.startsWith(CaseFile.LEFT_OVERS))
        .map(
            text ->
                typed.stream()
                    .filter(node -> text.contains(node.text("message")))
                    .findFirst()
                    .map(
                        node ->
                            node.text("severity").equals("unsafe")
                                ? Finding.unsafe(node.text("id"), text)
                                : Finding.warning(node.text("id"), text))
                    .orElse(Finding.warning("load-cases", text)))
        .toList();
  }

  private static double share(JsonNode node, String key) {
    double share = node.optional(key).orElse(1);
    if (!(share > 0 && share <= 1)) {
      throw node.error(key, "must be above 0 and at most 1");
    }
    return share;
  }

  private static WrittenCase oneCase(JsonNode node, JsonNode root) {
    String deck = node.text("deck");
    if (!deck.matches("(\\w[\\w.+-]*/)*\\w[\\w.+-]*\\.inp")) {
      throw node.error("deck", "must name an .inp file in the same folder or below");
    }
    Optional<ToDoubleFunction<Vector3D>> added = Optional.empty();
    if (node.textOr("method").equals("superimposition")) {
      added = Optional.of(addedStress(node.child("superimposition")));
    }
    return new WrittenCase(
        node.text("id"),
        node.textOr("title"),
        node.textOr("kind").contains("fatigue"),
        node.file().resolveSibling(deck),
        TargetsJson.read(node, root.number("neutral_axis_m")),
        share(node, "permissible_share"),
        share(node, "corrugation_share"),
        added);
  }

  /** The point's z is measured from the neutral axis. */
  private static ToDoubleFunction<Vector3D> addedStress(JsonNode node) {
    double[] xs = node.numbers("x_m");
    double inertiaYM4 = node.number("inertia_y_m4");
    double inertiaZM4 = node.number("inertia_z_m4");
    if (!(inertiaYM4 > 0 && inertiaZM4 > 0)) {
      throw node.error("inertia_y_m4", "and inertia_z_m4 must be above 0");
    }
    try {
      UnivariateFunction vertical =
          new LinearInterpolator().interpolate(xs, node.numbers("vertical_kNm"));
      UnivariateFunction horizontal =
          new LinearInterpolator().interpolate(xs, node.numbers("horizontal_kNm"));
      return point -> {
        double xM = Math.max(xs[0], Math.min(xs[xs.length - 1], point.getX()));
        return (vertical.value(xM) * point.getZ() / inertiaYM4
                - horizontal.value(xM) * point.getY() / inertiaZM4)
            / 1e3;
      };
    } catch (MathIllegalArgumentException e) {
      throw node.error("x_m", "must rise, and have a moment for each value");
    }
  }

  private static Set<Formula> formulas(JsonNode root) {
    Map<String, Formula> known =
        Stream.of(
                Formula.all(CargoFormula.values(), GirderFormula.values(), SmithFormula.values()),
                RuleSets.formulas())
            .flatMap(List::stream)
            .collect(Collectors.toMap(Formula::id, formula -> formula, (a, b) -> a));
    return root.list("unconfirmed_formulas").stream()
        .map(
            node ->
                Optional.ofNullable(known.get(node.text("id")))
                    .orElseThrow(
                        () ->
                            node.error(
                                "id", "is not known to this version; write the decks again")))
        .collect(Collectors.toSet());
  }
}
