package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sections whose plain ultimate moment would mislead. */
class OddCurvesTest {
  private static final Path HOUSE = Checkout.file("tests/data/smith/min-house-10mm-half.csv");
  private static final Path HULL = Checkout.file("tests/data/smith/min-hull-half.csv");

  @TempDir Path folder;

  /** The moments are an independent solver's. */
  @Test
  void theHullPeaksAfterItsDeckhouse() {
    JsonObject section = Ran.run("huls", HOUSE, "--half", "--json").section();
    JsonObject sagging = section.getAsJsonObject("sagging");
    assertEquals(-382_078, sagging.get("ultimate_moment_kNm").getAsDouble(), 0.002 * 382_078);
    assertEquals(-237_158, sagging.get("earlier_peak_kNm").getAsDouble(), 0.005 * 237_158);
    assertTrue(section.get("warnings").toString().contains("earlier peak of -23"));
    assertTrue(section.getAsJsonObject("hogging").get("earlier_peak_kNm").isJsonNull());
  }

  @Test
  void noDeckhouseMakesItsHullWeaker() throws IOException {
    double bareKNm = saggingKNm(HULL);
    for (int thicknessMm : new int[] {5, 8, 12, 15, 20, 30}) {
      String table = Files.readString(HOUSE).replace(",,10,235", ",," + thicknessMm + ",235");
      assertTrue(saggingKNm(Files.writeString(folder.resolve("house.csv"), table)) < bareKNm);
    }
  }

  @Test
  void damageNearTheNeutralAxisShowsTheShearThatItTakes() throws IOException {
    Path box =
        Files.writeString(
            folder.resolve("box.csv"),
            """
            name,y1,z1,y2,z2,t,yield,tc,span
            bottom,-4,0,4,0,100,315,0,1
            port,4,0,4,8,100,315,0,1
            deck,4,8,-4,8,100,315,0,1
            starboard,-4,8,-4,0,100,315,0,1
            """);
    // A square thin box has I / S = 8 h / 9 at its neutral axis.
    double intactKN = 2 * 100 * 315 / Math.sqrt(3) * 8 * 8 / 9;
    JsonObject section = Ran.run("damage", box, "--box", "3,3.8,5,4.2", "--json").section();
    assertEquals(intactKN, shearKN(section.getAsJsonObject("intact")), 0.005 * intactKN);
    assertEquals(intactKN / 2, shearKN(firstCase(section)), 0.005 * intactKN);
    assertTrue(section.get("warnings").toString().contains("50 % of its shear capacity is left"));
    JsonObject sliced = Ran.run("damage", box, "--box=-5,3.8,5,4.2", "--json").section();
    assertEquals(0, shearKN(firstCase(sliced)));
  }

  @Test
  void aResultThatCannotBeWrittenIsNoSuccess() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    StringWriter err = new StringWriter();
    assertEquals(
        2,
        Main.run(new PrintWriter(closed), new PrintWriter(err), "huls", HULL.toString(), "--half"));
    assertTrue(err.toString().contains("standard output"), err.toString());
  }

  private static JsonObject firstCase(JsonObject section) {
    return section.getAsJsonArray("cases").get(0).getAsJsonObject();
  }

  private static double shearKN(JsonObject of) {
    return of.get("shear_capacity_kN").getAsDouble();
  }

  private static double saggingKNm(Path table) {
    return Ran.run("huls", table, "--half", "--json")
        .section()
        .getAsJsonObject("sagging")
        .get("ultimate_moment_kNm")
        .getAsDouble();
  }
}
