package org.hogsag.analysis.loadcases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.members.Member;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;

/**
 * The decks that were written, and what each case does.
 *
 * @param members those that are indicative, corrugated or have manholes
 * @param decks the file to give the solver, for each of {@code results}
 * @param notes on the mesh and the decks
 */
public record WrittenCases(
    LoadCasePlan plan,
    MeshLoader loader,
    List<Member> members,
    Optional<MeshFile> ownMesh,
    Exporter exporter,
    Path directory,
    List<CaseResult> results,
    List<Path> decks,
    List<Balance> balances,
    List<String> notes,
    List<Finding> findings)
    implements Reported {

  public WrittenCases with(List<Finding> others) {
    List<Finding> more = Stream.concat(findings.stream(), others.stream()).toList();
    return new WrittenCases(
        plan, loader, members, ownMesh, exporter, directory, results, decks, balances, notes, more);
  }

  public Set<Formula> formulas() {
    return results.stream()
        .flatMap(result -> result.formulas().stream())
        .collect(Collectors.toSet());
  }
}
