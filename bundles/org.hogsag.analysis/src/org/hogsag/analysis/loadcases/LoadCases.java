package org.hogsag.analysis.loadcases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.Labels;

/** Loads a mesh with the cases of a plan and writes the solver's decks. */
public final class LoadCases {

  private LoadCases() {}

  /** The built-in exporters. Those for a user's mesh keep its text, units and axes. */
  public static List<Exporter> exporters(LoadOptions options) {
    return options.ownMesh().map(Exporters::beside).orElseGet(Exporters::all);
  }

  /** The one with this id, or an {@link InputException} that lists them. */
  public static Exporter exporter(List<Exporter> exporters, String id) {
    for (Exporter exporter : exporters) {
      if (exporter.id().equalsIgnoreCase(id)) {
        return exporter;
      }
    }
    String known = exporters.stream().map(Exporter::id).collect(Collectors.joining(", "));
    throw new InputException("the format " + Labels.quoted(id) + " is not one of " + known);
  }

  /**
   * Writes the decks only; the report bundle adds the index and the summary.
   *
   * @param cases some or all of the plan's
   */
  public static WrittenCases write(
      LoadCasePlan plan,
      List<LoadCase> cases,
      LoadOptions options,
      HoldMesh model,
      Exporter exporter,
      Path directory,
      Progress progress) {
    plan.rules().require(options.method());
    MeshLoader loader = model.loader();
    // Loads are made as the exporter asks for them, so only a few cases' are in memory at a time.
    Map<String, CaseResult> results = new ConcurrentHashMap<>();
    List<LoadStep> steps =
        cases.stream()
            .map(
                each ->
                    new LoadStep(
                        each.id(),
                        each.title(),
                        () -> load(loader, each, options.method(), results)))
            .toList();
    String title =
        plan.shipName() + ", hold " + plan.holdName() + ", " + plan.loadRules() + " loads";
    Export export =
        exporter.export(
            new Job(title, loader.mesh(), loader.constraints(), steps), directory, progress);
    if (export.decks().size() != cases.size() || results.size() != cases.size()) {
      throw new ComputationException(
          "The " + exporter.label() + " exporter did not write every case");
    }
    List<Balance> balances = loader.balances(cases);
    List<Finding> findings = new ArrayList<>(plan.findings());
    findings.addAll(model.findings(balances));
    if (!loader.constraints().beams().isEmpty()
        && Exporters.all().stream().noneMatch(known -> known.id().equals(exporter.id()))) {
      findings.add(
          Finding.warning(
              "end-beams",
              "These cases need end beams. Check that the "
                  + exporter.label()
                  + " decks have them, as an older exporter writes none."));
    }
    if (results.values().stream().anyMatch(result -> result.method() == Method.SUPERIMPOSITION)) {
      findings.add(
          Finding.warning(
              "superimposition",
              "With superimposition the decks hold the local loads only. The hull girder stress must be added to their results, as hogsag solve does."));
    }
    List<String> remarks = new ArrayList<>(model.notes());
    remarks.addAll(export.notes());
    List<String> notes = new ArrayList<>();
    for (String remark : remarks) {
      Finding finding = Finding.ofRemark("fe-model", remark);
      if (finding.severity() != Severity.NOTE) {
        findings.add(finding);
      } else if (!plan.assumptions().contains(remark)) {
        notes.add(remark);
      }
    }
    List<CaseResult> ordered = cases.stream().map(LoadCase::id).map(results::get).toList();
    return new WrittenCases(
        plan,
        loader,
        model.members().all().stream()
            .filter(one -> !one.equals(Member.plain(one.name())))
            .toList(),
        options.ownMesh(),
        exporter,
        directory,
        ordered,
        export.decks(),
        balances,
        notes,
        findings);
  }

  private static Loads load(
      MeshLoader loader, LoadCase loadCase, Method method, Map<String, CaseResult> results) {
    MeshLoader.Loaded loaded = loader.load(loadCase, method);
    results.put(loadCase.id(), loaded.result());
    return loaded.loads();
  }
}
