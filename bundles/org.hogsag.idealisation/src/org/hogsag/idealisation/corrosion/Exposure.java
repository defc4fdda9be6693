package org.hogsag.idealisation.corrosion;

import java.util.Set;

/**
 * What one side of a member faces, in the terms of the rules' corrosion tables.
 *
 * @param lowZM with {@code highZM}, the heights that the member spans
 */
public record Exposure(Space space, Set<Detail> details, double lowZM, double highZM) {
  /** The kinds of space. */
  public enum Space {
    SEA("sea"),
    ATMOSPHERE("atmosphere"),
    BALLAST("ballast"),
    HOLD("hold"),
    CARGO_OIL("cargo oil"),
    FUEL("fuel"),
    FRESH_WATER("fresh water"),
    VOID("void"),
    /** As the shell under it sees it. */
    PIPE_TUNNEL("pipe tunnel"),
    DRY("dry space");

    private final String label;

    Space(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** What else the tables ask about. */
  public enum Detail {
    /** Within 3 m of a tank top that is the weather deck. */
    TOP_THREE_METRES,
    /** The face plate of a girder. */
    FACE_PLATE,
    /** Within 20 degrees of the horizontal. */
    NEAR_HORIZONTAL,
    /** The inner bottom or, in a hold, also a hopper slope. */
    CARGO_FLOOR,
    /** Above the foot of the topside tank or, without one, in the top third of the hold. */
    UPPER_HOLD,
    WOODEN_CEILING,
    HEATED,
    /** Facing down into its space, as a tank top and its longitudinals do. */
    TANK_TOP,
    /** A longitudinal on plating that has heated cargo oil on its other side. */
    BEHIND_HEATED_CARGO
  }

  public Exposure {
    details = Set.copyOf(details);
  }

  public boolean has(Detail detail) {
    return details.contains(detail);
  }
}
