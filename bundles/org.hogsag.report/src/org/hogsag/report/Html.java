package org.hogsag.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Picture;

/** Fills Mustache templates, which escape every value. Most reports need only {@link Page}. */
public final class Html {
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();
  private static final Pattern NOT_XML =
      Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]|[\\ufffe\\uffff]");
  private static final Pattern SUBSCRIPT =
      Pattern.compile(
          "(?<![\\w])(gamma|sigma|tau|chi|d?[A-Za-z])_([A-Za-z0-9]+(?:,[a-z]+)?)(?![\\w])");
  private static final Pattern POWER =
      Pattern.compile("(?:\\^|(?<=\\b(?:m|mm|cm))(?=[2346]\\b))(-?\\d+(?:\\.\\d+)?)");
  private static final Pattern GREEK_WORD =
      Pattern.compile("\\b(alpha|beta|gamma|delta|rho|sigma|tau|phi|chi)\\b");
  private static final Map<String, String> GREEK =
      Map.of(
          "alpha", "α", "beta", "β", "gamma", "γ", "delta", "δ", "rho", "ρ", "sigma", "σ", "tau",
          "τ", "phi", "φ", "chi", "χ");

  private Html() {}

  /**
   * Fills the template of this name that lies beside the owner's class. Insert {@link Markup} with
   * three braces, and nothing else.
   */
  public static Markup render(Class<?> owner, String template, Map<String, ?> values) {
    Template compiled =
        TEMPLATES.computeIfAbsent(
            owner.getPackageName() + "/" + template,
            key ->
                Mustache.compiler()
                    .withEscaper(Html::escape)
                    .emptyStringIsFalse(true)
                    .compile(resource(owner, template)));
    return new Markup(compiled.execute(values));
  }

  /** Escapes text, then typesets {@code gamma_W}, {@code L^2}, {@code m3}, {@code <=} and " x ". */
  public static Markup symbols(String text) {
    String html =
        escape(text.replace("<=", "≤").replace(">=", "≥")).replaceAll(" x (?!&#x3D;)", " × ");
    html = SUBSCRIPT.matcher(html).replaceAll("$1<sub>$2</sub>");
    html = POWER.matcher(html).replaceAll("<sup>$1</sup>");
    return new Markup(
        GREEK_WORD.matcher(html).replaceAll(word -> GREEK.getOrDefault(word.group(), "")));
  }

  public static Markup picture(Picture picture, int widthPx) {
    return new Markup(picture.svg(widthPx));
  }

  public static Markup picture(Picture picture, int widthPx, int heightPx) {
    return new Markup(picture.svg(widthPx, heightPx));
  }

  public static Markup table(Table table) {
    List<Table.Column> columns = table.columns();
    List<Map<String, ?>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<Map<String, ?>> cells = new ArrayList<>();
      for (int at = 0; at < columns.size(); at++) {
        cells.add(cell(columns.get(at), row.cells().get(at)));
      }
      rows.add(
          Map.of(
              "style", row.status() == Status.PLAIN ? "" : row.status().style(), "cells", cells));
    }
    List<Map<String, Object>> heads =
        columns.stream()
            .map(
                column ->
                    Map.<String, Object>of(
                        "name",
                        symbols(column.name()),
                        "unit",
                        symbols(column.unit()).toString(),
                        "numeric",
                        column.numeric()))
            .toList();
    return render(Html.class, "table.mustache", Map.of("columns", heads, "rows", rows));
  }

  private static Map<String, ?> cell(Table.Column column, Object cell) {
    String text = column.show(cell);
    String barPercent = "";
    if (column.kind() == Table.Kind.UTILISATION && cell instanceof Number number) {
      barPercent = Numbers.plain(100 * Math.max(0, Math.min(1, number.doubleValue())), 0);
    }
    Markup html = column.kind() == Table.Kind.SYMBOLS ? symbols(text) : new Markup(escape(text));
    return Map.of("html", html, "numeric", column.numeric(), "bar", barPercent);
  }

  /** Text without the characters that XML cannot hold at all. */
  private static String xmlText(String text) {
    return NOT_XML.matcher(text).replaceAll(" ");
  }

  static String resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("no resource " + name + " beside " + owner.getName());
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escape(String text) {
    return Escapers.HTML.escape(xmlText(text));
  }
}
