package org.hogsag.model.validation;

import java.util.List;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;

/** Checks a section in stages, so that one wrong number does not bring a train of other errors. */
final class SectionChecks {
  private SectionChecks() {}

  static void check(Section section, Problems problems) {
    if (section.getPlates().size() > Limits.SECTION_PLATES) {
      problems.error(section, null, "it has %s", Limits.exceeded(Limits.SECTION_PLATES, "plates"));
      return;
    }
    int errors = problems.errorCount();
    Ranges.checkTree(section, problems);
    if (section.getPlates().stream().allMatch(SectionChecks::isExcluded)) {
      problems.error(section, null, "it has no plates that count; add some");
    }
    for (Damage damage : section.getDamages()) {
      if (damage.getOutline().size() < 3) {
        problems.error(damage, null, "its outline needs three vertices or more");
      }
    }
    if (problems.errorCount() > errors || problems.isFull()) {
      return;
    }
    MeshingSettings meshing =
        section.getMeshing() == null
            ? ShipFactory.eINSTANCE.createMeshingSettings()
            : section.getMeshing();
    double toleranceM = meshing.getJoinToleranceMm() / 1000;
    boolean drawable = true;
    for (Plate plate : section.getPlates()) {
      drawable &= PlateChecks.checkShape(plate, toleranceM, problems);
    }
    if (drawable && isWithinLimits(section, meshing, problems)) {
      section.getPlates().forEach(plate -> PlateChecks.checkMembers(plate, problems));
      List<Trace> traces = section.getPlates().stream().map(Trace::of).toList();
      new Junctions(section, traces, toleranceM, problems).check();
      if (problems.errorCount() == errors) {
        ScantlingSlips.check(section, problems);
        ShapeSlips.check(section, traces, toleranceM, problems);
        new LongitudinalSlips(section, traces, toleranceM, problems).check();
      }
    }
  }

  private static boolean isExcluded(Plate plate) {
    return plate.getMeshingOverride() == MeshingOverride.EXCLUDE;
  }

  private static boolean isWithinLimits(
      Section section, MeshingSettings meshing, Problems problems) {
    long longitudinals = 0;
    double strips = 0;
    for (Plate plate : section.getPlates()) {
      strips += Math.ceil(PlatePath.of(plate).lengthM() / meshing.getStripWidthM());
      for (StiffenerRow row : plate.getStiffenerRows()) {
        longitudinals += row.getPositionsM().size();
      }
    }
    if (longitudinals > Limits.SECTION_LONGITUDINALS) {
      problems.error(
          section,
          null,
          "it has %s",
          Limits.exceeded(Limits.SECTION_LONGITUDINALS, "longitudinals"));
      return false;
    }
    if ((strips + longitudinals) * (section.isSymmetric() ? 2 : 1) > Limits.SECTION_ELEMENTS) {
      problems.error(
          section,
          null,
          "it could give %s; raise stripWidthM",
          Limits.exceeded(Limits.SECTION_ELEMENTS, "elements"));
      return false;
    }
    return true;
  }
}
