package org.hogsag.cli.commands;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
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
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Vertex;
import org.hogsag.report.Csv;
import org.hogsag.report.damage.DamageJson;
import org.hogsag.report.damage.DamagePage;
import org.hogsag.report.damage.DamageTables;
import org.hogsag.report.damage.DamageText;
import picocli.CommandLine.Command;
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

  @Option(
      names = "--box",
      paramLabel = "Y1,Z1,Y2,Z2",
      description = "Opposite corners of the damage, m.")
  private String box;

  @Option(
      names = "--outline",
      paramLabel = "Y,Z,Y,Z,...",
      description = "Three or more corners of the damage, m.")
  private String outline;

  @Option(
      names = "--heel",
      paramLabel = "DEGREES",
      description = "Positive with starboard down. Goes with --box or --outline.")
  private Double heelDeg;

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
    boolean typed = box != null || outline != null;
    if (box != null && outline != null || heelDeg != null && !typed) {
      throw new InputException("give either --box or --outline, and --heel only with one of them");
    }
    Outputs.requireApart(file, Stream.of(report, interaction).filter(Objects::nonNull).toList());
    Printer printer = new Printer(spec);
    Ship ship = ShipInput.readEachSection(file, half, TableOptions.of(printer));
    List<Section> sections =
        sectionName == null && !typed
            ? ship.getSections()
            : List.of(Ships.section(ship, sectionName, file));
    if (typed) {
      // In the model, which is never saved, the damage is validated like any other.
      sections.get(0).getDamages().clear();
      sections.get(0).getDamages().add(typedDamage());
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

  private Damage typedDamage() {
    double[] at = box == null ? numbers("--outline", outline) : numbers("--box", box);
    if (box == null ? at.length < 6 || at.length % 2 != 0 : at.length != 4) {
      throw new InputException(
          (box == null
                  ? "--outline needs a y and a z for each of three or more corners"
                  : "--box needs four numbers")
              + ", but has "
              + at.length);
    }
    double[] corners =
        box == null ? at : new double[] {at[0], at[1], at[2], at[1], at[2], at[3], at[0], at[3]};
    Damage damage = ShipFactory.eINSTANCE.createDamage();
    damage.setName(box == null ? "Outline" : "Box");
    damage.setHeelDeg(Objects.requireNonNullElse(heelDeg, 0.0));
    for (int i = 0; i < corners.length; i += 2) {
      Vertex vertex = ShipFactory.eINSTANCE.createVertex();
      vertex.setYM(corners[i]);
      vertex.setZM(corners[i + 1]);
      damage.getOutline().add(vertex);
    }
    return damage;
  }

  private static double[] numbers(String option, String text) {
    try {
      return Arrays.stream(text.strip().split("\\s*,\\s*|\\s+", -1))
          .mapToDouble(number -> new BigDecimal(number).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new InputException(
          option + ": " + Labels.quoted(text) + " is not a list of numbers such as 20,10.5,23,25",
          e);
    }
  }
}
