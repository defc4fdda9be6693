package org.hogsag.pictures;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.model.geometry.Point;

/** Maps metres (y right, z up) to pixels. The origin is where y = z = 0 lies on the canvas. */
public record Camera(double pxPerM, double originX, double originY) {
  private static final double MIN_PX_PER_M = 0.5;
  private static final double MAX_PX_PER_M = 8000;

  /** Centres the points in a box on the canvas, as large as they fit. */
  public static Camera fitting(
      Collection<Point> points, double x, double y, double width, double height) {
    DoubleSummaryStatistics across = points.stream().mapToDouble(Point::yM).summaryStatistics();
    DoubleSummaryStatistics up = points.stream().mapToDouble(Point::zM).summaryStatistics();
    double scale =
        limited(
            Math.min(
                width / Math.max(across.getMax() - across.getMin(), 0.1),
                height / Math.max(up.getMax() - up.getMin(), 0.1)));
    return new Camera(
        scale,
        x + width / 2 - scale * (across.getMin() + across.getMax()) / 2,
        y + height / 2 + scale * (up.getMin() + up.getMax()) / 2);
  }

  public double x(Point point) {
    return originX + pxPerM * point.yM();
  }

  public double y(Point point) {
    return originY - pxPerM * point.zM();
  }

  public double[] pixels(List<Point> points) {
    double[] pixels = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      pixels[2 * i] = x(points.get(i));
      pixels[2 * i + 1] = y(points.get(i));
    }
    return pixels;
  }

  public Point at(double x, double y) {
    return new Point((x - originX) / pxPerM, (originY - y) / pxPerM);
  }

  /** Zooms while the point under the given pixel stays there. */
  public Camera zoomed(double factor, double x, double y) {
    double scale = limited(pxPerM * factor);
    double ratio = scale / pxPerM;
    return new Camera(scale, x + (originX - x) * ratio, y + (originY - y) * ratio);
  }

  public Camera panned(double dx, double dy) {
    return new Camera(pxPerM, originX + dx, originY + dy);
  }

  private static double limited(double pxPerM) {
    return Math.max(MIN_PX_PER_M, Math.min(MAX_PX_PER_M, pxPerM));
  }
}
