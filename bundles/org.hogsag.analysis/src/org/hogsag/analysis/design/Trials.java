package org.hogsag.analysis.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.criteria.StrakeShear;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.analysis.members.MemberStrength;
import org.hogsag.analysis.members.Members;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.Progress;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;

/** Checks other scantlings of one section, under loads that are worked out once. For any thread. */
final class Trials {
  final Section section;
  final List<Part> strakes;
  final List<Part> rows;

  /** What a step on each strake weighs, for each metre of the ship's length. */
  final double[] weights;

  private final SectionRun run;
  private final List<SectionCriterion> criteria;
  private final Optional<MemberRules.Loaded> loaded;
  private final boolean membersComplete;
  private final AtomicInteger count = new AtomicInteger();
  private volatile boolean everyCriterion;

  /** One design, in a copy of the section. */
  final class Trial {
    private final Section copy;
    private final SectionCheck girder;

    private Trial(Scantlings design) {
      count.incrementAndGet();
      copy = copy(design);
      Progress quiet = run.progress()::isCancelled;
      girder =
          Checks.run(
              run.with(Huls.run(copy, quiet), quiet),
              criteria.stream()
                  .filter(
                      each ->
                          each.inSearch() == SectionCriterion.InSearch.EACH_TRIAL
                              || everyCriterion
                                  && each.inSearch() == SectionCriterion.InSearch.IF_IT_FAILS)
                  .toList());
    }

    Member member(Part part) {
      return part.in(copy);
    }

    Optional<Members> members() {
      return loaded.map(loads -> new Members(loads, girder.huls().idealisation().topology()));
    }

    /** The utilisations of the whole section, in an order that every design shares. */
    double[] girder(boolean covered) {
      boolean byStrake = !girder.workings(StrakeShear.class).isEmpty();
      return (covered ? girder.checks() : girder.beyond())
          .stream()
              .filter(
                  check ->
                      check.criterion().kind().subject() == Kind.Subject.GIRDER
                          && !(byStrake && check.criterion().kind() == Kind.SHEAR))
              .mapToDouble(Check::utilisation)
              .toArray();
    }

    /** Of the hull girder and of the members. */
    double greatestUtilisation() {
      DoubleStream ofMembers =
          members().stream()
              .flatMapToDouble(
                  judged ->
                      Stream.concat(strakes.stream(), rows.stream())
                          .parallel()
                          .flatMap(part -> judged.utilisations(member(part)).values().stream())
                          .mapToDouble(Double::doubleValue));
      return DoubleStream.concat(
              Stream.of(girder(true), shear(true), girder(false), shear(false))
                  .flatMapToDouble(Arrays::stream),
              ofMembers)
          .max()
          .orElse(0);
    }

    /** The shear utilisation of each strake. */
    double[] shear(boolean covered) {
      List<StrakeShear> found = girder.workings(StrakeShear.class);
      return strakes.stream()
          .mapToDouble(
              part ->
                  found.stream()
                      .mapToDouble(
                          each ->
                              (covered ? each.covered() : each.beyond())
                                  .getOrDefault(member(part), 0.0))
                      .max()
                      .orElse(0))
          .toArray();
    }
  }

  Trials(Section section, boolean withMembers, Progress progress) {
    this.section = section;
    run = Checks.start(section, progress);
    Topology topology = run.idealisation().topology();
    List<Part> parts = Part.all(section, topology);
    strakes = parts.stream().filter(Part::isStrake).toList();
    rows = parts.stream().filter(part -> !part.isStrake()).toList();
    weights =
        strakes.stream()
            .mapToDouble(part -> ThicknessBounds.STEP_MM * Variants.tPerMPerMm(topology, part))
            .toArray();
    CheckRules rules = CheckRules.of(run.ship());
    criteria = rules.sectionCriteria(run.ship());
    Optional<MemberRules> members = rules.memberRules(run.ship()).filter(any -> withMembers);
    Tally tally = new Tally();
    loaded =
        members.map(
            each -> each.load(run, MemberStrength.stations(run), Framing.of(topology), tally));
    membersComplete = members.filter(MemberRules::complete).isPresent() && tally.complete();
  }

  Idealisation idealisation() {
    return run.idealisation();
  }

  double deckZM() {
    return run.deckZM();
  }

  /** Whether the members have all their checks, and all the loads for them. */
  boolean membersComplete() {
    return membersComplete;
  }

  int count() {
    return count.get();
  }

  Scantlings asItIs() {
    return new Scantlings(
        new int[strakes.size()], rows.stream().map(row -> row.profile().orElseThrow()).toList());
  }

  Trial of(Scantlings design) {
    return new Trial(design);
  }

  /** Brings the slow criteria into the trials, if this design fails one. True if it did so now. */
  boolean widenIfNeeded(Scantlings design, double limit) {
    List<SectionCriterion> slow =
        criteria.stream()
            .filter(each -> each.inSearch() == SectionCriterion.InSearch.IF_IT_FAILS)
            .toList();
    if (everyCriterion || slow.isEmpty()) {
      return false;
    }
    SectionCheck check =
        Checks.run(
            run.with(
                Huls.run(copy(design), run.progress()::isCancelled), run.progress()::isCancelled),
            slow);
    everyCriterion =
        Stream.concat(check.checks().stream(), check.beyond().stream())
            .anyMatch(each -> each.utilisation() > limit);
    return everyCriterion;
  }

  /** The section with these scantlings, in a copy of its ship. */
  Section copy(Scantlings design) {
    Section copy = Variants.copy(section);
    apply(design, copy);
    return copy;
  }

  void apply(Scantlings design, Section target) {
    for (int i = 0; i < strakes.size(); i++) {
      strakes.get(i).thicken(target, ThicknessBounds.STEP_MM * design.steps()[i], 0);
    }
    for (int i = 0; i < rows.size(); i++) {
      ((StiffenerRow) rows.get(i).in(target)).setProfile(design.profiles().get(i));
    }
  }
}
