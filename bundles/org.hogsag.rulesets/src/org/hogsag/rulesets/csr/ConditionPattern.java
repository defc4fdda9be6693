package org.hogsag.rulesets.csr;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.CrossSection;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;

/** One loading condition of the ship file as a loading pattern (KC 492, 937, 964). */
public record ConditionPattern(Loading loading, HoldDesign design) {
  private static final String PREFIX = "condition-";
  private static final double NOTABLE_SHARE = 0.1;

  /** Each of the ship's conditions. */
  public static List<ConditionPattern> all(HoldDesign design) {
    return design.loads().manual().conditions().stream()
        .map(loading -> new ConditionPattern(loading, design))
        .toList();
  }

  /** Empty, with a finding, for a condition whose draught the ship cannot float at. */
  public Optional<Pattern> pattern(CaseList cases) {
    double draughtM =
        loading
            .loadOf(hold(CargoRegion.MID))
            .map(HoldLoad::getDraughtM)
            .orElse(loading.typed().getDraughtM());
    if (!(draughtM > 0 && draughtM < design.region().hull().depthM())) {
      cases.report(
          Finding.warning(
              "cases-left-out",
              "Loading condition "
                  + Labels.quoted(loading.name())
                  + " has no cases, because its draught at this hold is not between the keel and the deck."));
      return Optional.empty();
    }
    return Optional.of(
        new Pattern(
            cases.patternId(PREFIX + CaseIds.slug(loading.name(), "unnamed")),
            "Condition " + loading.name(),
            design.manual().sailing(loading.typed(), family(), draughtM),
            HoldDesign.each(this::content),
            HoldDesign.each(this::tanks),
            OptionalInt.empty(),
            formulas()));
  }

  private Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(Set.of(CsrLoadFormula.CONDITION_CONTENTS));
    loading.curve().ifPresent(computed -> used.addAll(design.loads().manual().formulas()));
    return used;
  }

  /** The design condition whose waves and limits apply. */
  public Condition condition() {
    return loading.condition().atSea() ? Condition.SEAGOING : loading.condition();
  }

  public Level level() {
    return condition() == Condition.FLOODED ? Level.FLOODED : Level.STRENGTH;
  }

  /**
   * The condition's own moment, or else the permissible ones.
   *
   * @param senses those in which the permissible moment would be taken
   */
  public List<StillWaterMoment> moments(StillWaterTargets targets, List<Sense> senses) {
    if (design.loads().momentOf(loading, design.region().midBay().centreXM()).isPresent()) {
      return List.of(xM -> design.loads().momentOf(loading, xM).orElseThrow());
    }
    assume("no still-water moment: the permissible ones are taken.");
    Condition limits = targets.hasMoment(condition()) ? condition() : Condition.SEAGOING;
    return senses.stream().map(sense -> targets.moment(limits, sense, 1, List.of())).toList();
  }

  private Family family() {
    boolean dry = design.cargoes().dry();
    return switch (loading.typed().getKind()) {
      case NORMAL_BALLAST -> Family.NORMAL_BALLAST;
      case HEAVY_BALLAST -> Family.HEAVY_BALLAST;
      case ALTERNATE -> dry ? Family.ALTERNATE : Family.LIQUID_CARGO;
      case HOMOGENEOUS, OTHER ->
          !dry
              ? Family.LIQUID_CARGO
              : Manual.isHeavy(loading.typed()) ? Family.HEAVY_HOMOGENEOUS : Family.HOMOGENEOUS;
    };
  }

  private HoldContent content(int bay) {
    Optional<HoldLoad> load = loading.loadOf(hold(bay));
    if (load.isEmpty()) {
      return usualContent(bay);
    }
    Cargoes cargoes = design.cargoes();
    double massT = load.get().getMassT();
    Double typedTM3 = load.get().getDensityTPerM3();
    double floodT = Objects.requireNonNullElse(load.get().getFloodWaterT(), 0.0);
    if (!cargoes.dry()) {
      return massT + floodT > 0
          ? new CargoTanks(design.region())
              .holding(bay, massT + floodT, hold(bay).getVolumeM3(), typedTM3)
          : HoldContent.EMPTY;
    }
    if (massT > 0
        && loading.typed().getKind() == LoadingKind.HEAVY_BALLAST
        && hold(bay).isBallastHold()) {
      return cargoes.ballast(bay);
    }
    // Without a density, the mass of a homogeneous condition fills the hold, and any other is heavy
    // cargo.
    double usualTM3 =
        loading.typed().getKind() == LoadingKind.HOMOGENEOUS ? 0 : cargoes.heavyDensityTM3(bay);
    HoldContent cargo =
        massT > 0
            ? cargoes.heap(bay, massT, Objects.requireNonNullElse(typedTM3, usualTM3))
            : HoldContent.EMPTY;
    return floodT > 0 ? cargoes.flooded(bay, cargo, floodT) : cargo;
  }

  private HoldContent usualContent(int bay) {
    LoadingKind kind = loading.typed().getKind();
    if (kind == LoadingKind.NORMAL_BALLAST || kind == LoadingKind.HEAVY_BALLAST) {
      return kind == LoadingKind.HEAVY_BALLAST ? design.heavyBallast(bay) : HoldContent.EMPTY;
    }
    Cargoes cargoes = design.cargoes();
    boolean ore = kind == LoadingKind.ALTERNATE && cargoes.dry() && design.isOreHold(bay);
    HoldContent taken =
        kind == LoadingKind.HOMOGENEOUS
            ? cargoes.realHomogeneous(bay)
            : ore ? cargoes.alternate(bay, 0) : HoldContent.EMPTY;
    assume(
        "no load for hold " + Labels.name(hold(bay)) + ": it is taken as " + taken.label() + ".");
    return taken;
  }

  /** Tanks are full or empty in a pattern, so a mass in the double bottom counts as the nearer. */
  private TankFilling tanks(int bay) {
    LoadingKind kind = loading.typed().getKind();
    boolean inBallast = kind == LoadingKind.NORMAL_BALLAST || kind == LoadingKind.HEAVY_BALLAST;
    Optional<Double> massT = loading.loadOf(hold(bay)).map(HoldLoad::getDoubleBottomMassT);
    if (massT.isEmpty()) {
      return inBallast ? TankFilling.BALLAST : TankFilling.EMPTY;
    }
    CrossSection section = design.region().section();
    ToDoubleFunction<TankFilling> errorT =
        tanks ->
            Math.abs(
                tanks.massTM(section, section.innerBottomM())
                        * design.region().bays().get(bay).lengthM()
                    - massT.get());
    TankFilling nearest =
        Collections.min(
            inBallast
                ? List.of(TankFilling.BALLAST, TankFilling.WING)
                : List.of(TankFilling.EMPTY, TankFilling.FUEL, TankFilling.BALLAST),
            Comparator.comparingDouble(errorT));
    if (errorT.applyAsDouble(nearest) > NOTABLE_SHARE * massT.get()
        && massT.get() > 0
        && !inBallast) {
      assume(
          Numbers.grouped(massT.get(), 0)
              + " t in the double bottom of hold "
              + Labels.name(hold(bay))
              + ": the nearest filling is taken, "
              + nearest.label()
              + ".");
    }
    return nearest;
  }

  private Hold hold(int bay) {
    return design.setting().holds().get(bay);
  }

  private void assume(String what) {
    design
        .setting()
        .assumed()
        .add("Loading condition " + Labels.quoted(loading.name()) + " gives " + what);
  }
}
