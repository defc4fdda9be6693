package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.model.geometry.Point;

/** Polylines in space, packed, since a ship has millions of vertices. */
final class Outline {
  /** Where the segment before a vertex crosses a plane. */
  record Crossing(int chain, int vertex, Point at, Vector3D direction) {}

  private final double[][] chains;
  private final Box box;

  /** There is one point at least. */
  Outline(List<List<Vector3D>> polylines) {
    chains = new double[polylines.size()][];
    for (int c = 0; c < chains.length; c++) {
      List<Vector3D> points = polylines.get(c);
      chains[c] = new double[3 * points.size()];
      for (int i = 0; i < points.size(); i++) {
        System.arraycopy(points.get(i).toArray(), 0, chains[c], 3 * i, 3);
      }
    }
    box = Box.of(polylines.stream().flatMap(List::stream).toList());
  }

  /** Closes a polyline exactly, so that a plane crosses it an even number of times. */
  static List<Vector3D> loop(List<Vector3D> chain) {
    return Stream.concat(chain.stream(), Stream.of(chain.get(0))).toList();
  }

  static Point across(Vector3D point) {
    return new Point(point.getY(), point.getZ());
  }

  Box box() {
    return box;
  }

  int size() {
    return Stream.of(chains).mapToInt(chain -> chain.length / 3).sum();
  }

  List<Vector3D> chain(int index) {
    return IntStream.range(0, chains[index].length / 3).mapToObj(i -> vertex(index, i)).toList();
  }

  /** A vertex on the plane counts as forward of it. */
  List<Crossing> crossings(double xM) {
    List<Crossing> found = new ArrayList<>(2);
    for (int c = 0; c < chains.length; c++) {
      for (int i = 1; i < chains[c].length / 3; i++) {
        if (chains[c][3 * i - 3] < xM != chains[c][3 * i] < xM) {
          Vector3D from = vertex(c, i - 1);
          Vector3D along = vertex(c, i).subtract(from);
          found.add(
              new Crossing(
                  c, i, across(from.add((xM - from.getX()) / along.getX(), along)), along));
        }
      }
    }
    return found;
  }

  /** Whether any segment passes the test. */
  boolean anySegment(BiPredicate<Vector3D, Vector3D> test) {
    for (int c = 0; c < chains.length; c++) {
      for (int i = 1; i < chains[c].length / 3; i++) {
        if (test.test(vertex(c, i - 1), vertex(c, i))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether, seen along the ship, it passes near a point. */
  boolean passes(Point point, double slackM) {
    Vector3D flat = new Vector3D(0, point.yM(), point.zM());
    return box.covers(point, slackM)
        && anySegment(
            (from, to) ->
                Chains.distanceM(
                        flat,
                        new Vector3D(0, from.getY(), from.getZ()),
                        new Vector3D(0, to.getY(), to.getZ()))
                    <= slackM);
  }

  /** Whether, seen along the ship, it closes around a point. */
  boolean encloses(Point point) {
    boolean inside = false;
    for (double[] chain : chains) {
      for (int i = 3; i < chain.length; i += 3) {
        double share = (point.zM() - chain[i - 1]) / (chain[i + 2] - chain[i - 1]);
        if (chain[i - 1] < point.zM() != chain[i + 2] < point.zM()
            && point.yM() < chain[i - 2] + share * (chain[i + 1] - chain[i - 2])) {
          inside = !inside;
        }
      }
    }
    return inside;
  }

  private Vector3D vertex(int chain, int index) {
    double[] at = chains[chain];
    return new Vector3D(at[3 * index], at[3 * index + 1], at[3 * index + 2]);
  }
}
