package org.hogsag.loadcases.cases;

import static org.hogsag.loadcases.spaces.CargoRegion.MID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.loadcases.cases.RulePatterns.Row;
import org.hogsag.loadcases.cases.RulePatterns.Shares;
import org.hogsag.loadcases.cases.Target.Station;
import org.hogsag.loadcases.cases.Targets.Traced;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.loadcases.waves.WaveRules.StillWaterSide;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** Crosses a hold's loading patterns with the wave cases and the still-water moments. */
public final class CaseMatrix {
  /** Two holds whose loads per metre differ by less than this share make no shear peak. */
  private static final double EVEN_SHARE = 0.25;

  private final CargoRegion region;
  private final WaveRules waves;
  private final Assumptions assumed;
  private final RulePatterns patterns;
  private final Targets targets;
  private final CaseIds ids = new CaseIds();
  private final List<LoadCase> cases = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * @param holds aft, middle and fore
   */
  public CaseMatrix(
      Ship ship,
      List<Hold> holds,
      CargoRegion region,
      WaveRules waves,
      List<OwnCase> own,
      Assumptions assumed) {
    this.region = region;
    this.waves = waves;
    this.assumed = assumed;
    patterns = new RulePatterns(ship, holds, region, assumed);
    targets = new Targets(ship, waves.id(), region.midBay(), assumed);
    List<Row> seagoing = patterns.seagoing();
    seagoing.forEach(row -> addBending(row, CaseKind.BENDING));
    seagoing.stream().filter(Row::forShear).forEach(this::addShear);
    patterns.harbour().forEach(this::addHarbour);
    patterns.exchange().forEach(row -> addBending(row, CaseKind.EXCHANGE));
    patterns.fatigue().forEach(this::addFatigue);
    patterns.testing().forEach(this::addTest);
    own.forEach(this::addOwn);
  }

  public List<LoadCase> cases() {
    return List.copyOf(cases);
  }

  /** Names the cases that could not be made. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void addBending(Row row, CaseKind kind) {
    Pattern pattern = row.pattern();
    for (WaveCase waveCase : waves.cases()) {
      DesignWave wave = meet(waveCase, pattern, Level.STRENGTH);
      boolean both = waveCase.stillWater() == StillWaterSide.BOTH;
      for (Sense sense : senses(waveCase)) {
        Figure stillWater = stillWater(row, Station.CENTRE, sense);
        String suffix = stillWater.value() == 0 ? "zero" : shortName(Sense.of(stillWater.value()));
        String words = stillWater.value() == 0 ? "no still-water moment" : sense.ofMoment();
        add(
            ids.free(pattern.id() + "-" + wave.name() + (both ? "-" + suffix : "")),
            wave.name() + (both ? ", " + words : ""),
            kind,
            pattern,
            wave,
            targets.bending(stillWater, wave, Level.STRENGTH, pattern.sailing().draughtM()));
      }
    }
  }

  /** At each bulkhead between unevenly loaded holds, the waves that add to its shear force. */
  private void addShear(Row row) {
    Pattern pattern = row.pattern();
    for (Station station : List.of(Station.AFT_BULKHEAD, Station.FORE_BULKHEAD)) {
      int aftBay = station == Station.AFT_BULKHEAD ? MID - 1 : MID;
      double aftTM = loadTM(pattern, aftBay);
      double foreTM = loadTM(pattern, aftBay + 1);
      if (Math.abs(aftTM - foreTM) <= EVEN_SHARE * Math.max(aftTM, foreTM)) {
        continue;
      }
      Sense sense = Sense.of(aftTM - foreTM);
      Optional<Figure> permissible = targets.permissibleShear(station, sense);
      if (permissible.isEmpty()) {
        warnings.add(
            "Shear cases are left out, because " + targets.whyNoShear(station, sense) + ".");
        continue;
      }
      for (WaveCase waveCase : waves.cases()) {
        DesignWave wave = meet(waveCase, pattern, Level.STRENGTH);
        if (waveCase.forShear() && Sense.of(wave.shearFactor(targets.xM(station))) == sense) {
          Figure stillWater =
              stillWater(row, station, senses(waveCase).get(0))
                  .using(List.of(LoadFormula.SHEAR_CASE_ROWS));
          String side = aftBay < MID ? "aft" : "fore";
          add(
              ids.free(pattern.id() + "-" + wave.name() + "-shear-" + side),
              wave.name() + ", shear at the " + side + " bulkhead",
              CaseKind.SHEAR,
              pattern,
              wave,
              targets.shear(station, stillWater, permissible.get(), wave));
        }
      }
    }
  }

  private void addHarbour(Pattern pattern) {
    for (Sense sense : Sense.values()) {
      add(
          ids.free(pattern.id() + "-" + shortName(sense)),
          sense.ofMoment(),
          CaseKind.HARBOUR,
          pattern,
          new CalmSea(pattern.sailing().draughtM()),
          targets.harbour(
              targets.permissibleMoment(Condition.HARBOUR, Station.CENTRE, sense), sense));
    }
  }

  /** All waves share the condition's own moment, so that their differences are stress ranges. */
  private void addFatigue(Row row) {
    Pattern pattern = row.pattern();
    Figure stillWater;
    if (row.manualKNm().isEmpty()) {
      stillWater =
          stillWater(
              row, Station.CENTRE, row.shares() == Shares.HOGGING ? Sense.HOGGING : Sense.SAGGING);
      assumed.value(
          null, stillWater.value(), "still-water moment for '" + pattern.title() + "'", "kNm");
    } else {
      stillWater =
          Targets.given(Collections.max(row.manualKNm(), Comparator.comparingDouble(Math::abs)));
    }
    Figure traced = stillWater.using(List.of(LoadFormula.FATIGUE_CONDITIONS));
    for (WaveCase waveCase : waves.cases()) {
      DesignWave wave = meet(waveCase, pattern, Level.FATIGUE);
      Traced target = targets.bending(traced, wave, Level.FATIGUE, pattern.sailing().draughtM());
      add(
          ids.free(pattern.id() + "-" + wave.name()),
          wave.name(),
          CaseKind.FATIGUE,
          pattern,
          wave,
          target);
    }
  }

  private void addTest(Pattern pattern) {
    DesignWave dry = new CalmSea(0);
    Traced none = targets.bending(Targets.given(0), dry, Level.STRENGTH, 0);
    add(ids.free(pattern.id()), "out of the water", CaseKind.TESTING, pattern, dry, none);
  }

  private void addOwn(OwnCase own) {
    try {
      OwnCases made = new OwnCases(own, region, patterns);
      Pattern pattern = made.pattern();
      DesignWave wave = made.wave(waves, pattern);
      add(
          ids.exactly(own.id()),
          wave.name(),
          own.kind(),
          pattern,
          wave,
          made.target(targets, wave));
    } catch (InputException e) {
      throw new InputException(own.place() + ": " + e.getMessage(), e);
    }
  }

  private Figure stillWater(Row row, Station station, Sense sense) {
    double share = sense == Sense.HOGGING ? row.shares().hogging : row.shares().sagging;
    Figure worst =
        share == 0
            ? Targets.given(0)
            : Targets.times(share, targets.permissibleMoment(Condition.SEAGOING, station, sense));
    for (double manualKNm : row.manualKNm()) {
      if (sense.sign() * manualKNm > worst.magnitude()) {
        worst = Targets.given(manualKNm);
      }
    }
    return worst;
  }

  private void add(
      String id, String detail, CaseKind kind, Pattern pattern, DesignWave wave, Traced target) {
    Set<Formula> formulas = new HashSet<>(pattern.formulas());
    formulas.addAll(wave.formulas());
    formulas.addAll(target.formulas());
    cases.add(
        new LoadCase(
            id,
            pattern.title() + "; " + detail,
            kind,
            pattern,
            wave,
            target.target(),
            Set.copyOf(formulas)));
  }

  private DesignWave meet(WaveCase waveCase, Pattern pattern, Level level) {
    return waveCase.factory().meet(region.hull(), pattern.sailing(), level);
  }

  private double loadTM(Pattern pattern, int bay) {
    return pattern.holds().get(bay).massT() / region.bays().get(bay).lengthM();
  }

  private static List<Sense> senses(WaveCase waveCase) {
    return switch (waveCase.stillWater()) {
      case SAGGING -> List.of(Sense.SAGGING);
      case HOGGING -> List.of(Sense.HOGGING);
      case BOTH -> List.of(Sense.SAGGING, Sense.HOGGING);
    };
  }

  private static String shortName(Sense sense) {
    return sense == Sense.HOGGING ? "hog" : "sag";
  }
}
