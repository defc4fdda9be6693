package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Section;

/** Cuts sections from one mesh. It may be used from several threads, each with its own ship. */
public final class SectionCutter {
  private static final double END_M = 1e-3;
  private static final double ONE_SIDE_M = 0.02;

  /** Cross decks and brackets are a smaller share of the steel in a plane. */
  private static final double MUCH_LEFT_OUT = 0.1;

  private static final double LARGEST_SHELL_OFFSET_MM = 50;

  private record Panel(Run run, Spans.Support support) {}

  private final Mesh mesh;
  private final CutOptions options;
  private final Slicer slicer;
  private final Continuity continuity;
  private final Frames frames;

  public SectionCutter(Mesh mesh, CutOptions options) {
    this.mesh = mesh;
    this.options = options;
    slicer = new Slicer(mesh);
    continuity = new Continuity(slicer, options.shortestM());
    frames = new Frames(slicer);
  }

  /** Where the web frames and bulkheads are, from aft. */
  public List<Double> webFramesM() {
    return frames.webFramesM();
  }

  /**
   * Fills an empty section of a ship with what {@link #planeM} cuts, and gives it that x.
   *
   * @return what was assumed
   */
  public List<Finding> cut(double wantedXM, Section section) {
    double xM = planeM(wantedXM);
    Notes notes = new Notes();
    Web web = new Web();
    Map<Web.Joint, List<Bar>> onJoints = new LinkedHashMap<>();
    List<Trace> traces = continuous(xM, notes);
    for (Trace trace : traces) {
      if (!(mesh.property(trace.element()) instanceof Property.Shell shell)) {
        onJoints
            .computeIfAbsent(web.joint(trace.from()), joint -> new ArrayList<>())
            .add(Bar.of(mesh, trace));
      } else if (!web.add(trace, shell)) {
        notes.name(
            Finding.warning("stacked-shells", "Shells that lie on one another were added up"),
            shell.name());
      }
    }
    List<Bar> bars = new ArrayList<>(new ShellStiffeners(onJoints, notes::add).extract(web));
    if (!bars.isEmpty()) {
      notes.add(
          Finding.note(
              "shell-longitudinals",
              bars.size()
                  + " shell webs up to "
                  + Numbers.number(ShellStiffeners.TALLEST_M)
                  + " m high were taken as longitudinals, less their overlap with plate and flange."));
    }
    onJoints.values().forEach(together -> bars.addAll(Bar.joined(together)));
    section.setXM(xM);
    section.setSymmetric(options.half());
    // On a web frame, the longer of the two spans counts.
    write(RunFinder.runs(web), bars, wantedXM, section, notes);
    describe(traces, notes);
    return notes.findings();
  }

  /** Where a cut at this x is really made: half way through the elements there. */
  public double planeM(double xM) {
    double aftM = slicer.bounds.minM().getX();
    double foreM = slicer.bounds.maxM().getX();
    if (!(xM >= aftM - END_M && xM <= foreM + END_M)) {
      throw new InputException(
          "x = "
              + xM
              + " m is outside the mesh, which runs from "
              + Numbers.number(aftM)
              + " to "
              + Numbers.number(foreM)
              + " m. Check --x, --axes and --origin");
    }
    return slicer.clearOfNodes(Math.max(aftM + END_M, Math.min(foreM - END_M, xM + END_M)));
  }

  private List<Trace> continuous(double xM, Notes notes) {
    List<Trace> kept = new ArrayList<>();
    Map<String, Double> leftOutM2 = new TreeMap<>();
    for (Trace trace : slicer.slice(xM)) {
      if (continuity.isContinuous(trace)) {
        kept.add(trace);
      } else {
        leftOutM2.merge(mesh.property(trace.element()).name(), areaM2(trace), Double::sum);
      }
    }
    if (kept.stream().noneMatch(trace -> mesh.isShell(trace.element()))) {
      throw new InputException(
          "No continuous plating crosses x = "
              + Numbers.rounded(xM)
              + " m. Check --axes, or lower --shortest");
    }
    leftOutM2.forEach(
        (name, areaM2) ->
            notes.name(
                Finding.note(
                    "short-members",
                    "Left out, as they run fore and aft for less than "
                        + Numbers.number(Precision.round(continuity.shortestM(), 1))
                        + " m"),
                name + " (" + Numbers.number(areaM2) + " m2)"));
    double lostM2 = leftOutM2.values().stream().mapToDouble(Double::doubleValue).sum();
    double share = lostM2 / (lostM2 + kept.stream().mapToDouble(this::areaM2).sum());
    if (share > MUCH_LEFT_OUT) {
      notes.add(
          Finding.warning(
                  "much-left-out",
                  Numbers.plain(100 * share, 0)
                      + " % of the steel at x = "
                      + Numbers.rounded(xM)
                      + " m was left out, as it does not run fore and aft for long enough.")
              .withRemedy("If it carries the hull girder, lower --shortest."));
    }
    return kept;
  }

  private void write(List<Run> runs, List<Bar> bars, double xM, Section section, Notes notes) {
    Map<Run, List<Run>> panels = new LinkedHashMap<>();
    runs.stream()
        .sorted(
            Comparator.<Run>comparingLong(run -> Math.round(100 * run.point(0).zM()))
                .thenComparingDouble(run -> Math.abs(run.point(0).yM())))
        .forEach(run -> panels.put(run, run.panels()));
    List<Run> all = panels.values().stream().flatMap(List::stream).toList();
    Map<Web.Link, List<Bar>> byFirstLink = new HashMap<>();
    for (Bar bar : bars) {
      Stiffening.carrier(bar, all)
          .ifPresentOrElse(
              panel ->
                  byFirstLink
                      .computeIfAbsent(panel.links().get(0), link -> new ArrayList<>())
                      .add(bar),
              () ->
                  notes.name(
                      Finding.warning(
                          "loose-beams",
                          "Beams more than "
                              + Numbers.number(Stiffening.REACH_M)
                              + " m from any plating were left out"),
                      bar.name()));
    }
    Spans spans = new Spans(frames, xM, options.spanM(), notes);
    OptionalDouble usualM =
        all.stream().mapToDouble(panel -> spans.gapM(panel, false)).filter(Double::isFinite).max();
    Point inside =
        Trace.inPlane(new Vector3D(0.5, slicer.bounds.minM(), 0.5, slicer.bounds.maxM()));
    SectionWriter writer = new SectionWriter(section.getShip(), section, options, notes);
    for (List<Run> row : panels.values()) {
      for (Panel plate :
          merged(
              row.stream()
                  .map(
                      panel ->
                          new Panel(
                              panel,
                              spans.of(
                                  panel, byFirstLink.containsKey(panel.links().get(0)), usualM)))
                  .toList())) {
        writer.add(
            plate.run(),
            plate.support(),
            plate.run().links().stream()
                .flatMap(link -> byFirstLink.getOrDefault(link, List.of()).stream())
                .map(bar -> Stiffening.of(bar, plate.run(), inside, notes))
                .toList());
      }
    }
  }

  /** A plate runs on through a junction unless its support or its name changes there. */
  private static List<Panel> merged(List<Panel> panels) {
    List<Panel> plates = new ArrayList<>(panels.subList(0, 1));
    for (Panel next : panels.subList(1, panels.size())) {
      Panel last = plates.get(plates.size() - 1);
      String name = last.run().links().get(last.run().links().size() - 1).shell().name();
      if (last.support().equals(next.support())
          && name.equals(next.run().links().get(0).shell().name())) {
        plates.set(plates.size() - 1, new Panel(last.run().then(next.run()), last.support()));
      } else {
        plates.add(next);
      }
    }
    return plates;
  }

  private void describe(List<Trace> traces, Notes notes) {
    List<Property> used =
        traces.stream().map(trace -> mesh.property(trace.element())).distinct().toList();
    options
        .yields()
        .describe(mesh, used.stream().map(Property::material).distinct().toList())
        .forEach(note -> notes.add(Finding.note("yield-assumed", note)));
    for (Property property : used) {
      if (!property.material().isSteel()) {
        notes.name(
            Finding.unsafe(
                "not-steel",
                "The section is computed as steel with E = 206000 N/mm2, unlike these materials"),
            property.material().name());
      }
      if (property instanceof Property.Shell shell && shell.offsetMm() != 0) {
        if (Math.abs(shell.offsetMm()) > Math.max(LARGEST_SHELL_OFFSET_MM, shell.thicknessMm())) {
          throw new InputException(
              "The shells of "
                  + Labels.quoted(shell.name())
                  + " have an offset (ZOFFS or OFFSET) of "
                  + Numbers.number(shell.offsetMm())
                  + " mm, which a cut cannot follow. Put their nodes on the plating");
        }
        notes.name(
            Finding.note("shell-offsets", "Shells with an offset were put on their nodes"),
            shell.name());
      }
    }
    notes.add(
        Finding.note(
            "thickness-basis",
            !options.gross()
                ? "Thicknesses were taken as net, so the corrosion additions are 0."
                : options.corrosionMm().isPresent()
                    ? "Thicknesses were taken as gross, with a corrosion addition of "
                        + Numbers.number(options.corrosionMm().getAsDouble())
                        + " mm."
                    : "Thicknesses were taken as gross. Their corrosion additions follow from the section's compartments."));
    DoubleSummaryStatistics ys =
        traces.stream()
            .flatMapToDouble(trace -> DoubleStream.of(trace.from().yM(), trace.to().yM()))
            .summaryStatistics();
    boolean oneSide = ys.getMin() > -ONE_SIDE_M || ys.getMax() < ONE_SIDE_M;
    if (options.half() && !oneSide) {
      throw new InputException("The mesh lies on both sides of y = 0, so it is not a half model");
    }
    if (oneSide && !options.half()) {
      notes.add(
          Finding.warning(
              "one-sided-mesh",
              "The mesh lies on one side of y = 0. If it is a half model, give --half; otherwise check --origin."));
    }
  }

  private double areaM2(Trace trace) {
    return mesh.property(trace.element()) instanceof Property.Shell shell
        ? trace.lengthM() * shell.thicknessMm() / 1e3
        : mesh.volumeM3(trace.element()) / mesh.axisM(trace.element()).getNorm();
  }
}
