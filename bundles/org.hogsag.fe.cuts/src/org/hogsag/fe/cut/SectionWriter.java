package org.hogsag.fe.cut;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;
import org.hogsag.model.Grades;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Turns runs and their bars into the plates, strakes and rows of a section. */
final class SectionWriter {
  private static final double CENTRELINE_M = 0.002;
  private static final int METRE_DECIMALS = 4;

  private record RowKey(String name, Material material, Profile profile, boolean left) {}

  private final Ship ship;
  private final Section section;
  private final CutOptions options;
  private final Notes notes;
  private final Set<String> plateNames = new HashSet<>();

  SectionWriter(Ship ship, Section section, CutOptions options, Notes notes) {
    this.ship = ship;
    this.section = section;
    this.options = options;
    this.notes = notes;
  }

  void add(Run run, Spans.Support support, List<Stiffening> bars) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    PlatePath path = run.path();
    plate.setName(freeName(run));
    plate.setY1M(rounded(path.start().yM()));
    plate.setZ1M(rounded(path.start().zM()));
    plate.setY2M(rounded(path.end().yM()));
    plate.setZ2M(rounded(path.end().zM()));
    plate.setSpanM(support.spanM());
    if (run.radiusM() != 0) {
      plate.setRadiusM(rounded(run.radiusM()));
      notes.name(
          Finding.note("round-plates", "Flat elements on a circle were taken as round plates"),
          plate.getName());
    }
    if (bars.isEmpty() && run.isFacet()) {
      notes.name(
          Finding.warning(
              "faceted-plates",
              "Narrow plates with shallow knuckles were kept flat; if they stand for a bilge, make them one plate with a radius"),
          plate.getName());
    }
    if (support.framesM() > 0) {
      plate.setFrameSpacingM(support.framesM());
    }
    section.getPlates().add(plate);
    boolean halved =
        options.half()
            && Math.abs(path.start().yM()) < CENTRELINE_M
            && Math.abs(path.end().yM()) < CENTRELINE_M;
    strakes(plate, run, halved ? 2 : 1);
    rows(plate, bars, halved);
  }

  private void strakes(Plate plate, Run run, int factor) {
    double startM = 0;
    for (int i = 0; i < run.links().size(); i++) {
      Property.Shell shell = run.links().get(i).shell();
      boolean last = i + 1 == run.links().size();
      if (!last && isSameStrake(shell, run.links().get(i + 1).shell())) {
        continue;
      }
      Strake strake = ShipFactory.eINSTANCE.createStrake();
      strake.setName(shell.name());
      strake.setThicknessMm(Precision.round(factor * shell.thicknessMm(), 3));
      strake.setMaterial(Grades.material(ship, yieldMpa(shell.material())));
      corrosion().ifPresent(strake::setCorrosionAdditionMm);
      if (!last) {
        double endM = rounded(run.path().nearestAlongM(run.point(i + 1)));
        strake.setWidthM(rounded(endM - startM));
        startM = endM;
      }
      plate.getStrakes().add(strake);
      if (factor > 1) {
        notes.name(
            Finding.note(
                "centreline-doubled", "Members on the centreline of this half model were doubled"),
            shell.name());
      }
    }
  }

  private void rows(Plate plate, List<Stiffening> bars, boolean onCentrelinePlate) {
    PlatePath path = PlatePath.of(plate);
    Map<RowKey, StiffenerRow> rows = new HashMap<>();
    for (Stiffening found :
        bars.stream().sorted(Comparator.comparingDouble(Stiffening::alongM)).toList()) {
      boolean halved =
          options.half()
              && (onCentrelinePlate || Math.abs(path.pointAt(found.alongM()).yM()) < CENTRELINE_M);
      Stiffening bar = halved ? found.doubled() : found;
      if (halved) {
        notes.name(
            Finding.note(
                "centreline-doubled", "Members on the centreline of this half model were doubled"),
            bar.name());
      }
      rows.computeIfAbsent(
              new RowKey(bar.name(), bar.material(), bar.profile(), bar.left()),
              key -> row(plate, key))
          .getPositionsM()
          .add(Math.min(rounded(bar.alongM()), path.lengthM()));
    }
  }

  private StiffenerRow row(Plate plate, RowKey key) {
    StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
    row.setName(key.name());
    row.setProfile(key.profile());
    row.setSide(key.left() ? Side.LEFT : Side.RIGHT);
    row.setMaterial(Grades.material(ship, yieldMpa(key.material())));
    corrosion().ifPresent(row::setCorrosionAdditionMm);
    plate.getStiffenerRows().add(row);
    return row;
  }

  private boolean isSameStrake(Property.Shell a, Property.Shell b) {
    return a.name().equals(b.name())
        && a.thicknessMm() == b.thicknessMm()
        && yieldMpa(a.material()) == yieldMpa(b.material());
  }

  private double yieldMpa(Material material) {
    return Precision.round(options.yields().of(material), 1);
  }

  private OptionalDouble corrosion() {
    return options.gross() ? options.corrosionMm() : OptionalDouble.of(0);
  }

  private String freeName(Run run) {
    Map<String, Double> widths = new TreeMap<>();
    run.links().forEach(link -> widths.merge(link.shell().name(), link.lengthM(), Double::sum));
    double y1M = run.path().start().yM();
    double y2M = run.path().end().yM();
    String side =
        options.half()
            ? ""
            : Math.min(y1M, y2M) > -CENTRELINE_M && y1M + y2M > CENTRELINE_M
                ? " P"
                : Math.max(y1M, y2M) < CENTRELINE_M && y1M + y2M < -CENTRELINE_M ? " S" : "";
    String wanted =
        Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey() + side;
    String name = wanted;
    for (int n = 2; !plateNames.add(name); n++) {
      name = wanted + " " + n;
    }
    return name;
  }

  private static double rounded(double metres) {
    return Precision.round(metres, METRE_DECIMALS) + 0.0;
  }
}
