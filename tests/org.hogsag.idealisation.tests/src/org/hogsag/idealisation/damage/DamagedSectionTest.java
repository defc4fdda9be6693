package org.hogsag.idealisation.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.Ideal;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.geometry.Point;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class DamagedSectionTest {
  private static final double EXACT = 1e-7;

  @Test
  void platingIsCutExactlyAtAnyOutline() {
    Idealisation box = Ideal.of(Drawn.box(4, 6, 20).section());
    // A triangle over the port gunwale takes 1 m of deck and 2 m of side.
    DamagedSection damaged =
        DamagedSection.of(
            box,
            new DamageShape(
                "bite", new Outline(List.of(new Point(0.5, 7), new Point(3, 2), new Point(3, 7)))));
    assertEquals(3 * 0.02, damaged.lostAreaM2(), EXACT);
    assertEquals(17 * 0.02, damaged.smith().areaM2(), EXACT);
    assertEquals((20 * 3 - 6 - 2 * 5) / 17.0, damaged.smith().centroidZM(), EXACT);
  }

  @Test
  void aLongitudinalIsLostOnlyIfItsJointIs() {
    Drawn drawn = Drawn.box(4, 6, 20);
    drawn.row("bottom", "FB 400x20", 1, 2, 3);
    Idealisation box = Ideal.of(drawn.section());
    assertEquals(
        0,
        DamagedSection.of(box, new DamageShape("above", Outline.box(-1.5, 0.1, 1.5, 1)))
            .lostAreaM2());
    DamagedSection below =
        DamagedSection.of(box, new DamageShape("below", Outline.box(-0.1, -1, 0.9, 0)));
    assertEquals(
        List.of("bottom longitudinal 2"),
        below.lostLongitudinals().stream().map(Longitudinal::name).toList());
    assertEquals(0.02 + 0.008, below.lostAreaM2(), EXACT);
    assertEquals(
        0.4 * 0.02,
        Ideal.elementAreaM2(
            below.elements().stream()
                .filter(element -> element.rule() == MeshingRule.DAMAGE_EDGE)
                .toList()),
        EXACT);
    assertEquals(box.properties().areaM2() - 0.028, below.smith().areaM2(), EXACT);
  }

  @Test
  void innerHullAndInnerBottomSurviveUnlessTheDamageReachesFurther() {
    Idealisation hull =
        Ideal.of(
            Drawn.half()
                .plate("bottom", 0, 0, 16, 0, 20)
                .plate("side", 16, 0, 16, 20, 20)
                .plate("deck", 16, 20, 0, 20, 20)
                .plate("inner hull", 14, 0, 14, 20, 20)
                .plate("inner bottom", 0, 2, 14, 2, 20)
                .section());
    Layout layout = hull.topology().layout();
    DamageExtents touching = new DamageExtents(20, 12, 2, 2, 19.2);
    DamageExtents further = new DamageExtents(20, 12, 2.01, 2.01, 19.2);
    assertEquals(
        (12 + 2) * 0.02,
        DamagedSection.of(hull, touching.collision(layout, true)).lostAreaM2(),
        1e-5);
    assertEquals(
        (24 + 2.01) * 0.02,
        DamagedSection.of(hull, further.collision(layout, false)).lostAreaM2(),
        1e-5);
    assertEquals(
        19.2 * 0.02, DamagedSection.of(hull, touching.grounding(layout, 0)).lostAreaM2(), 1e-5);
    assertEquals(
        38.4 * 0.02, DamagedSection.of(hull, further.grounding(layout, 0)).lostAreaM2(), 1e-5);
  }

  @Test
  void aDamageThatLeavesNothingIsRefused() {
    Idealisation box = Ideal.of(Drawn.box(4, 6, 20).section());
    DamageShape all = new DamageShape("all", Outline.box(-3, -1, 3, 7));
    assertTrue(
        assertThrows(InputException.class, () -> DamagedSection.of(box, all))
            .getMessage()
            .contains("'all' leaves nothing"));
  }
}
