package org.hogsag.loadcases.faces;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;

/**
 * Finds the inside of each hold by walking over the mesh from the plating at its middle. So it
 * follows stools and corrugations of any shape, and stays out of the voids inside them.
 */
final class HoldFlood {
  /** No stool reaches further from its bulkhead than this share of the hold's length. */
  private static final double STOOL_REACH = 0.25;

  /** The same for a corrugation or a cofferdam, at the heights where there is no stool. */
  private static final double BULKHEAD_REACH = 0.08;

  private final Shells shells;
  private final SectionMatch match;
  private final CargoRegion region;
  private final Space[] spaces;

  /**
   * @param spaces by side; filled in for the cargo rooms
   */
  HoldFlood(Shells shells, SectionMatch match, CargoRegion region, Space[] spaces) {
    this.shells = shells;
    this.match = match;
    this.region = region;
    this.spaces = spaces;
  }

  void run() {
    Deque<Integer> front = new ArrayDeque<>();
    for (int element : shells.elements()) {
      for (int bay = 0; bay < region.bays().size() && match.onWall(element); bay++) {
        if (within(element, bay, atMidHeight(element) ? -BULKHEAD_REACH : -STOOL_REACH)) {
          seed(2 * element, bay, front);
          seed(2 * element + 1, bay, front);
        }
      }
    }
    while (!front.isEmpty()) {
      spread(front.remove(), front);
    }
    BitSet seen = new BitSet();
    for (int element : shells.elements()) {
      claimIfIsland(2 * element, seen);
      claimIfIsland(2 * element + 1, seen);
    }
  }

  private void seed(int side, int bay, Deque<Integer> front) {
    if (isOpen(side)) {
      spaces[side] = region.space(bay, match.room(side));
      front.add(side);
    }
  }

  /** It never turns round a free edge, so it does not pour through a hole or out of the hatch. */
  private void spread(int side, Deque<Integer> front) {
    Space space = spaces[side];
    for (int corner = 0; corner < shells.mesh().cornerCount(Shells.element(side)); corner++) {
      int next = shells.across(side, corner);
      if (next >= 0
          && isOpen(next)
          && match.room(next) == space.room()
          && within(Shells.element(next), space.bay(), STOOL_REACH)) {
        spaces[next] = space;
        front.add(next);
      }
    }
  }

  /** The top of a face plate has only free edges. It is in the hold that its underside is in. */
  private void claimIfIsland(int start, BitSet seen) {
    Space space = spaces[Shells.opposite(start)];
    if (!isOpen(start) || seen.get(start) || space.room() != match.room(start)) {
      return;
    }
    List<Integer> patch = new ArrayList<>(List.of(start));
    seen.set(start);
    boolean island = true;
    for (int at = 0; at < patch.size(); at++) {
      int side = patch.get(at);
      island &= spaces[Shells.opposite(side)].equals(space);
      for (int corner = 0; corner < shells.mesh().cornerCount(Shells.element(side)); corner++) {
        int next = shells.across(side, corner);
        island &= next < 0 || isOpen(next);
        if (next >= 0 && isOpen(next) && !seen.get(next)) {
          seen.set(next);
          patch.add(next);
        }
      }
    }
    if (island) {
      patch.forEach(side -> spaces[side] = space);
    }
  }

  /** Whether the side looks into a cargo room, and no hold has claimed it yet. */
  private boolean isOpen(int side) {
    int room = match.room(side);
    return room >= 0
        && region.section().rooms().get(room).use().isCargo()
        && spaces[side].equals(Space.VOID);
  }

  /** Starting here too reaches the bays that a ring frame shuts off from the middle. */
  private boolean atMidHeight(int element) {
    double share = shells.centroidM(element).getZ() / region.section().deckAtSideM();
    return share > 0.45 && share < 0.7;
  }

  private boolean within(int element, int bayIndex, double marginShare) {
    Bay bay = region.bays().get(bayIndex);
    double offsetM = Math.abs(shells.centroidM(element).getX() - bay.centreXM());
    return offsetM <= (0.5 + marginShare) * bay.lengthM();
  }
}
