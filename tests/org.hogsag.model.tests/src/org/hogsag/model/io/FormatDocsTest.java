package org.hogsag.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatDocsTest {
  @TempDir Path folder;

  @Test
  void theManualNamesEveryAttribute() throws IOException {
    String page = Files.readString(Checkout.file("docs/reference/ship-file.md"));
    for (EClassifier classifier : ShipPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
          assertTrue(
              !ShipWriter.isXmlAttribute(feature) || page.contains("`" + feature.getName() + "`"),
              feature::getName);
        }
      }
    }
  }

  @Test
  void theManualsSamplesAreSound() throws IOException {
    String page = Files.readString(Checkout.file("docs/reference/ship-file.md"));
    String xml =
        page.substring(page.indexOf("<?xml"), page.indexOf("</ship>") + "</ship>".length());
    page = Files.readString(Checkout.file("docs/reference/tables.md"));
    int start = page.indexOf("name,y1");
    String csv = page.substring(start, page.indexOf("\n\n", start));
    List<String> warnings = new ArrayList<>();
    ShipInput.read(
        Files.writeString(folder.resolve("a.hogsag"), xml),
        false,
        finding -> warnings.add(finding.sentence()));
    ShipInput.read(
        Files.writeString(folder.resolve("a.csv"), csv),
        true,
        finding -> warnings.add(finding.sentence()));
    assertEquals(List.of(), warnings);
  }
}
