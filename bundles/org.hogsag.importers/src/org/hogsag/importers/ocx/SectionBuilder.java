package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Writes pieces into a section, as plates with strakes, longitudinals and openings. */
final class SectionBuilder {
  private static final double SEAM_M = 0.003;
  private static final double SHORTEST_PLATE_M = 0.0205;
  private static final int LONGEST_NAME = 200;

  /** A piece with all that was found for it. */
  record Bay(Piece piece, Supports.Support support, List<Longitudinals.Foot> feet) {}

  private record RowKey(Profile profile, Side side, Optional<Material> steel, boolean sniped) {}

  private final Section section;
  private final OptionalDouble corrosionMm;
  private final double shortestM;
  private final Point middle;
  private final Notes notes;

  SectionBuilder(
      Section section, OptionalDouble corrosionMm, double shortestM, Point middle, Notes notes) {
    this.section = section;
    this.corrosionMm = corrosionMm;
    this.shortestM = shortestM;
    this.middle = middle;
    this.notes = notes;
  }

  /** Pieces that are in one line must run the same way. */
  void write(List<Bay> bays) {
    List<Bay> left = new LinkedList<>(bays);
    List<List<Bay>> runs = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Bay> run = new ArrayList<>(List.of(left.remove(0)));
      for (boolean grown = true; grown; ) {
        grown = left.removeIf(bay -> attach(bay, run));
      }
      runs.add(run);
    }
    runs.sort(
        Comparator.<List<Bay>>comparingLong(run -> Math.round(100 * path(run).start().zM()))
            .thenComparingDouble(run -> path(run).start().yM()));
    runs.forEach(this::addPlate);
  }

  private static boolean attach(Bay bay, List<Bay> run) {
    Bay first = run.get(0);
    if (bay.piece().panel() != first.piece().panel()
        || !bay.support().equals(first.support())
            && !isSliver(bay)
            && !(run.size() == 1 && isSliver(first))) {
      return false;
    }
    if (continues(path(run), bay.piece().path())) {
      run.add(bay);
      return true;
    }
    if (continues(bay.piece().path(), path(run))) {
      run.add(0, bay);
      return true;
    }
    return false;
  }

  /** Too short for a plate of its own, as between a seam and a girder. */
  private static boolean isSliver(Bay bay) {
    return bay.piece().path().lengthM() < 0.05;
  }

  private static boolean continues(PlatePath one, PlatePath next) {
    if (one.end().distanceM(next.start()) > SEAM_M || one.straight() != next.straight()) {
      return false;
    }
    PlatePath both = new PlatePath(one.start(), next.end(), one.curvaturePerM());
    return Math.abs(one.sweepRad() + next.sweepRad()) < Math.toRadians(100)
        && Stream.of(one.end(), one.pointAt(one.lengthM() / 2), next.pointAt(next.lengthM() / 2))
            .allMatch(point -> both.distanceM(point) <= 0.001)
        && both.lengthM() > one.lengthM();
  }

  private static PlatePath path(List<Bay> run) {
    PlatePath first = run.get(0).piece().path();
    return new PlatePath(
        first.start(), run.get(run.size() - 1).piece().path().end(), first.curvaturePerM());
  }

  private void addPlate(List<Bay> run) {
    PlatePath exact = path(run);
    Piece first = run.get(0).piece();
    if (exact.start().distanceM(exact.end()) < SHORTEST_PLATE_M) {
      notes.name(
          Finding.note("left-out", "Left out, as they are no wider than a joint"), first.name());
      return;
    }
    Supports.Support support =
        Collections.max(run, Comparator.comparingDouble(bay -> bay.piece().path().lengthM()))
            .support();
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    plate.setName(name(first.panel().name.isEmpty() ? first.name() : first.panel().name));
    plate.setY1M(round(exact.start().yM()));
    plate.setZ1M(round(exact.start().zM()));
    plate.setY2M(round(exact.end().yM()));
    plate.setZ2M(round(exact.end().zM()));
    plate.setRadiusM(exact.straight() ? null : Double.valueOf(round(1 / exact.curvaturePerM())));
    plate.setSpanM(support.spanM());
    plate.setFrameSpacingM(support.framesM() == 0 ? null : Double.valueOf(support.framesM()));
    PlatePath path = PlatePath.of(plate);
    addStrakes(plate, path, run);
    addOpenings(plate, path, run);
    addLongitudinals(plate, path, run);
    section.getPlates().add(plate);
  }

  private void addStrakes(Plate plate, PlatePath path, List<Bay> run) {
    double fromM = 0;
    for (int i = 0; i < run.size(); i++) {
      Piece piece = run.get(i).piece();
      boolean last = i == run.size() - 1;
      double toM = path.nearestAlongM(piece.path().end());
      if (!last && (toM - fromM < SEAM_M || sameStrake(piece, run.get(i + 1).piece()))) {
        continue;
      }
      Strake strake = ShipFactory.eINSTANCE.createStrake();
      strake.setName(name(piece.name()));
      strake.setThicknessMm(piece.plating().thicknessMm());
      strake.setMaterial(piece.plating().steel());
      corrosionMm.ifPresent(strake::setCorrosionAdditionMm);
      piece.plating().voluntaryMm().ifPresent(strake::setVoluntaryAdditionMm);
      plate.getStrakes().add(strake);
      if (last || path.lengthM() - toM < SEAM_M) {
        return;
      }
      strake.setWidthM(round(toM - fromM));
      fromM += strake.getWidthM();
    }
  }

  private static boolean sameStrake(Piece one, Piece other) {
    return one.name().equals(other.name()) && one.plating().equals(other.plating());
  }

  /**
   * Each is deducted in full: the chord of a round hole does not show whether it is a small one.
   */
  private void addOpenings(Plate plate, PlatePath path, List<Bay> run) {
    List<Piece.Gap> gaps =
        run.stream()
            .flatMap(bay -> bay.piece().openings().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(gap -> PanelOpenings.range(path, gap)[0]))
            .toList();
    double reachedM = 0;
    for (Piece.Gap gap : gaps) {
      double[] rangeM = PanelOpenings.range(path, gap);
      double fromM = Math.max(reachedM, rangeM[0]);
      if (rangeM[1] - fromM > 0.001) {
        Opening opening = ShipFactory.eINSTANCE.createOpening();
        opening.setCentreM(round((fromM + rangeM[1]) / 2));
        opening.setBreadthM(round(rangeM[1] - fromM));
        opening.setLengthM(Math.max(0.001, Math.min(200, round(gap.lengthM()))));
        plate.getOpenings().add(opening);
        notes.name(
            Finding.note(
                "ocx-opening", "Openings are deducted in full, at their breadth on the cut"),
            plate.getName());
        reachedM = rangeM[1];
      }
    }
  }

  private void addLongitudinals(Plate plate, PlatePath path, List<Bay> run) {
    Map<RowKey, StiffenerRow> rows = new HashMap<>();
    for (Longitudinals.Foot foot :
        run.stream()
            .flatMap(bay -> bay.feet().stream())
            .sorted(Comparator.comparingDouble(each -> path.nearestAlongM(each.at())))
            .toList()) {
      boolean sniped = foot.runM() < shortestM;
      String name = foot.bar().node().label();
      if (sniped && foot.runM() < 0.8 * plate.getSpanM()) {
        notes.name(
            Finding.note(
                "left-out", "Left out, as they do not reach from one web frame to the next"),
            name);
        continue;
      }
      if (sniped) {
        notes.name(
            Finding.warning(
                "ocx-sniped",
                "Taken as sniped, as they run fore and aft for less than "
                    + Numbers.trimmed(shortestM, 1)
                    + " m"),
            name);
      }
      double atM = path.nearestAlongM(foot.at());
      Side side =
          path.tangentAt(atM).cross(foot.web().orElse(middle.minus(foot.at()))) > 0
              ? Side.LEFT
              : Side.RIGHT;
      rows.computeIfAbsent(
              new RowKey(foot.profile(), side, foot.steel(), sniped), key -> newRow(plate, key))
          .getPositionsM()
          .add(round(atM));
    }
  }

  private StiffenerRow newRow(Plate plate, RowKey key) {
    StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
    row.setProfile(key.profile());
    row.setSide(key.side());
    row.setSniped(key.sniped());
    key.steel().ifPresent(row::setMaterial);
    corrosionMm.ifPresent(row::setCorrosionAdditionMm);
    plate.getStiffenerRows().add(row);
    return row;
  }

  private static String name(String text) {
    return text.substring(0, Math.min(LONGEST_NAME, text.length()));
  }

  private static double round(double lengthM) {
    return Math.round(lengthM * 1e4) / 1e4;
  }
}
