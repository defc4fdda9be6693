package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/**
 * Adds the frames of transversely framed plating. In a hold they are shells with a face plate, and
 * end in brackets that others back up in the tanks; elsewhere they are beams.
 */
final class SideFrames {
  private static final double MOST_ASPECT = 4;

  /** The sine of the least angle at which plating can take a bracket's toe. */
  private static final double KNUCKLE = 0.3;

  /** A frame's web and brackets, and the brackets behind their toes, by their tank. */
  private record Plan(Web frame, Web brackets, Map<Cell, List<Integer>> backing) {}

  private final Site site;
  private final Assembly mesh;
  private final Scantlings scantlings;

  SideFrames(Site site) {
    this.site = site;
    mesh = site.mesh();
    scantlings = site.scantlings();
  }

  /**
   * @param reachM how far the bulkheads reach from their mid-plane, by height
   */
  void add(TankWebs tanks, CargoWebs cargo, DoubleUnaryOperator reachM, boolean stringers) {
    for (Run run : site.grid().plating()) {
      List<Cell> beside = site.beside(run);
      // Plating that bounds no cell, such as a bilge keel or a coaming, needs no frames of its own.
      if (beside.isEmpty() || run.panelLengthM() >= run.spanM()) {
        continue;
      }
      Cell inside = beside.stream().filter(Cell::hold).findFirst().orElse(beside.get(0));
      boolean left = SectionGrid.onLeft(run, inside);
      Bar bar = scantlings.bar("side frames", Stiffening.SIDE_FRAME);
      Optional<Plan> plan =
          inside.hold() && !cargo.isWebbed(inside) && !stringers
              ? plan(left ? run.points() : Loops.reversed(run.points()), inside, bar)
              : Optional.empty();
      double clearM =
          plan.stream()
                  .flatMap(one -> one.brackets().pieces().stream())
                  .flatMap(piece -> mesh.points(piece.loop()).stream())
                  .mapToDouble(at -> reachM.applyAsDouble(at.zM()))
                  .max()
                  .orElse(0)
              + 0.1 * site.grid().sizeM();
      site.stations()
          .lumped(run.panelLengthM())
          .forEach(
              (xM, count) -> {
                if (plan.isPresent() && site.stations().fromBulkheadM(xM) > clearM) {
                  place(plan.get(), xM, bar.times(count), count, tanks);
                } else if (!tanks.hasWeb(inside, xM)) {
                  site.frame(
                      run.points(),
                      xM,
                      bar.times(count),
                      left ? 1 : -1,
                      i -> run.skins().get(i).thicknessMm());
                }
                if (count > 1) {
                  site.notes()
                      .add(
                          "The elements are longer than the frame spacing, so each side frame stands for several.");
                }
              });
      if (plan.isEmpty()) {
        site.notes()
            .add(
                "Frames that are too shallow for the elements, or have no sloping tank at both ends, are beams without brackets.");
      }
    }
  }

  private void place(Plan plan, double xM, Bar bar, int count, TankWebs tanks) {
    BeamSection.Shaped section = bar.section();
    Skin web = new Skin(bar.name(), section.webThicknessMm(), bar.yieldMpa(), bar.corrosionMm());
    Skin one =
        scantlings.skin(
            "side frame brackets",
            scantlings.of(
                Size.BRACKET, scantlings.profile(Stiffening.SIDE_FRAME).webThicknessMm() + 2),
            Stream.of(Size.BRACKET, Size.BRACKET_LENGTH, Size.BRACKET_DEPTH)
                .anyMatch(scantlings::isTyped));
    Skin bracket = one.with(count * one.thicknessMm());
    plan.frame().place(xM, at -> web);
    plan.brackets().place(xM, at -> bracket);
    if (section.flangeBreadthMm() > 0) {
      plan.frame()
          .addFacePlates(
              xM,
              () ->
                  scantlings.bar(
                      "side frame flanges",
                      BeamSection.Shaped.flat(
                          section.flangeBreadthMm(), section.flangeThicknessMm()),
                      scantlings.isTyped(Stiffening.SIDE_FRAME)));
    }
    plan.backing()
        .forEach(
            (tank, loop) -> {
              if (!tanks.hasWeb(tank, xM)) {
                mesh.fill(mesh.loop(loop, point -> xM), at -> bracket, Assembly.BARE);
              }
            });
  }

  /**
   * @param line the plating, with the hold on its left
   */
  private Optional<Plan> plan(List<Integer> line, Cell hold, Bar bar) {
    double depthM = bar.section().flangeCentreMm() / 1e3;
    List<Integer> loop = hold.outline();
    int first = loop.indexOf(line.get(0));
    int last = first + line.size() - 1;
    Point along = mesh.point(line.get(line.size() - 1)).minus(mesh.point(line.get(0)));
    Point inward = along.left().times(1 / along.lengthM());
    if (MOST_ASPECT * depthM < site.grid().sizeM()
        || line.size() < 4
        || Set.copyOf(loop).size() < loop.size()
        || !turnsIn(loop, first, -1, inward)
        || !turnsIn(loop, last, 1, inward)) {
      return Optional.empty();
    }
    int steps =
        (int)
            Math.max(
                1,
                Math.min(
                    (line.size() - 2) / 2,
                    Math.round(
                        scantlings.of(Size.BRACKET_LENGTH, along.lengthM() / 8)
                            * (line.size() - 1)
                            / along.lengthM())));
    double bracketM = Math.max(depthM, scantlings.of(Size.BRACKET_DEPTH, 1.7 * depthM));
    List<Integer> shell = line.subList(steps, line.size() - steps);
    int layers = SectionGrid.divisions(depthM, site.grid().sizeM());
    List<List<Integer>> rays =
        shell.stream()
            .map(
                point ->
                    mesh.line(
                        point, mesh.addPoint(mesh.point(point).plus(inward.times(depthM))), layers))
            .toList();
    Web frame = new Web(mesh);
    for (int i = 1; i < rays.size(); i++) {
      List<Integer> piece = new ArrayList<>(rays.get(i));
      piece.addAll(Loops.reversed(rays.get(i - 1)));
      frame.add(piece, Assembly.BARE);
    }
    List<Integer> flange = new ArrayList<>(rays.stream().map(ray -> ray.get(layers)).toList());
    int firstToe = toe(loop, first, -1, inward, bracketM);
    int lastToe = toe(loop, last, 1, inward, bracketM);
    List<Integer> before = edge(Loops.at(loop, firstToe), flange.get(0));
    List<Integer> after = edge(flange.get(flange.size() - 1), Loops.at(loop, lastToe));
    List<Integer> one = Loops.part(loop, firstToe, first + steps);
    one.addAll(rays.get(0).subList(1, layers + 1));
    one.addAll(Loops.reversed(Loops.inside(before)));
    List<Integer> other = Loops.part(loop, last - steps, lastToe);
    other.addAll(Loops.reversed(Loops.inside(after)));
    other.addAll(Loops.reversed(rays.get(rays.size() - 1).subList(1, layers + 1)));
    if (!Loops.isSimple(mesh.points(one)) || !Loops.isSimple(mesh.points(other))) {
      return Optional.empty();
    }
    Web brackets = new Web(mesh);
    brackets.add(one, 1.5 * site.grid().sizeM());
    brackets.add(other, 1.5 * site.grid().sizeM());
    frame.freeEdges().addAll(List.of(before, flange, after));
    Map<Cell, List<Integer>> backing = new LinkedHashMap<>();
    back(line.get(0), Loops.at(loop, firstToe), backing);
    back(line.get(line.size() - 1), Loops.at(loop, lastToe), backing);
    return Optional.of(new Plan(frame, brackets, backing));
  }

  private List<Integer> edge(int from, int to) {
    return mesh.line(
        from,
        to,
        SectionGrid.divisions(
            mesh.point(from).distanceM(mesh.point(to)), 1.4 * site.grid().sizeM()));
  }

  private boolean turnsIn(List<Integer> loop, int end, int sense, Point inward) {
    Point step = mesh.point(Loops.at(loop, end + sense)).minus(mesh.point(Loops.at(loop, end)));
    return step.dot(inward) > KNUCKLE * step.lengthM();
  }

  /** The place on the adjoining plate that lies most nearly a bracket's depth from the shell. */
  private int toe(List<Integer> loop, int end, int sense, Point inward, double depthM) {
    Point corner = mesh.point(Loops.at(loop, end));
    IntToDoubleFunction missM =
        place -> Math.abs(mesh.point(Loops.at(loop, place)).minus(corner).dot(inward) - depthM);
    int toe = end + sense;
    while (turnsIn(loop, toe, sense, inward)
        && missM.applyAsDouble(toe + sense) < missM.applyAsDouble(toe)) {
      toe += sense;
    }
    return toe;
  }

  /** A triangle in the corner of the tank behind a bracket, from its toe to the shell. */
  private void back(int corner, int toe, Map<Cell, List<Integer>> backing) {
    for (Cell tank : site.grid().cells()) {
      List<Integer> loop = tank.outline();
      if (!tank.hold() && loop.contains(corner) && loop.contains(toe)) {
        int at = loop.indexOf(corner);
        int ahead = Math.floorMod(loop.indexOf(toe) - at, loop.size());
        int sense = ahead < loop.size() / 2 ? 1 : -1;
        int steps = sense > 0 ? ahead : loop.size() - ahead;
        int heel = at - sense * Math.max(1, (int) Math.round(0.7 * steps));
        List<Integer> piece =
            sense > 0 ? Loops.part(loop, heel, at + steps) : Loops.part(loop, at - steps, heel);
        int from = piece.get(piece.size() - 1);
        if (Loops.isClear(mesh.points(loop), mesh.point(from), mesh.point(piece.get(0)))) {
          piece.addAll(Loops.inside(edge(from, piece.get(0))));
          backing.put(tank, piece);
        }
      }
    }
  }
}
