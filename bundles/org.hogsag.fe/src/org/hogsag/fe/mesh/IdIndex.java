package org.hogsag.fe.mesh;

/** Maps positive ids to indices without boxing: open addressing, at most half full. */
public final class IdIndex {

  private int[] slots = new int[32];
  private int size;

  /** The index of an id, or -1. */
  public int get(int id) {
    int slot = find(slots, id);
    return slots[slot] == 0 ? -1 : slots[slot + 1];
  }

  /** Adds an id; false if it is there already. */
  public boolean add(int id, int index) {
    if (id <= 0) {
      throw new IllegalArgumentException("Ids start at 1, not " + id);
    }
    if (4 * size >= slots.length) {
      grow();
    }
    int slot = find(slots, id);
    if (slots[slot] != 0) {
      return false;
    }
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
