package org.hogsag.ui.kit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A private copy of a ship, for background work while the user goes on editing. */
public final class Snapshot {
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final Map<EObject, EObject> originals = new IdentityHashMap<>();
  private final Revision revision;

  private Snapshot(EObject root) {
    revision = Revision.of(root);
    copies.copy(root);
    copies.copyReferences();
    copies.forEach((original, copy) -> originals.put(copy, original));
  }

  /** Copies the whole ship that holds the object. Call it on the UI thread. */
  public static Snapshot of(EObject object) {
    return new Snapshot(EcoreUtil.getRootContainer(object));
  }

  /** The copy of a section, hold or any other part of the ship. */
  @SuppressWarnings("unchecked")
  public <T extends EObject> T copyOf(T original) {
    return (T) Objects.requireNonNull(copies.get(original), "not part of this ship");
  }

  /** The object in the user's ship that a copy was made from. */
  @SuppressWarnings("unchecked")
  public <T extends EObject> T originalOf(T copy) {
    return (T) Objects.requireNonNull(originals.get(copy), "not part of this snapshot");
  }

  /** False once the ship has changed, which makes every result of this snapshot stale. */
  public boolean isCurrent() {
    return revision.isCurrent();
  }
}
