package org.hogsag.report.design;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.Labels;
import org.hogsag.pictures.Scale;
import org.hogsag.pictures.section.SectionDrawings;
import org.hogsag.report.Json;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;

/**
 * The result of a design tool for one section, in every form. As a part it is one chapter of a
 * page.
 */
public interface DesignReport extends Page.Part, Reported {
  /** The name of the tool. */
  String title();

  String section();

  Status status();

  /** The outcome in one sentence. */
  String headline();

  /** What the reader must know to use the figures. */
  List<String> notes();

  /** The figures for the section as a whole. */
  Table summary();

  /** One row for each member concerned; it may have none. */
  Table members();

  /** The parts behind the rows of {@link #members}, in their order. */
  List<Part> parts();

  List<MemberMap> maps();

  Set<Formula> formulas();

  Json json();

  /** For files of this result, without an extension. */
  default String fileName() {
    return title().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  default String text() {
    StringBuilder text =
        new StringBuilder(Text.wrap("", title() + " of section '" + section() + "'"));
    text.append(Text.wrap("", headline())).append('\n');
    text.append(members().isEmpty() ? "" : members().toText("  ") + "\n");
    text.append(summary().toText("  ")).append('\n');
    notes().forEach(note -> text.append(Text.wrap("", note)));
    return text.append(Text.findings(findings())).toString();
  }

  @Override
  default void addTo(Page page) {
    page.heading(title() + ": " + section()).verdict(status(), headline(), "").findings(findings());
    for (MemberMap map : maps()) {
      page.figure(
          SectionDrawings.byValue(
              map.unit().isEmpty() ? map.quantity() : map.quantity() + " [" + map.unit() + "]",
              map.topology(),
              map.values(),
              Scale.rising(map.least(), map.greatest())),
          map.quantity() + ", " + map.unit() + ". Seen with port to the right.");
    }
    if (!members().isEmpty()) {
      page.table(members(), fileName() + ".csv");
    }
    page.table(summary());
    page.list(notes()).formulas(formulas());
  }

  static String text(List<DesignReport> reports) {
    return reports.stream().map(DesignReport::text).collect(Collectors.joining("\n"))
        + Text.unconfirmed(formulas(reports));
  }

  static Json json(List<DesignReport> reports) {
    return new Json()
        .put(
            "sections",
            reports.stream().map(report -> report.json().findings(report.findings())).toList())
        .findings(
            reports.stream()
                .flatMap(
                    report ->
                        report
                            .findingsWithin("section " + Labels.quoted(report.section()))
                            .stream())
                .toList())
        .unconfirmed(formulas(reports));
  }

  /** A page of its own, for the sections of one ship. */
  static Page page(String ship, List<DesignReport> reports) {
    Page page = new Page(reports.get(0).title(), ship);
    reports.forEach(report -> report.addTo(page));
    return page;
  }

  private static List<Formula> formulas(List<DesignReport> reports) {
    return reports.stream().flatMap(report -> report.formulas().stream()).toList();
  }
}
