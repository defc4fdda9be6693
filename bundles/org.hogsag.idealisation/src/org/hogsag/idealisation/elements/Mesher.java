package org.hogsag.idealisation.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.elements.Panel.Stop;
import org.hogsag.idealisation.elements.Panel.Type;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.smith.CurveInput;

/**
 * Divides a section into Smith elements (CSR-BC Ch 5 App 1, KC 499). All steel goes into exactly
 * one.
 */
public final class Mesher {
  /**
   * Strips are at most this share of the section's height, so that small girders lose no inertia.
   */
  private static final double STRIP_SHARE = 1.0 / 40;

  /** Bounds the number of elements, whatever the settings and the section's proportions. */
  private static final double MAX_STRIPS = 200_000;

  private final MeshingSettings settings;
  private final ThicknessBasis basis;
  private final Consumer<Finding> findings;
  private final double stripM;
  private final List<Element> elements = new ArrayList<>();

  private Mesher(
      Topology topology,
      MeshingSettings settings,
      ThicknessBasis basis,
      Consumer<Finding> findings) {
    this.findings = findings;
    this.settings = settings;
    this.basis = basis;
    Bounds bounds = topology.layout().bounds();
    double sizeM = Math.max(bounds.heightM(), bounds.breadthM() / 10);
    double girthM = topology.segments().stream().mapToDouble(Segment::lengthM).sum();
    stripM =
        Math.max(girthM / MAX_STRIPS, Math.min(settings.getStripWidthM(), STRIP_SHARE * sizeM));
  }

  public static List<Element> elements(
      Topology topology,
      MeshingSettings settings,
      ThicknessBasis basis,
      Consumer<Finding> findings) {
    Mesher mesher = new Mesher(topology, settings, basis, findings);
    double knuckleRad = Math.toRadians(settings.getKnuckleAngleDeg());
    List<List<Longitudinal>> bySegment = topology.longitudinalsBySegment();
    for (Run run : Runs.of(topology, knuckleRad)) {
      mesher.mesh(run, Panels.of(run, bySegment, topology.layout().toleranceM(), knuckleRad));
    }
    return List.copyOf(mesher.elements);
  }

  private void mesh(Run run, List<Panel> panels) {
    int count = panels.size();
    double[] fromReachM = new double[count];
    double[] toReachM = new double[count];
    for (int i = 0; i < count; i++) {
      Panel panel = panels.get(i);
      fromReachM[i] = reachM(run, panel, true, panels.get(Math.floorMod(i - 1, count)));
      toReachM[i] = reachM(run, panel, false, panels.get((i + 1) % count));
    }
    for (int i = 0; i < count; i++) {
      Panel panel = panels.get(i);
      int before = Math.floorMod(i - 1, count);
      double atM = panel.from().atM();
      if (panel.from().stiffened()) {
        addStiffeners(run, panels.get(before), panel, atM - toReachM[before], atM + fromReachM[i]);
      } else {
        addOnCorner(panel.from());
      }
      addPlating(run, panel, atM + fromReachM[i], panel.to().atM() - toReachM[i]);
    }
    if (!run.ring()) {
      addOnCorner(panels.get(count - 1).to());
    }
  }

  /**
   * How far the element at one end of a panel reaches into it; {@code beyond} lies past that end.
   */
  private double reachM(Run run, Panel panel, boolean atStart, Panel beyond) {
    Stop stop = atStart ? panel.from() : panel.to();
    if (stop.free() || stop.corner() && panel.type() == Type.BEND) {
      return 0;
    }
    if (panel.type() == Type.LONGITUDINAL) {
      return panel.widthM()
          * (stop.corner() ? Math.min(0.5, settings.getHardCornerSpacingShare()) : 0.5);
    }
    double roomM = panel.type() == Type.OUTSTAND ? panel.widthM() : panel.widthM() / 2;
    if (stop.stiffened() && beyond.type() == Type.LONGITUDINAL) {
      return Math.min(roomM, beyond.widthM() / 2);
    }
    Segment segment = run.segmentAt(stop.atM() + (atStart ? Run.NOTHING_M : -Run.NOTHING_M));
    double thicknesses = stop.corner() ? settings.getHardCornerThicknesses() : 20;
    return Math.min(roomM, thicknesses * basis.thicknessMm(segment) / 1000);
  }

  private void addStiffeners(Run run, Panel before, Panel after, double fromM, double toM) {
    List<Panel> held =
        Stream.of(before, after).filter(panel -> panel.type() == Type.LONGITUDINAL).toList();
    MeshingRule rule =
        List.of(MeshingRule.LONE_STIFFENER, MeshingRule.ONE_SPACING, MeshingRule.MEAN_SPACING)
            .get(held.size());
    // At a free edge there is less plating than one spacing, but it is no less slender for that.
    double breadthM = held.size() == 1 ? held.get(0).widthM() : toM - fromM;
    List<Extent> attached = run.extents(fromM, toM);
    List<Longitudinal> here = after.from().longitudinals();
    double shareM = (toM - fromM) / here.size();
    for (int i = 0; i < here.size(); i++) {
      Longitudinal longitudinal = here.get(i);
      List<Extent> own = run.extents(fromM + i * shareM, fromM + (i + 1) * shareM);
      if (longitudinal.override() == MeshingOverride.HARD_CORNER) {
        addCorner(MeshingRule.FORCED_CORNER, own, Optional.of(longitudinal));
      } else {
        elements.add(
            Element.of(
                longitudinal.sniped() ? MeshingRule.SNIPED_STIFFENER : rule,
                withoutForced(own),
                Optional.of(longitudinal),
                Curves.stiffener(longitudinal, attached, breadthM)));
      }
    }
  }

  private void addOnCorner(Stop stop) {
    for (Longitudinal longitudinal : stop.longitudinals()) {
      addCorner(MeshingRule.STIFFENER_ON_CORNER, List.of(), Optional.of(longitudinal));
    }
  }

  /** The hard corners at the panel's ends, and what they and the stiffeners leave between them. */
  private void addPlating(Run run, Panel panel, double restFromM, double restToM) {
    MeshingRule corner =
        panel.type() == Type.LONGITUDINAL
            ? MeshingRule.CORNER_HALF_SPACING
            : MeshingRule.CORNER_THICKNESSES;
    if (panel.from().corner()) {
      strips(run, panel.from().atM(), restFromM)
          .forEach(strip -> addEdge(corner, strip, run, panel));
    }
    List<List<Extent>> rest = strips(run, restFromM, restToM);
    if (panel.type() == Type.BEND) {
      rest.forEach(strip -> addCorner(MeshingRule.CURVED_PLATING, strip, Optional.empty()));
    } else if (!rest.isEmpty()) {
      warnIfBent(run, panel);
      addPlates(panel.type(), run.extents(panel.from().atM(), panel.to().atM()), rest);
    }
    if (panel.to().corner()) {
      strips(run, restToM, panel.to().atM()).forEach(strip -> addEdge(corner, strip, run, panel));
    }
  }

  /** The hard corner at an edge of a panel. */
  private void addEdge(MeshingRule rule, List<Extent> strip, Run run, Panel panel) {
    boolean forced =
        strip.stream()
            .anyMatch(extent -> extent.segment().override() == MeshingOverride.HARD_CORNER);
    List<Extent> whole = forced ? List.of() : run.extents(panel.from().atM(), panel.to().atM());
    elements.add(
        Element.of(rule, strip, Optional.empty(), Curves.hardCorner(strip, Optional.empty()))
            .in(Curves.panel(whole, panel.type() == Type.OUTSTAND)));
  }

  private void warnIfBent(Run run, Panel panel) {
    Segment middle = run.segmentAt((panel.from().atM() + panel.to().atM()) / 2);
    double turnRad = run.turnRad(panel.from().atM(), panel.to().atM());
    if (middle.override() == MeshingOverride.NONE
        && Runs.exceeds(turnRad, Math.toRadians(settings.getKnuckleAngleDeg()))) {
      findings.accept(
          Finding.warning(
                  "bent-plating",
                  "The bent plating around "
                      + Labels.quoted(middle.name())
                      + " is taken as one flat panel, which is on the safe side.")
              .withRemedy(
                  middle.path().straight()
                      ? "If it is a bilge or gunwale, draw it as an arc."
                      : "It is too thin for its radius to be ahard corner."));
    }
  }

  private void addPlates(Type type, List<Extent> panel, List<List<Extent>> strips) {
    MeshingRule rule =
        switch (type) {
          case OUTSTAND -> MeshingRule.FREE_EDGE;
          case TRANSVERSE -> MeshingRule.TRANSVERSE_PANEL;
          default -> MeshingRule.LONG_PANEL;
        };
    CurveInput input =
        type == Type.OUTSTAND ? Curves.freeEdgePanel(panel) : Curves.supportedPanel(panel);
    Optional<PlatePanel> whole = Curves.panel(panel, type == Type.OUTSTAND);
    for (List<Extent> strip : strips) {
      List<Extent> plating = withoutForced(strip);
      if (!plating.isEmpty()) {
        elements.add(Element.of(rule, plating, Optional.empty(), input).in(whole));
      }
    }
  }

  private void addCorner(
      MeshingRule rule, List<Extent> plating, Optional<Longitudinal> longitudinal) {
    elements.add(Element.of(rule, plating, longitudinal, Curves.hardCorner(plating, longitudinal)));
  }

  /** Makes a hard corner of the plating that the user forced, and returns the rest. */
  private List<Extent> withoutForced(List<Extent> plating) {
    Map<Boolean, List<Extent>> forced =
        plating.stream()
            .collect(
                Collectors.partitioningBy(
                    extent -> extent.segment().override() == MeshingOverride.HARD_CORNER));
    if (!forced.get(true).isEmpty()) {
      addCorner(MeshingRule.FORCED_CORNER, forced.get(true), Optional.empty());
    }
    return forced.get(false);
  }

  /** Equal strips, which give wide plating its lever arms. */
  private List<List<Extent>> strips(Run run, double fromM, double toM) {
    int count = (int) Math.ceil((toM - fromM) / stripM - 1e-6);
    List<List<Extent>> strips = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      strips.add(
          run.extents(fromM + (toM - fromM) * i / count, fromM + (toM - fromM) * (i + 1) / count));
    }
    strips.removeIf(List::isEmpty);
    return strips;
  }
}
