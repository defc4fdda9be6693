package org.hogsag.ui.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;

/** Listeners that are removed when the widget they serve is disposed. For the UI thread. */
public final class Listeners {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  public void add(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addDisposeListener(event -> listeners.remove(guarded));
  }

  public void fire() {
    listeners.forEach(Runnable::run);
  }
}
