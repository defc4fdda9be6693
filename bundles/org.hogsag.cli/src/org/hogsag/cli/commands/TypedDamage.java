package org.hogsag.cli.commands;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Vertex;
import picocli.CommandLine.Option;

/** The options that give a damage on the command line. */
@NonNullByDefault({})
final class TypedDamage {
  @Option(
      names = "--box",
      paramLabel = "Y1,Z1,Y2,Z2",
      description = "Opposite corners of the damage, m.")
  private String box;

  @Option(
      names = "--outline",
      paramLabel = "Y,Z,Y,Z,...",
      description = "Three or more corners of the damage, m.")
  private String outline;

  @Option(
      names = "--heel",
      paramLabel = "DEGREES",
      description = "Positive with starboard down. Goes with --box or --outline.")
  private Double heelDeg;

  /** Whether there is one. */
  boolean given() {
    boolean typed = box != null || outline != null;
    if (box != null && outline != null || heelDeg != null && !typed) {
      throw new InputException("give either --box or --outline, and --heel only with one of them");
    }
    return typed;
  }

  /**
   * Makes it the section's only one. In the model, which is never saved, it is validated like any
   * other.
   */
  Damage putInto(Section section) {
    Damage damage = damage();
    section.getDamages().clear();
    section.getDamages().add(damage);
    return damage;
  }

  private Damage damage() {
    double[] at = box == null ? numbers("--outline", outline) : numbers("--box", box);
    if (box == null ? at.length < 6 || at.length % 2 != 0 : at.length != 4) {
      throw new InputException(
          (box == null
                  ? "--outline needs a y and a z for each of three or more corners"
                  : "--box needs four numbers")
              + ", but has "
              + at.length);
    }
    double[] corners =
        box == null ? at : new double[] {at[0], at[1], at[2], at[1], at[2], at[3], at[0], at[3]};
    Damage damage = ShipFactory.eINSTANCE.createDamage();
    damage.setName(box == null ? "Outline" : "Box");
    damage.setHeelDeg(Objects.requireNonNullElse(heelDeg, 0.0));
    for (int i = 0; i < corners.length; i += 2) {
      Vertex vertex = ShipFactory.eINSTANCE.createVertex();
      vertex.setYM(corners[i]);
      vertex.setZM(corners[i + 1]);
      damage.getOutline().add(vertex);
    }
    return damage;
  }

  private static double[] numbers(String option, String text) {
    try {
      return Arrays.stream(text.strip().split("\\s*,\\s*|\\s+", -1))
          .mapToDouble(number -> new BigDecimal(number).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw new InputException(
          option + ": " + Labels.quoted(text) + " is not a list of numbers such as 20,10.5,23,25",
          e);
    }
  }
}
