package org.hogsag.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class MigrationTest {
  private final List<Finding> findings = new ArrayList<>();

  private Ship read(String xml) {
    return ShipFiles.read(xml.getBytes(StandardCharsets.UTF_8), new Origins("a"), findings::add);
  }

  private static String text(Ship ship) {
    return new String(ShipFiles.toBytes(ship), StandardCharsets.UTF_8);
  }

  private static String versionOne() throws IOException {
    return Files.readString(Checkout.file("tests/data/formats/version-1.hogsag"));
  }

  @Test
  void versionOneKeepsEveryValueAndItsBehaviour() throws IOException {
    String saved = text(read(versionOne()));
    assertEquals(
        versionOne()
            .replace("formatVersion=\"1\"", "formatVersion=\"2\"")
            .replaceFirst(
                "ruleSet=\"[^\"]*\"", "$0\n    checkScope=\"girder\"\n    feLoads=\"CSR-BC\""),
        saved);
    assertEquals(List.of(Severity.NOTE), findings.stream().map(Finding::severity).toList());
    assertTrue(findings.get(0).sentence().contains("--scope all"));
    findings.clear();
    assertEquals(saved, text(read(saved)));
    assertEquals(List.of(), findings);
  }

  @Test
  void aSettingTypedIntoAnOldFileIsKept() throws IOException {
    Ship ship = read(versionOne().replace("ruleSet=", "checkScope=\"all\" ruleSet="));
    assertEquals(CheckScope.ALL, ship.getCheckScope());
    assertEquals(FeLoads.CSR_BC, ship.getFeLoads());
  }

  @Test
  void aNewShipIsCheckedInFullWithItsRuleSetsLoads() {
    String xml = text(ShipFactory.eINSTANCE.createShip());
    assertFalse(xml.contains("feLoads"));
    assertEquals(CheckScope.ALL, read(xml).getCheckScope());
    assertEquals(FeLoads.RULE_DEFAULT, read(xml).getFeLoads());
  }
}
