package org.hogsag.analysis.panel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.smith.Stiffener;

/** A simply supported panel of quadratic shells, as a CalculiX buckling deck in mm and N. */
final class ShellPanel {
  /** The stress that a load of 1 stands for; the solver wants it below, but near, the result. */
  static final double LOAD_MPA = 10;

  private static final int ALONG = 12;
  private static final int ACROSS = 12;

  private record Node(double x, double y, double z) {}

  /** A row of elements along x between two points of the cross-section. */
  private record Strip(double y1, double z1, double y2, double z2, double thicknessMm) {}

  private final double lengthMm;
  private final double breadthMm;
  private final double plateMm;
  private final List<Strip> strips = new ArrayList<>();
  private final Map<Node, Integer> nodes = new LinkedHashMap<>();

  ShellPanel(double lengthMm, double breadthMm, double plateMm, int spacings, Stiffener bar) {
    this.lengthMm = lengthMm;
    this.breadthMm = breadthMm;
    this.plateMm = plateMm;
    for (int i = 0; i < ACROSS; i++) {
      strips.add(new Strip(breadthMm * i / ACROSS, 0, breadthMm * (i + 1) / ACROSS, 0, plateMm));
    }
    for (int i = 1; i < spacings; i++) {
      double y = breadthMm * i / spacings;
      double top = (plateMm + bar.flangeThicknessMm()) / 2 + bar.webHeightMm();
      strips.add(new Strip(y, 0, y, top, bar.webThicknessMm()));
      if (bar.flangeAreaMm2() > 0) {
        double half = bar.flangeBreadthMm() / 2;
        strips.add(new Strip(y - half, top, y, top, bar.flangeThicknessMm()));
        strips.add(new Strip(y, top, y + half, top, bar.flangeThicknessMm()));
      }
    }
  }

  /** Under these compressions of the plating. The stiffeners take the strain of the plating. */
  String deck(double x, double y) {
    StringBuilder body = new StringBuilder("*MATERIAL, NAME=STEEL\n*ELASTIC\n206000, 0.3\n");
    Map<String, Double> forces = new LinkedHashMap<>();
    int element = 0;
    for (int s = 0; s < strips.size(); s++) {
      Strip strip = strips.get(s);
      body.append("*ELEMENT, TYPE=S8R, ELSET=S" + s + "\n");
      for (int i = 0; i < 2 * ALONG; i += 2) {
        body.append(++element);
        for (int[] at :
            new int[][] {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}}) {
          body.append(", " + node(strip, i + at[0], at[1]));
        }
        body.append('\n');
      }
      body.append(
          "*SHELL SECTION, ELSET=S" + s + ", MATERIAL=STEEL\n" + strip.thicknessMm() + "\n");
      double forceN =
          LOAD_MPA
              * (s < ACROSS ? x : x - 0.3 * y)
              * strip.thicknessMm()
              * Math.hypot(strip.y2() - strip.y1(), strip.z2() - strip.z1());
      for (int j = 0; j < 3; j++) {
        forces.merge(node(strip, 0, j) + ", 1", share(j) * forceN, Double::sum);
        forces.merge(node(strip, 2 * ALONG, j) + ", 1", -share(j) * forceN, Double::sum);
      }
    }
    double sideN = LOAD_MPA * y * plateMm * lengthMm / ALONG;
    for (int i = 0; i < 2 * ALONG; i += 2) {
      for (int j = 0; j < 3; j++) {
        forces.merge(node(strips.get(0), i + j, 0) + ", 2", share(j) * sideN, Double::sum);
        forces.merge(
            node(strips.get(ACROSS - 1), i + j, 2) + ", 2", -share(j) * sideN, Double::sum);
      }
    }
    StringBuilder deck = new StringBuilder("*NODE\n");
    nodes.forEach(
        (at, id) ->
            deck.append(
                String.format(Locale.ROOT, "%d, %.4f, %.4f, %.4f\n", id, at.x(), at.y(), at.z())));
    deck.append(body).append(supports()).append("*STEP\n*BUCKLE\n2, 1e-4\n*CLOAD\n");
    forces.forEach(
        (at, forceN) -> deck.append(String.format(Locale.ROOT, "%s, %.4f\n", at, forceN)));
    return deck + "*END STEP\n";
  }

  private String supports() {
    StringBuilder text = new StringBuilder("*BOUNDARY\n");
    nodes.forEach(
        (at, id) -> {
          if (at.z() == 0
              && (at.x() == 0 || at.x() == lengthMm || at.y() == 0 || at.y() == breadthMm)) {
            text.append(id + ", 3, 3\n");
          }
        });
    return text.append(node(strips.get(0), 0, 0) + ", 1, 2\n")
        .append(node(strips.get(0), 2 * ALONG, 0) + ", 2, 2\n")
        .toString();
  }

  /** Of a quadratic edge's load. */
  private static double share(int node) {
    return node == 1 ? 4.0 / 6 : 1.0 / 6;
  }

  private int node(Strip strip, int along, int across) {
    Node at =
        new Node(
            lengthMm * along / (2 * ALONG),
            (strip.y1() * (2 - across) + strip.y2() * across) / 2,
            (strip.z1() * (2 - across) + strip.z2() * across) / 2);
    return nodes.computeIfAbsent(at, key -> nodes.size() + 1);
  }
}
