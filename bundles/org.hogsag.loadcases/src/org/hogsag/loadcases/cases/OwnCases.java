package org.hogsag.loadcases.cases;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.cases.HoldContent.Kind;
import org.hogsag.loadcases.cases.Manual.Family;
import org.hogsag.loadcases.cases.OwnCase.Filling;
import org.hogsag.loadcases.cases.Targets.Traced;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.model.Labels;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** Turns what the user typed for one case into its pattern, wave and target. */
record OwnCases(OwnCase own, CargoRegion region, RulePatterns rule) {
  /** The pattern id that all the user's cases share, for filters. */
  static final String PATTERN_ID = "own";

  Pattern pattern() {
    if (!(own.draughtM() >= 0 && own.draughtM() < region.hull().depthM())) {
      throw new InputException(
          "the draught must be from 0 to under the depth of "
              + Numbers.rounded(region.hull().depthM())
              + " m");
    }
    List<HoldContent> holds = IntStream.range(0, 3).mapToObj(this::content).toList();
    Family family = Family.HOMOGENEOUS;
    if (holds.stream().allMatch(hold -> hold.kind() == Kind.EMPTY || hold.kind() == Kind.BALLAST)) {
      family =
          holds.stream().allMatch(HoldContent.EMPTY::equals)
              ? Family.NORMAL_BALLAST
              : Family.HEAVY_BALLAST;
    }
    Sailing usual = rule.manual().sailing(family, own.draughtM());
    Sailing sailing =
        new Sailing(
            own.draughtM(),
            own.metacentricHeightM().orElse(usual.metacentricHeightM()),
            own.rollRadiusM().orElse(usual.rollRadiusM()));
    return new Pattern(
        PATTERN_ID,
        "Own case " + own.id(),
        sailing,
        holds,
        own.tanks(),
        OptionalInt.empty(),
        Set.of());
  }

  DesignWave wave(WaveRules waves, Pattern pattern) {
    if (own.wave().equalsIgnoreCase(CalmSea.NAME)) {
      return new CalmSea(own.draughtM());
    }
    if (own.kind() == CaseKind.HARBOUR || own.draughtM() == 0) {
      throw new InputException("the wave must be 'static' in harbour and at a draught of 0");
    }
    for (WaveCase known : waves.cases()) {
      if (known.name().equalsIgnoreCase(own.wave())) {
        return known.factory().meet(region.hull(), pattern.sailing(), level());
      }
    }
    String names = waves.cases().stream().map(WaveCase::name).collect(Collectors.joining(", "));
    throw new InputException(
        "the wave " + Labels.quoted(own.wave()) + " is not one of " + names + ", static");
  }

  Traced target(Targets targets, DesignWave wave) {
    Figure stillWater = Targets.given(own.stillWaterMomentKNm());
    return switch (own.kind()) {
      case SHEAR ->
          targets.shear(own.station(), stillWater, Targets.given(own.stillWaterShearKN()), wave);
      case HARBOUR -> targets.harbour(stillWater, Sense.of(stillWater.value()));
      case BENDING, FATIGUE, EXCHANGE, TESTING ->
          targets.bending(stillWater, wave, level(), own.draughtM());
    };
  }

  private Level level() {
    return own.kind() == CaseKind.FATIGUE ? Level.FATIGUE : Level.STRENGTH;
  }

  private HoldContent content(int bay) {
    Filling filling = own.holds().get(bay);
    Cargoes cargoes = rule.cargoes();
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
