package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.glob.Glob;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.members.Member;

/**
 * What {@code loadcases.json} says about a folder of decks.
 *
 * @param axisZM the height about which moments are taken
 * @param aftM with {@code foreM}, the part of the model that is judged
 * @param casesInMatrix how many cases the hold has, of which {@code cases} were written
 * @param basis whose loads these are
 * @param findings on the model and its loads, as given when the decks were written
 * @param formulas the unconfirmed formulas behind the loads
 * @param members those that are indicative, corrugated or have manholes
 */
public record CaseFile(
    Path file,
    String ship,
    String hold,
    double axisZM,
    double aftM,
    double foreM,
    List<WrittenCase> cases,
    int casesInMatrix,
    String basis,
    List<Finding> findings,
    Set<Formula> formulas,
    List<Member> members) {
  public static final String NAME = "loadcases.json";

  /** How a warning starts that is about old files, and says nothing of these decks. */
  public static final String LEFT_OVERS = "The folder still holds ";

  /** The cases with these ids, in which * stands for any text; all if there are none. */
  public List<WrittenCase> select(List<String> patterns) {
    Predicate<WrittenCase> any = one -> patterns.isEmpty();
    for (String pattern : patterns) {
      Glob glob = new Glob(pattern);
      Predicate<WrittenCase> matches = one -> glob.matches(one.id());
      if (cases.stream().noneMatch(matches)) {
        throw new InputException(
            file
                + " has no case "
                + DeckLines.quote(pattern)
                + ". Its first is "
                + DeckLines.quote(cases.get(0).id()));
      }
      any = any.or(matches);
    }
    return cases.stream().filter(any).toList();
  }
}
