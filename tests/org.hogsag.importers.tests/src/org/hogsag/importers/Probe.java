package org.hogsag.importers;

import java.nio.file.Path;
import org.hogsag.core.InputException;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;

/** What the tests run in a JVM of its own. It prints a line for each outcome. */
public final class Probe {
  private Probe() {}

  /** "read FILE...", "save FROM TO", or "keep-saving FROM TO". */
  public static void main(String[] args) {
    for (int i = 1; i < (args[0].equals("read") ? args.length : 2); i++) {
      try {
        Ship ship = ShipInput.read(Path.of(args[i]), false);
        if (!args[0].equals("read")) {
          do {
            ShipFiles.save(ship, Path.of(args[2]));
          } while (args[0].equals("keep-saving"));
        }
        System.out.println("accepted");
      } catch (InputException e) {
        System.out.println(e.getMessage().lines().findFirst().orElseThrow());
      }
    }
  }
}
