package org.hogsag.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** Finds what would make a ship's results wrong or impossible. Errors come before warnings. */
public final class ShipValidator {
  private ShipValidator() {}

  public static List<Problem> validate(Ship ship) {
    return validate(ship, true);
  }

  private static List<Problem> validate(Ship ship, boolean withSections) {
    Findings findings = new Findings();
    Ranges.checkOwn(ship, findings);
    for (EObject part : ship.eContents()) {
      if (!(part instanceof Section section)) {
        Ranges.checkTree(part, findings);
      } else if (withSections) {
        SectionChecks.check(section, findings);
      }
    }
    ShipChecks.check(ship, findings);
    return findings.problems();
  }

  /** The problems of everything but the sections' own steel, which is the slow part. */
  public static List<Problem> validateWithoutSections(Ship ship) {
    return validate(ship, false);
  }

  /** The problems that bear on one section's strength: its own, and those of the materials. */
  public static List<Problem> validate(Section section) {
    Findings findings = new Findings();
    if (section.getShip() != null) {
      for (Material material : section.getShip().getMaterials()) {
        Ranges.checkOwn(material, findings);
      }
    }
    SectionChecks.check(section, findings);
    return findings.problems();
  }
}
