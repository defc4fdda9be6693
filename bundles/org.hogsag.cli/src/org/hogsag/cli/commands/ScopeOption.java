package org.hogsag.cli.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Ship;
import picocli.CommandLine.Option;

/** The option that chooses how much is checked. */
@NonNullByDefault({})
final class ScopeOption {
  @Option(
      names = "--scope",
      paramLabel = "girder|all",
      description =
          "The hull girder alone, or every plate and longitudinal too, in place of the ship's checkScope.")
  private CheckScope scope;

  void applyTo(Ship ship) {
    if (scope != null) {
      ship.setCheckScope(scope);
    }
  }
}
