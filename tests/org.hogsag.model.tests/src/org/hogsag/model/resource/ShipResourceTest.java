package org.hogsag.model.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Inputs;
import org.hogsag.testing.PlainJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipResourceTest {
  @TempDir Path folder;
  private Path file;
  private Resource resource;
  private Ship ship;

  /** A host without OSGi. */
  public static final class PlainHost {
    public static void main(String[] args) {
      Ship loaded =
          (Ship) resources().getResource(URI.createFileURI(args[0]), true).getContents().get(0);
      loaded.getSections().get(0).getPlates().get(3).getStrakes().get(0).setThicknessMm(-5);
      System.out.println(Diagnostician.INSTANCE.validate(loaded).getChildren().get(0).getMessage());
    }
  }

  static ResourceSet resources() {
    ResourceSet resources = new ResourceSetImpl();
    ShipResourceFactory.register(resources);
    return resources;
  }

  @BeforeEach
  void load() throws IOException {
    file = Files.copy(Inputs.EVERY_VALUE, folder.resolve("a.hogsag"));
    resource = resources().getResource(URI.createFileURI(file.toString()), true);
    ship = (Ship) resource.getContents().get(0);
  }

  @Test
  void savesWhatItLoaded() throws IOException {
    ship.setName("Renamed");
    resource.save(null);
    assertEquals(
        Inputs.everyValue().replaceFirst("name=\"[^\"]*\"", "name=\"Renamed\""),
        Files.readString(file));
  }

  @Test
  void aRefusedSaveLeavesTheFileWhole() throws IOException {
    ship.getMaterials().clear();
    assertTrue(
        assertThrows(IOException.class, () -> resource.save(null))
            .getMessage()
            .contains("cannot be saved"));
    assertEquals(Inputs.everyValue(), Files.readString(file));
  }

  @Test
  void readsStrictly() throws IOException {
    Files.writeString(file, Inputs.everyValue().replace("thicknessMm", "thickness"));
    resource.unload();
    assertThrows(IOException.class, () -> resource.load(null));
    assertTrue(resource.getErrors().get(0).getMessage().contains("no attribute 'thickness'"));
  }

  @Test
  void referencesSurviveReordering() throws IOException {
    Section section = ship.getSections().get(0);
    section.setName("Fr. 12/13: 50% #\u00e4 'a'");
    Plate plate = section.getPlates().get(1);
    URI toSection = URI.createURI(EcoreUtil.getURI(section).toString());
    URI toStrake = URI.createURI(EcoreUtil.getURI(plate.getStrakes().get(0)).toString());
    ship.getSections().move(0, Ships.addCopy(ship, section));
    section.getPlates().move(3, plate);
    resource.save(null);
    ResourceSet host = resources();
    Section found = (Section) host.getEObject(toSection, true);
    assertSame(found.getShip().getSections().get(1), found);
    assertSame(found.getPlates().get(3).getStrakes().get(0), host.getEObject(toStrake, true));
    found.getShip().getSections().remove(found);
    assertNull(host.getEObject(toSection, true));
    resource
        .getAllContents()
        .forEachRemaining(
            part -> assertSame(part, resource.getEObject(resource.getURIFragment(part))));
  }

  @Test
  void diagnosticianRefusesANegativeThicknessOnceAtEveryLevel() {
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(ship).getChildren());
    Plate plate = ship.getSections().get(0).getPlates().get(3);
    plate.getStrakes().get(0).setThicknessMm(-5);
    for (EObject part :
        List.of(
            ship, plate.getSection(), plate, plate.getStrakes().get(0), EcoreUtil.copy(plate))) {
      Diagnostic result = Diagnostician.INSTANCE.validate(part);
      assertEquals(Diagnostic.ERROR, result.getSeverity());
      assertEquals(1, result.getChildren().size(), result::toString);
      assertTrue(result.getChildren().get(0).getMessage().contains("the thickness is -5 mm"));
    }
    ship.getParticulars().setBlockCoefficient(80);
    assertEquals(2, Diagnostician.INSTANCE.validate(ship).getChildren().size());
  }

  @Test
  void worksWithoutOsgi() throws IOException {
    Process host =
        new ProcessBuilder(PlainJvm.command(128, PlainHost.class, List.of(file.toString())))
            .redirectErrorStream(true)
            .start();
    String output = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(output.contains("the thickness is -5 mm"), output);
  }
}
