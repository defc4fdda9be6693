package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.validation.ExternalRows;

/**
 * The hull must keep the sea out. A plate that is missing takes little strength away, but the
 * corrosion, shear flow and pressures of everything behind it are then wrong.
 */
public final class ClosedHull implements SectionCriterion {
  /** A bilge keel, bar keel or fender stands out less than this share of the breadth. */
  private static final double APPENDAGE_SHARE = 0.04;

  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    Stream.of(looseShell(run), wetLongitudinals(run), openCompartment(run))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            sign ->
                tally.report(
                    Finding.unsafe("open-hull", "The hull is open: " + sign + ".")
                        .withRemedy("Add the plate that is missing, or close the gap.")));
  }

  private static Optional<String> looseShell(SectionRun run) {
    Topology topology = run.idealisation().topology();
    Layout layout = topology.layout();
    Cells cells = topology.cells();
    List<Segment> loose =
        topology.segments().stream()
            .filter(
                one ->
                    cells.beside(one.id(), true).isEmpty()
                        && cells.beside(one.id(), false).isEmpty())
            .filter(
                one ->
                    Math.min(one.path().start().zM(), one.path().end().zM())
                        < run.deckZM() - 2 * APPENDAGE_SHARE * run.deckZM())
            .toList();
    Map<List<Object>, Double> lengthsM = new HashMap<>();
    loose.forEach(one -> lengthsM.merge(plate(one), one.lengthM(), Double::sum));
    double longestM = APPENDAGE_SHARE * run.loads().dimensions().breadthM();
    return loose.stream()
        .filter(one -> lengthsM.get(plate(one)) > longestM)
        .min(Comparator.comparing(one -> freeEnd(layout, one).isEmpty()))
        .map(
            one ->
                Labels.quoted(one.name())
                    + " has the sea on both sides"
                    + freeEnd(layout, one)
                        .map(
                            at ->
                                ", and ends at y = "
                                    + number(at.yM())
                                    + ", z = "
                                    + number(at.zM())
                                    + " m")
                        .orElse(""));
  }

  private static List<Object> plate(Segment segment) {
    return List.of(segment.strake().getPlate(), segment.edge().mirrored());
  }

  private static Optional<Point> freeEnd(Layout layout, Segment segment) {
    return Stream.of(segment.edge().from(), segment.edge().to())
        .filter(layout::isFree)
        .map(node -> layout.nodes().get(node).point())
        .findFirst();
  }

  private static Optional<String> wetLongitudinals(SectionRun run) {
    double draughtM = run.ship().getParticulars().getScantlingDraughtM();
    List<Longitudinal> wet =
        run.idealisation().topology().longitudinals().stream()
            .filter(one -> one.point().zM() < draughtM && !ExternalRows.isMeant(one.row()))
            .filter(
                one ->
                    run.idealisation()
                        .cells()
                        .beside(one.segment().id(), one.root().onLeft())
                        .isEmpty())
            .toList();
    return wet.size() > ExternalRows.BILGE_KEELS
        ? Optional.of(
            wet.size()
                + " longitudinals, such as "
                + Labels.quoted(wet.get(0).name())
                + ", stand in the sea, unless their side is typed wrongly")
        : Optional.empty();
  }

  private static Optional<String> openCompartment(SectionRun run) {
    Cells cells = run.idealisation().cells();
    Set<CompartmentKind> tanks =
        EnumSet.of(
            CompartmentKind.BALLAST,
            CompartmentKind.CARGO_OIL,
            CompartmentKind.FUEL,
            CompartmentKind.FRESH_WATER);
    for (Compartment space : run.section().getCompartments()) {
      Optional<Cell> cell = cells.at(new Point(space.getYM(), space.getZM()));
      if (cell.isEmpty() || tanks.contains(space.getKind()) && cell.get().hatch().isPresent()) {
        return Optional.of(
            "no plating closes compartment "
                + Labels.quoted(Labels.name(space))
                + " at y = "
                + number(space.getYM())
                + ", z = "
                + number(space.getZM())
                + " m");
      }
    }
    return Optional.empty();
  }
}
