package org.hogsag.model;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Where in its file each part of a ship was read, such as "line 12" or "row 3". */
public final class Origins {
  private final Map<EObject, String> places = new IdentityHashMap<>();

  public void put(EObject part, String place) {
    places.put(part, place);
  }

  /** The file, with the place of the part or of the nearest part that holds it. */
  public String locate(Object file, EObject part) {
    for (EObject at = part; at != null; at = at.eContainer()) {
      String place = places.get(at);
      if (place != null) {
        return file + ", " + place;
      }
    }
    return file.toString();
  }
}
