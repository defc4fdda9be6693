package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/** Adds the floors, web frames, side frames and cross decks of a hold model. */
final class Framing {
  private final SectionGrid grid;
  private final Stations stations;
  private final Scantlings scantlings;
  private final Extruder mesh;
  private final Map<Cell, Set<Integer>> webStations = new HashMap<>();

  Framing(SectionGrid grid, Stations stations, Scantlings scantlings, Extruder mesh) {
    this.grid = grid;
    this.stations = stations;
    this.scantlings = scantlings;
    this.mesh = mesh;
  }

  /** Gives the simplifications made. */
  List<String> add(HoldLayout layout) {
    List<String> notes = new ArrayList<>();
    grid.cells().forEach(this::webs);
    notes.add(
        "Floors and the web frames in tanks are whole plates, without openings or stiffeners, at the"
            + " section's spans; the bays beside the stools take up the remainder. At a bulkhead"
            + " they close the tanks and have upright stiffeners of the side frame's profile.");
    grid.plating().forEach(this::frames);
    notes.add(
        "Side frames, and web frames on plating with no tank behind it, are beams without brackets."
            + " Side frames stand on the mesh lines, thickened or thinned to keep their steel per"
            + " metre.");
    for (Run run : grid.runs()) {
      if (run.hatch()) {
        notes.add(crossDecks(run, layout));
      }
    }
    return notes;
  }

  private void webs(Cell cell) {
    Set<Integer> at = new TreeSet<>(stations.bulkheads());
    webStations.put(cell, at);
    if (cell.hold()) {
      return;
    }
    double spanM =
        grid.plating().stream()
            .filter(run -> SectionGrid.bounds(run, cell))
            .mapToDouble(Run::spanM)
            .min()
            .orElseThrow();
    at.addAll(stations.primaries(spanM));
    for (int bulkhead : stations.bulkheads()) {
      at.addAll(List.of(bulkhead - stations.stoolSlices(), bulkhead + stations.stoolSlices()));
    }
    Extruder.Web web = mesh.web(cell.outline(), grid.sizeM());
    Skin skin = scantlings.web(grid.isFloor(cell));
    at.forEach(station -> mesh.place(web, station, skin));
    for (int bulkhead : stations.bulkheads()) {
      mesh.stiffen(web, bulkhead, "tank end stiffeners", skin, scantlings.sideFrame(), 1);
    }
  }

  private void frames(Run run) {
    List<Cell> beside =
        grid.cells().stream().filter(cell -> SectionGrid.bounds(run, cell)).toList();
    // Plating that bounds no cell, such as a bilge keel or a coaming, needs no frames of its own.
    if (beside.isEmpty()) {
      return;
    }
    Cell inside = beside.stream().filter(Cell::hold).findFirst().orElse(beside.get(0));
    double side = SectionGrid.onLeft(run, inside) ? 1 : -1;
    Set<Integer> taken = new TreeSet<>(webStations.getOrDefault(inside, Set.of()));
    if (run.panelLengthM() < run.spanM()) {
      sideFrames(run, side, taken);
    } else if (beside.stream().allMatch(Cell::hold)) {
      Set<Integer> at = new TreeSet<>(stations.primaries(run.spanM()));
      for (int hold = 0; hold < 3; hold++) {
        List<Integer> ends = stations.bayEnds(hold);
        at.addAll(List.of(ends.get(0), ends.get(ends.size() - 1)));
      }
      at.removeAll(taken);
      at.forEach(
          station ->
              beams(run, run.skins(), station, side, "web frames", scantlings.openWebFrame()));
    }
  }

  private void sideFrames(Run run, double side, Set<Integer> taken) {
    BeamSection.Shaped frame = scantlings.sideFrame();
    for (int hold = 0; hold < 3; hold++) {
      List<Integer> ends = stations.bayEnds(hold);
      int first = ends.get(0);
      int last = ends.get(ends.size() - 1);
      int step =
          (int) Math.max(1, Math.round(run.panelLengthM() / stations.sliceM((first + last) / 2)));
      int aftmost = first - stations.stoolSlices() / step * step;
      for (int station = aftmost; station <= last + stations.stoolSlices(); station += step) {
        double share =
            Math.round(100 * step * stations.sliceM(station) / run.panelLengthM()) / 100.0;
        BeamSection.Shaped lumped =
            new BeamSection.Shaped(
                frame.shape(),
                frame.webHeightMm(),
                frame.webThicknessMm() * share,
                frame.flangeBreadthMm() * share,
                frame.flangeThicknessMm());
        if (taken.add(station)) {
          beams(run, run.skins(), station, side, "side frames", lumped);
        }
      }
    }
  }

  private String crossDecks(Run hatch, HoldLayout layout) {
    Set<Integer> open = new TreeSet<>();
    Set<Integer> ends = new TreeSet<>();
    List<String> lengths = new ArrayList<>();
    for (int place = 0; place < 3; place++) {
      var hold = layout.holds().get(place);
      double halfM =
          scantlings.hatchLengthM(hold.getName(), hold.getHatchLengthM(), HoldLayout.lengthM(hold))
              / 2;
      double middleM = (layout.bulkheadsM().get(place) + layout.bulkheadsM().get(place + 1)) / 2;
      int reach = Math.max(1, stations.stoolSlices());
      int first = stations.bulkheads().get(place) + reach;
      int last = Math.max(first, stations.bulkheads().get(place + 1) - reach);
      int aft = stations.nearest(middleM - halfM, first, last);
      int fore = stations.nearest(stations.xM(aft) + 2 * halfM, aft, last);
      for (int slice = aft; slice < fore; slice++) {
        open.add(slice);
      }
      ends.addAll(List.of(aft, fore));
      lengths.add(Numbers.number(stations.xM(fore) - stations.xM(aft)));
    }
    Skin deck = scantlings.crossDeck();
    List<Skin> skins = new ArrayList<>();
    for (int i = 0; i + 1 < hatch.points().size(); i++) {
      mesh.strip(
          hatch.points().get(i), hatch.points().get(i + 1), deck, slice -> !open.contains(slice));
      skins.add(deck);
    }
    double below = grid.point(hatch.last()).yM() > grid.point(hatch.first()).yM() ? -1 : 1;
    for (int station = 0; station < stations.positionsM().size(); station++) {
      int at = station;
      if (ends.contains(at)) {
        beams(hatch, skins, at, below, "hatch end beams", scantlings.openWebFrame());
      } else if (!open.contains(at)
          && stations.bulkheads().stream()
              .noneMatch(b -> Math.abs(b - at) <= stations.stoolSlices())) {
        beams(hatch, skins, at, below, "cross deck beams", scantlings.sideFrame());
      }
    }
    return "Hatch openings lie at mid-hold and end on mesh lines ("
        + String.join(", ", lengths)
        + " m long). They have square corners, no covers and no end coamings. The cross decks are"
        + " flat, with beams of the side frame's profile.";
  }

  /** Beams along a run, on its left (1) or right (-1). */
  private void beams(
      Run run,
      List<Skin> skins,
      int station,
      double side,
      String name,
      BeamSection.Shaped section) {
    Property.Beam beam = Extruder.beam(name, scantlings.yieldMpa(), section);
    for (int i = 0; i < skins.size(); i++) {
      int from = run.points().get(i);
      int to = run.points().get(i + 1);
      Point web = grid.point(to).minus(grid.point(from)).left().times(side);
      Placement placement =
          Placement.onPlate(Extruder.inSpace(web), skins.get(i).thicknessMm(), section);
      mesh.transverseBeam(station, from, to, beam, placement);
    }
  }
}
