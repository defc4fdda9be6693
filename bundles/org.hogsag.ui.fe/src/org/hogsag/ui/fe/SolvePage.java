package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.solve.Solve;
import org.hogsag.analysis.solve.SolveOptions;
import org.hogsag.analysis.solve.SolveResult;
import org.hogsag.analysis.solve.WrittenCase;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.report.solve.SolveReport;
import org.hogsag.ui.help.Topic;

/** Runs CalculiX on load cases that were written earlier. */
final class SolvePage extends FormPage {
  static final String TITLE = "Solve Load Cases";

  private final String proposedFolder;
  private Supplier<Path> folder;
  private Supplier<Optional<Path>> solver;
  private Supplier<Integer> threads;
  private Supplier<Yields> yields;
  private CaseTable<WrittenCase> table;
  private Path listed;

  private SolvePage(String proposedFolder) {
    super("Cases to Solve", "");
    this.proposedFolder = proposedFolder;
  }

  static void open(String folder) {
    SolvePage page = new SolvePage(folder);
    FormWizard.open(TITLE, Topic.SOLVE, page::solve, page);
  }

  @Override
  void fill(Form form) {
    folder = form.path("Folder", proposedFolder, Form.Browse.FOLDER);
    table = new CaseTable<>(form, this::validate);
    table.text("Case", 290, WrittenCase::id);
    table.number("Target [kNm]", 0, WrittenCase::targetMomentKNm);
    table.text("Description", 520, WrittenCase::title);
    solver = solverField(form);
    threads = threadsField(form);
    yields = MeshFields.yields(form);
  }

  static Supplier<Optional<Path>> solverField(Form form) {
    return form.optionalPath(
        "CalculiX", "", Calculix.VARIABLE + ", or ccx on the PATH", Form.Browse.OPEN);
  }

  static Supplier<Integer> threadsField(Form form) {
    return form.count("Threads", Runtime.getRuntime().availableProcessors());
  }

  @Override
  void check() {
    Path typed = folder.get();
    if (!typed.equals(listed)) {
      listed = null;
      table.show(List.of());
      table.show(LoadCaseJson.read(typed).cases());
      listed = typed;
    }
    Calculix.find(options().solver());
    setDescription(table.summary() + " A case of a large ship takes minutes.");
  }

  private SolveOptions options() {
    return new SolveOptions(
        table.chosen().stream().map(WrittenCase::id).toList(),
        solver.get(),
        OptionalInt.of(threads.get()),
        yields.get(),
        false);
  }

  private void solve() {
    Path directory = folder.get();
    SolveOptions options = options();
    FolderJobs.run(
        TITLE,
        directory,
        progress -> {
          SolveResult result = Solve.run(LoadCaseJson.read(directory), options, progress);
          return Map.entry(result, SolveReport.write(result));
        },
        done -> show(done.getKey(), done.getValue()));
  }

  private static void show(SolveResult result, Path report) {

    Outcome.show(
        TITLE,
        result.verdict() == Verdict.PASS,
        SolveReport.verdict(result),
        SolveReport.text(result),
        Outcome.report(report));
  }
}
