package org.hogsag.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;

/** Look-ups and edits of a ship that keep its references whole. */
public final class Ships {
  private static final double ADJACENT_M = 0.5;

  private Ships() {}

  /** Whether two holds share a bulkhead, the first one being aft of it. */
  public static boolean adjoins(Hold aft, Hold fore) {
    return aft != fore && Math.abs(fore.getAftXM() - aft.getForeXM()) <= ADJACENT_M;
  }

  /** The section of this name or, given none, the only section; else an {@link InputException}. */
  public static Section section(Ship ship, @Nullable String name, Object source) {
    List<Section> found =
        ship.getSections().stream()
            .filter(section -> name == null || name.equals(section.getName()))
            .toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String names =
        ship.getSections().stream()
            .map(section -> Labels.quoted(Labels.name(section)))
            .collect(Collectors.joining(", "));
    String cause =
        name == null
            ? "choose a section with --section"
            : "no section is named " + Labels.quoted(name);
    throw new InputException(source + ": " + cause + "; it has " + names);
  }

  /** Adds a copy of a section, under a name of its own, with the materials that it needs. */
  public static Section addCopy(Ship ship, Section section) {
    Section copy = EcoreUtil.copy(section);
    copy.setName(freeName(List.copyOf(ship.getSections()), Labels.name(section)));
    for (Plate plate : copy.getPlates()) {
      plate.getStrakes().forEach(strake -> strake.setMaterial(own(ship, strake.getMaterial())));
      plate.getStiffenerRows().forEach(row -> row.setMaterial(own(ship, row.getMaterial())));
    }
    ship.getSections().add(copy);
    return copy;
  }

  public static Optional<StillWaterLimits> limits(Ship ship, LimitCondition condition) {
    return ship.getStillWaterLimits().stream()
        .filter(limits -> limits.getCondition() == condition)
        .findFirst();
  }

  /** Puts limits in the place of those of the same condition. */
  public static void putLimits(Ship ship, StillWaterLimits limits) {
    limits(ship, limits.getCondition())
        .ifPresentOrElse(
            old -> EcoreUtil.replace(old, limits), () -> ship.getStillWaterLimits().add(limits));
  }

  /** The wanted name, with a number after it if one of the parts has it already. */
  public static String freeName(List<EObject> parts, String wanted) {
    List<String> taken = parts.stream().map(Labels::name).toList();
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  private static @Nullable Material own(Ship ship, @Nullable Material material) {
    return material == null
        ? null
        : Grades.material(ship, Labels.name(material), material.getYieldMpa());
  }
}
