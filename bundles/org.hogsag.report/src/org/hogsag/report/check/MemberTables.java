package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Member;
import org.hogsag.pictures.section.SectionDrawings;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.rules.Figure;

/** The checks of strakes and longitudinals, as tables and as a drawing. */
public final class MemberTables {

  private MemberTables() {}

  /** Each member's governing check. */
  static Table summary(SectionCheck section) {
    Table table =
        new Table()
            .text("Member")
            .text("As built")
            .text("Required")
            .text("Governed by")
            .text("Load case")
            .number("At x", "m", 1)
            .utilisation("Utilisation")
            .text("Result");
    Optional<Check> governing = section.governing();
    for (MemberResult member : section.members()) {
      Check check = member.governing();
      boolean governs = governing.isPresent() && governing.get() == check;
      table.markedRow(
          !check.passed() ? Status.FAIL : governs ? Status.KEY : Status.PLAIN,
          member.part().name(),
          member.part().scantling(),
          required(member),
          check.criterion().kind().id(),
          check.criterion().condition(),
          check.xM(),
          check.utilisation(),
          Verdicts.result(check) + (governs ? ", governs" : ""));
    }
    return table;
  }

  /** Such as "18.5 mm" or "Z 1,250 cm3". */
  public static String required(MemberResult member) {
    if (member.required().isEmpty()) {
      return member.part().isStrake() ? "none will do" : Numbers.NONE;
    }
    Figure figure = member.required().get();
    return member.part().isStrake()
        ? Numbers.rounded(figure.value()) + " mm"
        : "Z " + Numbers.grouped(figure.value(), 0) + " cm3";
  }

  /** Each member's utilisation in each kind of check. */
  static Table byKind(SectionCheck section) {
    List<Kind> kinds =
        Stream.of(Kind.values()).filter(kind -> kind.subject() == Kind.Subject.MEMBER).toList();
    Table table = new Table().text("Member");
    kinds.forEach(kind -> table.utilisation(WorkedChecks.capital(kind.id())));
    for (MemberResult member : section.members()) {
      List<Object> cells = new ArrayList<>(List.of(member.part().name()));
      kinds.forEach(
          kind ->
              cells.add(
                  member.checks().stream()
                      .filter(check -> check.criterion().kind() == kind)
                      .findAny()
                      .map(Check::utilisation)));
      table.markedRow(member.governing().passed() ? Status.PLAIN : Status.FAIL, cells.toArray());
    }
    return table;
  }

  public static Map<Member, Double> utilisations(SectionCheck section) {
    Map<Member, Double> values = new HashMap<>();
    section
        .members()
        .forEach(member -> values.put(member.part().member(), member.governing().utilisation()));
    return values;
  }

  static void addTo(Page page, SectionCheck section, String stem) {
    page.figure(
        SectionDrawings.byUtilisation(
            section.huls().idealisation().topology(), utilisations(section)),
        "The governing utilisation of each strake and each row of longitudinals.");
    page.paragraph(
        "A strake is judged at its worst panel and a row at its worst longitudinal, with the whole corrosion addition off."
            + " A required thickness is gross, and holds under the present hull girder stresses. A required modulus is net, for lateral pressure.");
    page.table(byKind(section), stem + "members.csv");
    page.subheading("The governing check of each member");
    section.members().forEach(member -> page.add(WorkedChecks.card(member.governing())));
  }
}
