package org.hogsag.report.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.hogsag.rules.Figure;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
  private static Optional<String> numbers(String source) {
    return Substitution.of(
        Figure.of("M", 0, "kNm", source),
        List.of(
            Figure.factor("gamma_W", 1.2, ""),
            Figure.factor("M_sw", -1500, ""),
            Figure.factor("k", 2, "")));
  }

  @Test
  void productsGetTheirSignAndNegativeNumbersTheirBrackets() {
    assertEquals(
        Optional.of("1.2 \u00d7 |-1,500| + 2 \u00d7 (2 - (-1,500))^2"),
        numbers("gamma_W |M_sw| + k (k - M_sw)^2"));
    assertEquals(
        Optional.of("|-1,500| \u00d7 max(2, 1.2) / 1000"),
        numbers("|M_sw| max(k, gamma_W) / 1000"));
  }

  @Test
  void wordsAndUnknownSymbolsAreLeftAlone() {
    assertEquals(Optional.empty(), numbers("k Z_min"));
    assertEquals(Optional.empty(), numbers("the peak of the curve"));
  }
}
