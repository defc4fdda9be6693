package org.hogsag.rulesets.csr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.Acceptance;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.girder.Adjustment;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.WaveRules;

/** Collects the cases of one hold, and what must be said of them. */
public final class CaseList {
  /**
   * A target, with how it is reached and judged.
   *
   * @param formulas those behind the target
   */
  public record Aim(
      Target target, Adjustment adjustment, Acceptance acceptance, Set<Formula> formulas) {}

  private final CaseIds ids = new CaseIds();
  private final CaseIds patternIds = new CaseIds();
  private final List<LoadCase> cases = new ArrayList<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  /** Adds a case and returns its id, which gets a number if the wanted one is taken. */
  public String add(
      String wantedId, String detail, CaseKind kind, Pattern pattern, DesignWave wave, Aim aim) {
    String id = ids.free(wantedId);
    put(id, detail, kind, pattern, wave, aim);
    return id;
  }

  /** Adds the user's cases. An error names the row. */
  public void addOwn(HoldDesign design, WaveRules waves, Function<OwnCases, Aim> aim) {
    for (OwnCase own : design.setting().own()) {
      try {
        OwnCases made = OwnCases.of(own, design, waves);
        made.doubts(design).forEach(this::report);
        put(
            ids.exactly(own.id()),
            made.wave().name(),
            own.kind(),
            made.pattern(),
            made.wave(),
            aim.apply(made));
      } catch (InputException e) {
        throw new InputException(own.place() + ": " + e.getMessage(), e);
      }
    }
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public List<LoadCase> cases() {
    return List.copyOf(cases);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  String patternId(String wanted) {
    return patternIds.free(wanted);
  }

  private void put(
      String id, String detail, CaseKind kind, Pattern pattern, DesignWave wave, Aim aim) {
    Set<Formula> formulas = new HashSet<>(pattern.formulas());
    formulas.addAll(wave.formulas());
    formulas.addAll(aim.formulas());
    formulas.add(CsrLoadFormula.HYDROSTATIC_PRESSURE);
    formulas.add(aim.acceptance().formula());
    cases.add(
        new LoadCase(
            id,
            pattern.title() + "; " + detail,
            kind,
            pattern,
            wave,
            aim.target(),
            aim.adjustment(),
            aim.acceptance(),
            Set.copyOf(formulas)));
  }
}
