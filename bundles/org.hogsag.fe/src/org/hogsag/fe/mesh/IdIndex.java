package org.hogsag.fe.mesh;

import java.util.Arrays;

/**
 * Maps positive ids to indices without boxing. Low ids index an array, which keeps neighbours in
 * the cache; the others go into a hash table that is at most half full.
 */
public final class IdIndex {

  private static final int LOW_IDS = 1 << 23;

  /** One more than the index, so that 0 is absent. */
  private int[] low = new int[0];

  private int[] slots = new int[32];
  private int size;

  /** The index of an id, or -1. */
  public int get(int id) {
    if (id < LOW_IDS) {
      return id > 0 && id < low.length ? low[id] - 1 : -1;
    }
    int slot = find(slots, id);
    return slots[slot] == 0 ? -1 : slots[slot + 1];
  }

  /** Adds an id; false if it is there already. */
  public boolean add(int id, int index) {
    if (id <= 0) {
      throw new IllegalArgumentException("Ids start at 1, not " + id);
    }
    if (get(id) >= 0) {
      return false;
    }
    if (id < LOW_IDS) {
      if (id >= low.length) {
        low = Arrays.copyOf(low, 2 * Integer.highestOneBit(id));
      }
      low[id] = index + 1;
      return true;
    }
    if (4 * size >= slots.length) {
      grow();
    }
    int slot = find(slots, id);
    slots[slot] = id;
    slots[slot + 1] = index;
    size++;
    return true;
  }

  private void grow() {
    int[] larger = new int[2 * slots.length];
    for (int old = 0; old < slots.length; old += 2) {
      if (slots[old] != 0) {
        int slot = find(larger, slots[old]);
        larger[slot] = slots[old];
        larger[slot + 1] = slots[old + 1];
      }
    }
    slots = larger;
  }

  private static int find(int[] table, int id) {
    int hash = id * 0x9E3779B9;
    int slot = (hash ^ hash >>> 15) & table.length - 2;
    while (table[slot] != 0 && table[slot] != id) {
      slot = slot + 2 & table.length - 1;
    }
    return slot;
  }
}
