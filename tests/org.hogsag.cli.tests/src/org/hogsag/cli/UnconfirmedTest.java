package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class UnconfirmedTest {
  @Test
  void oneLineCountsTheFormulasAndAFlagListsThem() {
    Path ship = Checkout.file("tests/data/formats/version-1-tanker.hogsag");
    long listed =
        Ran.run("huls", ship, "--formulas")
            .out()
            .lines()
            .filter(line -> line.startsWith("  - "))
            .count();
    List<String> lines = Ran.run("huls", ship).out().lines().toList();
    assertTrue(
        listed > 1
            && lines.stream()
                .anyMatch(line -> line.startsWith(listed + " formulas are not confirmed")),
        lines::toString);
    assertTrue(lines.stream().noneMatch(line -> line.startsWith("  - ")), lines::toString);
    assertTrue(
        lines.stream().anyMatch(line -> line.matches(" +Modulus at deck +[\\d.]+ +[\\d.]+ +m3.*")),
        lines::toString);
  }
}
