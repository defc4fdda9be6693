package org.hogsag.ui.fields;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One line of the Properties view.
 *
 * @param text empty while the value is not set, or the selected objects differ in it
 * @param write sets it as one undoable step, or throws InputException; absent if it cannot be set
 */
record Property(
    String category,
    String label,
    String text,
    String placeholder,
    List<String> choices,
    Optional<Consumer<String>> write) {
  String id() {
    return category + "/" + label;
  }
}
