package org.hogsag.idealisation.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void endsWithinTwentyMillimetresJoinAndFurtherOnesDoNot() {
    for (double gapM : new double[] {-0.015, 0, 0.02, 0.021}) {
      Layout layout = Layout.of(Drawn.box(4, 6, 20).plate("girder", 1, gapM, 1, 2, 10).section());
      assertEquals(gapM > 0.02 ? 0 : 1, junctions(layout, 3), "gap " + gapM);
      assertEquals(
          22 - gapM,
          layout.edges().stream().mapToDouble(edge -> edge.path().lengthM()).sum(),
          1e-12);
    }
  }

  @Test
  void platesAndArcsThatCrossJoinThere() {
    Drawn drawn =
        Drawn.whole()
            .plate("arc", 0, 0, 2, 2, 10)
            .plate("line", 1, -1, 1, 3, 10)
            .plate("other arc", 2, 0, 0, 2, 10);
    drawn.plate("arc").setRadiusM(2.0);
    drawn.plate("other arc").setRadiusM(2.0);
    List<Point> crossings =
        Layout.of(drawn.section()).nodes().stream()
            .filter(node -> node.edges().size() == 4)
            .map(Node::point)
            .sorted(Comparator.comparingDouble(Point::zM))
            .toList();
    List<Point> expected =
        List.of(
            new Point(1, 2 - Math.sqrt(3)), new Point(Math.sqrt(3), 1), new Point(1, Math.sqrt(3)));
    assertEquals(3, crossings.size());
    for (int i = 0; i < 3; i++) {
      assertEquals(0, crossings.get(i).distanceM(expected.get(i)), 1e-9);
    }
  }

  @Test
  void aPlateShorterThanTheToleranceKeepsBothItsEnds() {
    Layout layout =
        Layout.of(
            Drawn.whole()
                .plate("a", 0, 0, 1, 0, 10)
                .plate("b", 1, 0, 1.01, 0, 10)
                .plate("c", 1.01, 0, 2, 0, 10)
                .section());
    assertEquals(4, layout.nodes().size());
    assertEquals(2, junctions(layout, 2));
  }

  @Test
  void whatLiesOnTheCentrelineIsNotDoubled() {
    Drawn half =
        Drawn.half()
            .plate("bottom", 0, 0, 2, 0, 10)
            .plate("girder", 0, 0, 0, 3, 10)
            .plate("deck", 0, 3, 2, 2.9, 10);
    half.row("girder", "FB 100x10", 1);
    half.row("deck", "FB 100x10", 0, 1);
    Layout layout = Layout.of(half.section());
    assertEquals(5, layout.edges().size());
    assertEquals(4, layout.roots().size());
    assertEquals(
        1,
        layout.roots().stream().filter(root -> root.direction().equals(new Point(0, 1))).count());
  }

  @Test
  void aGridOfManyPlatesHasEveryCrossing() {
    Drawn grid = Drawn.whole();
    for (int i = 0; i <= 40; i++) {
      grid.plate("deck " + i, 0, i, 40, i, 10).plate("wall " + i, i, 0, i, 40, 10);
    }
    assertEquals(39 * 39, junctions(Layout.of(grid.section()), 4));
  }

  private static long junctions(Layout layout, int edges) {
    return layout.nodes().stream().filter(node -> node.edges().size() == edges).count();
  }
}
