package org.hogsag.report.loadcases;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.report.Text;

/** Load cases for the terminal. */
public final class LoadCaseText {
  private LoadCaseText() {}

  public static String preview(LoadCasePlan plan, List<LoadCase> cases) {
    return head(plan, cases)
        + "\n"
        + LoadCaseTables.targets(cases).toText()
        + paragraphs("Assumed: ", plan.assumptions())
        + "\n"
        + Text.findings(plan.findings())
        + Text.unconfirmed(cases.stream().flatMap(each -> each.formulas().stream()).toList());
  }

  public static String of(WrittenCases written) {
    String balance =
        written.balances().isEmpty()
            ? ""
            : "Buoyancy and cargo weight on the mesh differ from their values by at most "
                + Numbers.plain(
                    100
                        * written.balances().stream()
                            .map(Balance::error)
                            .mapToDouble(Math::abs)
                            .max()
                            .orElseThrow(),
                    2)
                + " %.\n";
    return head(written.plan(), written.results().stream().map(CaseResult::loadCase).toList())
        + "\n"
        + Text.oneLine(model(written))
        + "\n"
        + balance
        + Text.oneLine(
            written.exporter().label()
                + " decks and "
                + CaseFile.NAME
                + " are in "
                + written.directory())
        + "\n"
        + Text.oneLine(
            "The pressures, diagrams and notes are in "
                + written.directory().resolve(LoadCaseFiles.SUMMARY))
        + "\n"
        + paragraphs("Assumed: ", written.plan().assumptions())
        + (written.ownMesh().isPresent() ? paragraphs("Note: ", written.notes()) : "")
        + "\n"
        + Text.findings(written.findings())
        + Text.unconfirmed(written.formulas());
  }

  /** Such as "22 load cases (16 bending, 6 harbour)". */
  public static String count(List<LoadCase> cases) {
    Map<CaseKind, Integer> counts = new EnumMap<>(CaseKind.class);
    cases.forEach(each -> counts.merge(each.kind(), 1, Integer::sum));
    return cases.size()
        + (cases.size() == 1 ? " load case" : " load cases")
        + counts.entrySet().stream()
            .map(kind -> kind.getValue() + " " + kind.getKey().id())
            .collect(Collectors.joining(", ", " (", ")"));
  }

  static String model(WrittenCases written) {
    return written
            .ownMesh()
            .map(mesh -> mesh.file().getFileName() + " (" + mesh.frame().units().id() + ")")
            .orElse("The generated model")
        + " has "
        + Numbers.grouped(written.loader().mesh().nodeCount(), 0)
        + " nodes, "
        + Numbers.grouped(written.loader().mesh().elementCount(), 0)
        + " elements and "
        + Numbers.grouped(written.loader().steelMassT(), 0)
        + " t of steel.";
  }

  private static String head(LoadCasePlan plan, List<LoadCase> cases) {
    return Text.wrap(
            "", Text.oneLine(plan.shipName() + ", hold " + plan.holdName() + ": " + count(cases)))
        + Text.wrap("", plan.basis())
        + shortSet(plan, cases);
  }

  private static String shortSet(LoadCasePlan plan, List<LoadCase> cases) {
    long count = cases.stream().filter(plan::isShort).count();
    return count == 0 || count == cases.size()
        ? ""
        : Text.wrap(
            "",
            "The short set, which --short selects and which is meant to be run first, has "
                + count
                + " of them.");
  }

  private static String paragraphs(String lead, Collection<String> items) {
    return items.isEmpty()
        ? ""
        : "\n"
            + items.stream()
                .map(item -> Text.wrap(lead, Text.oneLine(item)))
                .collect(Collectors.joining());
  }
}
