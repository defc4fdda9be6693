package org.hogsag.core.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void eachFormDropsWhatItShould() {
    assertEquals("1234600", Numbers.number(1_234_567.8));
    assertEquals("0.3", Numbers.rounded(0.1 + 0.2));
    assertEquals("0.30000000000000004", Numbers.exact(0.1 + 0.2));
    assertEquals("12.5", Numbers.trimmed(12.50004, 3));
    assertEquals("0", Numbers.trimmed(-0.0001, 3));
  }

  @Test
  void whatIsNoNumberNeverBecomesOne() {
    for (double value : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      for (String text :
          List.of(
              Numbers.number(value),
              Numbers.rounded(value),
              Numbers.exact(value),
              Numbers.trimmed(value, 2),
              Numbers.auto(value))) {
        assertEquals(Double.toString(value), text);
      }
    }
  }
}
