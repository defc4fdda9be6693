package org.hogsag.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;

/**
 * Writes a prismatic hull as another pre-processor might, with no code of the product: millimetres,
 * shuffled ids, normals either way, triangles among the quadrilaterals, and stiffeners as shell
 * webs and flanges. Positions are given in metres and scantlings in millimetres.
 */
public final class ForeignDeck {
  private record Part(String name, double thicknessMm, double yieldMpa) {}

  private record Shell(Part part, List<Integer> nodes) {}

  private final Random random;
  private final double[] stationsM;
  private final Map<List<Long>, Integer> nodes = new LinkedHashMap<>();
  private final List<Shell> shells = new ArrayList<>();

  /** A hull from {@code aftM} to {@code foreM} in equal slices. */
  public ForeignDeck(long seed, double aftM, double foreM, int slices) {
    random = new Random(seed);
    stationsM =
        IntStream.rangeClosed(0, slices)
            .mapToDouble(i -> aftM + (foreM - aftM) * i / slices)
            .toArray();
  }

  /** Plating along the whole length, with a node line at each point. */
  public ForeignDeck plate(String name, double thicknessMm, double yieldMpa, List<Point> points) {
    return plate(name, thicknessMm, yieldMpa, points, 0, stationsM.length - 1);
  }

  /** Plating between two stations. */
  public ForeignDeck plate(
      String name, double thicknessMm, double yieldMpa, List<Point> points, int from, int to) {
    Part part = new Part(name, thicknessMm, yieldMpa);
    for (int slice = from; slice < to; slice++) {
      for (int i = 0; i + 1 < points.size(); i++) {
        quad(
            part,
            node(slice, points.get(i)),
            node(slice + 1, points.get(i)),
            node(slice + 1, points.get(i + 1)),
            node(slice, points.get(i + 1)));
      }
    }
    return this;
  }

  /** A stiffener at its mid-lines, on a plate of this thickness, with a unit direction. */
  public ForeignDeck stiffener(
      String name, Profile profile, double yieldMpa, Point foot, Point direction, double plateMm) {
    Point top =
        foot.plus(
            direction.times(
                (plateMm / 2 + profile.heightMm() + profile.flangeThicknessMm() / 2) / 1e3));
    plate(name + " web", profile.webThicknessMm(), yieldMpa, List.of(foot, top));
    Point across = direction.left().times(1e-3);
    if (profile.shape() == Profile.Shape.TEE) {
      Point half = across.times(profile.flangeBreadthMm() / 2);
      plate(
          name + " flange",
          profile.flangeThicknessMm(),
          yieldMpa,
          List.of(top.minus(half), top, top.plus(half)));
    } else if (profile.shape() == Profile.Shape.ANGLE) {
      plate(
          name + " flange",
          profile.flangeThicknessMm(),
          yieldMpa,
          List.of(
              top,
              top.plus(across.times(profile.flangeBreadthMm() - profile.webThicknessMm() / 2))));
    }
    return this;
  }

  /** A transverse plate at a station, between two lines with as many points each. */
  public ForeignDeck web(
      String name,
      double thicknessMm,
      double yieldMpa,
      int station,
      List<Point> lower,
      List<Point> upper) {
    Part part = new Part(name, thicknessMm, yieldMpa);
    for (int i = 0; i + 1 < lower.size(); i++) {
      quad(
          part,
          node(station, lower.get(i)),
          node(station, lower.get(i + 1)),
          node(station, upper.get(i + 1)),
          node(station, upper.get(i)));
    }
    return this;
  }

  /** A straight line in equal parts. */
  public static List<Point> line(double y1M, double z1M, double y2M, double z2M, int parts) {
    return IntStream.rangeClosed(0, parts)
        .mapToObj(i -> new Point(y1M + (y2M - y1M) * i / parts, z1M + (z2M - z1M) * i / parts))
        .toList();
  }

  /** Free-field bulk data with shorthand reals and its cards in no order. */
  public Path writeNastran(Path file) throws IOException {
    List<Integer> nodeIds = shuffledIds(nodes.size());
    List<Integer> elementIds = shuffledIds(shells.size());
    List<Part> parts = shells.stream().map(Shell::part).distinct().toList();
    List<String> cards = new ArrayList<>();
    nodes.forEach((at, index) -> cards.add("GRID," + nodeIds.get(index) + ",," + millimetres(at)));
    for (int i = 0; i < shells.size(); i++) {
      Shell shell = shells.get(i);
      cards.add(
          (shell.nodes().size() == 3 ? "CTRIA3," : "CQUAD4,")
              + elementIds.get(i)
              + ","
              + (parts.indexOf(shell.part()) + 11)
              + ","
              + corners(shell, nodeIds));
    }
    for (int i = 0; i < parts.size(); i++) {
      int id = i + 11;
      cards.add(
          "$ Femap Property "
              + id
              + " : "
              + parts.get(i).name()
              + "\nPSHELL,"
              + id
              + ","
              + id
              + ","
              + parts.get(i).thicknessMm()
              + ","
              + id
              + ",,"
              + id);
      cards.add(
          "MAT1,"
              + id
              + ",2.06+5,,.3,7.85-9,,,,+M"
              + id
              + "\n+M"
              + id
              + ","
              + parts.get(i).yieldMpa());
    }
    Collections.shuffle(cards, random);
    return Files.writeString(
        file, "SOL 101\nCEND\nBEGIN BULK\n" + String.join("\n", cards) + "\nENDDATA\n");
  }

  /** A flat deck that both Abaqus and CalculiX read, with yield stresses as plasticity. */
  public Path writeInp(Path file) throws IOException {
    List<Integer> nodeIds = shuffledIds(nodes.size());
    List<Integer> elementIds = shuffledIds(shells.size());
    List<Part> parts = shells.stream().map(Shell::part).distinct().toList();
    StringBuilder text = new StringBuilder("*Heading\nA yard's model\n*Node\n");
    nodes.forEach((at, index) -> text.append(nodeIds.get(index) + ", " + millimetres(at) + "\n"));
    for (int p = 0; p < parts.size(); p++) {
      Part part = parts.get(p);
      String set = part.name().replace(' ', '_') + "-" + p;
      for (int corners = 3; corners <= 4; corners++) {
        text.append("*Element, type=S" + corners + ", elset=" + set + "\n");
        for (int i = 0; i < shells.size(); i++) {
          if (shells.get(i).part().equals(part) && shells.get(i).nodes().size() == corners) {
            text.append(elementIds.get(i) + ", " + corners(shells.get(i), nodeIds) + "\n");
          }
        }
      }
      text.append(
          "*Material, name=Steel-"
              + p
              + "\n*Elastic\n206000., 0.3\n*Density\n7.85e-09,\n*Plastic\n"
              + part.yieldMpa()
              + ", 0.\n");
      text.append(
          "*Shell Section, elset="
              + set
              + ", material=Steel-"
              + p
              + "\n"
              + part.thicknessMm()
              + "\n");
    }
    return Files.writeString(file, text);
  }

  private void quad(Part part, int a, int b, int c, int d) {
    boolean split = random.nextInt(4) == 0;
    for (List<Integer> corners :
        split ? List.of(List.of(a, b, c), List.of(a, c, d)) : List.of(List.of(a, b, c, d))) {
      List<Integer> mixed = new ArrayList<>(corners);
      Collections.rotate(mixed, random.nextInt(4));
      if (random.nextBoolean()) {
        Collections.reverse(mixed);
      }
      shells.add(new Shell(part, mixed));
    }
  }

  /** Nodes are kept in hundredths of a millimetre. */
  private int node(int station, Point at) {
    return nodes.computeIfAbsent(
        List.of(
            Math.round(stationsM[station] * 1e5),
            Math.round(at.yM() * 1e5),
            Math.round(at.zM() * 1e5)),
        key -> nodes.size());
  }

  private List<Integer> shuffledIds(int count) {
    List<Integer> ids =
        new ArrayList<>(IntStream.range(0, count).map(i -> 7 + 3 * i).boxed().toList());
    Collections.shuffle(ids, random);
    return ids;
  }

  private static String millimetres(List<Long> at) {
    return String.format(
        Locale.ROOT, "%.2f,%.2f,%.2f", at.get(0) / 100.0, at.get(1) / 100.0, at.get(2) / 100.0);
  }

  private static String corners(Shell shell, List<Integer> nodeIds) {
    return shell.nodes().stream()
        .map(node -> nodeIds.get(node).toString())
        .collect(Collectors.joining(","));
  }
}
