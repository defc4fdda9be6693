package org.hogsag.analysis.members;

import java.util.List;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.model.profile.Profile;

/** A rule set's checks of single plates and longitudinals. */
public interface MemberRules {
  /**
   * Works out the loads at these stations, which do not depend on the scantlings. What they lack or
   * rest on is told to the tally.
   */
  Loaded load(SectionRun run, List<PlanStation> stations, Framing framing, Tally tally);

  /** Whether the checks hold local strength and minimum thickness, so that they can size steel. */
  boolean complete();

  /** The loads on the members of one drawing. Threads may share it. */
  @FunctionalInterface
  interface Loaded {
    /** For that drawing with any scantlings, under the hull girder stresses that they give. */
    Judges judges(Framing framing, GirderStress stress);
  }

  /**
   * One judge for each patch, which takes a gross thickness in mm, and one for each longitudinal.
   * Both lists are in the order of the framing.
   */
  record Judges(List<Judge<Double>> plating, List<Judge<Profile>> longitudinals) {}
}
