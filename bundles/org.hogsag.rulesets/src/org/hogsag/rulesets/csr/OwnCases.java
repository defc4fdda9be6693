package org.hogsag.rulesets.csr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.HoldContent.Kind;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.model.Labels;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** What the user typed for one case, as its pattern and its wave. */
public record OwnCases(OwnCase own, Pattern pattern, DesignWave wave) {
  /** The pattern id that all the user's cases share, for filters. */
  private static final String PATTERN_ID = "own";

  static OwnCases of(OwnCase own, HoldDesign design, WaveRules waves) {
    Hull hull = design.region().hull();
    if (!(own.draughtM() >= 0 && own.draughtM() < hull.depthM())) {
      throw new InputException(
          "the draught must be from 0 to under the depth of "
              + Numbers.rounded(hull.depthM())
              + " m");
    }
    List<HoldContent> holds = HoldDesign.each(bay -> content(own, design.cargoes(), bay));
    Family family = design.cargoes().dry() ? Family.HOMOGENEOUS : Family.LIQUID_CARGO;
    if (holds.stream().allMatch(hold -> hold.kind() == Kind.EMPTY || hold.kind() == Kind.BALLAST)) {
      family =
          holds.stream().allMatch(HoldContent.EMPTY::equals)
              ? Family.NORMAL_BALLAST
              : Family.HEAVY_BALLAST;
    }
    Sailing usual = design.manual().sailing(family, own.draughtM());
    Sailing sailing =
        new Sailing(
            own.draughtM(),
            own.metacentricHeightM().orElse(usual.metacentricHeightM()),
            own.rollRadiusM().orElse(usual.rollRadiusM()));
    return new OwnCases(
        own,
        new Pattern(
            PATTERN_ID,
            "Own case " + own.id(),
            sailing,
            holds,
            own.tanks(),
            OptionalInt.empty(),
            Set.of()),
        wave(own, waves, hull, sailing));
  }

  public Level level() {
    return level(own);
  }

  /** The design condition whose limits apply. */
  public Condition condition() {
    return own.kind() == CaseKind.HARBOUR ? Condition.HARBOUR : Condition.SEAGOING;
  }

  /** A still-water load above the permissible one may be meant, but is more often a slip. */
  List<Finding> doubts(HoldDesign design) {
    List<Finding> doubts = new ArrayList<>();
    double momentKNm = own.stillWaterMomentKNm();
    design
        .loads()
        .stillWaterMoment(
            condition(), own.station().xM(design.region().midBay()), Sense.of(momentKNm))
        .ifPresent(
            limit -> doubt("moment", momentKNm, limit.figure(), "kNm").ifPresent(doubts::add));
    if (own.kind() == CaseKind.SHEAR) {
      new StillWaterTargets(design)
          .shear(condition(), own.station(), Sense.of(own.stillWaterShearKN()), 1, pattern)
          .ifPresent(
              limit ->
                  doubt("shear force", own.stillWaterShearKN(), limit, "kN")
                      .ifPresent(doubts::add));
    }
    return doubts;
  }

  private Optional<Finding> doubt(String load, double value, Figure limit, String unit) {
    return Math.abs(value) <= limit.magnitude()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                    "own-case-above-limit",
                    "The still-water "
                        + load
                        + " of "
                        + Numbers.grouped(value, 0)
                        + " "
                        + unit
                        + " is beyond the permissible "
                        + condition().label()
                        + " one, "
                        + Numbers.grouped(limit.value(), 0)
                        + " "
                        + unit
                        + ".")
                .at(own.place())
                .withRemedy("Check the number and its unit."));
  }

  private static Level level(OwnCase own) {
    return own.kind() == CaseKind.FATIGUE ? Level.FATIGUE : Level.STRENGTH;
  }

  private static DesignWave wave(OwnCase own, WaveRules waves, Hull hull, Sailing sailing) {
    if (own.wave().equalsIgnoreCase(CalmSea.NAME)) {
      return new CalmSea(own.draughtM());
    }
    if (own.kind() == CaseKind.HARBOUR || own.draughtM() == 0) {
      throw new InputException("the wave must be 'static' in harbour and at a draught of 0");
    }
    for (WaveCase known : waves.cases()) {
      if (known.name().equalsIgnoreCase(own.wave())) {
        return known.factory().meet(hull, sailing, level(own));
      }
    }
    String names = waves.cases().stream().map(WaveCase::name).collect(Collectors.joining(", "));
    throw new InputException(
        "the wave " + Labels.quoted(own.wave()) + " is not one of " + names + ", static");
  }

  private static HoldContent content(OwnCase own, Cargoes cargoes, int bay) {
    OwnCase.Filling filling = own.holds().get(bay);
    if (filling.kind() == Kind.HEAP && !cargoes.dry()) {
      throw new InputException("cargo tanks are either full or empty, so a mass cannot be given");
    }
    return switch (filling.kind()) {
      case EMPTY -> HoldContent.EMPTY;
      case FULL, LIQUID -> cargoes.full(bay);
      case BALLAST -> cargoes.ballast(bay);
      case HEAP ->
          cargoes.chosen(
              bay, filling.massT(), own.densityTM3().orElse(cargoes.heavyDensityTM3(bay)));
    };
  }
}
