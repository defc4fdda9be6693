package org.hogsag.ui.edits;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;

/**
 * What is selected. The drawing highlights it and every command acts on it, so the two cannot
 * differ.
 */
public record Selection(Set<Pick> picks) {
  public static final Selection NONE = new Selection(Set.of());

  public static Selection of(Collection<? extends Pick> picks) {
    return new Selection(Collections.unmodifiableSet(new LinkedHashSet<>(picks)));
  }

  public static Selection wholes(List<? extends EObject> objects) {
    return of(objects.stream().map(Pick.Whole::new).toList());
  }

  public boolean isEmpty() {
    return picks.isEmpty();
  }

  public <T extends Pick> List<T> only(Class<T> kind) {
    return picks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The objects that are selected as a whole. */
  public List<EObject> objects() {
    return only(Pick.Whole.class).stream().map(Pick.Whole::object).toList();
  }

  /** The objects that are selected as a whole or in part. A joint selects none. */
  public List<EObject> owners() {
    return picks.stream()
        .filter(pick -> !(pick instanceof Pick.Joint))
        .<EObject>flatMap(pick -> pick.owners().stream())
        .distinct()
        .toList();
  }

  /** Whether it holds single longitudinals or pieces of strakes. */
  public boolean hasParts() {
    return picks.stream()
        .anyMatch(pick -> pick instanceof Pick.Bar || pick instanceof Pick.Stretch);
  }

  public boolean hasSteel() {
    return owners().stream().anyMatch(Member.class::isInstance);
  }

  /** Whether the object, or the plate that it is on, is selected as a whole. */
  public boolean covers(EObject object) {
    return picks.contains(new Pick.Whole(object))
        || object.eContainer() instanceof Plate plate && picks.contains(new Pick.Whole(plate));
  }

  public boolean covers(Pick pick) {
    return picks.contains(pick)
        || !(pick instanceof Pick.Joint)
            && !pick.owners().isEmpty()
            && pick.owners().stream().allMatch(this::covers);
  }

  /** Without what is no longer part of the section. */
  public Selection within(Section section) {
    return of(
        picks.stream()
            .filter(
                pick ->
                    pick.owners().stream()
                        .anyMatch(
                            owner -> owner != section && EcoreUtil.isAncestor(section, owner)))
            .toList());
  }

  /** With a row in the place of its longitudinals, where all of several are selected. */
  public Selection gathered() {
    return of(
        picks.stream().map(pick -> pick instanceof Pick.Bar bar ? gathered(bar) : pick).toList());
  }

  private Pick gathered(Pick.Bar bar) {
    return bar.owners().stream()
        .filter(row -> row.getPositionsM().size() > 1 && picks.containsAll(Pick.Bar.of(row)))
        .<Pick>map(Pick.Whole::new)
        .findFirst()
        .orElse(bar);
  }
}
