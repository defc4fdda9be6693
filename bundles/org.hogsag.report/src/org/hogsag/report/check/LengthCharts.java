package org.hogsag.report.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Course;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Page;
import org.hogsag.rules.Sense;

/** Demand and capacity along the ship (KC 977). Lines are dashed where a section was only tried. */
final class LengthCharts {
  private static final List<Kind> KINDS =
      List.of(Kind.ULTIMATE, Kind.RESIDUAL, Kind.BENDING, Kind.SHEAR);

  /** Keeps a section with nothing left from flattening the other lines. */
  private static final double GREATEST_SHOWN = 2;

  private LengthCharts() {}

  static void addTo(Page page, ShipCheck ship, double lengthM) {
    page.paragraph(
        "Each criterion is checked at the bulkheads and at the corners of the load envelopes. A line is solid where a section stands for the ship."
            + " It is dashed where none does: there the nearest section is only tried, and if it would not do, the verdict is no pass.");
    page.figure(
        utilisation(ship, lengthM), "The greatest utilisation of each kind along the length.");
    for (Kind kind : KINDS) {
      List<Course> worst = worstOfEachDirection(ship, kind);
      if (!worst.isEmpty()) {
        page.halfFigure(
            demandAndCapacity(ship, worst),
            WorkedChecks.capital(kind.label())
                + " in the conditions that govern: "
                + worst.stream()
                    .map(
                        course ->
                            course.criterion().condition() + ", " + course.criterion().direction())
                    .collect(Collectors.joining("; "))
                + ".");
      }
    }
  }

  private static Chart utilisation(ShipCheck ship, double lengthM) {
    Chart chart = new Chart("x (m)", "Utilisation");
    chart.line("limit", new double[] {0, lengthM}, new double[] {1, 1}).colour(Ink.TEXT);
    for (Kind kind : KINDS) {
      String name = kind.label();
      for (SectionCheck section : ship.sections()) {
        Map<Double, Course.Sample> worst = new TreeMap<>();
        section.courses().stream()
            .filter(course -> course.criterion().kind() == kind)
            .flatMap(course -> course.points().stream())
            .forEach(
                point ->
                    worst.merge(
                        point.xM(), point, (a, b) -> a.utilisation() >= b.utilisation() ? a : b));
        name =
            draw(
                chart,
                name,
                Ink.series(kind.ordinal()),
                List.copyOf(worst.values()),
                point -> Math.min(GREATEST_SHOWN, point.utilisation()));
      }
    }
    return chart;
  }

  private static List<Course> worstOfEachDirection(ShipCheck ship, Kind kind) {
    Map<String, Course> worst = new LinkedHashMap<>();
    ship.sections().stream()
        .flatMap(section -> section.courses().stream())
        .filter(course -> course.criterion().kind() == kind)
        .forEach(
            course ->
                worst.merge(
                    course.criterion().direction(), course, (a, b) -> peak(a) >= peak(b) ? a : b));
    return List.copyOf(worst.values());
  }

  private static double peak(Course course) {
    return course.points().stream().mapToDouble(Course.Sample::utilisation).max().orElse(0);
  }

  private static Chart demandAndCapacity(ShipCheck ship, List<Course> shown) {
    boolean moments = shown.get(0).unit().equals("kNm");
    Chart chart = new Chart("x (m)", moments ? "Moment (GNm, or 10⁶ kNm)" : "Stress (N/mm²)");
    String demand = "demand";
    String capacity = "capacity";
    for (Course governing : shown) {
      String direction = governing.criterion().direction();
      boolean negative =
          direction.equals(Sense.NEGATIVE.ofMoment()) || direction.equals(Sense.NEGATIVE.ofShear());
      double scale = (negative ? -1 : 1) * (moments ? 1e-6 : 1);
      for (SectionCheck section : ship.sections()) {
        for (Course course : section.courses()) {
          if (course.criterion().label().equals(governing.criterion().label())) {
            demand =
                draw(
                    chart, demand, Ink.VERMILION, course.points(), point -> scale * point.demand());
            capacity =
                draw(chart, capacity, Ink.BLUE, course.points(), point -> scale * point.capacity());
          }
        }
      }
    }
    return chart;
  }

  /** Returns the name if the legend still lacks it, and otherwise nothing. */
  private static String draw(
      Chart chart,
      String name,
      Ink colour,
      List<Course.Sample> points,
      ToDoubleFunction<Course.Sample> value) {
    String legend = name;
    for (int from = 0, to = 1; from < points.size(); from = to++) {
      boolean covered = points.get(from).covered();
      while (to < points.size() && points.get(to).covered() == covered) {
        to++;
      }
      List<Course.Sample> run =
          covered
              ? points.subList(from, to)
              : points.subList(Math.max(0, from - 1), Math.min(points.size(), to + 1));
      double[] xs = run.stream().mapToDouble(Course.Sample::xM).toArray();
      double[] ys = run.stream().mapToDouble(value).toArray();
      if (covered) {
        (run.size() == 1 ? chart.points(legend, xs, ys) : chart.line(legend, xs, ys))
            .colour(colour);
        legend = "";
      } else {
        chart.dashed("", xs, ys).colour(colour);
      }
    }
    return legend;
  }
}
