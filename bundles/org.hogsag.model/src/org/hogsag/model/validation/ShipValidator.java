package org.hogsag.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** Finds what would make a ship's results wrong or impossible. Errors come before warnings. */
public final class ShipValidator {
  private ShipValidator() {}

  public static List<Problem> validate(Ship ship) {
    return validate(ship, true);
  }

  /** The problems as findings. They equal those given on reading, so a set holds each once. */
  public static List<Finding> findings(Ship ship) {
    return validate(ship).stream().map(Problem::toFinding).toList();
  }

  private static List<Problem> validate(Ship ship, boolean withSections) {
    Problems problems = new Problems();
    Ranges.checkOwn(ship, problems);
    for (EObject part : ship.eContents()) {
      if (!(part instanceof Section section)) {
        Ranges.checkTree(part, problems);
      } else if (withSections) {
        SectionChecks.check(section, problems);
      }
    }
    ShipChecks.check(ship, problems);
    return problems.all();
  }

  /** The problems of everything but the sections' own steel, which is the slow part. */
  public static List<Problem> validateWithoutSections(Ship ship) {
    return validate(ship, false);
  }

  /** The problems that bear on one section's strength: its own, and those of the materials. */
  public static List<Problem> validate(Section section) {
    Problems problems = new Problems();
    if (section.getShip() != null) {
      for (Material material : section.getShip().getMaterials()) {
        Ranges.checkOwn(material, problems);
      }
    }
    SectionChecks.check(section, problems);
    return problems.all();
  }
}
