package org.hogsag.cli.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.fe.mesh.Yields;
import picocli.CommandLine.Option;

/** Yield stresses, which decks often lack. */
@NonNullByDefault({})
final class YieldOptions {
  @Option(
      names = "--yield",
      paramLabel = "MPA",
      description = "The yield stress of materials for which the deck states none.")
  private Double fallbackMPa;

  @Option(
      names = "--material",
      paramLabel = "NAME=MPA",
      description = "The yield stress of one material, whatever the deck states.")
  private Map<String, Double> byName = new HashMap<>();

  Yields yields() {
    return new Yields(optional(fallbackMPa), byName);
  }

  static OptionalDouble optional(Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
