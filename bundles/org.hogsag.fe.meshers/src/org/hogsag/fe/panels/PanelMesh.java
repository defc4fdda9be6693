package org.hogsag.fe.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.collapse.CollapseMesher;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.panels.Panel.Support;
import org.hogsag.smith.Stiffener;

/**
 * A panel as one layer of 20-node bricks, in mm. CalculiX makes the same of quadratic shells, but
 * ties them at junctions by equations that double its time.
 *
 * <p>x runs from mid-bay, with a frame at 0. The stiffener or the junction is at y = 0, and the
 * stiffener stands towards +z. The long edges lie midway to the next, on planes of symmetry.
 */
final class PanelMesh {
  /** A longer plate is no weaker. */
  private static final int MOST_PLATE_WAVES = 5;

  private static final double LONGEST_OUTSTAND = 8;

  /** In elements per spacing: a wide plate bends gently across. */
  private static final int MOST_ACROSS = 8;

  /** A place in the perfect panel. */
  record Node(int station, double yMm, double zMm) {}

  /** Its section, and the ids of its nodes. */
  record Brick(Rectangle section, List<Integer> nodes) {}

  /** One element's section. */
  record Rectangle(double fromYMm, double toYMm, double fromZMm, double toZMm, boolean plating) {
    double areaMm2() {
      return (toYMm - fromYMm) * (toZMm - fromZMm);
    }
  }

  final Panel panel;
  final double breadthMm;
  final double faceZMm;

  /** Whether it spans two whole bays, as an even number of half waves has no symmetry. */
  final boolean periodic;

  final Map<Node, Integer> ids = new LinkedHashMap<>();
  final List<Brick> bricks = new ArrayList<>();

  private final Imperfections scales;
  private final List<Rectangle> section = new ArrayList<>();
  private final double bayMm;
  private final int halfWaves;
  private final int slicesPerBay;

  PanelMesh(Panel panel, PanelSettings settings) {
    this.panel = panel;
    scales = settings.imperfections();
    int density = settings.elementsPerSpacing();
    breadthMm = 1e3 * panel.plating().breadthM();
    faceZMm = panel.plating().thicknessMm() / 2;
    double spanMm = 1e3 * panel.spanM();
    int lowest = Imperfections.halfWaves(spanMm / breadthMm);
    if (panel.support() == Support.ONE_JUNCTION) {
      halfWaves = 1;
      bayMm = Math.min(spanMm, LONGEST_OUTSTAND * breadthMm);
    } else if (panel.support() == Support.JUNCTIONS) {
      // Only the length of its waves matters to a plate, so it may have an odd number.
      halfWaves = Math.min(MOST_PLATE_WAVES, lowest | 1);
      bayMm = spanMm / lowest * halfWaves;
    } else {
      halfWaves = lowest;
      bayMm = spanMm;
    }
    periodic = halfWaves % 2 == 0;
    int least = panel.support() == Support.JUNCTIONS ? 1 : 3;
    slicesPerBay = 2 * ((Math.max(least, halfWaves) * density + 1) / 2) + (isSniped() ? 2 : 0);
    double sizeMm = Math.min(breadthMm, bayMm) / density;
    plating(sizeMm, density);
    panel.stiffener().ifPresent(bar -> stiffener(bar, sizeMm, density));
    section.forEach(this::sweep);
  }

  int lastStation() {
    return 2 * slicesPerBay * (periodic ? 2 : 1);
  }

  double lengthMm() {
    return bayMm * (periodic ? 2 : 1);
  }

  boolean isFrame(int station) {
    return station % (2 * slicesPerBay) == slicesPerBay;
  }

  /** The side of the web, or the line of a junction. */
  double supportYMm() {
    return panel.stiffener().map(bar -> -bar.webThicknessMm() / 2).orElse(0.0);
  }

  double loadedAreaMm2() {
    return section.stream()
        .filter(part -> part.plating() || panel.support() == Support.STIFFENER)
        .mapToDouble(Rectangle::areaMm2)
        .sum();
  }

  /** Of the stiffener, or of the plating's shorter side. */
  double bendingLengthMm() {
    return panel.stiffener().isPresent() ? bayMm : Math.min(bayMm, breadthMm);
  }

  /** The section's radius of gyration, in bending out of the plating's plane. */
  double gyrationMm() {
    double areaMm2 = 0;
    double firstMm3 = 0;
    double secondMm4 = 0;
    for (Rectangle part : section) {
      double from = part.fromZMm();
      double to = part.toZMm();
      areaMm2 += part.areaMm2();
      firstMm3 += part.areaMm2() * (from + to) / 2;
      secondMm4 += part.areaMm2() * (from * from + from * to + to * to) / 3;
    }
    return Math.sqrt((secondMm4 - firstMm3 * firstMm3 / areaMm2) / areaMm2);
  }

  /** With the initial deformations. */
  Vector3D positionMm(Node node) {
    double xMm = xMm(node.station());
    double alongBay = Math.sin(Math.PI * xMm / bayMm);
    double bowMm = panel.stiffener().isPresent() ? scales.bow(bayMm) * alongBay : 0;
    if (node.zMm() > faceZMm) {
      double share = (node.zMm() - faceZMm) / panel.stiffener().orElseThrow().heightMm();
      return new Vector3D(
          xMm, node.yMm() + share * scales.lean(bayMm) * alongBay, node.zMm() + bowMm);
    }
    double across =
        panel.support() == Support.ONE_JUNCTION
            ? node.yMm() / breadthMm
            : Math.sin(Math.PI * node.yMm() / breadthMm);
    double waveMm =
        scales.wave(Math.min(breadthMm, 1e3 * panel.spanM()))
            * across
            * Math.sin(halfWaves * Math.PI * xMm / bayMm);
    return new Vector3D(xMm, node.yMm(), node.zMm() + bowMm + waveMm);
  }

  private boolean isSniped() {
    return panel.support() == Support.SNIPED_STIFFENER;
  }

  /** The slices are even, but for the gap at each end of a sniped stiffener. */
  private double xMm(int station) {
    if (!isSniped()) {
      return bayMm * (station / (2.0 * slicesPerBay) - 0.5);
    }
    if (station % 2 == 1) {
      return (xMm(station - 1) + xMm(station + 1)) / 2;
    }
    int fromFrame = station / 2 - slicesPerBay / 2;
    int slice = Math.floorMod(fromFrame, slicesPerBay);
    double gapMm = 1e3 * CollapseMesher.snipeGapM(panel.spanM());
    return bayMm * Math.floorDiv(fromFrame, slicesPerBay)
        + (slice == 0 ? 0 : gapMm + (bayMm - 2 * gapMm) * (slice - 1) / (slicesPerBay - 2));
  }

  private void plating(double sizeMm, int density) {
    boolean outstand = panel.support() == Support.ONE_JUNCTION;
    double fromMm = panel.stiffener().map(bar -> bar.webThicknessMm() / 2).orElse(0.0);
    double toMm = outstand ? breadthMm : breadthMm / 2;
    int parts = Math.min(MOST_ACROSS * density / 2, SectionGrid.divisions(toMm, sizeMm));
    List<Double> linesMm = new ArrayList<>(List.of(toMm));
    for (int part = 0; part < parts; part++) {
      linesMm.add(fromMm + (toMm - fromMm) * part / parts);
    }
    if (!outstand) {
      linesMm.addAll(linesMm.stream().filter(yMm -> yMm > 0).map(yMm -> -yMm).toList());
    }
    Collections.sort(linesMm);
    for (int i = 1; i < linesMm.size(); i++) {
      section.add(new Rectangle(linesMm.get(i - 1), linesMm.get(i), -faceZMm, faceZMm, true));
    }
  }

  private void stiffener(Stiffener bar, double sizeMm, int density) {
    double sideMm = bar.webThicknessMm() / 2;
    int parts =
        Math.min(2 * density, Math.max(2, SectionGrid.divisions(bar.webHeightMm(), sizeMm)));
    double topMm = faceZMm;
    for (int part = 1; part <= parts; part++) {
      double nextMm = faceZMm + bar.webHeightMm() * part / parts;
      section.add(new Rectangle(-sideMm, sideMm, topMm, nextMm, false));
      topMm = nextMm;
    }
    if (bar.shape() == Stiffener.Shape.FLAT) {
      return;
    }
    double outerMm = topMm + bar.flangeThicknessMm();
    section.add(new Rectangle(-sideMm, sideMm, topMm, outerMm, false));
    boolean tee = bar.shape() == Stiffener.Shape.TEE;
    double outstandMm = (bar.flangeBreadthMm() - bar.webThicknessMm()) / (tee ? 2 : 1);
    if (outstandMm > sideMm / 10) {
      section.add(new Rectangle(sideMm, sideMm + outstandMm, topMm, outerMm, false));
      if (tee) {
        section.add(new Rectangle(-sideMm - outstandMm, -sideMm, topMm, outerMm, false));
      }
    }
  }

  private void sweep(Rectangle part) {
    boolean sniped = !part.plating() && isSniped();
    double fromY = part.fromYMm();
    double toY = part.toYMm();
    double midY = (fromY + toY) / 2;
    for (int aft = 0; aft < lastStation(); aft += 2) {
      if (sniped && (isFrame(aft) || isFrame(aft + 2))) {
        continue;
      }
      int[] stations = {aft, aft + 2, aft + 2, aft, aft + 1, aft + 2, aft + 1, aft};
      double[] ys = {fromY, fromY, toY, toY, fromY, midY, toY, midY};
      double[] zs = {part.fromZMm(), part.toZMm(), (part.fromZMm() + part.toZMm()) / 2};
      List<Integer> nodes = new ArrayList<>();
      // The corners of both faces, the sides of both faces, and the edges between the faces.
      for (int ring = 0; ring < 5; ring++) {
        int first = ring == 2 || ring == 3 ? 4 : 0;
        for (int i = first; i < first + 4; i++) {
          Node node = new Node(stations[i], ys[i] + 0.0, zs[ring == 4 ? 2 : ring % 2] + 0.0);
          nodes.add(ids.computeIfAbsent(node, any -> ids.size() + 1));
        }
      }
      bricks.add(new Brick(part, nodes));
    }
  }
}
