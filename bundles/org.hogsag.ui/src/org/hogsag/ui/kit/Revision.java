package org.hogsag.ui.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A moment in the life of a ship, whoever owns the ship and however it is changed. */
public final class Revision {
  private final Counter counter;
  private final long changes;

  private Revision(Counter counter) {
    this.counter = counter;
    changes = counter.changes;
  }

  public static Revision of(EObject object) {
    return new Revision(counter(object));
  }

  /** Calls the listener at every single change, on the thread that makes it. */
  public static void watch(EObject object, Runnable listener) {
    counter(object).listeners.add(listener);
  }

  public boolean isCurrent() {
    return counter.changes == changes;
  }

  private static Counter counter(EObject object) {
    EObject root = EcoreUtil.getRootContainer(object);
    Counter counter = (Counter) EcoreUtil.getExistingAdapter(root, Counter.class);
    if (counter == null) {
      counter = new Counter();
      root.eAdapters().add(counter);
    }
    return counter;
  }

  private static final class Counter extends EContentAdapter {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile long changes;

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Counter.class;
    }

    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      if (!notification.isTouch()) {
        changes++;
        listeners.forEach(Runnable::run);
      }
    }
  }
}
