package org.hogsag.analysis.cut;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.cut.SectionCutter;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** An FE mesh, to be cut. */
record MeshStructure(MeshFile mesh, CutOptions options, SectionCutter cutter) implements Structure {
  @Override
  public CutOptions options() {
    return options;
  }

  @Override
  public Path file() {
    return mesh.file();
  }

  @Override
  public double aftM() {
    return mesh.mesh().bounds().minM().getX();
  }

  @Override
  public double foreM() {
    return mesh.mesh().bounds().maxM().getX();
  }

  @Override
  public List<Double> webFramesM() {
    return cutter.webFramesM();
  }

  @Override
  public List<Finding> remarks() {
    List<Finding> remarks = new ArrayList<>(mesh.findings());
    // A cut names those of the other materials that it passes through.
    remarks.removeIf(remark -> remark.id().equals("not-steel"));
    Vector3D sizeM = mesh.mesh().bounds().sizeM();
    if (sizeM.getX() < sizeM.getNormInf()) {
      remarks.add(
          Finding.warning(
              "mesh-axes",
              "The mesh is shorter along x than it is wide or high. Check that its axes are "
                  + mesh.frame().axes()
                  + " (forward, up)."));
    }
    return remarks;
  }

  @Override
  public Optional<Finding> placement(Ship ship) {
    return startsAtAftEndOf(ship)
        ? Optional.of(
            Finding.unsafe(
                    "mesh-not-placed",
                    "The mesh starts at the ship's aft end, where the rule moments are small.")
                .withRemedy("If it is a hold model, place it with --origin."))
        : Optional.empty();
  }

  @Override
  public Ship newShip(Consumer<Finding> notes) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setName(String.valueOf(file().getFileName()));
    ship.setDescription("Cut from an FE mesh.");
    return ship;
  }

  @Override
  public List<Finding> cut(double xM, Section section, boolean compartments) {
    List<Finding> notes = cutter.cut(xM, section);
    if (options.gross() && options.corrosionMm().isEmpty() && !compartments) {
      throw new InputException(
          "Gross thicknesses need a corrosion addition (--corrosion), or a ship whose section has compartments");
    }
    return notes;
  }
}
