package org.hogsag.model.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hogsag.model.Grades;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.notation.ProfileText;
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
  void refusesWhatIsNoProfileOrCouldBeTwo() {

    for (String text :
        List.of(
            "300x11",
            "HP 300x11 FB",
            "HP 300x11x2",
            "HP 30 0x11",
            "300x11x90x16",
            "L 11x16x300x90",
            "I 200x9x100x12",
            "L 100x10",
            "FB 200/19",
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
    Map.of(
            235,
            "NV-NS, KA, GR.A, Gr-B, LR-D, NVE, S235JR",
            315,
            "KD32, HT32, DNV A32, YP32, RA32",
            355,
            "NV-36, NV DH36, AB/AH36, S355, S355J2+N, EH36-TM Z35, YP355, Q355B",
            460,
            "YP47, EH47 BCA1, E460, S460ML",
            250,
            "ASTM A36")
        .forEach(
            (yieldMpa, grades) ->
                List.of(grades.split(", "))
                    .forEach(
                        grade ->
                            assertEquals(
                                (double) yieldMpa, Grades.yieldMpa(grade).orElse(0), grade)));
    // AH is 315 in one yard and 355 in the next; SS400 and HT50 are named by tensile strength.
    for (String unknown : List.of("AH33", "AH", "SS400", "HT50", "36", "S356", "AL")) {
      assertTrue(Grades.yieldMpa(unknown).isEmpty(), unknown);
    }
  }

  @Test
  void readsYardNotation() {
    Map.of(
            "HP 300x11", "BP 300x11; 300X11 B.P; 300x11 HP; BF-300*11",
            "FB 150x10",
                "150X10 F.B; 150x10 F.B.; F.B. 150x10; FL150X10; ST150X10; I*150*10; 150mm x 10mm (FB)",
            "T 400x12+150x20",
                "400x12+150x20; T400x12/150x20; 400X12+150X20 F.B(T); 400x12W+150x20F; 400X12X150X20 TW; T 420x150x12/20",
            "L 284x11+90x16",
                "300x90x11/16 IA; 300X90X11X16 I.A; L 300x90x11x16; 300x90x11/16; L300*11*90*16",
            "L 141x9+90x9", "150X90X9 U.A; L150x90x9")
        .forEach(
            (meant, texts) ->
                List.of(texts.split("; "))
                    .forEach(text -> assertEquals(meant, Profile.parse(text).toString(), text)));
    assertEquals(
        "'L 250x90x10/15' was read as L 235x10+90x15: 250 as the overall height and 90 as the flange",
        ProfileText.read("L 250x90x10/15").note().orElseThrow().message());
    assertTrue(ProfileText.read("BP 300x11").note().isEmpty());
  }

  @Test
  void theCatalogueHasEveryShapeAndReadsBack() {
    assertEquals(47, ProfileCatalogue.of(Shape.BULB).size());
    for (Shape shape : Shape.values()) {
      assertTrue(ProfileCatalogue.of(shape).size() > 15);
      for (Profile profile : ProfileCatalogue.of(shape)) {
        assertEquals(shape, profile.shape());
        assertEquals(profile, Profile.parse(profile.toString()));
      }
    }
  }
}
