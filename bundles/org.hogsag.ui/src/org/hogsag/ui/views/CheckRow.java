package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.report.check.MemberTables;
import org.hogsag.rules.Figure;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.SectionResults;

/**
 * A row of the table of checks: a check, a member's governing check, or a criterion that could not
 * be checked.
 *
 * @param reason why it could not be; for a member, what it needs and how its other checks stand
 */
record CheckRow(
    Section section,
    Criterion criterion,
    Optional<Check> check,
    String reason,
    List<Member> governing) {
  /** The worst first, then what was not checked. */
  static List<CheckRow> of(ShipCheck ship, Snapshot snapshot) {
    List<CheckRow> rows = new ArrayList<>();
    for (SectionCheck checked : ship.sections()) {
      Section section = SectionResults.sectionOf(checked, snapshot);
      Topology topology = checked.huls().idealisation().topology();
      for (Check check : checked.checks()) {
        List<Member> governing =
            named(topology, check.place()).map(snapshot::originalOf).distinct().toList();
        rows.add(new CheckRow(section, check.criterion(), Optional.of(check), "", governing));
      }
      for (MemberResult member : checked.members()) {
        Check check = member.governing();
        rows.add(
            new CheckRow(
                section,
                check.criterion(),
                Optional.of(check),
                summary(member),
                List.of(snapshot.originalOf(member.part().member()))));
      }
      checked
          .notChecked()
          .forEach(
              missing ->
                  rows.add(
                      new CheckRow(
                          section,
                          missing.criterion(),
                          Optional.empty(),
                          missing.reason(),
                          List.of())));
    }
    Section first = SectionResults.sectionOf(ship.sections().get(0), snapshot);
    ship.uncovered()
        .forEach(
            missing ->
                rows.add(
                    new CheckRow(
                        first,
                        missing.criterion(),
                        Optional.empty(),
                        missing.reason(),
                        List.of())));
    rows.sort(Comparator.comparingDouble(row -> -row.check.map(Check::utilisation).orElse(-1.0)));
    return rows;
  }

  private static String summary(MemberResult member) {
    return "As built "
        + member.part().scantling()
        + "; required "
        + MemberTables.required(member)
        + ". "
        + member.checks().stream()
            .map(
                check ->
                    check.criterion().kind().id() + " " + Numbers.utilisation(check.utilisation()))
            .collect(Collectors.joining(", "));
  }

  /** A member comes first, as the end of a long label is cut off. */
  String label() {
    return criterion.kind().subject() == Kind.Subject.MEMBER
        ? criterion.direction() + ": " + criterion.kind().id()
        : criterion.label()
            + (check.filter(Check::usesDefault).isPresent() ? " (default load)" : "");
  }

  private static Stream<Member> named(Topology topology, String place) {
    Predicate<String> isPlace =
        name -> place.startsWith(name + ", y = ") || place.contains("; " + name + ", y = ");
    return Stream.concat(
        topology.segments().stream().filter(each -> isPlace.test(each.name())).map(Segment::strake),
        topology.longitudinals().stream()
            .filter(each -> isPlace.test(each.name()))
            .map(Longitudinal::row));
  }

  String result() {
    return check.map(done -> done.passed() ? "pass" : "FAIL").orElse("not checked");
  }

  static String number(Figure figure) {
    return figure.unit().equals("kNm")
        ? Numbers.moment(figure.value())
        : Numbers.auto(figure.value());
  }

  static String amount(Figure figure) {
    return (number(figure) + " " + Widgets.withPowers(figure.unit())).strip();
  }
}
