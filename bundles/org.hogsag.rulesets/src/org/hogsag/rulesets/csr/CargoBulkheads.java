package org.hogsag.rulesets.csr;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.CompartmentKind;

/**
 * A tanker's longitudinal bulkheads between cargo tanks, as CSR-OT Sec 8/1.3.3 measures them.
 *
 * @param count 1 or 2
 * @param sideM2 with {@code innerHullM2} and {@code bulkheadM2}, the net shear areas on one side; a
 *     centreline bulkhead is not halved
 * @param footZM h_db
 * @param breadthM b_2: between the inner sides with one bulkhead, and of the centre tank with two
 * @param cargoTPerM what fills that breadth, for each metre of length
 */
record CargoBulkheads(
    int count,
    double sideM2,
    double innerHullM2,
    double bulkheadM2,
    double footZM,
    double heightM,
    double breadthM,
    double cargoTPerM) {
  /** The share of the floors' load that the rule allows for preliminary work. */
  private static final double R = 0.5;

  /** Whether cargo oil lies on both sides of this plating, and it is nearer upright than flat. */
  static boolean includes(Cells cells, Segment segment) {
    Optional<Cell> left = cargo(cells, segment, true);
    Optional<Cell> right = cargo(cells, segment, false);
    return left.isPresent()
        && right.isPresent()
        && left.get().id() != right.get().id()
        && riseM(segment) > segment.lengthM() / 2;
  }

  /** Empty unless it is a double hull with two or three tanks abreast. */
  static Optional<CargoBulkheads> of(Topology topology) {
    Cells cells = topology.cells();
    List<Segment> plating =
        topology.segments().stream().filter(each -> includes(cells, each)).toList();
    List<Cell> tanks =
        plating.stream()
            .flatMap(
                each -> Stream.of(true, false).flatMap(left -> cargo(cells, each, left).stream()))
            .map(Cell::id)
            .distinct()
            .map(cells.all()::get)
            .sorted(Comparator.comparingDouble(cell -> cell.outline().bounds().minYM()))
            .toList();
    double sideM2 =
        shearAreaM2(
            topology,
            each ->
                cells.beside(each.id(), true).isEmpty()
                    != cells.beside(each.id(), false).isEmpty());
    double innerM2 =
        shearAreaM2(
            topology,
            each ->
                cells.beside(each.id(), true).isPresent()
                    && cells.beside(each.id(), false).isPresent()
                    && cargo(cells, each, true).isPresent()
                        != cargo(cells, each, false).isPresent());
    double bulkheadM2 = shearAreaM2(topology, each -> includes(cells, each));
    int count = tanks.size() - 1;
    if (count < 1 || count > 2 || !(innerM2 > 0 && bulkheadM2 > 0)) {
      return Optional.empty();
    }
    List<Cell> loaded = count == 1 ? tanks : List.of(tanks.get(1));
    Bounds wall =
        Bounds.of(
            plating.stream()
                .flatMap(each -> Stream.of(each.path().start(), each.path().end()))
                .toList());
    return Optional.of(
        new CargoBulkheads(
            count,
            sideM2 / 2,
            innerM2 / 2,
            bulkheadM2 / count,
            wall.minZM(),
            wall.heightM(),
            Bounds.of(loaded.stream().flatMap(cell -> cell.outline().corners().stream()).toList())
                .breadthM(),
            loaded.stream()
                .mapToDouble(cell -> cell.outline().areaM2() * densityTM3(cells, cell))
                .sum()));
  }

  /** f_3, one bulkhead's share of the shear force. */
  double share() {
    return count == 1
        ? 0.504 - 0.076 * sideM2 / innerHullM2 - 0.156 * innerHullM2 / bulkheadM2
        : 0.353 - 0.049 * sideM2 / innerHullM2 - 0.095 * innerHullM2 / bulkheadM2;
  }

  /** K_3, with this many floors between the transverse bulkheads. */
  double correctionFactor(int floors) {
    double carried = floors / (1.0 + floors);
    return (count == 1 ? 0.4 * carried : 0.5 * carried / (1 + R)) - share();
  }

  /** F_db with this mass in the tank and the ballast under it. */
  double bottomForceKN(double tankLengthM, double massT, double draughtM) {
    return GRAVITY_MS2 * Math.abs(massT - SEA_WATER_TM3 * breadthM * tankLengthM * draughtM);
  }

  /** The greater F_db of the rule's two conditions: empty at 0.9 T_sc, and full at 0.6 T_sc. */
  double ruleBottomForceKN(double tankLengthM, double scantlingDraughtM) {
    return Math.max(
        bottomForceKN(tankLengthM, 0, 0.9 * scantlingDraughtM),
        bottomForceKN(tankLengthM, cargoTPerM * tankLengthM, 0.6 * scantlingDraughtM));
  }

  /**
   * t_delta, mm.
   *
   * @param correctionKN delta Q_3
   * @param fromMiddle the distance from the middle of the tank over half its length
   * @param lowerEdgeZM of the plate
   */
  double deductionMm(
      double correctionKN, double permissibleMpa, double fromMiddle, double lowerEdgeZM) {
    double height = Math.max(0, lowerEdgeZM - footZM) / heightM;
    return Math.max(0, correctionKN / (heightM * permissibleMpa) * fromMiddle * (2 - 2 * height));
  }

  private static double densityTM3(Cells cells, Cell cell) {
    Double typed = cells.tankOf(cell).orElseThrow().source().getDensityTPerM3();
    return typed == null ? SEA_WATER_TM3 : Math.max(SEA_WATER_TM3, typed);
  }

  private static double shearAreaM2(Topology topology, Predicate<Segment> among) {
    return topology.segments().stream()
        .filter(each -> each.effective() && riseM(each) > each.lengthM() / 2 && among.test(each))
        .mapToDouble(each -> riseM(each) * each.netThicknessMm() / 1000)
        .sum();
  }

  private static double riseM(Segment segment) {
    return Math.abs(segment.path().end().zM() - segment.path().start().zM());
  }

  private static Optional<Cell> cargo(Cells cells, Segment segment, boolean left) {
    return cells
        .beside(segment.id(), left)
        .filter(cell -> cells.kindOf(cell) == CompartmentKind.CARGO_OIL);
  }
}
