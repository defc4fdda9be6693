package org.hogsag.ui.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;

/** Adding, spacing and sliding rows of longitudinals. */
public final class RowEdits {
  private static final Profile FIRST_PROFILE = Profile.parse("FB 200x15");
  private static final double FIRST_SPACING_M = 0.8;

  /** No new longitudinal comes nearer than this share of a spacing to another support. */
  private static final double CLEARANCE = 0.4;

  private RowEdits() {}

  /**
   * A row, not yet added, like the nearest one. It runs from one place on the plate towards another
   * and leaves out the places that are taken. If both are the same it fills the plate evenly.
   */
  public static StiffenerRow propose(Plate plate, double fromM, double toM, Side side) {
    PlatePath path = PlatePath.of(plate);
    Optional<StiffenerRow> like = nearestRow(plate.getSection(), path.pointAt(fromM));
    double spacingM =
        like.filter(other -> other.getPositionsM().size() > 1)
            .map(RowEdits::leastSpacingM)
            .filter(spacing -> spacing > 0.01)
            .orElse(Math.min(FIRST_SPACING_M, path.lengthM() / 2));
    DoubleStream places;
    if (fromM == toM) {
      int panels = (int) Math.max(2, Math.round(path.lengthM() / spacingM));
      places = IntStream.range(1, panels).mapToDouble(i -> i * path.lengthM() / panels);
    } else {
      places =
          IntStream.rangeClosed(0, (int) (Math.abs(toM - fromM) / spacingM + 1e-6))
              .mapToDouble(i -> fromM + Math.copySign(i * spacingM, toM - fromM));
    }
    double[] takenM = supportsM(plate);
    double clearM = CLEARANCE * Math.min(spacingM, path.lengthM() / 2);
    StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
    row.setProfile(like.map(StiffenerRow::getProfile).orElse(FIRST_PROFILE));
    like.ifPresent(other -> row.setCorrosionAdditionMm(other.getCorrosionAdditionMm()));
    row.setSide(side);
    places
        .filter(atM -> DoubleStream.of(takenM).allMatch(taken -> Math.abs(taken - atM) >= clearM))
        .sorted()
        .forEach(atM -> row.getPositionsM().add(Plates.tidy(atM)));
    return row;
  }

  /** A row of just these longitudinals, which leave the row that they were in. */
  static StiffenerRow detach(StiffenerRow row, List<Double> positionsM) {
    if (positionsM.containsAll(row.getPositionsM())) {
      return row;
    }
    List<StiffenerRow> rows = row.getPlate().getStiffenerRows();
    StiffenerRow own = EcoreUtil.copy(row);
    own.getPositionsM().retainAll(positionsM);
    row.getPositionsM().removeAll(positionsM);
    if (!Labels.name(row).isEmpty()) {
      own.setName(Ships.freeName(List.copyOf(rows), row.getName()));
    }
    rows.add(rows.indexOf(row) + 1, own);
    return own;
  }

  /** Puts the row's longitudinals into another row of the plate that is just like it. */
  static void rejoin(StiffenerRow row) {
    row.getPlate().getStiffenerRows().stream()
        .filter(
            other ->
                other != row
                    && Plates.alike(row, other, ShipPackage.Literals.STIFFENER_ROW__POSITIONS_M))
        .findFirst()
        .ifPresent(
            other -> {
              place(
                  other,
                  Stream.concat(other.getPositionsM().stream(), row.getPositionsM().stream())
                      .sorted()
                      .toList());
              EcoreUtil.remove(row);
            });
  }

  public static void place(StiffenerRow row, List<Double> positionsM) {
    if (!row.getPositionsM().equals(positionsM)) {
      row.getPositionsM().clear();
      row.getPositionsM().addAll(positionsM);
    }
  }

  /** Evenly spaced positions. */
  public static List<Double> even(double firstM, double spacingM, int count) {
    return IntStream.range(0, count).mapToObj(i -> Plates.tidy(firstM + i * spacingM)).toList();
  }

  /** The smallest gap in the row; NaN with fewer than two longitudinals. */
  public static double leastSpacingM(StiffenerRow row) {
    return gapsM(row).min().orElse(Double.NaN);
  }

  /** Whether all gaps are the same, to the rounding of the positions. */
  public static boolean isEven(StiffenerRow row) {
    return gapsM(row).allMatch(gapM -> gapM - leastSpacingM(row) < 0.0025);
  }

  private static DoubleStream gapsM(StiffenerRow row) {
    double[] atM = row.getPositionsM().stream().mapToDouble(m -> m).sorted().toArray();
    return IntStream.range(1, atM.length).mapToDouble(i -> atM[i] - atM[i - 1]);
  }

  private static Optional<StiffenerRow> nearestRow(Section section, Point point) {
    return Plates.shaped(section).stream()
        .flatMap(plate -> plate.getStiffenerRows().stream())
        .filter(row -> row.getProfile() != null)
        .min(Comparator.comparingDouble(row -> PlatePath.of(row.getPlate()).distanceM(point)));
  }

  /** The plate's ends, its longitudinals, and the plates that end on it. */
  private static double[] supportsM(Plate plate) {
    PlatePath path = PlatePath.of(plate);
    return DoubleStream.concat(
            plate.getStiffenerRows().stream()
                .flatMap(row -> row.getPositionsM().stream())
                .mapToDouble(m -> m),
            Plates.shaped(plate.getSection()).stream()
                .map(PlatePath::of)
                .flatMap(other -> Stream.of(other.start(), other.end()))
                .filter(end -> path.distanceM(end) < 0.02)
                .mapToDouble(path::nearestAlongM))
        .toArray();
  }
}
