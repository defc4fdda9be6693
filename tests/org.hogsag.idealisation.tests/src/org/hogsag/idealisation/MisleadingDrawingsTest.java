package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Valid drawings that must not give too much strength, or too little, in silence. */
class MisleadingDrawingsTest {
  private static Drawn halfBox(double innerYM) {
    return Drawn.half()
        .plate("bottom", innerYM, 0, 8, 0, 10)
        .plate("side", 8, 0, 8, 8, 10)
        .plate("deck", 8, 8, innerYM, 8, 10);
  }

  private static void assertWarns(String words, Drawn drawn) {
    List<String> warnings = Ideal.of(drawn.section()).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(words), warnings.get(0));
  }

  @Test
  void whatIsWithinTheToleranceOfTheCentrelineIsNotDoubled() {
    Drawn drawn = halfBox(0).plate("bulkhead", 0.015, 0, 0.015, 8, 20);
    drawn.row("deck", "FB 200x10", 7.985);
    assertEquals(0.48 + 0.16 + 0.002, Ideal.of(drawn.section()).properties().areaM2(), 1e-9);
  }

  @Test
  void endsThatStopShortOfTheCentrelineJoinTheirMirrorImages() {
    Idealisation box = Ideal.of(halfBox(0.015).section());
    assertEquals(1, box.cells().all().size());
    assertEquals(128, box.cells().all().get(0).outline().areaM2(), 1e-6);
    assertEquals(0, Ideal.breadthM(box, "deck", MeshingRule.FREE_EDGE));
  }

  @Test
  void damageIsMeasuredFromTheMouldedLinesNotFromWhatStandsOut() {
    Layout layout =
        Layout.of(
            halfBox(0)
                .plate("bar keel", 0, 0, 0, -0.3, 30)
                .plate("fender", 8, 3, 8.4, 3, 10)
                .plate("bulwark", 8, 8, 8, 9, 10)
                .plate("rail", 8, 9, 7.8, 9, 10)
                .section());
    assertEquals(8, layout.deckAtSideZM(), 1e-9);
    DamageExtents extents = new DamageExtents(8, 6, 1, 0.8, 9.6);
    Bounds collision = extents.collision(layout, true).outline().bounds();
    assertEquals(7, collision.minYM(), 0.001);
    assertTrue(collision.maxYM() > 8.4 && collision.maxZM() > 9);
    Bounds grounding = extents.grounding(layout, 0).outline().bounds();
    assertEquals(0.8, grounding.maxZM(), 0.001);
    assertTrue(grounding.minZM() < -0.3);
  }

  private static Drawn roundBottom(double thicknessMm) {
    Drawn drawn =
        Drawn.half().plate("shell", 0, 0, 8, 8, thicknessMm).plate("deck", 8, 8, 0, 8, 10);
    drawn.plate("shell").setRadiusM(8.0);
    return drawn;
  }

  @Test
  void anArcThatBucklesBeforeItYieldsIsNoHardCorner() {
    // 0.605 x 206,000 t / 8,000 is 315 N/mm2 at t = 20.2 mm.
    assertEquals(
        8 * Math.PI,
        Ideal.breadthM(Ideal.of(roundBottom(20.5).section()), "shell", MeshingRule.CURVED_PLATING),
        1e-6);
    assertEquals(
        0,
        Ideal.breadthM(Ideal.of(roundBottom(20).section()), "shell", MeshingRule.CURVED_PLATING));
    assertWarns("too thin for its radius", roundBottom(20));
  }

  @Test
  void aFacetedBilgeIsNamedWhicheverWayItsFacetsRun() {
    Drawn drawn =
        Drawn.half()
            .plate("bottom", 0, 0, 6, 0, 10)
            .plate("lower facet", 6.8, 0.33, 6, 0, 10)
            .plate("middle facet", 6.8, 0.33, 7.67, 1.2, 10)
            .plate("upper facet", 8, 2, 7.67, 1.2, 10)
            .plate("side", 8, 2, 8, 8, 10)
            .plate("deck", 8, 8, 0, 8, 10);
    drawn.row("bottom", "FB 200x10", 5.5);
    drawn.row("side", "FB 200x10", 0.5);
    assertWarns("draw it as an arc", drawn);
  }

  @Test
  void longitudinalsDrawnAsPlatesAreNamedAndGirdersAreNot() {
    Drawn small = halfBox(0);
    Drawn deep = halfBox(0);
    for (int yM = 2; yM < 8; yM += 2) {
      small.plate("web", yM, 8, yM, 7.7, 10).plate("flange", yM - 0.05, 7.7, yM + 0.05, 7.7, 15);
      deep.plate("web", yM, 8, yM, 7, 10).plate("flange", yM - 0.15, 7, yM + 0.15, 7, 15);
    }
    assertWarns("6 plates, such as 'web', are as small as longitudinals", small);
    assertEquals(List.of(), Ideal.of(deep.section()).warnings());
  }

  @Test
  void anUnsymmetricSectionIsNamed() {
    assertWarns("not symmetric", Drawn.box(16, 8, 10).seam("deck", 8, 30, 315));
  }
}
