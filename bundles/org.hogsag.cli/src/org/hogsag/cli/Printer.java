package org.hogsag.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.finding.Severity;
import org.hogsag.report.Json;
import org.hogsag.report.Page;
import org.hogsag.report.Text;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The outputs of one run of a command. It takes the findings that no result carries, such as those
 * from reading the input, and adds them to the text, the JSON and the page.
 *
 * <p>They also go to standard error at once, as the run may be long or may fail.
 */
@NonNullByDefault({})
public final class Printer implements Consumer<Finding> {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<Finding> taken = new LinkedHashSet<>();
  private final Set<Finding> carried = new HashSet<>();

  public Printer(CommandSpec spec) {
    out = spec.commandLine().getOut();
    err = spec.commandLine().getErr();
  }

  @Override
  public void accept(Finding finding) {
    if (taken.add(finding)) {
      warn(finding);
    }
  }

  /** What it has taken so far. */
  public List<Finding> findings() {
    return List.copyOf(taken);
  }

  /** The verdict of a result, which is no pass if a finding taken here forbids one. */
  public Verdict lowered(Verdict verdict) {
    return Verdict.of(verdict == Verdict.FAIL, verdict == Verdict.PASS, taken);
  }

  /** Leaves out of the text and the page what the result shows itself. */
  public void carriedBy(Reported result) {
    carried.addAll(result.findings());
  }

  private List<Finding> uncarried() {
    return taken.stream().filter(finding -> !carried.contains(finding)).toList();
  }

  public void print(boolean asJson, Supplier<Json> json, Supplier<String> text) {
    if (asJson) {
      print(json.get());
    } else {
      print(text.get());
    }
  }

  /** A person who sends JSON to a program still sees its warnings, on standard error. */
  public void print(Json json) {
    json.findings().stream().filter(finding -> !taken.contains(finding)).forEach(this::warn);
    out.println(json.findings(taken));
    out.flush();
  }

  public void print(String text) {
    out.print(uncarried().isEmpty() ? text : text + "\n" + Text.findings(uncarried()));
    out.flush();
  }

  /** The page, with the findings at its head. */
  public Page onto(Page page) {
    return page.leadFindings(uncarried());
  }

  private void warn(Finding finding) {
    if (finding.severity() != Severity.NOTE) {
      err.println("hogsag: warning: " + Text.oneLine(finding.sentence()));
    }
  }
}
