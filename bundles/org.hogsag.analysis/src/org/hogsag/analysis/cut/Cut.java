package org.hogsag.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.cut.SectionCutter;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Cuts an editable section from a mesh. */
public final class Cut {
  private Cut() {}

  /**
   * @param into a ship whose copy gets the section; empty makes a ship of the section alone
   */
  public static CutResult run(
      MeshFile file, double xM, CutOptions options, Optional<Ship> into, Progress progress) {
    progress.report("Cutting the mesh", 0);
    Ship ship = into.map(EcoreUtil::copy).orElseGet(() -> newShip(file));
    List<Finding> notes = new ArrayList<>(remarks(file));
    Section section = add(ship, xM, options, new SectionCutter(file.mesh(), options), notes);
    progress.checkCancelled();
    try {
      HulsResult huls = Huls.run(section, progress.part(0.8, 1));
      return new CutResult(section, List.copyOf(notes), Optional.of(huls));
    } catch (InputException | ComputationException e) {
      notes.add(
          Finding.unsafe(
              "section-not-computed", "Edit the section before you use it. " + e.getMessage()));
      return new CutResult(section, List.copyOf(notes), Optional.empty());
    }
  }

  static List<Finding> remarks(MeshFile file) {
    List<Finding> remarks = new ArrayList<>(file.findings());
    // A cut names those of the other materials that it passes through.
    remarks.removeIf(remark -> remark.id().equals("not-steel"));
    Vector3D sizeM = file.mesh().bounds().sizeM();
    if (sizeM.getX() < sizeM.getNormInf()) {
      remarks.add(
          Finding.warning(
              "mesh-axes",
              "The mesh is shorter along x than it is wide or high. Check that its axes are "
                  + file.frame().axes()
                  + " (forward, up)."));
    }
    return remarks;
  }

  /** Adds a section to a ship. Gross scantlings borrow the compartments of its nearest section. */
  static Section add(
      Ship ship, double xM, CutOptions options, SectionCutter cutter, List<Finding> notes) {
    Optional<Section> nearest =
        ship.getSections().stream()
            .min(
                Comparator.comparingDouble(
                    other ->
                        other.getXM() == null ? Double.MAX_VALUE : Math.abs(other.getXM() - xM)));
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName(
        Ships.freeName(
            List.copyOf(ship.getSections()), "x = " + Numbers.rounded(cutter.planeM(xM)) + " m"));
    ship.getSections().add(section);
    notes.addAll(cutter.cut(xM, section));
    if (options.gross() && options.corrosionMm().isEmpty()) {
      Section model =
          nearest
              .filter(other -> !other.getCompartments().isEmpty())
              .orElseThrow(
                  () ->
                      new InputException(
                          "Gross thicknesses need a corrosion addition (--corrosion), or a ship whose section has compartments"));
      copyCompartments(model, section);
      notes.add(
          Finding.note(
              "compartments-borrowed",
              "The compartments are those of section " + Labels.quoted(model.getName()) + "."));
    }
    return section;
  }

  private static void copyCompartments(Section from, Section to) {
    for (Compartment compartment : from.getCompartments()) {
      to.getCompartments().add(EcoreUtil.copy(compartment));
      if (from.isSymmetric() && !to.isSymmetric() && compartment.getYM() != 0) {
        Compartment mirrored = EcoreUtil.copy(compartment);
        mirrored.setYM(-compartment.getYM());
        to.getCompartments().add(mirrored);
      }
    }
  }

  private static Ship newShip(MeshFile file) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setName(String.valueOf(file.file().getFileName()));
    ship.setDescription("Cut from an FE mesh.");
    return ship;
  }
}
