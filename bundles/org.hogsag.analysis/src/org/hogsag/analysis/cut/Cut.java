package org.hogsag.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Cuts an editable section from a mesh or an OCX model. */
public final class Cut {
  private Cut() {}

  /**
   * @param into a ship whose copy gets the section; empty makes a ship of the section alone
   */
  public static CutResult run(
      MeshFile file, double xM, CutOptions options, Optional<Ship> into, Progress progress) {
    return run(Structure.of(file, options), xM, into, progress);
  }

  public static CutResult run(
      Structure structure, double xM, Optional<Ship> into, Progress progress) {
    progress.report("Cutting the section", 0);
    List<Finding> notes = new ArrayList<>(structure.remarks());
    Ship ship = into.map(EcoreUtil::copy).orElseGet(() -> structure.newShip(notes::add));
    Section section = add(ship, xM, structure, notes);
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

  /** Adds a section to a ship. Gross scantlings borrow the compartments of its nearest section. */
  static Section add(Ship ship, double xM, Structure structure, List<Finding> notes) {
    Optional<Section> nearest =
        ship.getSections().stream()
            .min(
                Comparator.comparingDouble(
                    other ->
                        other.getXM() == null ? Double.MAX_VALUE : Math.abs(other.getXM() - xM)));
    Section section = ShipFactory.eINSTANCE.createSection();
    Optional<Section> lender = nearest.filter(other -> !other.getCompartments().isEmpty());
    List<EObject> others = List.copyOf(ship.getSections());
    ship.getSections().add(section);
    notes.addAll(structure.cut(xM, section, lender.isPresent()));
    section.setName(Ships.freeName(others, "x = " + Numbers.rounded(section.getXM()) + " m"));
    CutOptions options = structure.options();
    if (options.gross() && options.corrosionMm().isEmpty() && lender.isPresent()) {
      Section model = lender.get();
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
}
