package org.hogsag.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.PlanOptions;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.cut.SectionCutter;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** A host's full-breadth shell and beam model at net scantlings. It is immutable. */
public final class HostMesh {
  private final Mesh mesh;

  private HostMesh(Mesh mesh) {
    this.mesh = mesh;
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * The section at x.
   *
   * @param spanM the spacing of web frames, for a mesh that shows none
   */
  public CutSection cut(double xM, OptionalDouble spanM) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName("x = " + Numbers.rounded(xM) + " m");
    ship.getSections().add(section);
    return Inputs.checked(
        () -> {
          CutOptions options =
              new CutOptions(
                  spanM,
                  Yields.FROM_DECK,
                  false,
                  OptionalDouble.empty(),
                  false,
                  OptionalDouble.empty());
          return new CutSection(
              section,
              new SectionCutter(mesh, options)
                  .cut(xM, section).stream().map(Finding::asRemark).toList());
        });
  }

  /**
   * Finds the shell, deck, holds and tanks of this mesh from the ship's compartments.
   *
   * <p>The loads are those of CSR-BC, unless the ship's {@code feLoads} is set to CSR-H, whose ends
   * a host must know of.
   *
   * @param ship is copied, and never changed
   * @param hold the name of the middle hold of the mesh
   */
  public HoldLoadCases loadCases(Ship ship, String hold) {
    return loadCases(
        ship,
        hold,
        ship.getFeLoads() == FeLoads.RULE_DEFAULT ? FeLoads.CSR_BC : ship.getFeLoads(),
        Optional.empty());
  }

  /**
   * The same with the loads of a chosen rule set.
   *
   * @param loads {@code RULE_DEFAULT} takes those that the command line would
   * @param combinations a table in place of the built-in one
   */
  public HoldLoadCases loadCases(
      Ship ship, String hold, FeLoads loads, Optional<Path> combinations) {
    PlanOptions options =
        new PlanOptions(
            loads == FeLoads.RULE_DEFAULT ? Optional.empty() : Optional.of(loads.getLiteral()),
            List.of(),
            combinations);
    return Inputs.checked(() -> new HoldLoadCases(LoadCasePlan.of(ship, hold, options), mesh));
  }

  /** Takes the host's own ids, from 1. Add a node before the elements that use it. */
  public static final class Builder {
    private final MeshBuilder mesh = Mesh.builder();
    private boolean empty = true;

    private Builder() {}

    public Builder node(int id, double xM, double yM, double zM) {
      mesh.nodeWithId(id, xM, yM, zM);
      return this;
    }

    /** A triangle or a quadrilateral, whose normal may point either way. */
    public Builder shell(int id, Plating plating, int... nodeIds) {
      Property property =
          new Property.Shell(
              plating.name(), Material.steel(plating.yieldMpa()), plating.thicknessMm());
      mesh.shellWithId(
          id,
          mesh.property(property),
          Arrays.stream(nodeIds).map(node -> index(id, node)).toArray());
      empty = false;
      return this;
    }

    /**
     * A stiffener whose nodes are at the mid-thickness of its plate.
     *
     * @param web the direction from the plate to the flange
     */
    public Builder beam(
        int id,
        Stiffener stiffener,
        Vector web,
        double plateThicknessMm,
        int fromNodeId,
        int toNodeId) {
      Vector3D direction = new Vector3D(web.x(), web.y(), web.z());
      Inputs.requirePositive(
          "The web direction and plate thickness of element " + id,
          direction.getNorm(),
          plateThicknessMm);
      BeamSection.Shaped section =
          new BeamSection.Shaped(
              BeamSection.Shape.valueOf(stiffener.shape().name()),
              stiffener.webHeightMm(),
              stiffener.webThicknessMm(),
              stiffener.flangeBreadthMm(),
              stiffener.flangeThicknessMm());
      int property =
          mesh.property(
              new Property.Beam(stiffener.name(), Material.steel(stiffener.yieldMpa()), section));
      mesh.beamWithId(
          id,
          property,
          index(id, fromNodeId),
          index(id, toNodeId),
          Placement.onPlate(direction, plateThicknessMm, section));
      return this;
    }

    /** A line of steel with no bending stiffness, such as a face plate. */
    public Builder rod(
        int id, String name, double areaMm2, double yieldMpa, int fromNodeId, int toNodeId) {
      Inputs.requirePositive("The area and yield stress of element " + id, areaMm2, yieldMpa);
      int property = mesh.property(new Property.Rod(name, Material.steel(yieldMpa), areaMm2));
      mesh.rodWithId(id, property, index(id, fromNodeId), index(id, toNodeId));
      return this;
    }

    public HostMesh build() {
      if (empty) {
        throw new IllegalArgumentException("The mesh has no shell elements");
      }
      return new HostMesh(mesh.build());
    }

    private int index(int elementId, int nodeId) {
      int index = mesh.nodeIndex(nodeId);
      if (index < 0) {
        throw new IllegalArgumentException(
            "Element " + elementId + " uses node " + nodeId + ", which has not been added");
      }
      return index;
    }
  }
}
