package org.hogsag.rulesets.csrh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.loadcases.CaseSet;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TableWords;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;
import org.hogsag.rulesets.csr.CargoTanks;
import org.hogsag.rulesets.csr.CaseList;
import org.hogsag.rulesets.csr.CaseList.Aim;
import org.hogsag.rulesets.csr.ConditionPattern;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.OwnCases;
import org.hogsag.rulesets.csr.StillWaterMoment;
import org.hogsag.rulesets.csr.StillWaterTargets;
import org.hogsag.rulesets.csrh.Combination.Scenario;
import org.hogsag.rulesets.csrh.ShearAim.Drive;

/**
 * Makes the cases of one hold from the table of combinations, the ship's conditions and the user's
 * own.
 */
final class HarmonisedMatrix {
  private static final String BASIS =
      "The motions, pressures, wave loads and adjustment are those of CSR-H.";

  private final HoldDesign design;
  private final WaveRules waves;
  private final StillWaterTargets stillWater;
  private final double centreXM;
  private final CaseList cases = new CaseList();
  private final Set<String> shortIds = new HashSet<>();

  HarmonisedMatrix(HoldDesign design, WaveRules waves) {
    this.design = design;
    this.waves = waves;
    stillWater = new StillWaterTargets(design);
    centreXM = design.region().midBay().centreXM();
  }

  /** The short set comes first. */
  CaseSet make() {
    List<Combination> rows = Combination.of(design, cases);
    if (rows.isEmpty()) {
      throw new InputException(
          design.setting().combinations().map(Path::toString).orElse("the table of combinations")
              + ": no row applies to this hold");
    }
    rows.forEach(row -> add(row, rows));
    ConditionPattern.all(design)
        .forEach(each -> each.pattern(cases).ifPresent(pattern -> addCondition(each, pattern)));
    cases.addOwn(design, waves, this::ownAim);
    CargoTanks tanks = new CargoTanks(design.region());
    if (tanks.count() > tanks.sides().length()) {
      cases.report(
          Finding.unsafe(
              "cases-left-out",
              "The section has "
                  + tanks.count()
                  + " cargo tanks abreast, so those on one side are filled together, never each by itself."));
    }
    String table =
        design
            .setting()
            .combinations()
            .map(file -> " The combinations are those of " + file.getFileName() + ".")
            .orElse(
                " The combinations of patterns, draughts and waves are Hogsag's own, as the rule's tables were not seen: export them, and check them against the rule book.");
    return new CaseSet(
        BASIS + table,
        cases.cases().stream()
            .sorted(Comparator.comparing(each -> !shortIds.contains(each.id())))
            .toList(),
        shortIds,
        cases.findings());
  }

  private void add(Combination row, List<Combination> rows) {
    Scenario scenario = row.scenario();
    Sense sense = Sense.of(row.moment());
    if (!stillWater.hasMoment(scenario.condition)) {
      cases.report(
          Finding.warning(
              "cases-left-out",
              "Flooded cases are left out, because "
                  + design.loads().whyNoMoment(scenario.condition, centreXM, Sense.HOGGING)
                  + "."));
      return;
    }
    if (row.moment() != 0) {
      stillWater.noteOrigin(scenario.condition, sense);
    }
    StillWaterMoment moment =
        stillWater.moment(scenario.condition, sense, Math.abs(row.moment()), List.of());
    if (scenario == Scenario.TESTING) {
      StillWaterMoment traced =
          xM -> moment.at(xM).using(List.of(HarmonisedLoadFormula.COMBINATIONS_H));
      design
          .testing(row.pattern().draughtM(design))
          .forEach(
              tank ->
                  add(
                      row,
                      tank,
                      new CalmSea(tank.sailing().draughtM()),
                      traced,
                      row.moment() != 0));
      return;
    }
    Pattern pattern = row.pattern().on(design, !scenario.isStatic());
    if (scenario.isStatic()) {
      add(row, pattern, new CalmSea(pattern.sailing().draughtM()), moment, true);
    }
    for (WaveCase wave : row.waves()) {
      boolean shared =
          rows.stream()
              .anyMatch(
                  other ->
                      other != row
                          && other.maxShear() == row.maxShear()
                          && other.pattern().id().equals(pattern.id())
                          && other.waves().stream()
                              .anyMatch(its -> its.name().equals(wave.name())));
      add(row, pattern, meet(wave, pattern, scenario.level), moment, shared);
    }
  }

  /** The id names the still-water moment only if the pattern meets this wave with another too. */
  private void add(
      Combination row, Pattern pattern, DesignWave wave, StillWaterMoment moment, boolean named) {
    Scenario scenario = row.scenario();
    HarmonisedTargets targets = new HarmonisedTargets(design, pattern, wave, scenario.level);
    String id = pattern.id() + "-" + wave.name() + (named ? "-" + moment.shortName(centreXM) : "");
    String detail = wave.name() + (named ? ", " + moment.inWords(centreXM) : "");
    ShearAim limits =
        row.shear().isEmpty()
            ? ShearAim.NONE
            : targets.limits(scenario.condition, row.shear().getAsDouble(), Drive.NEITHER);
    List<String> added = new ArrayList<>();
    if (row.maxShear() && limits.isComplete()) {
      for (Drive drive : targets.drives()) {
        String side = drive == Drive.AFT || drive == Drive.FORE ? TableWords.word(drive) : "";
        added.add(
            cases.add(
                id + "-shear" + (side.isEmpty() ? "" : "-" + side),
                detail
                    + ", maximum shear"
                    + (side.isEmpty() ? "" : " at the " + side + " bulkhead"),
                scenario == Scenario.SEA ? CaseKind.SHEAR : scenario.kind,
                pattern,
                wave,
                targets.aim(moment, new ShearAim(limits.aft(), limits.fore(), drive))));
      }
    } else {
      if (row.maxShear()) {
        reportNoShear(scenario.condition, limits);
      }
      // At sea an ordinary row has the same pattern and wave.
      if (!row.maxShear() || scenario != Scenario.SEA) {
        added.add(cases.add(id, detail, scenario.kind, pattern, wave, targets.aim(moment, limits)));
      }
    }
    if (row.first().contains(wave.name())) {
      shortIds.addAll(added);
    }
  }

  private void reportNoShear(Condition condition, ShearAim limits) {
    boolean aft = !Double.isFinite(limits.aft().negativeKN() + limits.aft().positiveKN());
    Sense sense =
        Double.isFinite((aft ? limits.aft() : limits.fore()).positiveKN())
            ? Sense.NEGATIVE
            : Sense.POSITIVE;
    cases.report(
        Finding.unsafe(
            "cases-left-out",
            "Shear cases are left out, because "
                + stillWater.whyNoShear(
                    condition, aft ? Station.AFT_BULKHEAD : Station.FORE_BULKHEAD, sense)
                + "."));
  }

  /** A flooded condition meets the seas with the greatest moment only. */
  private void addCondition(ConditionPattern condition, Pattern pattern) {
    if (condition.condition() == Condition.HARBOUR) {
      addCondition(
          condition,
          pattern,
          new CalmSea(pattern.sailing().draughtM()),
          CaseKind.HARBOUR,
          List.of(Sense.values()));
      return;
    }
    boolean flooded = condition.condition() == Condition.FLOODED;
    waves.cases().stream()
        .filter(wave -> !flooded || wave.forShear())
        .forEach(
            wave ->
                addCondition(
                    condition,
                    pattern,
                    meet(wave, pattern, condition.level()),
                    flooded ? CaseKind.FLOODING : CaseKind.BENDING,
                    wave.senses()));
  }

  private void addCondition(
      ConditionPattern condition,
      Pattern pattern,
      DesignWave wave,
      CaseKind kind,
      List<Sense> senses) {
    List<StillWaterMoment> moments = condition.moments(stillWater, senses);
    boolean named = moments.size() > 1;
    for (StillWaterMoment moment : moments) {
      HarmonisedTargets targets = new HarmonisedTargets(design, pattern, wave, condition.level());
      cases.add(
          pattern.id() + "-" + wave.name() + (named ? "-" + moment.shortName(centreXM) : ""),
          wave.name() + (named ? ", " + moment.inWords(centreXM) : ""),
          kind,
          pattern,
          wave,
          targets.aim(moment, targets.limits(condition.condition(), 1, Drive.NEITHER)));
    }
  }

  private Aim ownAim(OwnCases made) {
    OwnCase own = made.own();
    if (own.kind() == CaseKind.FATIGUE) {
      throw new InputException(DynamicCase.NO_FATIGUE);
    }
    HarmonisedTargets targets =
        new HarmonisedTargets(design, made.pattern(), made.wave(), made.level());
    ShearAim shear =
        own.kind() == CaseKind.SHEAR
            ? targets.exactly(own.station(), own.stillWaterShearKN())
            : targets.limits(made.condition(), 1, Drive.NEITHER);
    return targets.aim(StillWaterMoment.constant(own.stillWaterMomentKNm()), shear);
  }

  private DesignWave meet(WaveCase wave, Pattern pattern, Level level) {
    return wave.factory().meet(design.region().hull(), pattern.sailing(), level);
  }
}
