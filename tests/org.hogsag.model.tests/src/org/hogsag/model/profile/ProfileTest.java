package org.hogsag.model.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hogsag.model.Grades;
import org.hogsag.model.profile.Profile.Shape;
import org.junit.jupiter.api.Test;

class ProfileTest {
  @Test
  void readsProfilesAsPeopleTypeThem() {
    for (String text :
        List.of(
            "HP 300x11", "hp300*11", " Hp 300 X 11 mm", "bulb 300x11,0", "HP\u00a0300\u044511")) {
      assertEquals(new Profile(Shape.BULB, 300, 11, 0, 0), Profile.parse(text), text);
    }
    assertEquals(
        new Profile(Shape.TEE, 350, 12, 150, 18), Profile.parse("T 350 \u00d7 12 + 150 \u00d7 18"));
    assertEquals("L 300x11.5+90x16", Profile.parse("l300x11,5+90x16").toString());
    assertEquals("FB 50x3.05", Profile.parse("flat 50x3.05").toString());
  }

  @Test
  void refusesOtherConventions() {
    // The second gives the full height, and the breadth before the thicknesses.
    for (String text :
        List.of(
            "300x11",
            "L 300x90x11/16",
            "T 350x12",
            "FB 200x19+90x16",
            "FB -200x19",
            "U 200x9",
            "")) {
      assertThrows(IllegalArgumentException.class, () -> Profile.parse(text), text);
    }
  }

  @Test
  void knowsTheHullSteelGrades() {
    Map.of(
            "A", 235.0, "grade e", 235.0, "AH32", 315.0, "dh 36", 355.0, "EH40", 390.0, "EH47",
            460.0)
        .forEach(
            (grade, yieldMpa) ->
                assertEquals(yieldMpa, Grades.yieldMpa(grade).orElseThrow(), grade));
    assertTrue(Grades.yieldMpa("AH33").isEmpty());
  }
}
