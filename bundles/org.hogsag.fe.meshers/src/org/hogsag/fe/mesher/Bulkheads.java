package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.Point;

/** Adds the four transverse bulkheads of one cargo space, with their stools and stringers. */
final class Bulkheads {
  /** A stringer moves by up to this share of its spacing to meet a stringer in the side. */
  private static final double ALIGN = 0.35;

  private final Site site;
  private final BulkheadShape shape;
  private final Optional<Corrugation> corrugation;
  private final List<Double> railsYM;
  private final Optional<Stool> lower;
  private final Optional<Stool> upper;

  /** What the stools leave of the space's outline. */
  private List<Integer> middle;

  /**
   * @param beside those of another cargo space, if any are planned yet
   */
  Bulkheads(Site site, BulkheadShape shape, Cell space, Optional<Bulkheads> beside) {
    this.site = site;
    this.shape = shape;
    middle = space.outline();
    Bounds bounds = site.bounds(middle);
    corrugation =
        shape
            .corrugation()
            .map(one -> new Corrugation(one, bounds, site.grid().sizeM()))
            .filter(Corrugation::fits);
    if (corrugation.isEmpty() && shape.corrugation().isPresent()) {
      site.notes().add("A cargo space is too narrow for one corrugation, and has plane bulkheads.");
    }
    List<Point> corners = site.mesh().points(middle);
    railsYM =
        corrugation
            .map(Corrugation::railsYM)
            .orElseGet(
                () ->
                    Web.facing(corners, 1).stream()
                        .map(i -> corners.get(i).yM())
                        .sorted()
                        .distinct()
                        .toList());
    lower =
        stool(
            true,
            shape.lower(),
            site.cargoBounds().minZM() + shape.lower().heightM(),
            beside.flatMap(other -> other.lower));
    upper =
        stool(
            false,
            shape.upper(),
            site.cargoBounds().maxZM() - shape.upper().heightM(),
            beside.flatMap(other -> other.upper));
  }

  private Optional<Stool> stool(
      boolean isLower, BulkheadShape.Stool size, double levelM, Optional<Stool> beside) {
    if (size.heightM() == 0) {
      return Optional.empty();
    }
    Optional<HoldSplit> split =
        HoldSplit.at(levelM, middle, site.mesh(), railsYM, site.grid().sizeM());
    if (split.isEmpty()) {
      site.notes()
          .add(
              "The "
                  + (isLower ? "lower" : "upper")
                  + " stool is left out: its shelf would not span the hold.");
      return Optional.empty();
    }
    middle = isLower ? split.get().above() : split.get().below();
    return Optional.of(new Stool(site, isLower, size, split.get(), beside));
  }

  /** 0 if there is none. */
  double lowerStoolHeightM() {
    return lower.map(Stool::heightM).orElse(0.0);
  }

  /** How far a bulkhead reaches from its mid-plane at this height, without its stringers. */
  double reachM(double zM) {
    return Stream.concat(lower.stream(), upper.stream())
        .mapToDouble(stool -> stool.halfWidthM(zM))
        .reduce(shape.halfDepthM(), Math::max);
  }

  void add() {
    corrugation.ifPresentOrElse(this::addCorrugated, this::addPlane);
    lower.ifPresent(Stool::add);
    upper.ifPresent(Stool::add);
  }

  private void addCorrugated(Corrugation folds) {
    Skin skin = site.scantlings().corrugations();
    Corrugation.Plan plan = folds.plan(middle, site.mesh());
    for (double xM : site.stations().bulkheadsM()) {
      plan.web().place(point -> xM + plan.offsetM().applyAsDouble(point), skin);
    }
    site.notes()
        .add(
            "The corrugations have no shedder or gusset plates, and end in a plane plate at each side. Where they stand on the hull's plating, their folds lean by up to a quarter of an element to meet its nodes.");
  }

  private void addPlane() {
    Skin skin = site.scantlings().plate("bulkheads", Size.BULKHEAD);
    Web web = new Web(site.mesh());
    List<List<Integer>> stringers = new ArrayList<>();
    List<Integer> rest = middle;
    for (double levelM : stringerLevelsM()) {
      Optional<HoldSplit> split =
          HoldSplit.at(levelM, rest, site.mesh(), railsYM, site.grid().sizeM());
      if (split.isPresent()) {
        web.add(band(split.get().below()));
        stringers.add(split.get().shelf());
        rest = split.get().above();
      } else {
        site.notes().add("A bulkhead stringer is left out: it would not span the hold.");
      }
    }
    web.add(band(rest));
    Set<Integer> stiffened =
        web.stiffened().stream().flatMap(List::stream).collect(Collectors.toSet());
    for (int bulkhead = 0; bulkhead < 4; bulkhead++) {
      double xM = site.stations().bulkheadsM().get(bulkhead);
      int side = Stations.inward(bulkhead);
      web.place(xM, at -> skin);
      web.stiffen(
          point -> xM,
          () -> site.scantlings().bar("bulkhead stiffeners", Stiffening.BULKHEAD),
          side,
          skin);
      double edgeM = site.stations().nearestM(xM + side * shape.stringerDepthM());
      stringers.forEach(line -> addStringer(line, xM, edgeM, stiffened));
    }
    site.notes()
        .add(
            "The plane bulkheads have their stiffeners and stringers on the side towards the middle hold. The stringers have no end brackets.");
  }

  private Web band(List<Integer> loop) {
    return Web.lined(site.mesh(), site.grid(), loop, false, site.grid().sizeM());
  }

  private List<Double> stringerLevelsM() {
    Bounds bounds = site.bounds(middle);
    double stepM = bounds.heightM() / (shape.stringers() + 1);
    List<Double> junctionsM =
        middle.stream()
            .filter(site.grid().junctions()::contains)
            .map(point -> site.mesh().point(point).zM())
            .toList();
    List<Double> levelsM = new ArrayList<>();
    for (int i = 1; i <= shape.stringers(); i++) {
      double evenM = bounds.minZM() + i * stepM;
      double nearM = junctionsM.isEmpty() ? evenM : Stations.nearestM(junctionsM, evenM);
      levelsM.add(Math.abs(nearM - evenM) <= ALIGN * stepM ? nearM : evenM);
    }
    return levelsM;
  }

  private void addStringer(List<Integer> line, double xM, double edgeM, Set<Integer> stiffened) {
    Scantlings scantlings = site.scantlings();
    Skin skin = scantlings.plate("bulkhead stringers", Size.STRINGER, Size.STRINGER_DEPTH);
    double aftM = Math.min(xM, edgeM);
    double foreM = Math.max(xM, edgeM);
    site.plating().add(line, aftM, foreM, any -> skin);
    site.mesh()
        .facePlate(
            site.mesh().nodes(line, point -> edgeM),
            scantlings.bar("stringer face plates", Stiffening.STRINGER_FACE),
            Vector3D.PLUS_K);
    Loops.inside(line).stream()
        .filter(stiffened::contains)
        .forEach(
            point ->
                site.longitudinal(
                    point,
                    aftM,
                    foreM,
                    scantlings.bar("web stiffeners", Stiffening.WEB),
                    new Point(0, -1),
                    skin.thicknessMm()));
  }
}
