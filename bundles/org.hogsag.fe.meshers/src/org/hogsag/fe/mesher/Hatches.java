package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Hold;

/** Adds the cross decks, with their beams and girders, the hatch end beams and the coamings. */
final class Hatches {
  private static final Point DOWN = new Point(0, -1);

  /** A hatch end beam is a beam element if the plating has no points this near its depth. */
  private static final double DEPTH_TOLERANCE = 0.4;

  private static final int STAY_SPACINGS = 3;

  private final Site site;
  private final HoldLayout layout;
  private final Scantlings scantlings;
  private final List<Run> hatches;
  private final boolean stools;

  /** The aft and the fore end of each of the three hatches. */
  private final List<Double> endsM = new ArrayList<>();

  Hatches(Site site, HoldLayout layout, BulkheadShape shape) {
    stools = shape.upper().heightM() > 0;
    this.site = site;
    this.layout = layout;
    scantlings = site.scantlings();
    hatches = site.grid().runs().stream().filter(Run::hatch).toList();
    for (int place = 0; place < 3 && !hatches.isEmpty(); place++) {
      Hold hold = layout.holds().get(place);
      double lengthM =
          scantlings.value(
              "hatch length of hold " + hold.getName(),
              hold.getHatchLengthM(),
              0.6 * HoldLayout.lengthM(hold),
              "m");
      double aftM = layout.bulkheadsM().get(place);
      double foreM = layout.bulkheadsM().get(place + 1);
      double clearM = shape.reachM() + 0.2 * site.grid().sizeM();
      NavigableSet<Double> planesM = site.stations().within(aftM + clearM, foreM - clearM);
      if (planesM.size() < 2) {
        throw new InputException(
            "Hold '"
                + hold.getName()
                + "' is too short for a hatch between its stools at this element size");
      }
      // Ties go outwards, so that the hatch stays in the middle.
      double startM =
          Stations.nearestM(
              planesM.headSet(planesM.last()), (aftM + foreM - lengthM) / 2 - Assembly.SAME_M);
      endsM.add(startM);
      endsM.add(Stations.nearestM(planesM.tailSet(startM, false), aftM + foreM - startM));
    }
  }

  List<Double> endsM() {
    return endsM;
  }

  void add() {
    for (Run hatch : hatches) {
      List<Integer> line =
          site.grid().point(hatch.last()).yM() > site.grid().point(hatch.first()).yM()
              ? hatch.points()
              : Loops.reversed(hatch.points());
      Skin deck = scantlings.plate("cross decks", Size.CROSS_DECK);
      for (int i = 0; i < 4; i++) {
        addCrossDeck(
            line,
            i == 0 ? site.stations().aftM() : endsM.get(2 * i - 1),
            i == 3 ? site.stations().foreM() : endsM.get(2 * i),
            deck);
      }
      addEndBeams(hatch, line, deck);
      for (int place = 0; place < 3; place++) {
        addCoaming(line, layout.holds().get(place), endsM.get(2 * place), endsM.get(2 * place + 1));
      }
      String lengths =
          IntStream.range(0, 3)
              .mapToObj(i -> Numbers.number(endsM.get(2 * i + 1) - endsM.get(2 * i)))
              .collect(Collectors.joining(", "));
      site.notes()
          .add(
              "Hatch openings lie at mid-hold and end on mesh lines ("
                  + lengths
                  + " m long). They have square corners and no covers, and the cross decks are flat.");
    }
  }

  private void addCrossDeck(List<Integer> line, double aftM, double foreM, Skin deck) {
    site.plating().add(line, aftM, foreM, any -> deck);
    site.stations()
        .lumped(site.grid().spacingM())
        .subMap(aftM, false, foreM, false)
        .forEach(
            (xM, count) ->
                site.frame(
                    line,
                    xM,
                    scantlings.bar("cross deck beams", Stiffening.DECK_BEAM).times(count),
                    -1,
                    any -> deck.thicknessMm()));
    if (stools) {
      site.stations().bulkheadsM().stream()
          .filter(xM -> xM > aftM && xM < foreM)
          .forEach(
              xM ->
                  site.frame(
                      line,
                      xM,
                      scantlings.bar("cross deck beams", Stiffening.DECK_BEAM),
                      -1,
                      any -> deck.thicknessMm()));
    }
    site.deckGirders().stream()
        .filter(line::contains)
        .forEach(
            point ->
                site.longitudinal(
                    point,
                    aftM,
                    foreM,
                    scantlings.bar("cross deck girders", Stiffening.DECK_GIRDER),
                    DOWN,
                    deck.thicknessMm()));
  }

  private void addEndBeams(Run hatch, List<Integer> line, Skin deck) {
    double depthM = scantlings.of(Size.HATCH_END_DEPTH);
    double deckZM = site.bounds(line).maxZM();
    int layers = Ring.layers(depthM, site.grid());
    List<Double> railsYM = site.mesh().points(line).stream().map(Point::yM).toList();
    Optional<HoldSplit> split =
        site.beside(hatch).stream()
            .findFirst()
            .flatMap(
                hold ->
                    HoldSplit.at(
                        deckZM - depthM, hold.outline(), site.mesh(), railsYM, site.grid().sizeM()))
            .filter(
                one ->
                    layers > 0
                        && Math.abs(deckZM - one.levelM() - depthM) < DEPTH_TOLERANCE * depthM)
            .filter(
                one ->
                    site.bounds(one.shelf()).breadthM()
                        < site.bounds(line).breadthM() + 4 * depthM);
    if (split.isEmpty()) {
      endsM.forEach(
          xM ->
              site.frame(
                  line,
                  xM,
                  scantlings.girder("hatch end beams", Size.HATCH_END, Size.HATCH_END_DEPTH),
                  -1,
                  any -> deck.thicknessMm()));
      return;
    }
    double meshedM = deckZM - split.get().levelM();
    Web web = Web.lined(site.mesh(), site.grid(), split.get().above(), false, meshedM / layers);
    web.freeEdges().add(split.get().shelf());
    Skin skin = scantlings.plate("hatch end beams", Size.HATCH_END, Size.HATCH_END_DEPTH);
    for (int i = 0; i < endsM.size(); i++) {
      double xM = endsM.get(i);
      web.place(xM, at -> skin);
      web.stiffen(
          point -> xM,
          () -> scantlings.bar("web stiffeners", Stiffening.WEB),
          i % 2 == 0 ? -1 : 1,
          skin);
      web.addFacePlates(xM, () -> scantlings.bar("web face plates", Stiffening.FACE_PLATE));
    }
    site.notes()
        .add(
            "The hatch end beams are "
                + Numbers.number(meshedM)
                + " m deep, so that they end on a line of nodes.");
  }

  private void addCoaming(List<Integer> line, Hold hold, double aftM, double foreM) {
    List<List<Integer>> sides = new ArrayList<>();
    for (int rim : List.of(line.get(0), line.get(line.size() - 1))) {
      Optional<List<Integer>> shown = shownCoaming(rim);
      Double heightM = hold.getCoamingHeightM();
      if (shown.isPresent()) {
        sides.add(shown.get());
      } else if (heightM != null && heightM > site.grid().sizeM() / 4) {
        sides.add(addSideCoaming(rim, heightM, aftM, foreM));
      } else {
        site.notes()
            .add("A hatch whose coaming has no height, or is too low for the elements, has none.");
        return;
      }
    }
    Skin skin = scantlings.plate("hatch coamings", Size.COAMING);
    List<Integer> top =
        site.mesh().line(Loops.at(sides.get(1), -1), Loops.at(sides.get(0), -1), line.size() - 1);
    List<Integer> loop = new ArrayList<>(line);
    loop.addAll(Loops.inside(sides.get(1)));
    loop.addAll(top);
    loop.addAll(Loops.reversed(Loops.inside(sides.get(0))));
    Web web = Web.lined(site.mesh(), site.grid(), loop, false, site.grid().sizeM());
    web.freeEdges().add(top);
    for (double xM : List.of(aftM, foreM)) {
      web.place(xM, at -> skin);
      web.stiffen(point -> xM, this::coamingBar, xM == aftM ? -1 : 1, skin);
      web.addFacePlates(xM, () -> scantlings.bar("coaming tops", Stiffening.FACE_PLATE));
    }
  }

  /** The upright plating that the section has on a hatch's rim, from the deck. */
  private Optional<List<Integer>> shownCoaming(int rim) {
    Point foot = site.grid().point(rim);
    return site.grid().plating().stream()
        .filter(run -> run.first() == rim || run.last() == rim)
        .map(run -> run.first() == rim ? run.points() : Loops.reversed(run.points()))
        .filter(
            line -> {
              Point rise = site.grid().point(Loops.at(line, -1)).minus(foot);
              return rise.zM() > Math.abs(rise.yM());
            })
        .findFirst();
  }

  private List<Integer> addSideCoaming(int rim, double heightM, double aftM, double foreM) {
    Assembly mesh = site.mesh();
    Skin skin = scantlings.plate("hatch coamings", Size.COAMING);
    int top = mesh.addPoint(mesh.point(rim).plus(new Point(0, heightM)));
    List<Integer> line = mesh.line(rim, top, SectionGrid.divisions(heightM, site.grid().sizeM()));
    site.plating().add(line, aftM, foreM, any -> skin);
    Point outboard = new Point(Math.signum(mesh.point(rim).yM()), 0);
    Loops.inside(line)
        .forEach(
            point ->
                site.longitudinal(point, aftM, foreM, coamingBar(), outboard, skin.thicknessMm()));
    site.stations()
        .lumped(STAY_SPACINGS * site.grid().spacingM())
        .subMap(aftM, false, foreM, false)
        .keySet()
        .forEach(xM -> addStay(line, xM, skin));
    site.plating()
        .then(
            () ->
                mesh.facePlate(
                    site.plating().rail(top, aftM, foreM),
                    scantlings.bar("coaming tops", Stiffening.FACE_PLATE),
                    Vector3D.PLUS_J));
    site.notes().add("The side coamings are as long as their hatches, and have no end brackets.");
    return line;
  }

  /** A bracket from the top of a side coaming to the deck, one stiffener spacing outboard. */
  private void addStay(List<Integer> coaming, double xM, Skin skin) {
    SectionGrid grid = site.grid();
    int rim = coaming.get(0);
    Point foot = grid.point(rim);
    for (Run run : grid.plating()) {
      List<Integer> deck = run.first() == rim ? run.points() : Loops.reversed(run.points());
      Point step = grid.point(deck.get(1)).minus(foot);
      if (deck.get(0) == rim && step.yM() * Math.signum(foot.yM()) > 0.95 * step.lengthM()) {
        int toe =
            (int)
                Math.max(
                    1, Math.min(deck.size() - 1, Math.round(grid.spacingM() / step.lengthM())));
        int top = Loops.at(coaming, -1);
        List<Integer> edge = site.mesh().line(deck.get(toe), top, coaming.size() - 1);
        List<Integer> loop = new ArrayList<>(deck.subList(0, toe));
        loop.addAll(edge);
        loop.addAll(Loops.reversed(Loops.inside(coaming)));
        site.mesh().fill(site.mesh().nodes(loop, point -> xM), at -> skin, Assembly.BARE);
        site.mesh()
            .facePlate(
                site.mesh().nodes(edge, point -> xM),
                scantlings.bar("coaming tops", Stiffening.FACE_PLATE),
                Vector3D.PLUS_I);
        return;
      }
    }
  }

  private Bar coamingBar() {
    return scantlings.bar("coaming stiffeners", Stiffening.WEB);
  }
}
