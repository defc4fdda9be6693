package org.hogsag.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;
import org.hogsag.rules.RuleSets;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** Keeps the pages of unconfirmed formulas and of IACS answers true to the code. */
class FormulaDocsTest {
  private static final Pattern CITATION = Pattern.compile("KC (\\d{3,4}(?:(?:, | and )\\d{3,4})*)");
  private static final Pattern FORMULA_ENUM =
      Pattern.compile("(?s)package ([\\w.]+);.*\\benum (\\w+)\\s+implements Formula\\b");
  private static final String UPDATE = "HOGSAG_UPDATE_DOCS";
  private static final String HEAD =
      """
      # Unconfirmed formulas

      Hogsag was written without a full copy of the rules. These formulas have not been confirmed against the text of the rule
      that they are used for. Every result names those that it used, and JSON gives them by id.

      To confirm or correct one, change its code and its mark, which is the enum constant that has its id for a name. Then run the tests with
      `HOGSAG_UPDATE_DOCS=1` in the environment, which writes this page.
      """;

  @Test
  void thePageIsCurrent() throws Exception {
    Path page = Checkout.file("docs/reference/unconfirmed-formulas.md");
    String expected = markdown(allFormulas());
    if (System.getenv(UPDATE) != null) {
      Files.writeString(page, expected);
    }
    assertEquals(
        expected.lines().toList(), Files.readAllLines(page), "Run the tests with " + UPDATE + "=1");
  }

  @Test
  void idsAreUnique() throws Exception {
    List<String> ids = new ArrayList<>(allFormulas().stream().map(Formula::id).toList());
    assertFalse(ids.isEmpty());
    List.copyOf(ids).stream().distinct().forEach(ids::remove);
    assertEquals(List.of(), ids);
  }

  @Test
  void everyIacsAnswerThatTheCodeCitesIsInTheTable() throws IOException {
    Set<String> cited = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Checkout.file("bundles"))) {
      for (Path source : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        CITATION
            .matcher(Files.readString(source))
            .results()
            .forEach(found -> cited.addAll(List.of(found.group(1).split(", | and "))));
      }
    }
    assertFalse(cited.isEmpty());
    for (String line : Files.readAllLines(Checkout.file("docs/reference/iacs-answers.md"))) {
      if (line.startsWith("| ")) {
        cited.removeAll(List.of(line.split("\\|")[1].strip().split(", ")));
      }
    }
    assertEquals(Set.of(), cited, "Add these to docs/reference/iacs-answers.md");
  }

  private static String markdown(List<Formula> formulas) {
    StringBuilder text = new StringBuilder(HEAD);
    List<Formula> unconfirmed = Formula.unconfirmed(formulas);
    Mark[] marks = Mark.values();
    for (int index = marks.length - 1; index >= 0; index--) {
      Mark mark = marks[index];
      List<Formula> marked =
          unconfirmed.stream().filter(formula -> formula.mark() == mark).toList();
      if (!marked.isEmpty()) {
        String words = mark.description();
        text.append("\n## ")
            .append(Character.toUpperCase(words.charAt(0)))
            .append(words.substring(1));
        text.append("\n\n| Formula | Clause | Id |\n|---|---|---|\n");
        marked.forEach(
            each ->
                text.append(
                    "| "
                        + each.title().replace("|", "\\|")
                        + " | "
                        + each.clause()
                        + " | `"
                        + each.id()
                        + "` |\n"));
      }
    }
    return text.toString();
  }

  @Test
  void everyFormulaOfARuleSetIsListedByIt() throws Exception {
    List<Formula> unlisted = new ArrayList<>(allFormulas());
    unlisted.removeIf(formula -> !formula.getClass().getName().startsWith("org.hogsag.rulesets."));
    assertFalse(unlisted.isEmpty());
    unlisted.removeAll(RuleSets.formulas());
    assertEquals(List.of(), unlisted);
  }

  /** From the sources, so that a new enum cannot be overlooked. */
  private static List<Formula> allFormulas() throws IOException, ClassNotFoundException {
    List<Formula> all = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Checkout.file("bundles"))) {
      for (Path source : files.filter(file -> file.toString().endsWith(".java")).toList()) {
        Matcher found = FORMULA_ENUM.matcher(Files.readString(source));
        if (found.find()) {
          // The core's class loader sees every bundle that depends on it.
          Class<?> type =
              Class.forName(
                  found.group(1) + "." + found.group(2), true, Formula.class.getClassLoader());
          Arrays.stream(type.getEnumConstants()).map(Formula.class::cast).forEach(all::add);
        }
      }
    }
    return all;
  }
}
