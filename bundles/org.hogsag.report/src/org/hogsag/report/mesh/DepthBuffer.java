package org.hogsag.report.mesh;

import java.util.Arrays;

/** Keeps the nearest face at each pixel. Corners are in pixels, and z grows towards the eye. */
final class DepthBuffer {
  private static final double EDGE_ON = 1e-9;

  /** A line that lies in a face is drawn over it. */
  private static final double LINE_LIFT_PX = 0.5;

  private final int width;
  private final int height;
  private final int[] faces;
  private final float[] depths;

  DepthBuffer(int width, int height) {
    this.width = width;
    this.height = height;
    faces = new int[width * height];
    depths = new float[width * height];
    Arrays.fill(faces, -1);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
  }

  /** Row by row; -1 where there is none. */
  int[] faces() {
    return faces;
  }

  void triangle(int face, double[] xs, double[] ys, double[] zs, int a, int b, int c) {
    double bx = xs[b] - xs[a];
    double by = ys[b] - ys[a];
    double cx = xs[c] - xs[a];
    double cy = ys[c] - ys[a];
    double area = bx * cy - cx * by;
    if (Math.abs(area) < EDGE_ON) {
      return;
    }
    int left = (int) Math.max(0, Math.ceil(xs[a] + Math.min(0, Math.min(bx, cx)) - 0.5));
    int right = (int) Math.min(width - 1, Math.floor(xs[a] + Math.max(0, Math.max(bx, cx)) - 0.5));
    int top = (int) Math.max(0, Math.ceil(ys[a] + Math.min(0, Math.min(by, cy)) - 0.5));
    int bottom =
        (int) Math.min(height - 1, Math.floor(ys[a] + Math.max(0, Math.max(by, cy)) - 0.5));
    double scale = 1 / area;
    for (int y = top; y <= bottom; y++) {
      double dy = y + 0.5 - ys[a];
      for (int x = left; x <= right; x++) {
        double dx = x + 0.5 - xs[a];
        double toB = (dx * cy - cx * dy) * scale;
        double toC = (bx * dy - dx * by) * scale;
        if (toB >= -EDGE_ON && toC >= -EDGE_ON && toB + toC <= 1 + EDGE_ON) {
          put(face, y * width + x, zs[a] + toB * (zs[b] - zs[a]) + toC * (zs[c] - zs[a]));
        }
      }
    }
  }

  void line(int face, double[] xs, double[] ys, double[] zs, int a, int b) {
    if (Math.max(xs[a], xs[b]) < 0
        || Math.min(xs[a], xs[b]) > width
        || Math.max(ys[a], ys[b]) < 0
        || Math.min(ys[a], ys[b]) > height) {
      return;
    }
    int steps = 1 + (int) Math.max(Math.abs(xs[b] - xs[a]), Math.abs(ys[b] - ys[a]));
    for (int step = 0; step <= steps; step++) {
      double share = (double) step / steps;
      double x = xs[a] + share * (xs[b] - xs[a]);
      double y = ys[a] + share * (ys[b] - ys[a]);
      if (x >= 0 && x < width && y >= 0 && y < height) {
        put(face, (int) y * width + (int) x, zs[a] + share * (zs[b] - zs[a]) + LINE_LIFT_PX);
      }
    }
  }

  private void put(int face, int at, double depth) {
    if (depth > depths[at]) {
      depths[at] = (float) depth;
      faces[at] = face;
    }
  }
}
