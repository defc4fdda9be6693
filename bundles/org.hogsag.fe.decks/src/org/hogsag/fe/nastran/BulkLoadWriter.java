package org.hogsag.fe.nastran;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.ExportPlan;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndBeams;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;

/** Writes end conditions and loads. Tie {@code i} has GRID and RBE2 {@code firstId + i}. */
final class BulkLoadWriter {
  /**
   * Above this a small field needs an exponent, which leaves four digits: too few for end forces
   * that must cancel.
   */
  private static final double SMALL_FIELD_LIMIT = 999_999;

  private final Mesh mesh;
  private final Constraints constraints;
  private final DeckFrame frame;
  private final int firstId;
  private final boolean defaultSupports;

  BulkLoadWriter(Job job, ExportPlan plan) {
    this.mesh = job.mesh();
    this.constraints = job.constraints();
    frame = plan.frame();
    firstId = plan.firstFreeId();
    defaultSupports = plan.copied().filter(DeckSource::hasDefaultSupports).isPresent();
  }

  /** The supports are set {@code firstId}. */
  void ends(DeckText out) {
    out.tag("ends", constraints.ties().size());
    for (int i = 0; i < constraints.ties().size(); i++) {
      EndTie tie = constraints.ties().get(i);
      int id = firstId + i;
      // Zeros, unlike blanks, override a user's GRDSET. MYSTRAN stops on a needless PS of 0.
      CardWriter grid =
          CardWriter.large(out, "GRID").add(id).add(0).add(frame.pointToDeck(tie.pointM())).add(0);
      (defaultSupports ? grid.add(0) : grid).end();
      out.tag("tie", tie.name());
      CardWriter card = CardWriter.small(out, "RBE2").add(id).add(id).add(components(tie.tied()));
      tie.nodes().forEach(node -> card.add(mesh.nodeId(node)));
      card.end();
      fix(out, id, tie.fixed());
    }
    constraints
        .supports()
        .forEach(support -> fix(out, mesh.nodeId(support.node()), support.fixed()));
    int id = firstId + constraints.ties().size();
    for (EndBeams beams : constraints.beams()) {
      endBeams(out, beams, id);
      id += beams.spans().size();
    }
  }

  /**
   * The first beam shares its id with the property and the material. K1 = K2 = 1 make the area the
   * shear area.
   */
  private void endBeams(DeckText out, EndBeams beams, int first) {
    Units units = frame.units();
    Material steel = beams.property().material();
    double squareMm2 = units.lengthMm() * units.lengthMm();
    double inertia = beams.inertiaMm4() / (squareMm2 * squareMm2);
    out.tag("name", steel.name());
    CardWriter.small(out, "MAT1")
        .add(first)
        .add(steel.youngsModulusMPa() / units.stressMPa())
        .blank(1)
        .add(steel.poissonRatio())
        .end();
    out.tag("name", beams.name());
    CardWriter.large(out, "PBAR")
        .add(first)
        .add(first)
        .add(beams.areaMm2() / squareMm2)
        .add(inertia)
        .add(inertia)
        .add(inertia)
        .blank(10)
        .add(1.0)
        .add(1.0)
        .end();
    int id = first;
    for (EndBeams.Span span : beams.spans()) {
      CardWriter.small(out, "CBAR")
          .add(id++)
          .add(first)
          .add(mesh.nodeId(span.from()))
          .add(mesh.nodeId(span.to()))
          .add(frame.toDeck(Vector3D.PLUS_I, 1))
          .end();
    }
  }

  /** Uses {@code set} and the two ids after it, since GRAV cannot share a set. */
  void loads(DeckText out, Loads loads, int set) {
    Units units = frame.units();
    int local = set + 1;
    CardWriter sum = CardWriter.small(out, "LOAD").add(set).add(1.0).add(1.0).add(local);
    if (loads.gravityMS2().getNorm() > 0) {
      sum.add(1.0).add(set + 2).end();
      CardWriter.small(out, "GRAV")
          .add(set + 2)
          .add(0)
          .add(1.0)
          .add(frame.toDeck(loads.gravityMS2(), units.lengthM()))
          .end();
    } else {
      sum.end();
    }
    int cards = 0;
    for (int tie = 0; tie < constraints.ties().size(); tie++) {
      cards +=
          tieLoad(out, "FORCE", local, tie, frame.toDeck(loads.tieForceKN(tie), units.forceKN()));
      cards +=
          tieLoad(
              out, "MOMENT", local, tie, frame.toDeck(loads.tieMomentKNm(tie), units.momentKNm()));
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (loads.pressureKPa(element) != 0) {
        CardWriter.small(out, "PLOAD4")
            .add(local)
            .add(mesh.elementId(element))
            .add(loads.pressureKPa(element) / units.pressureKPa())
            .end();
        cards++;
      }
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (loads.hasForce(node)) {
        Vector3D force = frame.toDeck(loads.forceKN(node), units.forceKN());
        (force.getNormInf() < SMALL_FIELD_LIMIT
                ? CardWriter.small(out, "FORCE")
                : CardWriter.large(out, "FORCE"))
            .add(local)
            .add(mesh.nodeId(node))
            .add(0)
            .add(1.0)
            .add(force)
            .end();
        cards++;
      }
    }
    if (cards == 0) {
      // A set that LOAD names must exist.
      CardWriter.small(out, "FORCE")
          .add(local)
          .add(mesh.nodeId(0))
          .add(0)
          .add(0.0)
          .add(Vector3D.PLUS_I)
          .end();
    }
  }

  private int tieLoad(DeckText out, String name, int set, int tie, Vector3D load) {
    if (load.getNorm() == 0) {
      return 0;
    }
    CardWriter.large(out, name).add(set).add(firstId + tie).add(0).add(1.0).add(load).end();
    return 1;
  }

  private void fix(DeckText out, int nodeId, Set<Dof> dofs) {
    if (!dofs.isEmpty()) {
      CardWriter.small(out, "SPC1").add(firstId).add(components(dofs)).add(nodeId).end();
    }
  }

  private String components(Set<Dof> dofs) {
    return IntStream.of(frame.axes().deckDofs(dofs))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining());
  }
}
