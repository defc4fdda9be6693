package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesher.Chain.Foot;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.Faces;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.MeshingOverride;

/**
 * Divides a section into a {@link SectionGrid}, with a point at every junction and longitudinal.
 */
public final class SectionGrids {
  /** A longitudinal closer than this many spacings to another point moves onto it. */
  private static final double SNAP = 0.05;

  private static final double WIDEST_ARC_RAD = Math.PI / 8;
  private static final double FINEST_SIZE = 0.01;

  /** Of the largest cell: a wing cargo tank is larger, and a ballast tank smaller. */
  private static final double CARGO_SHARE = 0.35;

  private final Topology topology;
  private final List<List<Longitudinal>> bySegment;
  private final List<PlatePath> hatches;
  private final List<Chain> chains;
  private final double spacingM;
  private final boolean holdModel;
  private final List<Point> points = new ArrayList<>();
  private final Map<Integer, Integer> pointOfNode = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<SectionGrid.Longitudinal> longitudinals = new ArrayList<>();

  private SectionGrids(Topology topology, boolean holdModel) {
    this.topology = topology;
    this.holdModel = holdModel;
    bySegment = topology.longitudinalsBySegment();
    bySegment.forEach(on -> on.removeIf(bar -> bar.override() == MeshingOverride.EXCLUDE));
    hatches = new ArrayList<>();
    for (var cell : topology.cells().all()) {
      cell.hatch().ifPresent(lid -> hatches.add(atDeck(lid, HoldShape.of(cell, topology.cells()))));
    }
    Set<Integer> rims = new HashSet<>();
    hatches.forEach(hatch -> rims.addAll(List.of(nodeAt(hatch.start()), nodeAt(hatch.end()))));
    chains = Chain.of(topology, segment -> holdModel || segment.effective(), rims);
    spacingM = usualSpacingM();
  }

  /**
   * Excluded plates stay, because they bound the tanks.
   *
   * @param sizeM empty for one stiffener spacing; longitudinals keep their points at any size
   */
  public static SectionGrid forHoldModel(Topology topology, OptionalDouble sizeM) {
    SectionGrids grids = new SectionGrids(topology, true);
    double chosenM = sizeM.orElse(grids.spacingM);
    if (!(chosenM >= FINEST_SIZE * grids.spacingM && Double.isFinite(chosenM))) {
      throw new InputException(
          "The element size must be at least "
              + Numbers.number(FINEST_SIZE * grids.spacingM)
              + " m, not "
              + chosenM);
    }
    return grids.grid(
        chosenM,
        1,
        "Excluded plates are modelled, because they bound tanks; they add to the inertia.");
  }

  public static SectionGrid forCollapse(Topology topology, int elementsPerSpacing) {
    SectionGrids grids = new SectionGrids(topology, false);
    return grids.grid(
        grids.spacingM / elementsPerSpacing, elementsPerSpacing, "Excluded plates are left out.");
  }

  /** A cell's lid lies on top of the coamings, but the cross deck is level with the deck. */
  private PlatePath atDeck(PlatePath lid, HoldShape hold) {
    Point down = new Point(0, -hold.coamingHeightM());
    return new PlatePath(
        topology.nodes().get(nodeAt(lid.start().plus(down))).point(),
        topology.nodes().get(nodeAt(lid.end().plus(down))).point(),
        0);
  }

  /** The median, by girth, of the shorter sides of the plate panels. */
  private double usualSpacingM() {
    record Panel(double breadthM, double shorterM) {}
    List<Panel> panels = new ArrayList<>();
    for (Chain chain : chains) {
      List<Double> marksM = marksM(chain, 0);
      for (int i = 1; i < marksM.size(); i++) {
        double breadthM = marksM.get(i) - marksM.get(i - 1);
        panels.add(new Panel(breadthM, Math.min(breadthM, chain.like().frameSpacingM())));
      }
    }
    panels.sort(Comparator.comparingDouble(Panel::shorterM));
    double leftM = panels.stream().mapToDouble(Panel::breadthM).sum() / 2;
    for (Panel panel : panels) {
      leftM -= panel.breadthM();
      if (leftM <= 0) {
        return panel.shorterM();
      }
    }
    throw new InputException("The section has no plating to mesh");
  }

  /** The places of a chain's ends and of its longitudinals. */
  private List<Double> marksM(Chain chain, double snapM) {
    List<Double> marksM = new ArrayList<>(List.of(0.0));
    for (Foot foot : chain.feet(bySegment)) {
      if (foot.placeM() - marksM.get(marksM.size() - 1) > snapM
          && chain.lengthM() - foot.placeM() > snapM) {
        marksM.add(foot.placeM());
      }
    }
    marksM.add(chain.lengthM());
    return marksM;
  }

  private SectionGrid grid(double sizeM, int perPanel, String onExcluded) {
    chains.forEach(chain -> divide(chain, sizeM, perPanel));
    hatches.forEach(hatch -> divide(hatch, sizeM));
    List<String> notes = new ArrayList<>();
    if (topology.segments().stream().anyMatch(segment -> !segment.gaps().isEmpty())) {
      notes.add(
          "Openings are not cut out: the elements in their way are thinned by the deducted area.");
    }
    if (!topology.segments().stream().allMatch(Segment::effective)) {
      notes.add(onExcluded);
    }
    if (topology.longitudinals().stream()
        .anyMatch(bar -> bar.trippingSpanM() < bar.segment().spanM())) {
      notes.add("Tripping brackets are left out.");
    }
    List<Faces.Link> links = new ArrayList<>();
    for (Run run : runs) {
      for (int i = 1; i < run.points().size(); i++) {
        int from = run.points().get(i - 1);
        int to = run.points().get(i);
        links.add(new Faces.Link(from, to, new PlatePath(points.get(from), points.get(to), 0)));
      }
    }
    List<Faces.Face> faces = new ArrayList<>(Faces.of(links, points.size()));
    faces.sort(Comparator.comparingDouble(face -> face.outline().areaM2()));
    requireOnePiece(links.size(), faces.size());
    List<Integer> outline = loop(faces.remove(0), links);
    Collections.reverse(outline);
    return new SectionGrid(
        points, runs, longitudinals, cells(faces, links), outline, spacingM, sizeM, notes);
  }

  /** Euler's formula: each separate part has its own outside. */
  private void requireOnePiece(int edges, int faces) {
    int parts = (points.size() - edges + faces) / 2;
    if (parts > 1) {
      throw new InputException(
          "The section's plates form "
              + parts
              + " separate parts; a shell model needs them joined");
    }
  }

  /** With no cargo space named or under a hatch, the largest cells are taken for it. */
  private List<Cell> cells(List<Faces.Face> smallestFirst, List<Faces.Link> links) {
    Cells named = topology.cells();
    List<Cell> cells = new ArrayList<>();
    for (Faces.Face face : smallestFirst) {
      CompartmentKind kind =
          named
              .at(face.outline().insidePoint())
              .map(named::kindOf)
              .orElse(CompartmentKind.UNSPECIFIED);
      boolean standsIn =
          named.cargoSpace().isEmpty()
              && face.outline().areaM2()
                  >= CARGO_SHARE * smallestFirst.get(smallestFirst.size() - 1).outline().areaM2();
      cells.add(new Cell(loop(face, links), standsIn || isCargo(kind)));
    }
    return cells;
  }

  static List<Integer> loop(Faces.Face face, List<Faces.Link> links) {
    List<Integer> loop = new ArrayList<>();
    face.sides()
        .forEach(
            side ->
                loop.add(side % 2 == 0 ? links.get(side / 2).from() : links.get(side / 2).to()));
    return loop;
  }

  private void divide(Chain chain, double sizeM, int perPanel) {
    List<Double> marksM = marksM(chain, SNAP * spacingM);
    boolean web = holdModel && isInnerWeb(chain);
    // CSR-BC Ch 7 Sec 2: three elements over the web of a primary member.
    int least =
        web && sizeM <= SectionGrid.RULE_SIZE * spacingM
            ? (int) Math.ceil(3.0 / (marksM.size() - 1))
            : 1;
    List<Double> placesM = new ArrayList<>(List.of(0.0));
    for (int mark = 1; mark < marksM.size(); mark++) {
      double breadthM = marksM.get(mark) - marksM.get(mark - 1);
      double forArc =
          Math.ceil(
              breadthM * Math.abs(chain.like().path().curvaturePerM()) / WIDEST_ARC_RAD - 0.01);
      // A panel somewhat narrower than the usual one needs as many elements to buckle.
      double forWave = Math.min(perPanel, Math.round(1.5 * breadthM / sizeM));
      int parts =
          (int)
              Math.max(
                  Math.max(least, SectionGrid.divisions(breadthM, sizeM)),
                  Math.max(forArc, forWave));
      for (int left = parts - 1; left >= 0; left--) {
        placesM.add(marksM.get(mark) - breadthM * left / parts);
      }
    }
    List<Integer> along = new ArrayList<>(List.of(pointOf(chain.from())));
    List<Skin> skins = new ArrayList<>();
    for (int i = 1; i < placesM.size(); i++) {
      along.add(i + 1 == placesM.size() ? pointOf(chain.to()) : add(chain.pointAt(placesM.get(i))));
      double widthM = points.get(along.get(i)).distanceM(points.get(along.get(i - 1)));
      skins.add(chain.skin(placesM.get(i - 1), placesM.get(i), widthM));
    }
    runs.add(
        new Run(
            along,
            skins,
            chain.like().spanM(),
            chain.like().frameSpacingM(),
            web && isPassable(chain)));
    for (Foot foot : chain.feet(bySegment)) {
      double markM =
          marksM.stream()
              .min(Comparator.comparingDouble(at -> Math.abs(at - foot.placeM())))
              .orElseThrow();
      Longitudinal bar = foot.longitudinal();
      longitudinals.add(
          new SectionGrid.Longitudinal(
              bar.rowName(),
              along.get(placesM.indexOf(markM)),
              bar.direction(),
              Profiles.shaped(bar.profile(), bar.net()),
              bar.net().yieldMPa(),
              bar.corrosion().additionMm(),
              bar.segment().netThicknessMm(),
              bar.sniped()));
    }
  }

  /** Level or upright plating between two cells, neither of them for cargo. */
  private boolean isInnerWeb(Chain chain) {
    Point along = chain.like().path().tangentAt(0);
    return Math.min(Math.abs(along.yM()), Math.abs(along.zM())) < 0.05
        && Stream.of(true, false)
            .map(left -> topology.cells().beside(chain.like().id(), left))
            .allMatch(
                cell ->
                    cell.map(topology.cells()::kindOf).filter(kind -> !isCargo(kind)).isPresent());
  }

  private boolean isPassable(Chain chain) {
    Cells cells = topology.cells();
    var tank = cells.beside(chain.like().id(), true).flatMap(cells::tankOf);
    return tank.isPresent()
        && tank.equals(cells.beside(chain.like().id(), false).flatMap(cells::tankOf))
        && chain.pieces().stream().allMatch(piece -> piece.segment().gaps().isEmpty());
  }

  private static boolean isCargo(CompartmentKind kind) {
    return kind == CompartmentKind.HOLD || kind == CompartmentKind.CARGO_OIL;
  }

  /** A rim of excluded plating leaves the hatch with nothing to end on. */
  private void divide(PlatePath hatch, double sizeM) {
    Integer first = pointOfNode.get(nodeAt(hatch.start()));
    Integer last = pointOfNode.get(nodeAt(hatch.end()));
    if (first == null || last == null) {
      return;
    }
    List<Integer> along = new ArrayList<>(List.of(first));
    // A point in the middle lets the cross deck's girders lie symmetrically.
    int parts =
        holdModel
            ? 2 * SectionGrid.divisions(hatch.lengthM() / 2, sizeM)
            : SectionGrid.divisions(hatch.lengthM(), sizeM);
    for (int part = 1; part < parts; part++) {
      along.add(add(hatch.pointAt(hatch.lengthM() * part / parts)));
    }
    along.add(last);
    runs.add(new Run(along, List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, false));
  }

  private int nodeAt(Point point) {
    return topology.nodes().stream()
        .min(Comparator.comparingDouble(node -> node.point().distanceM(point)))
        .map(Node::id)
        .orElseThrow();
  }

  private int pointOf(int node) {
    return pointOfNode.computeIfAbsent(node, any -> add(topology.nodes().get(node).point()));
  }

  private int add(Point point) {
    points.add(point);
    return points.size() - 1;
  }
}
