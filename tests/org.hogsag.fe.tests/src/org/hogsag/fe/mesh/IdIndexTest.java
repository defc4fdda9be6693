package org.hogsag.fe.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IdIndexTest {
  @Test
  void agreesWithAMapOnLowAndHighIds() {
    Random random = new Random(1);
    IdIndex index = new IdIndex();
    Map<Integer, Integer> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      int id = 1 + random.nextInt(5000) * (random.nextBoolean() ? 1 : 199_999);
      assertEquals(expected.getOrDefault(id, -1), index.get(id));
      assertEquals(expected.putIfAbsent(id, i) == null, index.add(id, i));
    }
    assertEquals(-1, index.get(0));
    assertEquals(-1, index.get(-7));
  }
}
