package org.hogsag.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;

/** Keeps internal types from crossing the interface. */
final class Inputs {
  private Inputs() {}

  static void requirePositive(String what, double... values) {
    if (!Arrays.stream(values).allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          what + " must be above 0, but are " + Arrays.toString(values));
    }
  }

  static void requireResolved(EObject part) {
    if (part.eIsProxy()) {
      throw new IllegalArgumentException(
          "The reference to "
              + EcoreUtil.getURI(part)
              + " leads nowhere: its file or its name has changed");
    }
  }

  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  static Vector vector(Vector3D internal) {
    return new Vector(internal.getX(), internal.getY(), internal.getZ());
  }

  static List<String> unconfirmed(Collection<Formula> used) {
    return Formula.unconfirmed(used).stream()
        .map(formula -> formula.title() + " (" + formula.clause() + ")")
        .toList();
  }
}
