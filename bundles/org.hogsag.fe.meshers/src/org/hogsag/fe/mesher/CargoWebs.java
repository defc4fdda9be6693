package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;

/**
 * Adds the deck transverses, vertical webs and cross ties: the web frames of plating that has no
 * tank behind it.
 */
final class CargoWebs {
  private final Site site;
  private final Inserts inserts;
  private final Set<Cell> webbed = new HashSet<>();

  CargoWebs(Site site, Inserts inserts) {
    this.site = site;
    this.inserts = inserts;
  }

  /** Whether the cell has got web frames of shells. */
  boolean isWebbed(Cell cell) {
    return webbed.contains(cell);
  }

  void add() {
    Map<Cell, List<Run>> carried = new LinkedHashMap<>();
    for (Run run : site.grid().plating()) {
      List<Cell> beside = site.beside(run);
      if (!beside.isEmpty()
          && beside.stream().allMatch(Cell::hold)
          && run.panelLengthM() >= run.spanM()) {
        // A bulkhead's webs stand in the wing tank, which leaves the centre tank to the cross ties.
        Cell cell = Collections.max(beside, Comparator.comparingDouble(one -> outboardM(one)));
        carried.computeIfAbsent(cell, any -> new ArrayList<>()).add(run);
      }
    }
    carried.forEach(this::add);
    Double heightM = site.scantlings().given().getCrossTieHeightM();
    if (heightM != null) {
      List<Cell> centres = site.grid().cells().stream().filter(this::isCentreTank).toList();
      if (centres.isEmpty()) {
        throw new InputException(
            "Transverse structure: cross ties need a centre tank between two longitudinal bulkheads");
      }
      centres.forEach(cell -> addCrossTies(cell, heightM));
    }
  }

  /** Port wins a tie. */
  private double outboardM(Cell cell) {
    Bounds bounds = site.bounds(cell.outline());
    double middleM = (bounds.minYM() + bounds.maxYM()) / 2;
    return Math.abs(middleM) + 1e-3 * Math.signum(middleM);
  }

  private boolean isCentreTank(Cell cell) {
    return cell.hold()
        && site.grid().plating().stream()
                .filter(run -> SectionGrid.bounds(run, cell))
                .map(site::beside)
                .filter(beside -> beside.size() == 2 && beside.stream().allMatch(Cell::hold))
                .flatMap(List::stream)
                .filter(other -> outboardM(other) > outboardM(cell) + 0.01)
                .distinct()
                .count()
            == 2;
  }

  private List<Double> planesM(Cell cell) {
    return site.stations().primariesM(site.spanM(cell));
  }

  private void add(Cell cell, List<Run> runs) {
    Scantlings scantlings = site.scantlings();
    List<Integer> loop = cell.outline();
    Set<Set<Integer>> framed = new HashSet<>();
    runs.forEach(run -> framed.addAll(steps(run.points())));
    // A bracket cannot end on a hatch opening.
    boolean hatched =
        site.grid().runs().stream().anyMatch(run -> run.hatch() && SectionGrid.bounds(run, cell));
    Optional<Web> ring =
        hatched
            ? Optional.empty()
            : Ring.of(
                site.mesh(),
                site.grid(),
                loop,
                side -> framed.contains(Set.of(loop.get(side), Loops.at(loop, side + 1))),
                scantlings.of(Size.WEB_DEPTH));
    Set<Set<Integer>> covered = new HashSet<>();
    ring.ifPresent(
        web -> {
          webbed.add(cell);
          web.pieces()
              .forEach(
                  piece -> {
                    covered.addAll(steps(piece.loop()));
                    covered.add(Set.of(piece.loop().get(0), Loops.at(piece.loop(), -1)));
                  });
          planesM(cell).forEach(xM -> place(web, cell, xM));
        });
    for (Run run : runs) {
      if (!covered.containsAll(steps(run.points()))) {
        site.notes()
            .add(
                "Web frames that are too shallow for the elements, or that end at a hatch, are beams without brackets.");
        for (double xM : site.stations().primariesM(run.spanM())) {
          site.frame(
              run.points(),
              xM,
              scantlings.girder("web frames", Size.WEB, Size.WEB_DEPTH),
              SectionGrid.onLeft(run, cell) ? 1 : -1,
              i -> run.skins().get(i).thicknessMm());
        }
      }
    }
  }

  private static List<Set<Integer>> steps(List<Integer> line) {
    return IntStream.range(1, line.size())
        .mapToObj(i -> Set.of(line.get(i - 1), line.get(i)))
        .toList();
  }

  private void place(Web web, Cell cell, double xM) {
    Scantlings scantlings = site.scantlings();
    Bounds bounds = site.bounds(cell.outline());
    double reachM = 1.5 * scantlings.of(Size.WEB_DEPTH);
    boolean singleBottom =
        site.grid().isFloor(cell)
            && bounds.minZM() <= Bounds.of(site.grid().points()).minZM() + Assembly.SAME_M;
    Function<Vector3D, Skin> skin =
        at ->
            inserts.at(
                scantlings.plate(
                    at.getZ() > bounds.maxZM() - reachM
                        ? "deck transverses"
                        : singleBottom && at.getZ() < bounds.minZM() + reachM
                            ? "bottom transverses"
                            : "vertical webs",
                    Size.WEB,
                    Size.WEB_DEPTH),
                xM);
    web.place(xM, skin);
    web.stiffen(
        point -> xM,
        () -> scantlings.bar("web stiffeners", Stiffening.WEB),
        1,
        skin.apply(new Vector3D(xM, 0, bounds.maxZM())));
    web.addFacePlates(xM, () -> scantlings.bar("web face plates", Stiffening.FACE_PLATE));
  }

  private void addCrossTies(Cell cell, double heightM) {
    Scantlings scantlings = site.scantlings();
    double depthM = scantlings.of(Size.CROSS_TIE_DEPTH);
    double sizeM = site.grid().sizeM();
    Bounds bounds = site.bounds(cell.outline());
    double clearM = 1.5 * scantlings.of(Size.WEB_DEPTH) + depthM / 2 + sizeM;
    Optional<HoldSplit> low =
        HoldSplit.at(heightM - depthM / 2, cell.outline(), site.mesh(), List.of(), sizeM);
    Optional<HoldSplit> high =
        low.flatMap(
            split ->
                HoldSplit.at(
                    split.levelM() + Math.max(depthM, sizeM),
                    split.above(),
                    site.mesh(),
                    List.of(),
                    sizeM));
    if (low.isEmpty()
        || high.isEmpty()
        || heightM - depthM / 2 < bounds.minZM()
        || heightM > bounds.maxZM() - clearM) {
      throw new InputException(
          "Transverse structure: a cross tie at "
              + Numbers.number(heightM)
              + " m does not fit between the inner bottom and the deck transverses");
    }
    double meshedM = high.get().levelM() - low.get().levelM();
    Web web =
        Web.lined(
            site.mesh(),
            site.grid(),
            high.get().below(),
            false,
            meshedM / Math.max(1, Ring.layers(meshedM, site.grid())));
    web.freeEdges().addAll(List.of(low.get().shelf(), high.get().shelf()));
    Skin typed = scantlings.plate("cross ties", Size.CROSS_TIE, Size.CROSS_TIE_DEPTH);
    Skin skin = typed.with(typed.thicknessMm() * depthM / meshedM);
    for (double xM : planesM(cell)) {
      web.place(xM, at -> skin);
      web.stiffen(point -> xM, () -> scantlings.bar("web stiffeners", Stiffening.WEB), 1, skin);
      web.addFacePlates(xM, () -> scantlings.bar("cross tie face plates", Stiffening.FACE_PLATE));
    }
    site.notes()
        .add(
            "The cross ties are meshed "
                + Numbers.number(meshedM)
                + " m deep, to end on longitudinals, and keep their area. They have no end brackets.");
  }
}
