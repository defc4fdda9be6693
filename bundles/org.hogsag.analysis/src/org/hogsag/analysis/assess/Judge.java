package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.results.Stress;
import org.hogsag.loadcases.cases.LoadCase;

/** Judges one case's stresses in yield and buckling. Several threads may use it at once. */
final class Judge {
  private final HoldStudy study;
  private final Mesh mesh;
  private final Members members;
  private final Criteria criteria;
  private final Steel steel;
  private final List<PanelCheck> panels;

  /** The judged elements of each member, and of each property. */
  private final List<int[]> byMember;

  private final List<int[]> byProperty;

  Judge(HoldStudy study, AssessOptions options) {
    this.study = study;
    mesh = study.mesh();
    members = study.model().members();

    steel = new Steel(mesh, members, options);
    StiffenerSpans spans = new StiffenerSpans(mesh);
    panels =
        study.model().panels().stream()
            .filter(panel -> panel.elements().stream().anyMatch(study::isJudged))
            .map(panel -> new PanelCheck(mesh, panel, steel, spans))
            .toList();
    criteria = new Criteria(study, panels.stream().map(PanelCheck::panel).toList());
    byMember = grouped(members::of);
    byProperty = grouped(mesh::propertyIndex);
    // A missing yield stress is refused now, and not after the factorisation.
    byProperty.forEach(elements -> steel.yieldMPa(elements[0]));
  }

  int panelCount() {
    return panels.size();
  }

  /**
   * @param centreMPa an element's stress at its centre
   */
  CaseFields judge(
      LoadCase loadCase, IntFunction<Stress> centreMPa, IntToDoubleFunction pressuresKPa) {
    CaseFields fields = new CaseFields(study.judged().length);
    Stress[] stresses = new Stress[study.judged().length];
    for (int[] elements : byProperty) {
      double nominalMPa = Criteria.nominalMPa(steel.yieldMPa(elements[0]));
      for (int element : elements) {
        Stress stress = corrected(element, centreMPa);
        stresses[study.slot(element)] = stress;
        fields.setStress(
            study.slot(element),
            vonMisesMPa(stress),
            nominalMPa * criteria.yieldShare(loadCase, element));
      }
    }
    for (PanelCheck check : Criteria.judges(loadCase) ? panels : List.<PanelCheck>of()) {
      double allowable = criteria.allowableBuckling(loadCase, check.panel());
      check.check(
          element ->
              study.isJudged(element)
                  ? stresses[study.slot(element)]
                  : corrected(element, centreMPa),
          pressuresKPa,
          criteria.safety(check.panel()),
          (elements, utilisation, mode) -> {
            for (int element : elements) {
              if (study.isJudged(element)) {
                fields.raiseBuckling(study.slot(element), utilisation / allowable, mode);
              }
            }
          });
    }
    return fields;
  }

  /** The worst first. */
  List<MemberResult> members(LoadCase loadCase, CaseFields fields) {
    return byMember.stream()
        .map(
            elements ->
                new MemberResult(
                    members.of(elements[0]),
                    worst(loadCase, fields, elements, Measure.YIELD),
                    worst(loadCase, fields, elements, Measure.BUCKLING)))
        .filter(result -> result.yielding().isPresent())
        .sorted(MemberResult.WORST_FIRST)
        .toList();
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    List<String> unknown =
        names(
            panels.stream().flatMap(check -> check.unknownBars().stream()).mapToInt(line -> line));
    if (!unknown.isEmpty()) {
      findings.add(
          Finding.unsafe(
                  "stiffeners-unchecked",
                  "These stiffeners have no shape, so their buckling is not checked: "
                      + String.join(", ", unknown)
                      + ".")
              .withRemedy("Give them a flat, T or L section."));
    }
    if (byProperty.stream().anyMatch(elements -> steel.assumesCorrosion(elements[0]))) {
      findings.add(
          Finding.warning(
                  "corrosion-assumed",
                  "Buckling needs the whole corrosion addition taken off, and the mesh does not tell it. It is taken as "
                      + Numbers.rounded(Steel.ASSUMED_CORROSION_MM)
                      + " mm, of which half is off already.")
              .withRemedy("Give it with --corrosion."));
    }
    List<String> indicative =
        names(Arrays.stream(study.judged()).filter(element -> members.of(element).indicative()));
    if (!indicative.isEmpty()) {
      findings.add(
          Finding.warning(
                  "indicative-members",
                  "The scantlings of these members are assumed, so their figures are indicative and do not fail the ship: "
                      + String.join(", ", indicative)
                      + ".")
              .withRemedy("Type them under the ship's transverse structure."));
    }
    return findings;
  }

  Set<Formula> formulas() {
    return criteria.formulas();
  }

  private List<String> names(IntStream elements) {
    return elements.mapToObj(members::of).map(Member::name).distinct().sorted().toList();
  }

  private List<int[]> grouped(IntFunction<Object> key) {
    return Arrays.stream(study.judged())
        .boxed()
        .collect(Collectors.groupingBy(key::apply))
        .values()
        .stream()
        .map(group -> group.stream().mapToInt(element -> element).toArray())
        .toList();
  }

  /** A manhole that is not meshed leaves less web to carry the shear. */
  private Stress corrected(int element, IntFunction<Stress> centreMPa) {
    Stress s = centreMPa.apply(element);
    double factor = mesh.isShell(element) ? members.of(element).shearFactor() : 1;
    return factor == 1 ? s : s.withShearTimes(factor);
  }

  /** The tensor is plane in a shell and uniaxial in a line, so one formula serves both. */
  private static double vonMisesMPa(Stress s) {
    double normal =
        s.xx() * (s.xx() - s.yy()) + s.yy() * (s.yy() - s.zz()) + s.zz() * (s.zz() - s.xx());
    return Math.sqrt(
        Math.max(0, normal) + 3 * (s.xy() * s.xy() + s.xz() * s.xz() + s.yz() * s.yz()));
  }

  private Optional<Reading> worst(
      LoadCase loadCase, CaseFields fields, int[] elements, Measure measure) {
    int worst = -1;
    double greatest = -1;
    for (int element : elements) {
      double value = fields.value(measure, study.slot(element));
      if (value > greatest) {
        greatest = value;
        worst = element;
      }
    }
    return worst < 0
        ? Optional.empty()
        : Optional.of(fields.reading(loadCase.id(), worst, study.slot(worst)));
  }
}
