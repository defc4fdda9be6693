package org.hogsag.report.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.units.Numbers;
import org.hogsag.rules.Figure;

/** Puts the numbers of a check's inputs into its formulas. */
public final class Substitution {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z]\\w*(?:,[a-z]+\\b)?|\\d+(?:\\.\\d+)?(?:e-?\\d+)?|\\S");
  private static final Set<String> FUNCTIONS = Set.of("max", "min", "sqrt");

  private Substitution() {}

  /** Empty if the figure's source is words, or names a symbol that is not among the inputs. */
  public static Optional<String> of(Figure figure, List<Figure> inputs) {
    StringBuilder text = new StringBuilder();
    Matcher token = TOKEN.matcher(figure.source());
    boolean afterOperand = false;
    boolean inBars = false;
    int end = 0;
    while (token.find()) {
      String word = token.group();
      boolean symbol = Character.isLetter(word.charAt(0)) && !FUNCTIONS.contains(word);
      Optional<Figure> input =
          inputs.stream().filter(each -> each.symbol().equals(word)).findFirst();
      if (symbol && input.isEmpty()) {
        return Optional.empty();
      }
      boolean opens = word.equals("(") || word.equals("|") && !inBars;
      boolean operand = Character.isLetterOrDigit(word.charAt(0));
      text.append(
          afterOperand && (opens || operand)
              ? " \u00d7 "
              : figure.source().substring(end, token.start()));
      boolean bare = inBars;
      text.append(
          input
              .map(
                  each ->
                      each.value() < 0 && !bare
                          ? "(" + Numbers.auto(each.value()) + ")"
                          : Numbers.auto(each.value()))
              .orElse(word));
      afterOperand =
          operand && !FUNCTIONS.contains(word) || word.equals(")") || word.equals("|") && inBars;
      inBars ^= word.equals("|");
      end = token.end();
    }
    return Optional.of(text.toString());
  }
}
