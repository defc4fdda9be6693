package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/**
 * Gives {@link ShipValidator}'s problems to EMF. Ships, sections and members have an invariant that
 * calls this; each reports the problems of the parts below it that have none.
 */
public final class Diagnostics {
  private static final String SOURCE = "org.hogsag.model";

  /** The key in a validation's context under which the problems of a whole are kept. */
  private record Whole(EObject root) {}

  private record ByPart(Map<EObject, List<Problem>> problems) {}

  private Diagnostics() {}

  /** Returns whether the part has no error. */
  public static boolean report(
      EObject part, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
    EObject root = part;
    while (!(root instanceof Ship) && hasOwnerInShip(root)) {
      root = root.eContainer();
    }
    Whole whole = new Whole(root);
    ByPart found =
        context != null && context.get(whole) instanceof ByPart known ? known : problems(root);
    if (context != null) {
      context.put(whole, found);
    }
    List<Problem> own = found.problems().getOrDefault(part, List.of());
    if (chain != null) {
      own.forEach(problem -> chain.add(diagnostic(problem)));
    }
    return own.stream().noneMatch(Problem::isError);
  }

  /** A host may keep a section or a plate in a model of its own. */
  private static boolean hasOwnerInShip(EObject part) {
    EObject owner = part.eContainer();
    return owner != null && owner.eClass().getEPackage() == part.eClass().getEPackage();
  }

  private static ByPart problems(EObject root) {
    List<Problem> all;
    if (root instanceof Ship ship) {
      all = ShipValidator.validate(ship);
    } else if (root instanceof Section section) {
      all = ShipValidator.validate(section);
    } else {
      Problems ranges = new Problems();
      Ranges.checkTree(root, ranges);
      all = ranges.all();
    }
    Map<EObject, List<Problem>> byPart = new IdentityHashMap<>();
    for (Problem problem : all) {
      EObject at = problem.element();
      while (!(at instanceof Member || at instanceof Section || at == root)) {
        at = at.eContainer();
      }
      byPart.computeIfAbsent(at, key -> new ArrayList<>()).add(problem);
    }
    return new ByPart(byPart);
  }

  private static Diagnostic diagnostic(Problem problem) {
    EStructuralFeature feature = problem.feature();
    return new BasicDiagnostic(
        switch (problem.severity()) {
          case ERROR -> Diagnostic.ERROR;
          case UNSAFE, WARNING -> Diagnostic.WARNING;
          case NOTE -> Diagnostic.INFO;
        },
        SOURCE,
        0,
        problem.message(),
        feature == null
            ? new Object[] {problem.element()}
            : new Object[] {problem.element(), feature});
  }
}
