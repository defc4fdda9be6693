package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.Direction;
import picocli.CommandLine.Option;

/** The options of {@code hogsag collapse} that shape the model. */
@NonNullByDefault({})
final class CollapseOptions {
  @Option(names = "--section", paramLabel = "NAME", description = "Only this section.")
  private String sectionName;

  @Option(
      names = "--direction",
      paramLabel = "hogging|sagging",
      description = "Only this direction.")
  private Direction direction;

  @Option(
      names = "--bays",
      paramLabel = "1|2",
      description = "One bay (the default), or 2 for a half, one and a half.")
  private Integer bays;

  @Option(names = "--hold", paramLabel = "NAME", description = "Span this hold, with its section.")
  private String holdName;

  @Option(
      names = "--hold-length",
      paramLabel = "METRES",
      description = "Span a hold of this length.")
  private Double holdLengthM;

  @Option(
      names = "--draught",
      paramLabel = "METRES",
      description = "Put sea pressure on the hold's shell, up to this draught.")
  private Double draughtM;

  @Option(
      names = "--elements-per-spacing",
      paramLabel = "N",
      description = "The mesh density; 6 by default.")
  private int elementsPerSpacing = CollapseSettings.DEFAULT.elementsPerSpacing();

  @Option(
      names = "--imperfections",
      paramLabel = "SCALE",
      description = "Scale all three initial deformations; 0 for none.")
  private double scale = 1;

  @Option(
      names = "--panel-imperfection",
      paramLabel = "SCALE",
      description = "Of the stiffened panel's bow, l/1000.")
  private Double panel;

  @Option(
      names = "--plate-imperfection",
      paramLabel = "SCALE",
      description = "Of the plating's waves, s/200.")
  private Double plate;

  @Option(
      names = "--stiffener-imperfection",
      paramLabel = "SCALE",
      description = "Of the stiffener web's lean, l/1000.")
  private Double stiffener;

  @Option(names = "--no-symmetry", description = "Model the whole length, even if half would do.")
  private boolean whole;

  @Option(
      names = "--step",
      paramLabel = "SHARE",
      description = "The largest curvature step, in first-yield curvatures; 0.15 by default.")
  private double step = CollapseSettings.DEFAULT.step();

  @Option(
      names = "--limit",
      paramLabel = "SHARE",
      description = "The curvature at which a run ends if it finds no peak; 9 by default.")
  private double limit = CollapseSettings.DEFAULT.limit();

  CollapseStudy study(Ship ship, Path file) {
    CollapseSettings settings = settings();
    List<Section> sections =
        sectionName == null ? ship.getSections() : List.of(Ships.section(ship, sectionName, file));
    if (holdName != null) {
      Hold hold =
          ship.getHolds().stream()
              .filter(one -> holdName.equals(one.getName()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file
                              + ": there is no hold "
                              + Labels.quoted(holdName)
                              + "; the holds are "
                              + ship.getHolds().stream().map(Hold::getName).toList()));
      sections = sectionName == null ? List.of(HoldGeometry.sectionOf(hold)) : sections;
      settings = settings.withHold(hold.getForeXM() - hold.getAftXM(), draught());
    } else if (holdLengthM != null) {
      settings = settings.withHold(holdLengthM, draught());
    } else if (draughtM != null) {
      throw new InputException(
          "--draught needs a model that spans a hold: add --hold or --hold-length");
    }
    CollapseSettings chosen = settings;
    List<Section> subjects = sections;
    List<Direction> directions =
        direction == null ? List.of(Direction.values()) : List.of(direction);
    return Outputs.naming(file, () -> CollapseStudy.of(subjects, chosen, directions));
  }

  private CollapseSettings settings() {
    if (Stream.of(bays, holdName, holdLengthM).filter(Objects::nonNull).count() > 1) {
      throw new InputException("Give only one of --bays, --hold and --hold-length");
    }
    if (bays != null && bays != 1 && bays != 2) {
      throw new InputException(
          "--bays is 1, or 2 for a half, one and a half bays; for more, use --hold-length");
    }
    return CollapseSettings.DEFAULT
        .withExtent(bays == null || bays == 1 ? Extent.ONE_BAY : Extent.HALF_ONE_HALF)
        .withElementsPerSpacing(elementsPerSpacing)
        .withImperfections(
            new Imperfections(
                Objects.requireNonNullElse(panel, scale),
                Objects.requireNonNullElse(plate, scale),
                Objects.requireNonNullElse(stiffener, scale)))
        .withSymmetry(!whole)
        .withCurvatures(step, limit);
  }

  private OptionalDouble draught() {
    return draughtM == null ? OptionalDouble.empty() : OptionalDouble.of(draughtM);
  }
}
