package org.hogsag.pictures;

import java.util.Arrays;

/** Small shapes of a fixed size, so that colour is never the only cue. */
public enum Symbol {
  DOT,
  RING,
  HANDLE,
  JOINT,
  TARGET,
  CROSS,
  WARNING;

  private static final int CIRCLE_SIDES = 16;

  public void paint(Pen pen, double x, double y, Ink ink) {
    switch (this) {
      case DOT -> pen.fill(ink, 1, circle(x, y, 3.5));
      case RING -> {
        pen.fill(ink, 1, circle(x, y, 6));
        pen.fill(Ink.PAPER, 1, circle(x, y, 3.5));
      }
      case HANDLE -> {
        pen.box(ink, 1, x - 4.5, y - 4.5, 9, 9);
        pen.box(Ink.PAPER, 1, x - 3, y - 3, 6, 6);
      }
      case JOINT -> pen.box(ink, 1, x - 2, y - 2, 4, 4);
      case TARGET -> {
        double[] ring = Arrays.copyOf(circle(x, y, 11), 2 * CIRCLE_SIDES + 2);
        System.arraycopy(ring, 0, ring, 2 * CIRCLE_SIDES, 2);
        pen.stroke(ink, 3, false, ring);
      }
      case CROSS -> {
        pen.line(ink, x - 3, y - 3, x + 3, y + 3);
        pen.line(ink, x - 3, y + 3, x + 3, y - 3);
      }
      case WARNING -> {
        pen.fill(ink, 1, x, y - 10, x + 10, y + 8, x - 10, y + 8);
        pen.text("!", x, y + 1, Pen.Align.CENTRE, Pen.Face.BOLD, Ink.PAPER);
      }
    }
  }

  private static double[] circle(double x, double y, double radius) {
    double[] points = new double[2 * CIRCLE_SIDES];
    for (int i = 0; i < CIRCLE_SIDES; i++) {
      points[2 * i] = x + radius * Math.cos(2 * Math.PI * i / CIRCLE_SIDES);
      points[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / CIRCLE_SIDES);
    }
    return points;
  }
}
