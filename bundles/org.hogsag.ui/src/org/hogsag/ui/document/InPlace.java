package org.hogsag.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/**
 * Gives a ship the content of another. The ship, and each section that keeps its name, remain the
 * same objects, so that what is open or selected stays so.
 */
final class InPlace {
  private InPlace() {}

  static void replace(Ship ship, Ship content) {
    List<Section> old = new ArrayList<>(ship.getSections());
    for (Section section : List.copyOf(content.getSections())) {
      old.stream()
          .filter(candidate -> Objects.equals(candidate.getName(), section.getName()))
          .findFirst()
          .ifPresent(
              kept -> {
                old.remove(kept);
                move(section, kept);
                EcoreUtil.replace(section, kept);
                content.getHolds().stream()
                    .filter(hold -> hold.getSection() == section)
                    .forEach(hold -> hold.setSection(kept));
              });
    }
    move(content, ship);
  }

  private static void move(EObject from, EObject to) {
    for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
      if (feature.isTransient()) {
        continue;
      }
      Object value = from.eGet(feature);
      if (from.eIsSet(feature)) {
        to.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      } else {
        to.eUnset(feature);
      }
    }
  }
}
