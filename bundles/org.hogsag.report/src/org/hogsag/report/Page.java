package org.hogsag.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.core.formula.Formula;
import org.hogsag.pictures.Picture;

/**
 * One self-contained HTML file that prints on A4. It ends with the unconfirmed formulas and the
 * notice that there is no class approval. All text is escaped.
 */
public final class Page {
  private static final int FIGURE_PX = 900;

  private final String title;
  private final String subtitle;
  private final List<Markup> lead = new ArrayList<>();
  private final List<Markup> body = new ArrayList<>();
  private final List<Map<String, ?>> contents = new ArrayList<>();
  private final Set<Formula> formulas = new HashSet<>();

  /** Adds to a page. */
  @FunctionalInterface
  public interface Part {
    void addTo(Page page);
  }

  public Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** The box that gives the outcome. What comes before the first heading precedes the contents. */
  public Page verdict(Status status, String headline, String detail) {
    return block(
        "verdict", Map.of("style", status.style(), "headline", headline, "detail", detail));
  }

  /** Starts a numbered chapter, listed in the contents. */
  public Page heading(String text) {
    Map<String, ?> entry = Map.of("number", contents.size() + 1, "text", text);
    contents.add(entry);
    return block("heading", entry);
  }

  public Page subheading(String text) {
    return block("subheading", Map.of("text", text));
  }

  public Page paragraph(String text) {
    return block("paragraph", Map.of("text", text));
  }

  /** A paragraph whose symbols are typeset; see {@link Html#symbols}. */
  public Page explanation(String text) {
    return block("explanation", Map.of("html", Html.symbols(text)));
  }

  /** A plain list; nothing if there are no items. */
  public Page list(Collection<String> items) {
    return items.isEmpty()
        ? this
        : block("list", Map.of("style", "plain", "label", "", "items", items));
  }

  /** A box with a label and a list; nothing if there are no items. */
  public Page notes(Status status, String label, Collection<String> items) {
    return items.isEmpty() ? this : add(box(status, label, items));
  }

  /** A box for each severity among the findings, the gravest first. */
  public Page findings(Collection<Finding> findings) {
    boxes(findings).forEach(this::add);
    return this;
  }

  /** Findings that concern the whole page, such as those from reading its input. */
  public Page leadFindings(Collection<Finding> findings) {
    lead.addAll(boxes(findings));
    return this;
  }

  public Page table(Table table) {
    return block("table", Map.of("html", Html.table(table), "csv", "", "file", ""));
  }

  /** A table with a link that saves it as CSV under this file name. */
  public Page table(Table table, String csvFileName) {
    return table(table, table, csvFileName);
  }

  /** A table whose link saves a fuller one. */
  public Page table(Table table, Table saved, String csvFileName) {
    String csv = Base64.getEncoder().encodeToString(Csv.of(saved).getBytes(StandardCharsets.UTF_8));
    return block(
        "table", Map.of("html", Html.table(table), "csv", new Markup(csv), "file", csvFileName));
  }

  /** A chart or a drawing across the page. */
  public Page figure(Picture picture, String caption) {
    return figure(Html.picture(picture, FIGURE_PX), caption);
  }

  /** An SVG from a template, across the page. */
  public Page figure(Markup svg, String caption) {
    return block("figure", Map.of("style", "", "svg", svg, "caption", caption));
  }

  /** A figure of half the page's width; two in a row stand side by side. */
  public Page halfFigure(Picture picture, String caption) {
    return halfFigure(Html.picture(picture, FIGURE_PX / 2), caption);
  }

  public Page halfFigure(Markup svg, String caption) {
    return block("figure", Map.of("style", "half", "svg", svg, "caption", caption));
  }

  /** What a template of your own gave; see {@link Html#render}. */
  public Page add(Markup markup) {
    (contents.isEmpty() ? lead : body).add(markup);
    return this;
  }

  /** Records formulas that the results on this page used. */
  public Page formulas(Collection<? extends Formula> used) {
    formulas.addAll(used);
    return this;
  }

  public void write(Path file) {
    AtomicFiles.writeString(file, html());
  }

  public String html() {
    Table unconfirmed = new Table().symbols("Formula").text("Clause").text("Standing");
    for (Formula formula : Formula.unconfirmed(formulas)) {
      unconfirmed.row(formula.title(), formula.clause(), formula.mark().description());
    }
    Map<String, ?> values =
        Map.of(
            "title", title,
            "subtitle", subtitle,
            "css", Html.resource(Page.class, "page.css"),
            "lead", lead,
            "hasContents", contents.size() > 2,
            "contents", contents,
            "body", body,
            "unconfirmed", unconfirmed.isEmpty() ? "" : Html.table(unconfirmed),
            "notice", Text.NO_APPROVAL);
    return Html.render(Page.class, "page.mustache", values).toString();
  }

  private static List<Markup> boxes(Collection<Finding> findings) {
    List<Markup> boxes = new ArrayList<>();
    for (Severity severity : List.of(Severity.UNSAFE, Severity.WARNING, Severity.NOTE)) {
      List<String> items =
          findings.stream()
              .filter(finding -> finding.severity() == severity)
              .map(Finding::sentence)
              .distinct()
              .toList();
      if (!items.isEmpty()) {
        boxes.add(
            switch (severity) {
              case UNSAFE ->
                  box(Status.FAIL, "Unsafe: the ship may seem stronger than it is", items);
              case WARNING -> box(Status.WARNING, "Warnings", items);
              case NOTE -> box(Status.PLAIN, "Notes", items);
            });
      }
    }
    return boxes;
  }

  private static Markup box(Status status, String label, Collection<String> items) {
    return render("list", Map.of("style", "box " + status.style(), "label", label, "items", items));
  }

  private Page block(String kind, Map<String, ?> values) {
    return add(render(kind, values));
  }

  private static Markup render(String kind, Map<String, ?> values) {
    return Html.render(Page.class, "blocks/" + kind + ".mustache", values);
  }
}
