package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.CollapseSettings.Shells;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.Direction;
import picocli.CommandLine.Mixin;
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
      description =
          "2 for a half, one and a half bays (the default), or one bay with clamped ends.")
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
      description =
          "Put sea pressure on the hold's shell, or on the shell's panels, up to this draught.")
  private Double draughtM;

  @Option(
      names = "--cargo-pressure",
      paramLabel = "KPA",
      description =
          "On the inner bottom of the holds on either side, as in alternate loading; or on its panels.")
  private Double cargoKPa;

  @Option(
      names = "--damage",
      paramLabel = "NAME",
      description =
          "One of the section's damages, or collision-port, collision-starboard or grounding.")
  private String damageName;

  @Mixin private TypedDamage typedDamage;

  @Option(
      names = "--shells",
      paramLabel = "quadratic|linear",
      description = "Quadratic by default. Linear ones need over twice as many per spacing.")
  private Shells shells = CollapseSettings.DEFAULT.shells();

  @Option(
      names = "--elements-per-spacing",
      paramLabel = "N",
      description = "The mesh density; 6 by default, and 4 for panels.")
  private Integer elementsPerSpacing;

  @Option(
      names = "--residual-stress",
      paramLabel = "SHARE",
      description =
          "Compression in the plating from welding, over its yield stress; 0 by default, and 0.15 is usual.")
  private double residualStress;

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
    List<Section> sections = sections(ship, file);
    if (holdName != null) {
      Hold hold = hold(ship, file);
      sections = sectionName == null ? List.of(HoldGeometry.sectionOf(hold)) : sections;
      settings = settings.withHold(hold.getForeXM() - hold.getAftXM(), load());
    } else if (holdLengthM != null) {
      settings = settings.withHold(holdLengthM, load());
    } else if (!load().none()) {
      throw new InputException(
          "--draught and --cargo-pressure need a model that spans a hold: add --hold or --hold-length. Or use --method panels");
    }
    CollapseSettings chosen = settings;
    List<Section> subjects = sections;
    return Outputs.naming(
        file, () -> CollapseStudy.of(subjects, damage(subjects), chosen, directions()));
  }

  PanelStudy panels(Ship ship, Path file) {
    PanelSettings settings =
        new PanelSettings(
            Objects.requireNonNullElse(
                elementsPerSpacing, PanelSettings.DEFAULT.elementsPerSpacing()),
            imperfections(),
            load());
    List<Section> sections = sections(ship, file);
    return Outputs.naming(
        file, () -> PanelStudy.of(sections, damage(sections), settings, directions()));
  }

  private List<Section> sections(Ship ship, Path file) {
    boolean damaged = typedDamage.given() || damageName != null;
    return sectionName == null && !damaged
        ? ship.getSections()
        : List.of(Ships.section(ship, sectionName, file));
  }

  private Hold hold(Ship ship, Path file) {
    return ship.getHolds().stream()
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
  }

  private DamageChoice damage(List<Section> sections) {
    if (typedDamage.given() && damageName != null) {
      throw new InputException("give only one of --damage, --box and --outline");
    }
    if (typedDamage.given()) {
      return DamageChoice.own(typedDamage.putInto(sections.get(0)));
    }
    return damageName == null
        ? DamageChoice.INTACT
        : DamageChoice.named(sections.get(0), damageName);
  }

  private List<Direction> directions() {
    return direction == null ? List.of(Direction.values()) : List.of(direction);
  }

  private CollapseSettings settings() {
    if (Stream.of(bays, holdName, holdLengthM).filter(Objects::nonNull).count() > 1) {
      throw new InputException("Give only one of --bays, --hold and --hold-length");
    }
    if (bays != null && bays != 1 && bays != 2) {
      throw new InputException(
          "--bays is 1, or 2 for a half, one and a half bays; for more, use --hold-length");
    }
    CollapseSettings usual = CollapseSettings.DEFAULT;
    return usual
        .withExtent(bays != null && bays == 1 ? Extent.ONE_BAY : Extent.HALF_ONE_HALF)
        .withShells(shells)
        .withElementsPerSpacing(
            Objects.requireNonNullElse(elementsPerSpacing, usual.elementsPerSpacing()))
        .withImperfections(imperfections())
        .withSymmetry(!whole)
        .withCurvatures(step, limit);
  }

  private Imperfections imperfections() {
    return new Imperfections(
        Objects.requireNonNullElse(panel, scale),
        Objects.requireNonNullElse(plate, scale),
        Objects.requireNonNullElse(stiffener, scale),
        residualStress);
  }

  private LateralLoad load() {
    return new LateralLoad(optional(draughtM), optional(cargoKPa));
  }

  private static OptionalDouble optional(Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
