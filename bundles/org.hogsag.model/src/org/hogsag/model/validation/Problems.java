package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.validation.Problem.Severity;

/** Collects problems, up to as many of each severity as anybody would read. */
final class Problems {
  private static final int KEPT = 200;

  private final List<Problem> errors = new ArrayList<>();
  private final List<Problem> unsafe = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();

  /** Numbers among the values are rounded, and parts are named. */
  void error(EObject part, @Nullable EStructuralFeature feature, String format, Object... values) {
    if (!isFull()) {
      errors.add(new Problem("invalid", Severity.ERROR, part, feature, text(format, values)));
    }
  }

  void warning(
      String id,
      EObject part,
      @Nullable EStructuralFeature feature,
      String format,
      Object... values) {
    if (warnings.size() < KEPT) {
      warnings.add(new Problem(id, Severity.WARNING, part, feature, text(format, values)));
    }
  }

  /** A doubt that, if it is right, makes the ship seem stronger than it is. */
  void unsafe(
      String id,
      EObject part,
      @Nullable EStructuralFeature feature,
      String format,
      Object... values) {
    if (unsafe.size() < KEPT) {
      unsafe.add(new Problem(id, Severity.UNSAFE, part, feature, text(format, values)));
    }
  }

  void note(
      String id,
      EObject part,
      @Nullable EStructuralFeature feature,
      String format,
      Object... values) {
    if (warnings.size() < KEPT) {
      warnings.add(new Problem(id, Severity.NOTE, part, feature, text(format, values)));
    }
  }

  int errorCount() {
    return errors.size();
  }

  boolean isFull() {
    return errors.size() >= KEPT;
  }

  List<Problem> all() {
    List<Problem> all = new ArrayList<>(errors);
    all.addAll(unsafe);
    all.addAll(warnings);
    return List.copyOf(all);
  }

  private static String text(String format, Object... values) {
    Object[] words = values.clone();
    for (int i = 0; i < words.length; i++) {
      if (words[i] instanceof Double number) {
        words[i] = Numbers.rounded(number);
      } else if (words[i] instanceof EObject part) {
        words[i] = Labels.of(part);
      }
    }
    return format.formatted(words);
  }
}
