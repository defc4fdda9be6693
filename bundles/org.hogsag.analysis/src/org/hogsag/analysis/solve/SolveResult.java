package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.mesh.Mesh;

/**
 * @param utilisation of each element of the mesh, the greatest over the cases; NaN if not judged
 */
public record SolveResult(
    CaseFile file,
    Mesh mesh,
    List<SolvedCase> cases,
    IntToDoubleFunction utilisation,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {
  /** Where the VTU files are, and where reports go. */
  public Path folder() {
    return Solve.folder(file);
  }

  /** Each member's worst over all cases: the worst first, and the indicative ones last. */
  public List<Peak> members() {
    return Solve.worstByMember(cases.stream().flatMap(one -> one.peaks().stream()));
  }

  public boolean hasEveryCase() {
    return cases.size() == file.casesInMatrix();
  }

  /** A pass needs every case of the hold, whether or not its deck was written. */
  public Verdict verdict() {
    return Verdict.of(!passed(), hasEveryCase(), findings);
  }

  /** Whether no criterion fails; a finding may still forbid a pass. */
  public boolean passed() {
    return cases.stream().allMatch(SolvedCase::passed);
  }
}
