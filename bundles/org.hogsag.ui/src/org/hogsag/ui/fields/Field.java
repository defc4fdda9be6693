package org.hogsag.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Strake;

/**
 * One value of one kind of object, read and written as text.
 *
 * @param whenEmpty what an empty value means
 * @param write throws IllegalArgumentException for text that it cannot take
 * @param choices what to offer in a list; empty for free text
 */
public record Field(
    String label,
    EClass owner,
    String whenEmpty,
    Function<EObject, String> read,
    BiConsumer<EObject, String> write,
    Function<EObject, List<String>> choices) {

  private static final BiConsumer<EObject, String> NO_WRITE =
      (object, text) -> {
        // What is pasted over a derived value is dropped, so that copied rows paste back.
      };

  /** A value that is worked out, and cannot be typed. */
  public static Field derived(String label, EClass owner, Function<EObject, String> read) {
    return new Field(label, owner, "", read, NO_WRITE, object -> List.of());
  }

  public boolean isDerived() {
    return write == NO_WRITE;
  }

  /** What the field applies to: a strake stands for its plate too, and a plate for all on it. */
  public List<EObject> targets(EObject selected) {
    if (owner.isInstance(selected)) {
      return List.of(selected);
    }
    if (selected instanceof Strake strake && owner.isInstance(strake.getPlate())) {
      return List.of(strake.getPlate());
    }
    return selected instanceof Plate
        ? selected.eContents().stream().filter(owner::isInstance).toList()
        : List.of();
  }

  public List<EObject> targets(List<EObject> selection) {
    return selection.stream().flatMap(selected -> targets(selected).stream()).distinct().toList();
  }

  /** The value that all the selected objects share; empty if they differ. */
  public Optional<String> common(List<EObject> selection) {
    List<String> values = targets(selection).stream().map(read).distinct().toList();
    return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
  }

  /** Throws {@link InputException}, naming the field, for text that it cannot take. */
  public void set(List<EObject> selection, String text) {
    String typed = text.strip();
    try {
      for (EObject target : targets(selection)) {
        // What is shown is rounded, so writing it back could change the value.
        if (!read.apply(target).equals(typed)) {
          write.accept(target, typed);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(label + ": " + e.getMessage(), e);
    }
  }

  public Field named(String otherLabel) {
    return new Field(otherLabel, owner, whenEmpty, read, write, choices);
  }

  public Field emptyMeans(String meaning) {
    return new Field(label, owner, meaning, read, write, choices);
  }

  public Field offering(Function<EObject, List<String>> list) {
    return new Field(label, owner, whenEmpty, read, write, list);
  }
}
