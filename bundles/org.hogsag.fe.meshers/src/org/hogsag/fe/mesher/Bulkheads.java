package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.fe.mesher.ThreeHoldMesher.Stool;

/** Adds the four transverse bulkheads of a hold model, with their stools. */
final class Bulkheads {
  /** One cargo space, divided by the shelves of its stools. */
  private record Space(
      Optional<HoldSplit> lower,
      List<Integer> middle,
      Optional<HoldSplit> upper,
      double floorM,
      double topM) {}

  private final SectionGrid grid;
  private final Stations stations;
  private final Scantlings scantlings;
  private final Extruder mesh;
  private final List<Space> spaces = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Bulkheads(
      SectionGrid grid,
      Stations stations,
      Scantlings scantlings,
      Extruder mesh,
      double lowerHeightM,
      double upperHeightM) {
    this.grid = grid;
    this.stations = stations;
    this.scantlings = scantlings;
    this.mesh = mesh;
    for (Cell cell : grid.cells()) {
      if (cell.hold()) {
        var range =
            cell.outline().stream().mapToDouble(i -> grid.point(i).zM()).summaryStatistics();
        Optional<HoldSplit> lower =
            split("lower", lowerHeightM, range.getMin() + lowerHeightM, cell.outline());
        List<Integer> rest = lower.map(HoldSplit::above).orElse(cell.outline());
        Optional<HoldSplit> upper =
            split("upper", upperHeightM, range.getMax() - upperHeightM, rest);
        spaces.add(
            new Space(
                lower,
                upper.map(HoldSplit::below).orElse(rest),
                upper,
                range.getMin(),
                range.getMax()));
      }
    }
  }

  private Optional<HoldSplit> split(
      String which, double heightM, double levelM, List<Integer> outline) {
    if (heightM == 0) {
      return Optional.empty();
    }
    Optional<HoldSplit> split = HoldSplit.at(levelM, outline, mesh, grid.sizeM());
    if (split.isEmpty()) {
      notes.add("The " + which + " stool is left out: its shelf would not span the hold.");
    }
    return split;
  }

  Stool lowerStool() {
    Space space = spaces.get(0);
    return space
        .lower()
        .map(split -> new Stool(split.levelM() - space.floorM(), widthM(stations.stoolSlices())))
        .orElse(new Stool(0, 0));
  }

  /** Gives the simplifications made. */
  List<String> add() {
    notes.add(
        "Each bulkhead is an equivalent plane plate. Upright bars add the area and bending stiffness"
            + " of its corrugations, so its stresses are not those of the corrugations.");
    for (Space space : spaces) {
      plane(mesh.web(space.middle(), grid.sizeM()), scantlings.bulkhead());
      space
          .lower()
          .ifPresent(
              split ->
                  stool(
                      "lower",
                      split,
                      split.below(),
                      split.levelM() - space.floorM(),
                      stations.stoolSlices()));
      space
          .upper()
          .ifPresent(
              split ->
                  stool(
                      "upper", split, split.above(), space.topM() - split.levelM(), upperSlices()));
    }
    return notes.stream().distinct().toList();
  }

  private int upperSlices() {
    long slices = Math.round(scantlings.upperStoolWidthM() / widthM(1));
    return (int) Math.max(1, Math.min(stations.stoolSlices(), slices));
  }

  private double widthM(int slicesEachSide) {
    return 2 * (stations.xM(slicesEachSide) - stations.xM(0));
  }

  private void plane(Extruder.Web web, Skin skin) {
    Placement centred = new Placement(Vector3D.PLUS_I, Vector3D.ZERO);
    double[] columnsM =
        web.columns().stream().mapToDouble(column -> mesh.point(column.get(1)).yM()).toArray();
    double breadthM =
        columnsM.length < 2
            ? grid.sizeM()
            : (columnsM[columnsM.length - 1] - columnsM[0]) / (columnsM.length - 1);
    Property.Beam bar =
        Extruder.beam(
            "bulkhead corrugations", skin.yieldMpa(), scantlings.corrugationBar(breadthM));
    for (int station : stations.bulkheads()) {
      mesh.place(web, station, skin);
      mesh.columns(web, station, bar, centred);
    }
  }

  private void stool(
      String which, HoldSplit split, List<Integer> outline, double heightM, int slices) {
    Skin skin = scantlings.stool(which + " stools");
    Extruder.Web web = mesh.web(outline, grid.sizeM());
    plane(web, skin);
    for (int bulkhead : stations.bulkheads()) {
      for (int side : List.of(-1, 1)) {
        int station = bulkhead + side * slices;
        mesh.place(web, station, skin);
        mesh.stiffen(web, station, "stool stiffeners", skin, scantlings.sideFrame(), -side);
      }
      for (int i = 0; i + 1 < split.shelf().size(); i++) {
        mesh.strip(
            split.shelf().get(i),
            split.shelf().get(i + 1),
            skin,
            slice -> slice >= bulkhead - slices && slice < bulkhead + slices);
      }
    }
    notes.add(
        "The "
            + which
            + " stools are boxes with upright, stiffened sides, "
            + Numbers.number(heightM)
            + " m high and "
            + Numbers.number(widthM(slices))
            + " m wide, to fit the mesh. The bulkhead runs on through them in place of diaphragms.");
  }
}
