package org.hogsag.analysis.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;

/**
 * The few load cases that can govern one check: those that no other of their kind exceeds in all of
 * three measures. A check that grows with each measure need try only these.
 */
public final class Extremes {
  private static final int GROUPS = Condition.values().length * MemberLoad.Use.values().length * 4;

  /**
   * A load with one of its two still-water moments, and the pressure that it puts on the member.
   */
  public record Case(
      MemberLoad load, Sense still, double pressureKPa, double first, double second, double third) {
    public GirderState girder() {
      return load.girder();
    }

    public String label() {
      return load.label(still);
    }
  }

  private final List<List<Case>> groups = new ArrayList<>();

  public Extremes() {
    for (int group = 0; group < GROUPS; group++) {
      groups.add(new ArrayList<>(0));
    }
  }

  public void offer(
      MemberLoad load, Sense still, double pressureKPa, double first, double second, double third) {
    GirderState girder = load.girder();
    int kind =
        (girder.condition().ordinal() * (MemberLoad.Use.BUCKLING_ONLY.ordinal() + 1)
                + load.use().ordinal())
            * 4;
    List<Case> kept = groups.get(kind + (girder.dynamic() ? 2 : 0) + still.ordinal());
    for (int at = 0; at < kept.size(); at++) {
      Case other = kept.get(at);
      if (other.first >= first && other.second >= second && other.third >= third) {
        // The next load is likely to be exceeded by the same one.
        Collections.swap(kept, at, 0);
        return;
      }
    }
    kept.removeIf(other -> first >= other.first && second >= other.second && third >= other.third);
    kept.add(new Case(load, still, pressureKPa, first, second, third));
  }

  /** The case with the greatest measure among those that the surcharge bears on. */
  public Optional<Worst> worst(Surcharge surcharge, ToDoubleFunction<Case> measure) {
    Case worst = null;
    double greatest = 0;
    for (List<Case> kept : groups) {
      if (!kept.isEmpty()
          && surcharge.bearsOn(kept.get(0).girder().condition(), kept.get(0).still)) {
        for (Case each : kept) {
          double value = measure.applyAsDouble(each);
          if (worst == null || value > greatest) {
            worst = each;
            greatest = value;
          }
        }
      }
    }
    return worst == null ? Optional.empty() : Optional.of(new Worst(worst, greatest));
  }

  /** A case and its measure. */
  public record Worst(Case loaded, double value) {}
}
