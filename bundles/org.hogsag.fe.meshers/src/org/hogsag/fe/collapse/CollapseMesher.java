package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseModel.Elastic;
import org.hogsag.fe.collapse.CollapseModel.EndNode;
import org.hogsag.fe.collapse.CollapseModel.Equation;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.ShellStiffener.Strip;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesher.Extruder;
import org.hogsag.fe.mesher.Scantlings;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/** Makes the shell model of a collapse analysis. */
public final class CollapseMesher {

  private static final double MOST_ELEMENTS = 4e6;

  private final SectionGrid grid;
  private final CollapseSettings settings;
  private final Scantlings scantlings;
  private final Bays bays;
  private final int order;
  private final InitialDeformation deformation;
  private final boolean halved;
  private final List<Double> stationsM;
  private final Extruder mesh;
  private final List<ShellStiffener> stiffeners = new ArrayList<>();
  private final Map<Integer, Integer> spansAtPoint = new HashMap<>();
  private final Map<Cell, Extruder.Web> webs = new HashMap<>();

  private CollapseMesher(SectionGrid corners, Scantlings scantlings, CollapseSettings settings) {
    order = settings.shells().order();
    grid = order == 1 ? corners : Midpoints.of(corners);
    this.settings = settings;
    this.scantlings = scantlings;
    bays = Bays.of(grid, settings);
    if (corners.points().size() * bays.lengthM() / grid.sizeM() > MOST_ELEMENTS) {
      throw new InputException(
          "The model would have millions of elements: choose a coarser mesh or a shorter model");
    }
    deformation = new InitialDeformation(grid, bays, settings);
    halved = settings.useSymmetry() && deformation.symmetric();
    List<Double> linesM =
        bays.stationsM(
            grid,
            halved,
            order == 2 && grid.longitudinals().stream().anyMatch(Longitudinal::sniped));
    stationsM = order == 1 ? linesM : Midpoints.of(linesM);
    mesh = new Extruder(grid, stationsM, deformation, order);
    int fewestInWeb = Math.max(1, settings.elementsPerSpacing() / 3);
    for (Longitudinal bar : grid.longitudinals()) {
      stiffeners.add(ShellStiffener.of(bar, mesh, deformation, grid.sizeM(), fewestInWeb, order));
    }
    for (Run run : grid.plating()) {
      run.points().forEach(point -> spansAtPoint.merge(point, bays.spans(run), Math::min));
    }
  }

  /** For a grid with the settings' elements per spacing. */
  public static CollapseModel model(
      SectionGrid grid, Scantlings scantlings, CollapseSettings settings) {
    return new CollapseMesher(grid, scantlings, settings).model();
  }

  /** From a frame to the end of a sniped stiffener: 40 mm, or less on a small span. */
  public static double snipeGapM(double spanM) {
    return Math.min(0.04, spanM / 50);
  }

  private CollapseModel model() {
    Map<List<Integer>, List<Integer>> plating = mesh.plating();
    stiffeners.forEach(this::extrude);
    List<Integer> framed = new ArrayList<>();
    List<Equation> equations = new ArrayList<>();
    FrameLines frames = new FrameLines(grid, mesh);
    for (int station = 0; station < stationsM.size(); station += order) {
      if (isRigid(stationsM.get(station))) {
        framed.addAll(mesh.nodesAt(station).values());
      } else {
        equations.addAll(frame(station, frames));
      }
    }
    Mesh built = mesh.build();

    return new CollapseModel(
        built,
        mesh.midsides(),
        settings,
        bays.lengthM(),
        halved,
        bays.endsAtMidBay(),
        elastic(),
        end(0),
        end(stationsM.size() - 1),
        framed,
        equations,
        HoldPressures.of(grid, built, plating, bays, settings),
        welds(plating),
        notes());
  }

  /** A sniped stiffener stops one slice short of each primary member. */
  private void extrude(ShellStiffener stiffener) {
    for (int i = 0; i < stiffener.strips().size(); i += order) {
      List<Strip> strips = stiffener.strips().subList(i, i + order);
      List<Integer> across = new ArrayList<>(List.of(strips.get(0).from()));
      strips.forEach(strip -> across.add(strip.to()));
      mesh.strip(
          across,
          strips.get(0).skin(),
          aft ->
              !stiffener.bar().sniped()
                  || !isHeld(stiffener, aft) && !isHeld(stiffener, aft + order));
    }
  }

  private boolean isHeld(ShellStiffener stiffener, int station) {
    return bays.divides(
        stationsM.get(station), spansAtPoint.getOrDefault(stiffener.bar().point(), 1));
  }

  /**
   * Bay frames are rigid, but a hold is held only at its bulkheads, so that its bottom can bend.
   */
  private boolean isRigid(double xM) {
    double offM = Math.abs(xM - bays.middleM()) - (bays.middleM() - bays.bulkheadM());
    return settings.extent() == Extent.HOLD
        ? Math.abs(offM) < grid.sizeM() / 100
        : bays.divides(xM, 1);
  }

  /** In an order in which no dependent translation is used again, as Abaqus demands. */
  private List<Equation> frame(int station, FrameLines frames) {
    double xM = stationsM.get(station);
    List<Equation> equations = new ArrayList<>();
    stiffeners.stream()
        .filter(stiffener -> isHeld(stiffener, station))
        .forEach(stiffener -> equations.addAll(frames.upright(station, stiffener)));
    List<Run> runs = new ArrayList<>(grid.plating());
    runs.removeIf(run -> !bays.divides(xM, bays.panels(run)));
    if (settings.extent() == Extent.HOLD && !runs.isEmpty()) {
      runs.removeAll(placeWebs(station));
    }
    Set<Integer> held = new HashSet<>();
    for (boolean primary : List.of(false, true)) {
      runs.stream()
          .filter(run -> bays.divides(xM, bays.spans(run)) == primary)
          .forEach(run -> equations.addAll(frames.straight(station, run, primary, held)));
    }
    return equations;
  }

  /** Meshes the tanks whose plates all have a primary member here, and gives those plates. */
  private List<Run> placeWebs(int station) {
    List<Run> carried = new ArrayList<>();
    for (Cell cell : grid.cells()) {
      List<Run> walls =
          grid.plating().stream().filter(run -> SectionGrid.bounds(run, cell)).toList();
      if (!cell.hold()
          && walls.stream()
              .allMatch(run -> bays.divides(stationsM.get(station), bays.spans(run)))) {
        double sizeM = Math.max(grid.sizeM(), grid.spacingM() / 2);
        Extruder.Web web = webs.computeIfAbsent(cell, any -> mesh.web(cell.outline(), sizeM));
        mesh.place(web, station, scantlings.web(grid.isFloor(cell)));
        carried.addAll(walls);
      }
    }
    return carried;
  }

  /** The steel that runs the whole length; with {@code all}, sniped stiffeners too. */
  private List<Strip> strips(boolean all) {
    List<Strip> strips = new ArrayList<>();
    for (Run run : grid.plating()) {
      for (int i = 0; i < run.skins().size(); i++) {
        strips.add(new Strip(run.points().get(i), run.points().get(i + 1), run.skins().get(i)));
      }
    }
    stiffeners.stream()
        .filter(one -> all || !one.bar().sniped())
        .forEach(one -> strips.addAll(one.strips()));
    return strips;
  }

  private List<EndNode> end(int station) {
    Map<Integer, Set<Dof>> bending = new HashMap<>();
    for (Strip strip : strips(true)) {
      Point line = mesh.point(strip.to()).minus(mesh.point(strip.from()));
      Dof dof = Math.abs(line.yM()) >= Math.abs(line.zM()) ? Dof.RY : Dof.RZ;
      for (int point : List.of(strip.from(), strip.to())) {
        bending.computeIfAbsent(point, any -> EnumSet.noneOf(Dof.class)).add(dof);
      }
    }
    List<EndNode> nodes = new ArrayList<>();
    mesh.nodesAt(station)
        .forEach(
            (point, node) -> nodes.add(new EndNode(node, bending.getOrDefault(point, Set.of()))));
    return nodes;
  }

  private Elastic elastic() {
    double areaM2 = 0;
    double firstM3 = 0;
    double secondM4 = 0;
    List<Strip> strips = strips(false);
    for (Strip strip : strips) {
      Point a = mesh.point(strip.from());
      Point b = mesh.point(strip.to());
      double partM2 = a.distanceM(b) * strip.skin().thicknessMm() / 1e3;
      areaM2 += partM2;
      firstM3 += partM2 * (a.zM() + b.zM()) / 2;
      secondM4 += partM2 * (a.zM() * a.zM() + a.zM() * b.zM() + b.zM() * b.zM()) / 3;
    }
    double axisM = firstM3 / areaM2;
    double curvaturePerM = Double.POSITIVE_INFINITY;
    for (Strip strip : strips) {

      double farthestM =
          Math.max(
              Math.abs(mesh.point(strip.from()).zM() - axisM),
              Math.abs(mesh.point(strip.to()).zM() - axisM));
      curvaturePerM = Math.min(curvaturePerM, yieldStrain(strip.skin()) / farthestM);
    }
    return new Elastic(areaM2, axisM, secondM4 - firstM3 * axisM, curvaturePerM);
  }

  private SortedMap<Integer, WeldStress.Strains> welds(Map<List<Integer>, List<Integer>> plating) {
    SortedMap<Integer, WeldStress.Strains> welds = new TreeMap<>();
    double compression = settings.imperfections().residualStress();
    for (Run run : compression == 0 ? List.<Run>of() : grid.plating()) {
      List<Integer> edges = deformation.panelEdges(run);
      double[] alongM = grid.distancesM(run);
      for (int panel = 1; panel < edges.size(); panel++) {
        double startM = alongM[edges.get(panel - 1)];
        double breadthM = alongM[edges.get(panel)] - startM;
        for (int i = edges.get(panel - 1); i < edges.get(panel); i += order) {
          WeldStress.Strains strains =
              WeldStress.Strains.of(
                  compression,
                  (alongM[i] - startM) / breadthM,
                  (alongM[i + order] - startM) / breadthM,
                  yieldStrain(run.skins().get(i)));
          plating
              .getOrDefault(List.of(run.points().get(i), run.points().get(i + order)), List.of())
              .forEach(element -> welds.put(element, strains));
        }
      }
    }
    return welds;
  }

  private static double yieldStrain(Skin skin) {
    return skin.yieldMpa() / Material.steel(skin.yieldMpa()).youngsModulusMPa();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(grid.notes());
    notes.addAll(bays.notes(grid));
    if (deformation.wavesDiffer()) {
      notes.add(
          "Some plating buckles in an even number of half waves, which ends at mid-bay cannot show. It has "
              + (order == 1 ? "the nearest odd number." : "one more, which is on the safe side."));
    }
    if (settings.extent() == Extent.HOLD) {
      notes.add(
          "The hold is modelled as "
              + bays.inHold()
              + " bays of "
              + Numbers.number(bays.bayM())
              + " m. Its bulkheads are rigid, its tanks have whole plate webs, and other frames do not bend.");
    }
    if (!scantlings.assumed().isEmpty()) {
      notes.add(Scantlings.sentence(scantlings.assumed()));
    }
    return notes;
  }
}
