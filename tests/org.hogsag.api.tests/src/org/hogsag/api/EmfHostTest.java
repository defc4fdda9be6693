package org.hogsag.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.hogsag.core.Progress;
import org.hogsag.model.resource.ShipResourceFactory;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A host with an EMF model of its own, whose frames refer to sections. It uses only what is public.
 */
class EmfHostTest {
  private final EPackage yard = EcoreFactory.eINSTANCE.createEPackage();
  private final EClass frame = EcoreFactory.eINSTANCE.createEClass();
  private final EReference frameSection = EcoreFactory.eINSTANCE.createEReference();

  @TempDir private Path folder;

  @BeforeEach
  void saveAFrameThatRefersToTheBulkCarrier() throws IOException {
    yard.setName("yard");
    yard.setNsPrefix("yard");
    yard.setNsURI("urn:example:yard");
    yard.getEClassifiers().add(frame);
    frame.setName("Frame");
    frame.getEStructuralFeatures().add(frameSection);
    frameSection.setName("section");
    frameSection.setEType(ShipPackage.Literals.SECTION);

    Files.copy(
        Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"),
        folder.resolve("a.hogsag"));
    ResourceSet resources = resources();
    Ship ship = (Ship) resources.getResource(uri("a.hogsag"), true).getContents().get(0);
    EObject amidships = EcoreUtil.create(frame);
    amidships.eSet(frameSection, ship.getSections().get(0));
    Resource own = resources.createResource(uri("project.yard"));
    own.getContents().add(amidships);
    own.save(Map.of());
  }

  private ResourceSet resources() {
    ResourceSet resources = new ResourceSetImpl();
    ShipResourceFactory.register(resources);
    resources.getPackageRegistry().put(yard.getNsURI(), yard);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("yard", new XMIResourceFactoryImpl());
    return resources;
  }

  private URI uri(String name) {
    return URI.createFileURI(folder.resolve(name).toString());
  }

  private Section reloaded() {
    return (Section)
        resources().getResource(uri("project.yard"), true).getContents().get(0).eGet(frameSection);
  }

  @Test
  void theReloadedReferenceGivesTheReleasedMoments() throws IOException {
    assertTrue(Files.readString(folder.resolve("project.yard")).contains("a.hogsag#"));

    UltimateStrength strength = HullGirder.ultimateStrength(reloaded(), Progress.NONE);

    assertEquals(18_097_474, strength.hogging().ultimateMomentKNm(), 2000);
    assertEquals(-16_379_212, strength.sagging().ultimateMomentKNm(), 2000);
    UltimateStrength.Point early = strength.hogging().points().get(1);
    assertEquals(
        1, early.momentKNm() / (206e6 * strength.inertiaM4() * early.curvaturePerM()), 0.02);
    assertEquals("CSR-H", strength.ruleSet());
    assertFalse(strength.unconfirmedFormulas().isEmpty());
  }

  @Test
  void aRenamedSectionIsRefusedAndNoOtherTakesItsPlace() throws IOException {
    Section section = reloaded();
    section.setName("frame 150");
    section.eResource().save(Map.of());

    Section lost = reloaded();
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> HullGirder.ultimateStrength(lost, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("a.hogsag") && message.contains("midship"), message);
  }

  @Test
  void theVerdictSaysWhatItCoversAndFollowsTheHostsEdits() {
    Section section = reloaded();
    RuleCheck sound = HullGirder.check(section.getShip(), Progress.NONE);
    assertNotEquals(RuleCheck.Verdict.FAIL, sound.verdict());
    assertTrue(
        sound.coverage().stream().anyMatch(it -> it.fromXM() <= 130.3 && 130.3 <= it.toXM()));

    section.getPlates().stream()
        .filter(plate -> plate.getName().equals("deck"))
        .forEach(plate -> plate.getStrakes().forEach(strake -> strake.setThicknessMm(14)));
    RuleCheck thin = HullGirder.check(section.getShip(), Progress.NONE);
    assertEquals(RuleCheck.Verdict.FAIL, thin.verdict());
    RuleCheck.Check worst = thin.checks().get(0);
    assertTrue(worst.utilisation() > 1 && worst.demand() > worst.capacity(), worst.toString());
  }

  @Test
  void whatIsMissingIsNeverAPass() {
    Section section = reloaded();
    section.getShip().getStillWaterLimits().clear();
    section.getShip().getLoadingConditions().clear();
    RuleCheck check = HullGirder.check(section.getShip(), Progress.NONE);
    assertNotEquals(RuleCheck.Verdict.PASS, check.verdict());
    assertFalse(check.notChecked().isEmpty());

    section.getShip().setParticulars(null);
    assertThrows(
        IllegalArgumentException.class, () -> HullGirder.check(section.getShip(), Progress.NONE));
  }

  @Test
  void aSlipThatAddsStrengthComesWithTheMoments() {
    Section section = reloaded();
    section.getPlates().get(0).getStrakes().get(0).setThicknessMm(190);
    List<Remark> findings = HullGirder.ultimateStrength(section, Progress.NONE).findings();
    assertTrue(
        findings.stream().anyMatch(it -> it.level() == Remark.Level.UNSAFE), findings.toString());
    assertThrows(
        CancellationException.class, () -> HullGirder.ultimateStrength(section, () -> true));
  }

  @Test
  void noInternalTypeCrossesTheInterface() {
    for (Class<?> top :
        List.of(HullGirder.class, UltimateStrength.class, RuleCheck.class, Remark.class)) {
      for (Class<?> type : top.getNestMembers()) {
        for (Method method : type.getMethods()) {
          String rest =
              method
                  .toGenericString()
                  .replaceAll("org\\.hogsag\\.(api|core|model\\.ship)\\.[A-Z]", "");
          assertFalse(rest.contains("org.hogsag"), method.toGenericString());
        }
      }
    }
  }
}
