package org.hogsag.cli.commands;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.batch.EachSection;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.cli.Main;
import org.hogsag.cli.ManyFiles;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TorsionalFormChoice;
import org.hogsag.report.Csv;
import org.hogsag.report.Json;
import org.hogsag.report.Table;
import org.hogsag.report.huls.HulsJson;
import org.hogsag.report.huls.HulsTables;
import org.hogsag.report.huls.HulsText;
import org.hogsag.rules.RuleSets;
import org.hogsag.smith.TorsionalForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag huls}. */
@NonNullByDefault({})
@Command(description = "Section properties and ultimate bending moments, by Smith's method.")
public final class HulsCommand implements Callable<Integer>, ManyFiles<EachSection<HulsResult>> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A ship file or a section table. Several give one summary.")
  private List<Path> files;

  @Option(names = "--half", description = "The table is one half, mirrored about y = 0.")
  private boolean half;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(names = "--section", paramLabel = "NAME", description = "Only this section.")
  private String sectionName;

  @Option(
      names = "--rules",
      paramLabel = "ID",
      description =
          "CSR-H, CSR-BC, CSR-OT, UR-S11A or UR-S11, in place of the ship's. Tables follow CSR-H.")
  private String ruleSet;

  @Option(
      names = "--torsional-form",
      paramLabel = "A|B",
      description =
          "The older (A) or newer (B) torsional buckling formula, in place of the ship's.")
  private TorsionalForm torsionalForm;

  @Option(
      names = "--curves",
      paramLabel = "FILE.csv",
      description = "Write the moment-curvature curves.")
  private Path curves;

  @Option(
      names = "--elements",
      paramLabel = "FILE.csv",
      description = "Write the elements, with their stresses at the ultimate moments.")
  private Path elements;

  @Option(
      names = "--scantlings",
      paramLabel = "FILE.csv",
      description = "Write each member's corrosion addition and net thickness.")
  private Path scantlings;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The worksheet, if several hold a section table.")
  private String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a CSV file that is not Unicode, such as windows-1251.")
  private Charset encoding;

  @Override
  public Integer call() {
    List<Path> outputs = Stream.of(curves, elements, scantlings).filter(Objects::nonNull).toList();
    if (files.size() > 1) {
      if (!outputs.isEmpty()) {
        throw new InputException("--curves, --elements and --scantlings go with one FILE only");
      }
      return run(spec, files, json);
    }
    Outputs.requireApart(files.get(0), outputs);
    Printer printer = new Printer(spec);
    EachSection<HulsResult> each = compute(files.get(0), printer);
    List<HulsResult> results = each.results();
    if (curves != null) {
      Csv.write(HulsTables.curves(results), curves);
    }
    if (elements != null) {
      Csv.write(HulsTables.elements(results), elements);
    }
    if (scantlings != null) {
      Csv.write(HulsTables.scantlings(results), scantlings);
    }
    printer.print(json, () -> json(each), () -> HulsText.of(results));
    return exitCode(each);
  }

  @Override
  public EachSection<HulsResult> compute(Path file, Consumer<Finding> findings) {
    Ship ship = ShipInput.readEachSection(file, half, new TableOptions(encoding, sheet, findings));
    if (ruleSet != null) {
      ship.setRuleSet(RuleSets.byId(ruleSet).id());
    }
    if (torsionalForm != null) {
      Edition edition =
          Objects.requireNonNullElseGet(ship.getEdition(), ShipFactory.eINSTANCE::createEdition);
      edition.setTorsionalForm(TorsionalFormChoice.get(torsionalForm.name()));
      ship.setEdition(edition);
    }
    List<Section> sections =
        sectionName == null ? ship.getSections() : List.of(Ships.section(ship, sectionName, file));
    if (sections.isEmpty()) {
      throw new InputException(file + ": the ship has no section");
    }
    return Outputs.each(file, sections, findings, section -> Huls.run(section, Progress.NONE));
  }

  @Override
  public Table summary(Map<Path, EachSection<HulsResult>> byFile) {
    Map<Path, List<HulsResult>> results = new LinkedHashMap<>();
    byFile.forEach((file, each) -> results.put(file, each.results()));
    return HulsTables.summary(results);
  }

  @Override
  public Json json(EachSection<HulsResult> each) {
    return HulsJson.of(each.results());
  }

  @Override
  public Collection<Formula> formulas(EachSection<HulsResult> each) {
    return each.results().stream().flatMap(result -> result.formulas().stream()).toList();
  }

  @Override
  public List<Finding> findings(EachSection<HulsResult> each) {
    return each.results().stream()
        .flatMap(result -> result.findingsWithin(result.place()).stream())
        .toList();
  }

  @Override
  public int exitCode(EachSection<HulsResult> each) {
    return Main.exitCode(each.failures());
  }
}
