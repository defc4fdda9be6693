package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.batch.EachSection;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Csv;
import org.hogsag.report.damage.DamageJson;
import org.hogsag.report.damage.DamagePage;
import org.hogsag.report.damage.DamageTables;
import org.hogsag.report.damage.DamageText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag damage}. */
@NonNullByDefault({})
@Command(
    description = {
      "Ultimate moments after damage, with a fixed and with a rotating neutral axis.",
      "It runs the rule's collision and grounding and the damages in the file, or else the one given with --box or --outline."
    })
public final class DamageCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A ship file or a section table.")
  private Path file;

  @Option(names = "--half", description = "The table is one half, mirrored about y = 0.")
  private boolean half;

  @Option(names = "--section", paramLabel = "NAME", description = "Only this section.")
  private String sectionName;

  @Mixin private TypedDamage typedDamage;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with the drawings and curves.")
  private Path report;

  @Option(
      names = "--interaction",
      paramLabel = "FILE.csv",
      description = "Write the interaction curves of your own damages.")
  private Path interaction;

  @Override
  public Integer call() {
    boolean typed = typedDamage.given();
    Outputs.requireApart(file, Stream.of(report, interaction).filter(Objects::nonNull).toList());
    Printer printer = new Printer(spec);
    Ship ship = ShipInput.readEachSection(file, half, TableOptions.of(printer));
    List<Section> sections =
        sectionName == null && !typed
            ? ship.getSections()
            : List.of(Ships.section(ship, sectionName, file));
    if (typed) {
      typedDamage.putInto(sections.get(0));
    }
    EachSection<DamageStudy> each =
        Outputs.each(
            file,
            sections,
            printer,
            section -> DamageStudy.run(section, section.getDamages(), !typed, Progress.NONE));
    List<DamageStudy> studies = each.results();
    if (studies.stream().allMatch(study -> study.cases().isEmpty())) {
      String notes =
          studies.stream()
              .flatMap(study -> study.notes().stream())
              .distinct()
              .map(note -> " " + note.sentence())
              .collect(Collectors.joining());
      throw new InputException(
          file + ": there is no damage to run." + notes + " Give one with --box or --outline.");
    }
    if (interaction != null) {
      if (studies.stream().allMatch(study -> study.userDamages().isEmpty())) {
        throw new InputException(
            "--interaction needs a damage of your own: give --box or --outline");
      }
      Csv.write(DamageTables.interaction(studies), interaction);
    }
    if (report != null) {
      printer.onto(DamagePage.of(Labels.name(ship), studies)).write(report);
    }
    printer.print(json, () -> DamageJson.of(studies), () -> DamageText.of(studies));
    return Main.exitCode(each.failures());
  }
}
