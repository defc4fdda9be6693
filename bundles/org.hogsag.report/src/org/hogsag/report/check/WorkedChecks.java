package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Html;
import org.hogsag.report.Markup;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.rules.Figure;

/**
 * Each check with its inputs, formula, clause and result, so that it can be worked again by hand.
 */
final class WorkedChecks {
  private static final String DAGGER = "†";

  private WorkedChecks() {}

  static void addTo(Page page, SectionCheck section) {
    page.paragraph(
        DAGGER
            + " marks a figure that rests on an unconfirmed formula. The last chapter lists them.");
    for (Kind kind : Kind.values()) {
      List<Check> checks =
          section.checks().stream().filter(check -> check.criterion().kind() == kind).toList();
      List<NotChecked> missing =
          section.notChecked().stream().filter(each -> each.criterion().kind() == kind).toList();
      if (checks.isEmpty() && missing.isEmpty()) {
        continue;
      }
      page.subheading(capital(kind.label()));
      checks.forEach(check -> page.add(card(check)));
      page.notes(
          Status.WARNING,
          "Not checked",
          missing.stream()
              .map(each -> capital(each.criterion().label()) + ": " + each.reason() + ".")
              .toList());
    }
    page.notes(Status.PLAIN, "Not required", section.notRequired());
  }

  static Table figures(List<Figure> figures) {
    Table table = new Table().symbols("Symbol").number("Value", "").symbols("Unit").symbols("From");
    for (Figure figure : figures) {
      boolean confirmed = Formula.unconfirmed(figure.formulas()).isEmpty();
      table.row(
          figure.symbol(),
          figure.value(),
          figure.unit(),
          figure.source() + (confirmed ? "" : " " + DAGGER));
    }
    return table;
  }

  static String capital(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  static Markup card(Check check) {
    Criterion criterion = check.criterion();
    List<Figure> figures = new ArrayList<>(check.inputs());
    figures.add(check.demand());
    figures.add(check.capacity());
    String comparison =
        side(check.demand()) + (check.passed() ? " <= " : " > ") + side(check.capacity());
    return Html.render(
        WorkedChecks.class,
        "card.mustache",
        Map.of(
            "style",
            check.passed() ? "pass" : "fail",
            "title",
            capital(criterion.label()) + ", at x = " + Numbers.rounded(check.xM()) + " m",
            "clause",
            criterion.clause(),
            "place",
            check.place(),
            "inputs",
            Html.table(figures(figures)),
            "comparison",
            Html.symbols(comparison),
            "utilisation",
            Numbers.utilisation(check.utilisation()),
            "result",
            check.passed() ? "met" : "NOT MET"));
  }

  private static String side(Figure figure) {
    return figure.symbol() + " = " + CheckTables.amount(figure) + " " + figure.unit();
  }
}
