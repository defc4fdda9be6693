package org.hogsag.fe.nastran;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hogsag.fe.deck.Fields;

/**
 * The stations that follow end A on a PBEAM or PBEAML. Each starts with SO and X/XB, and then
 * repeats the sizes.
 *
 * @param starts the field of each one's SO
 * @param end the first field after them
 */
record Stations(Fields card, List<Integer> starts, int end) {
  private static final int LINE = 8;
  private static final Set<String> OUTPUTS = Set.of("YES", "YESA", "NO");

  /** Of a PBAR or PBARL. */
  static Stations none(Fields card) {
    return new Stations(card, List.of(), card.size());
  }

  static Stations ofPbeam(Fields card) {
    List<Integer> starts = new ArrayList<>();
    // The line of stress points at end A may be left out before a station.
    int row = OUTPUTS.contains(card.word(LINE)) ? LINE : 2 * LINE;
    while (OUTPUTS.contains(card.word(row))) {
      starts.add(row);
      row += card.word(row).equals("YES") ? 2 * LINE : LINE;
    }
    return new Stations(card, starts, row);
  }

  static Stations ofPbeaml(Fields card, int dimensions) {
    List<Integer> starts = new ArrayList<>();
    for (int field = LINE + dimensions + 1; field < card.size(); field += dimensions + 3) {
      starts.add(field);
    }
    return new Stations(card, starts, card.size());
  }

  /**
   * The mean of a size along the beam. It is linear between the stations that give it, and at end B
   * a blank repeats end A.
   *
   * @param index of the size within a station
   */
  double mean(int index, double atA, String what) {
    double sum = 0;
    double lastAt = 0;
    double last = atA;
    for (int start : starts) {
      if (!card.isBlank(start + 2 + index)) {
        double at = card.real(start + 1, "X/XB", 1);
        if (at <= lastAt || at > 1) {
          throw card.error("X/XB must rise from station to station, up to 1");
        }
        double size = card.real(start + 2 + index, what);
        sum += (at - lastAt) * ((last + size) / 2 - atA);
        lastAt = at;
        last = size;
      }
    }
    return atA + sum + (1 - lastAt) * (last - atA) / 2;
  }

  boolean varies(int index, double atA, String what) {
    return starts.stream()
        .anyMatch(
            start ->
                Math.abs(card.real(start + 2 + index, what, atA) - atA) > 1e-3 * Math.abs(atA));
  }
}
