package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.LoadCase;

/** A hold's results over its cases. */
public final class Assessment implements Reported {
  /** How much was solved and judged. */
  public record Size(int unknowns, int judgedElements, int panels) {}

  private final HoldStudy study;
  private final Size size;
  private final List<AssessedCase> cases;
  private final List<CaseFields> fields;
  private final List<Finding> findings;
  private final Set<Formula> formulas;
  private final List<MemberResult> members;

  /** For each judged element, the index of its worst case, or -1. */
  private final Map<Measure, int[]> envelope = new EnumMap<>(Measure.class);

  Assessment(
      HoldStudy study,
      Size size,
      List<AssessedCase> cases,
      List<CaseFields> fields,
      List<Finding> found,
      Set<Formula> formulas) {
    this.study = study;
    this.size = size;
    this.cases = cases;
    this.fields = fields;
    this.formulas = Set.copyOf(formulas);
    members =
        cases.stream()
            .flatMap(one -> one.members().stream())
            .collect(Collectors.toMap(MemberResult::member, result -> result, MemberResult::worse))
            .values()
            .stream()
            .sorted(MemberResult.WORST_FIRST)
            .toList();
    for (Measure measure : Measure.values()) {
      envelope.put(measure, worstCases(measure));
    }
    List<Finding> all = new ArrayList<>(found);
    if (!hasEveryCase()) {
      all.add(
          Finding.warning(
              "some-cases",
              "Only "
                  + cases.size()
                  + " of the hold's "
                  + study.plan().cases().size()
                  + " cases were solved."));
    }
    if (cases.stream().anyMatch(one -> one.members().isEmpty())) {
      all.add(
          Finding.note(
              "fatigue-cases",
              "Fatigue cases have no yield or buckling criterion; only their targets are checked."));
    }
    findings = List.copyOf(all);
  }

  public HoldStudy study() {
    return study;
  }

  public Size size() {
    return size;
  }

  public List<AssessedCase> cases() {
    return cases;
  }

  /** Each member's worst over all cases, the worst first. */
  public List<MemberResult> members() {
    return members;
  }

  /** Among the members that can fail the ship. */
  public Optional<MemberResult> worst(Measure measure) {
    return MemberResult.worst(members, measure);
  }

  public List<GoverningCase> governingCases() {
    return GoverningCase.of(cases, members);
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  public Set<Formula> formulas() {
    return formulas;
  }

  public boolean hasEveryCase() {
    return cases.size() == study.plan().cases().size();
  }

  /** Whether the model is whole, takes all of its loads, and can be judged. */
  public boolean isSound() {
    return findings.stream()
        .filter(Finding::lowersVerdict)
        .allMatch(study.unsafeScantlings()::contains);
  }

  /** The cases that were solved pass, on a sound model. */
  public boolean passed() {
    return isSound() && cases.stream().allMatch(AssessedCase::passed);
  }

  /** A pass needs every case, the rule's mesh, and a member that could have failed. */
  public Verdict verdict() {
    return Verdict.of(
        !cases.stream().allMatch(AssessedCase::passed),
        hasEveryCase() && !study.model().coarse() && worst(Measure.YIELD).isPresent(),
        findings);
  }

  /** In one of the cases. Empty outside the judged stretch. */
  public Optional<Reading> reading(int element, LoadCase loadCase) {
    return reading(element, study.cases().indexOf(loadCase));
  }

  /** In the case that is worst for it. Empty if the element is not judged in that way. */
  public Optional<Reading> worst(int element, Measure measure) {
    return study.isJudged(element)
        ? reading(element, worstCase(measure, element))
        : Optional.empty();
  }

  /** For each element of the mesh; NaN where it is not judged. Without a case, the envelope. */
  public double[] values(Measure measure, Optional<LoadCase> loadCase) {
    int chosen = loadCase.map(study.cases()::indexOf).orElse(-1);
    double[] values = new double[study.mesh().elementCount()];
    Arrays.fill(values, Double.NaN);
    for (int element : study.judged()) {
      int index = loadCase.isPresent() ? chosen : worstCase(measure, element);
      if (index >= 0) {
        values[element] = fields.get(index).value(measure, study.slot(element));
      }
    }
    return values;
  }

  private Optional<Reading> reading(int element, int index) {
    return index < 0 || !study.isJudged(element)
        ? Optional.empty()
        : Optional.of(
            fields.get(index).reading(cases.get(index).id(), element, study.slot(element)));
  }

  private int worstCase(Measure measure, int element) {
    return envelope.getOrDefault(measure, new int[0])[study.slot(element)];
  }

  private int[] worstCases(Measure measure) {
    int[] worst = new int[study.judged().length];
    Arrays.fill(worst, -1);
    double[] greatest = new double[worst.length];
    for (int index = 0; index < fields.size(); index++) {
      CaseFields one = fields.get(index);
      for (int slot = 0; slot < worst.length; slot++) {
        double value = one.value(measure, slot);
        if (value > greatest[slot] || worst[slot] < 0 && value == 0) {
          greatest[slot] = value;
          worst[slot] = index;
        }
      }
    }
    return worst;
  }
}
