package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hogsag.analysis.loadcases.DeckSize;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadCases;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.PlanOptions;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCaseTable;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.loadcases.LoadCaseFiles;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;

/** Which hold and mesh are loaded, and where the decks go. */
final class LoadModelPage extends FormPage {
  private final Ship ship;
  private final Hold proposed;

  /** Empty if no decks are written. */
  private final Optional<Path> proposedFolder;

  private Supplier<Hold> hold;
  private Supplier<Exporter> format;
  private Supplier<Path> folder;
  private Supplier<Optional<String>> loads;
  private Supplier<Optional<Path>> combinations;
  private Supplier<Method> method = () -> Method.DIRECT;
  private Supplier<Optional<Path>> ownCases;
  private Supplier<Boolean> plainHeap;
  private Supplier<OptionalDouble> elementSizeM;
  private Supplier<Optional<Path>> mesh;
  private MeshFields reading;

  /** What the page says, in values that a job may keep. */
  record Choice(
      Exporter format, Path folder, Method method, Function<Progress, LoadOptions> source) {

    WrittenCases write(
        LoadCasePlan plan, List<LoadCase> cases, List<Finding> findings, Progress progress) {
      LoadOptions options = source.apply(progress);
      return LoadCaseFiles.write(
          plan, cases, options, exporter(options), folder, findings, progress.part(0.1, 1));
    }

    /** Empty for a host's exporter, which is not run on trial. */
    Optional<DeckSize> size(LoadCasePlan plan, Progress progress) {
      plan.rules().require(method);
      if (Exporters.all().stream().noneMatch(known -> known.id().equals(format.id()))) {
        return Optional.empty();
      }
      LoadOptions options = source.apply(progress);
      progress.report("Finding the size of the decks", 0.3);
      return Optional.of(
          new DeckSize(plan, options, HoldMesh.of(plan, options), exporter(options), progress));
    }

    private Exporter exporter(LoadOptions options) {
      return options.ownMesh().isEmpty()
          ? format
          : LoadCases.exporter(LoadCases.exporters(options), format.id());
    }
  }

  LoadModelPage(Hold proposed, Optional<Path> proposedFolder) {
    super(
        "Hold and Mesh",
        "Choose the middle one of the three holds. The next page previews the cases.");
    ship = proposed.getShip();
    this.proposed = proposed;
    this.proposedFolder = proposedFolder;
  }

  @Override
  void fill(Form form) {
    hold = form.choice("Hold", ship.getHolds(), ship.getHolds().indexOf(proposed), Labels::name);
    List<Optional<String>> ruleSets =
        Stream.concat(
                Stream.of(Optional.<String>empty()),
                PlanOptions.allLoads().stream().map(rules -> Optional.of(rules.id())))
            .toList();
    loads = form.choice("Loads", ruleSets, 0, id -> id.orElse("As the ship file says"));
    proposedFolder.ifPresent(path -> fillDecks(form, path));
    combinations =
        form.optionalPath(
            "Combinations",
            "",
            "Hogsag's own, which the next page can export; or your table",
            Form.Browse.OPEN);
    ownCases = form.optionalPath("Own cases", "", "none; or a CSV or xlsx table", Form.Browse.OPEN);
    plainHeap = form.check("Keep the part-filled formula for a heap below the top of the hoppers");
    elementSizeM = form.optionalNumber("Element size [m]", "one stiffener spacing");
    form.heading("Your own mesh");
    mesh = form.optionalPath("Mesh", "", "none: three holds are generated", Form.Browse.OPEN);
    reading = new MeshFields(form);
  }

  private void fillDecks(Form form, Path path) {
    List<Exporter> formats = ContributedExporters.after(Exporters.all());
    format =
        form.choice(
            "Format",
            formats,
            formats.stream().map(Exporter::id).toList().indexOf(DeckFormat.CALCULIX.id()),
            Exporter::label);
    folder = form.path("Folder", path.toString(), Form.Browse.FOLDER);
    method =
        form.choice(
            "Method",
            List.of(Method.values()),
            0,
            each ->
                each == Method.DIRECT ? "Direct: end moments" : "Superimposition (CSR-BC only)");
  }

  @Override
  void check() {
    ownCases.get();
    combinations.get();
    proposedFolder.ifPresent(any -> folder.get());
    source();
    OptionalDouble sizeM = elementSizeM.get();
    if (sizeM.isPresent() && (mesh.get().isPresent() || sizeM.getAsDouble() <= 0)) {
      throw new InputException(
          "The element size must be above 0 m, and is only for a generated mesh.");
    }
  }

  Hold hold() {
    return hold.get();
  }

  Choice choice() {
    return new Choice(format.get(), folder.get(), method.get(), source());
  }

  /** Reads the fields now, and the user's mesh when called. */
  Function<Progress, LoadOptions> source() {
    Optional<Path> file = mesh.get();
    ReadOptions options = reading.options();
    OptionalDouble sizeM = elementSizeM.get();
    Method chosen = method.get();
    SmallHeap heap = plainHeap.get() ? SmallHeap.PLAIN_FORMULA : SmallHeap.CUT_BY_HOPPER;
    return progress ->
        new LoadOptions(
            file.map(path -> MeshFiles.read(path, options, progress.part(0, 0.1))),
            sizeM,
            chosen,
            heap);
  }

  /** Reads the fields now, and plans when called. */
  Function<Consumer<Finding>, LoadCasePlan> planner() {
    String name = Labels.name(hold.get());
    Optional<Path> table = ownCases.get();
    Optional<String> rules = loads.get();
    Optional<Path> rows = combinations.get();
    return findings ->
        LoadCasePlan.of(
            ship,
            name,
            new PlanOptions(
                rules,
                table.map(path -> OwnCaseTable.read(path, findings)).orElse(List.of()),
                rows));
  }
}
