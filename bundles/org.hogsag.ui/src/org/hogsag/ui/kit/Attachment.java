package org.hogsag.ui.kit;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Ties one object of a class to a part of the model, for as long as that part lives. */
public final class Attachment extends AdapterImpl {
  private final Object value;

  private Attachment(Object value) {
    this.value = value;
  }

  public static void put(EObject owner, Object value) {
    owner.eAdapters().add(new Attachment(value));
  }

  public static <T> Optional<T> get(EObject owner, Class<T> type) {
    return EcoreUtil.getExistingAdapter(owner, type) instanceof Attachment attachment
        ? Optional.of(type.cast(attachment.value))
        : Optional.empty();
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == value.getClass();
  }
}
