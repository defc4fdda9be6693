package org.hogsag.rulesets.csrbc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.loadcases.CaseSet;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;
import org.hogsag.rulesets.csr.CaseList;
import org.hogsag.rulesets.csr.CaseList.Aim;
import org.hogsag.rulesets.csr.ConditionPattern;
import org.hogsag.rulesets.csr.CsrLoadFormula;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.OwnCases;
import org.hogsag.rulesets.csr.StillWaterMoment;
import org.hogsag.rulesets.csr.StillWaterTargets;
import org.hogsag.rulesets.csrbc.RulePatterns.Row;
import org.hogsag.rulesets.csrbc.RulePatterns.Shares;

/** Crosses a hold's loading patterns with the wave cases and the still-water moments. */
final class CaseMatrix {
  /** Two holds whose loads per metre differ by less than this share make no shear peak. */
  private static final double EVEN_SHARE = 0.25;

  private final HoldDesign design;
  private final WaveRules waves;
  private final Targets targets;
  private final StillWaterTargets stillWater;
  private final double centreXM;
  private final CaseList cases = new CaseList();

  CaseMatrix(HoldDesign design, WaveRules waves) {
    this.design = design;
    this.waves = waves;
    targets = new Targets(design);
    stillWater = new StillWaterTargets(design);
    centreXM = design.region().midBay().centreXM();
  }

  CaseSet make() {
    RulePatterns patterns = new RulePatterns(design);
    for (Condition condition : List.of(Condition.SEAGOING, Condition.HARBOUR)) {
      Stream.of(Sense.SAGGING, Sense.HOGGING)
          .forEach(sense -> stillWater.noteOrigin(condition, sense));
    }
    List<Row> seagoing = patterns.seagoing();
    seagoing.forEach(row -> addBending(row, CaseKind.BENDING));
    seagoing.stream().filter(Row::forShear).forEach(this::addShear);
    for (Pattern pattern : patterns.harbour()) {
      Stream.of(Sense.values())
          .forEach(
              sense ->
                  addHarbour(pattern, stillWater.moment(Condition.HARBOUR, sense, 1, List.of())));
    }
    patterns.exchange().forEach(row -> addBending(row, CaseKind.EXCHANGE));
    patterns.fatigue().forEach(this::addFatigue);
    design.testing(0).forEach(this::addTest);
    patterns.lightAlternate().forEach(row -> addBending(row, CaseKind.BENDING));
    ConditionPattern.all(design)
        .forEach(each -> each.pattern(cases).ifPresent(pattern -> addCondition(each, pattern)));
    cases.addOwn(design, waves, this::ownAim);
    Set<String> shortIds = Appendix2.ids(design, cases);
    String basis =
        (design.cargoes().dry()
                ? ""
                : "The rules are for bulk carriers: here a loaded hold is a set of full cargo tanks. ")
            + "The motions, pressures, wave moments and loading patterns are those of CSR-BC.";
    return new CaseSet(basis, cases.cases(), shortIds, cases.findings());
  }

  private void addBending(Row row, CaseKind kind) {
    for (WaveCase waveCase : waves.cases()) {
      addWave(
          row.pattern(),
          waveCase,
          kind,
          Level.STRENGTH,
          waveCase.senses().stream().map(sense -> moment(row, sense)).toList());
    }
  }

  private void addWave(
      Pattern pattern,
      WaveCase waveCase,
      CaseKind kind,
      Level level,
      List<StillWaterMoment> moments) {
    DesignWave wave = meet(waveCase, pattern, level);
    boolean several = moments.size() > 1;
    for (StillWaterMoment moment : moments) {
      cases.add(
          pattern.id() + "-" + wave.name() + (several ? "-" + moment.shortName(centreXM) : ""),
          wave.name() + (several ? ", " + moment.inWords(centreXM) : ""),
          kind,
          pattern,
          wave,
          targets.bending(moment, wave, level, pattern.sailing().draughtM()));
    }
  }

  /** At each bulkhead between unevenly loaded holds, the waves that add to its shear force. */
  private void addShear(Row row) {
    Pattern pattern = row.pattern();
    for (Station station : List.of(Station.AFT_BULKHEAD, Station.FORE_BULKHEAD)) {
      int aftBay = station == Station.AFT_BULKHEAD ? CargoRegion.MID - 1 : CargoRegion.MID;
      double aftTM = loadTM(pattern, aftBay);
      double foreTM = loadTM(pattern, aftBay + 1);
      if (Math.abs(aftTM - foreTM) <= EVEN_SHARE * Math.max(aftTM, foreTM)) {
        continue;
      }
      Sense sense = Sense.of(aftTM - foreTM);
      Optional<Figure> shear = stillWater.shear(Condition.SEAGOING, station, sense, 1, pattern);
      if (shear.isEmpty()) {
        cases.report(
            Finding.unsafe(
                "cases-left-out",
                "Shear cases are left out, because "
                    + stillWater.whyNoShear(Condition.SEAGOING, station, sense)
                    + "."));
        continue;
      }
      for (WaveCase waveCase : waves.cases()) {
        DesignWave wave = meet(waveCase, pattern, Level.STRENGTH);
        if (waveCase.forShear()
            && Sense.of(wave.shearFactor(station.xM(design.region().midBay()))) == sense) {
          String side = aftBay < CargoRegion.MID ? "aft" : "fore";
          cases.add(
              pattern.id() + "-" + wave.name() + "-shear-" + side,
              wave.name() + ", shear at the " + side + " bulkhead",
              CaseKind.SHEAR,
              pattern,
              wave,
              targets.shear(
                  station,
                  moment(row, waveCase.senses().get(0)),
                  shear.get().using(List.of(BulkLoadFormula.SHEAR_CASE_ROWS)),
                  wave));
        }
      }
    }
  }

  private void addHarbour(Pattern pattern, StillWaterMoment moment) {
    cases.add(
        pattern.id() + "-" + moment.shortName(centreXM),
        moment.inWords(centreXM),
        CaseKind.HARBOUR,
        pattern,
        new CalmSea(pattern.sailing().draughtM()),
        targets.harbour(moment));
  }

  /** All waves share the condition's own moment, so that their differences are stress ranges. */
  private void addFatigue(Row row) {
    Figure moment =
        row.manual().stream()
            .flatMap(loading -> design.loads().momentOf(loading, centreXM).stream())
            .max(Comparator.comparingDouble(Figure::magnitude))
            .orElseGet(
                () -> {
                  Figure share =
                      moment(row, row.shares() == Shares.HOGGING ? Sense.HOGGING : Sense.SAGGING)
                          .at(centreXM);
                  design
                      .setting()
                      .assumed()
                      .value(
                          null,
                          share.value(),
                          "still-water moment for '" + row.pattern().title() + "'",
                          "kNm");
                  return share;
                })
            .using(List.of(BulkLoadFormula.FATIGUE_CONDITIONS));
    waves
        .cases()
        .forEach(
            waveCase ->
                addWave(
                    row.pattern(),
                    waveCase,
                    CaseKind.FATIGUE,
                    Level.FATIGUE,
                    List.of(xM -> moment)));
  }

  private void addTest(Pattern pattern) {
    DesignWave dry = new CalmSea(0);
    StillWaterMoment none =
        xM -> StillWaterTargets.given(0).using(List.of(CsrLoadFormula.TESTING_CONDITION));
    cases.add(
        pattern.id(),
        "out of the water",
        CaseKind.TESTING,
        pattern,
        dry,
        targets.bending(none, dry, Level.STRENGTH, 0));
  }

  /** A flooded condition meets the head and following seas only. */
  private void addCondition(ConditionPattern condition, Pattern pattern) {
    if (condition.condition() == Condition.HARBOUR) {
      condition
          .moments(stillWater, List.of(Sense.values()))
          .forEach(moment -> addHarbour(pattern, moment));
      return;
    }
    boolean flooded = condition.condition() == Condition.FLOODED;
    waves.cases().stream()
        .filter(waveCase -> !flooded || waveCase.forShear())
        .forEach(
            waveCase ->
                addWave(
                    pattern,
                    waveCase,
                    flooded ? CaseKind.FLOODING : CaseKind.BENDING,
                    condition.level(),
                    condition.moments(stillWater, waveCase.senses())));
  }

  private Aim ownAim(OwnCases made) {
    OwnCase own = made.own();
    StillWaterMoment moment = StillWaterMoment.constant(own.stillWaterMomentKNm());
    if (own.kind() == CaseKind.SHEAR) {
      return targets.shear(
          own.station(), moment, StillWaterTargets.given(own.stillWaterShearKN()), made.wave());
    }
    return own.kind() == CaseKind.HARBOUR
        ? targets.harbour(moment)
        : targets.bending(moment, made.wave(), made.level(), own.draughtM());
  }

  private StillWaterMoment moment(Row row, Sense sense) {
    return stillWater.moment(
        Condition.SEAGOING,
        sense,
        sense == Sense.HOGGING ? row.shares().hogging : row.shares().sagging,
        row.manual());
  }

  private DesignWave meet(WaveCase waveCase, Pattern pattern, Level level) {
    return waveCase.factory().meet(design.region().hull(), pattern.sailing(), level);
  }

  private double loadTM(Pattern pattern, int bay) {
    return pattern.holds().get(bay).massT() / design.region().bays().get(bay).lengthM();
  }
}
