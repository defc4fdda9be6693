package org.hogsag.model;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Where in its file each part of a ship was read, such as "line 12" or "row 3". As an adapter of
 * the ship, it gives a problem the same place whoever finds it.
 */
public final class Origins extends AdapterImpl {
  private final String file;
  private final Map<EObject, String> places = new IdentityHashMap<>();

  public Origins(Object file) {
    this.file = file.toString();
  }

  /** The origins of the ship that holds this part, if it carries any. */
  public static Optional<Origins> of(EObject part) {
    return EcoreUtil.getRootContainer(part).eAdapters().stream()
        .filter(Origins.class::isInstance)
        .map(Origins.class::cast)
        .findFirst();
  }

  public String file() {
    return file;
  }

  public void put(EObject part, String place) {
    places.put(part, place);
  }

  /** The file, with the place of the part or of the nearest part that holds it. */
  public String locate(EObject part) {
    for (EObject at = part; at != null; at = at.eContainer()) {
      String place = places.get(at);
      if (place != null) {
        return file + ", " + place;
      }
    }
    return file;
  }
}
