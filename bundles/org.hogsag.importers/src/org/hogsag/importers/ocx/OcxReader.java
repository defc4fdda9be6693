package org.hogsag.importers.ocx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;

/** The second pass over a file, which keeps of each part only what a cut needs. */
final class OcxReader implements NodeStream.Visitor {
  private static final int MOST_SHARED = 20_000;
  private static final int MOST_POINTS = 20_000_000;

  final List<PlatePart> plates = new ArrayList<>();
  final List<BarPart> bars = new ArrayList<>();

  /** Elements that describe the ship, by their name. */
  final Map<String, Node> facts = new HashMap<>();

  final Notes notes = new Notes();

  private final Curves curves;
  private final Holes holes;
  private final Deque<Panel> panels = new ArrayDeque<>();
  private final List<Node> panelHoles = new ArrayList<>();
  private final Map<String, Integer> passedOver = new TreeMap<>();
  private final Map<List<Object>, Node> shared = new HashMap<>();
  private boolean panelRunsAlong;
  private long points;

  OcxReader(Curves curves, Holes holes) {
    this.curves = curves;
    this.holes = holes;
  }

  @Override
  public NodeStream.Use open(Node node) {
    return switch (node.name()) {
      case "Plate",
          "Stiffener",
          "EdgeReinforcement",
          "UnboundedGeometry",
          "CutBy",
          "PrincipalParticulars",
          "ShipDesignation" ->
          NodeStream.Use.WHOLE;
      case "ClassCatalogue", "UnitsML", "ReferenceSurfaces", "OuterContour", "CoordinateSystem" ->
          NodeStream.Use.SKIP;
      case "Bracket", "Pillar", "Member", "Compartment", "PhysicalSpace" -> {
        passedOver.merge(Labels.words(node.name()), 1, Integer::sum);
        yield NodeStream.Use.SKIP;
      }
      case "Panel" -> {
        if (!panels.isEmpty()) {
          throw node.error("a panel cannot hold another");
        }
        panels.push(new Panel(node));
        panelRunsAlong = false;
        yield NodeStream.Use.ENTER;
      }
      default -> NodeStream.Use.ENTER;
    };
  }

  @Override
  public void close(Node node, NodeStream.Use use) {
    switch (node.name()) {
      case "Plate" -> addPlate(node);
      case "Stiffener", "EdgeReinforcement" -> addBar(node);
      case "UnboundedGeometry" -> panel(node).surface = Optional.of(node);
      case "CutBy" -> panelHoles.add(node);
      case "Panel" -> {
        Panel panel = panels.pop();
        if (panelRunsAlong) {
          panelHoles.forEach(
              cutBy -> holes.of(cutBy).forEach(hole -> panel.holes.add(counted(hole, cutBy))));
        }
        panelHoles.clear();
      }
      case "PrincipalParticulars", "ShipDesignation", "Vessel" ->
          facts.putIfAbsent(node.name(), node);
      case "ocxXML" ->
          passedOver.forEach(
              (kind, count) ->
                  notes.name(
                      Finding.note("ocx-not-read", "Not read, as a section has no place for them"),
                      count + " " + kind + (count == 1 ? "" : "s")));
      default -> {
        // It only holds other elements.
      }
    }
  }

  /** A part outside any panel is a panel of its own. */
  private Panel panel(Node node) {
    return panels.isEmpty() ? new Panel(node) : panels.getFirst();
  }

  private void addPlate(Node node) {
    List<List<Vector3D>> parts = new ArrayList<>();
    node.all("OuterContour").forEach(contour -> parts.addAll(curves.under(contour)));
    if (parts.isEmpty() || parts.size() > Chains.MOST_PARTS) {
      unplaced(node);
      return;
    }
    node.children()
        .replaceAll(child -> child.name().equals("PlateMaterial") ? shared(child) : child);
    List<Outline> own = new ArrayList<>(0);
    PlatePart plate = PlatePart.of(node, panel(node), Chains.join(parts), own);
    counted(plate.outline(), node);
    if (!plate.isTransverse()) {
      panelRunsAlong = true;
      Stream.concat(node.all("PlateCutBy").stream(), node.all("CutBy").stream())
          .forEach(cutBy -> holes.of(cutBy).forEach(hole -> own.add(counted(hole, cutBy))));
    }
    plates.add(plate);
  }

  private void addBar(Node node) {
    List<List<Vector3D>> trace =
        node.all("TraceLine").stream().flatMap(line -> curves.under(line).stream()).toList();
    if (trace.isEmpty()) {
      unplaced(node);
      return;
    }
    BarPart bar = BarPart.of(node, panel(node), trace);
    counted(bar.trace(), node);
    if (bar.isFrame()) {
      node.children().clear();
    }
    List<Node> inclinations = node.all("Inclination");
    if (inclinations.size() == 1) {
      inclinations.get(0).children().removeIf(child -> !child.name().equals("WebDirection"));
    }
    node.children().replaceAll(this::shared);
    bars.add(bar);
  }

  /** Thousands of parts have the same steel, section and direction, which are kept once. */
  private Node shared(Node node) {
    if (shared.size() > MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(node.content(), content -> node);
  }

  private void unplaced(Node node) {
    notes.name(
        Finding.unsafe(
            "ocx-no-geometry",
            "These parts have no contour or trace in the file, so the section may lack them"),
        node.label() + " (line " + node.line() + ")");
  }

  private Outline counted(Outline outline, Node node) {
    points += outline.size();
    if (points > MOST_POINTS) {
      throw node.error("the model's curves need " + Limits.exceeded(MOST_POINTS, "points"));
    }
    return outline;
  }
}
