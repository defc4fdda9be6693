package org.hogsag.model.io;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipFilesTest {
  @TempDir Path folder;

  private static Ship load(String xml) {
    return ShipFiles.load(
        new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), "a.hogsag");
  }

  private static String text(Ship ship) {
    return new String(ShipFiles.toBytes(ship), StandardCharsets.UTF_8);
  }

  private static void assertEditRefused(String from, String to, String... message)
      throws IOException {
    String xml = Inputs.everyValue().replace(from, to);
    assertRefused(() -> load(xml), message);
  }

  @Test
  void readsEveryValue() {
    List<String> warnings = new ArrayList<>();
    Ship ship =
        ShipInput.read(Inputs.EVERY_VALUE, false, finding -> warnings.add(finding.sentence()));
    Plate bottom = ship.getSections().get(0).getPlates().get(0);
    assertEquals(List.of(), warnings);
    assertEquals(355, bottom.getStrakes().get(0).getMaterial().getYieldMpa());
    assertNull(bottom.getStrakes().get(1).getCorrosionAdditionMm());
    assertEquals(
        new Profile(Profile.Shape.TEE, 250, 10, 100, 14),
        bottom.getStiffenerRows().get(0).getProfile());
    assertEquals(List.of(0.7, 1.4, 2.1, 2.8), bottom.getStiffenerRows().get(0).getPositionsM());
    assertSame(ship.getSections().get(0), ship.getHolds().get(0).getSection());
    assertSame(
        ship.getHolds().get(0), ship.getLoadingConditions().get(0).getHoldLoads().get(0).getHold());
    assertEquals(-130000, ship.getStillWaterLimits().get(0).getStations().get(1).getSaggingKNm());
  }

  @Test
  void savingChangesNoLineButThatOfTheEdit() throws IOException {
    for (String name : List.of("bulk-carrier", "tanker", "box-girder")) {
      Path example = Checkout.file("examples/" + name + ".hogsag");
      assertEquals(Files.readString(example), text(ShipFiles.load(example)));
    }
    Ship ship = ShipFiles.load(Inputs.EVERY_VALUE);
    ship.getSections().get(0).getPlates().get(3).getStrakes().get(0).setThicknessMm(18.5);
    assertEquals(
        Inputs.everyValue().replace("thicknessMm=\"18\"", "thicknessMm=\"18.5\""), text(ship));
  }

  @Test
  void oddNamesAndAwkwardNumbersComeBackExactly() {
    Ship ship = ShipFiles.load(Inputs.EVERY_VALUE);
    ship.getMaterials().get(0).setName("<script>\"a b\" & =1+1\r\n\t\ud83d\udea2 #/");
    ship.getSections().get(0).getPlates().get(0).setY2M(0.1 + 0.2);
    ship.getSections().get(0).getPlates().get(0).setZ1M(6.1e-17);
    assertTrue(EcoreUtil.equals(ship, load(text(ship))));
    ship.setName("bell\u0007");
    assertEquals("bell\ufffd", load(text(ship)).getName());
  }

  @Test
  void unfinishedWorkIsSavedAndStaysUnfinished() {
    Ship ship = ShipFiles.load(Inputs.EVERY_VALUE);
    ship.getParticulars().setDepthM(Double.NaN);
    Path file = folder.resolve("draft.hogsag");
    ShipFiles.save(ship, file);
    assertTrue(Double.isNaN(ShipFiles.load(file).getParticulars().getDepthM()));
    assertRefused(
        () -> ShipInput.read(file, false),
        "draft.hogsag, line ",
        "particulars: the depth is missing");
  }

  @Test
  void aShipThatWouldNotLoadAgainIsNotSaved() {
    Path file = folder.resolve("a.hogsag");
    Ship twins = ShipFiles.load(Inputs.EVERY_VALUE);
    twins.getMaterials().get(1).setName("A");
    assertRefused(
        () -> ShipFiles.save(twins, file),
        "cannot be saved",
        "more than one <material> is named 'A'");
    Ship dangling = ShipFiles.load(Inputs.EVERY_VALUE);
    dangling.getMaterials().remove(1);
    assertRefused(() -> ShipFiles.save(dangling, file), "strake 'keel' uses material 'AH36'");
    Ship infinite = ShipFiles.load(Inputs.EVERY_VALUE);
    infinite.getHolds().get(0).setVolumeM3(Double.POSITIVE_INFINITY);
    assertRefused(() -> ShipFiles.save(infinite, file), "hold '1', volumeM3");
    assertFalse(Files.exists(file));
  }

  @Test
  void refusesEmptyBrokenForeignAndNewerFiles() throws IOException {
    assertRefused(() -> load(""), "a.hogsag: the file is empty");
    assertRefused(() -> load(Inputs.everyValue().substring(0, 900)), "a.hogsag, line 31", "broken");
    assertRefused(() -> load("<html/>"), "not a Hogsag file");
    assertEditRefused(" formatVersion=\"2\"", "", "needs a formatVersion");
    assertEditRefused(
        "formatVersion=\"2\"", "future=\"x\" formatVersion=\"3\"", "format version 3", "newer");
    assertRefused(
        () -> ShipFiles.load(folder.resolve("none.hogsag")), "none.hogsag", "no such file");
    assertRefused(() -> ShipFiles.load(folder), "folder");
  }

  @Test
  void refusesWhatItDoesNotKnowAndGivesTheLine() throws IOException {
    assertEditRefused(
        "voluntaryAdditionMm", "voluntaryAddition", "line 34", "no attribute 'voluntaryAddition'");
    assertEditRefused("<opening ", "<hole ", "line 49", "cannot hold an element 'hole'");
    assertEditRefused(
        "<material name=\"A\" ", "<material name=\"B\" ", "line 35", "no <material> is named 'A'");
    assertEditRefused("side=\"right\"", "side=\"Right\"", "line 48", "not one of left, right");
    assertEditRefused("sniped=\"true\"", "sniped=\"yes\"", "line 38", "not true or false");
    assertEditRefused("HP 240x10", "HP 240", "line 38", "not a profile");
    assertEditRefused("<particulars", "<edition/><particulars", "a second <edition>");
    assertEditRefused("<particulars", "12<particulars", "stray text '12'");
  }

  @Test
  void refusesWhatIsNotANumber() throws IOException {
    for (String bad :
        List.of("NaN", "Infinity", "-Infinity", "1e999", "", "18d", "0x12p0", "18,5", "18 mm")) {
      assertEditRefused(
          "thicknessMm=\"18\"",
          "thicknessMm=\"" + bad + "\"",
          "line 47",
          "thicknessMm",
          "not a number");
    }
    assertEditRefused("3.5 4.2", "3.5 NaN", "line 37", "positionsM");
  }

  @Test
  void resolvesNoEntity() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.xml"), "<material name=\"leak\" yieldMpa=\"235\"/>");
    String ship = "<ship formatVersion=\"1\">&e;</ship>";
    for (String doctype :
        List.of(
            "<!DOCTYPE ship [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>",
            "<!DOCTYPE ship SYSTEM \"" + other.toUri() + "\">",
            "<!DOCTYPE ship [<!ENTITY a \"aaaa\"><!ENTITY e \"&a;&a;&a;\">]>")) {
      assertRefused(() -> load(doctype + ship), "line 1", "DOCTYPE is not allowed");
    }
  }

  @Test
  void readsFilesAsWindowsEditorsSaveThem() throws IOException {
    String xml = Inputs.everyValue();
    assertEquals(xml, text(load("\ufeff" + xml.replace("\n", "\r\n"))));
    Path wide =
        Files.write(
            folder.resolve("wide.xml"),
            xml.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16));
    assertEquals(xml, text(ShipInput.read(wide, false)));
  }

  @Test
  void halfIsNotSilentlyIgnoredForAShipFile() {
    assertRefused(
        () -> ShipInput.read(Checkout.file("examples/box-girder.hogsag"), true),
        "--half is for tables");
  }
}
