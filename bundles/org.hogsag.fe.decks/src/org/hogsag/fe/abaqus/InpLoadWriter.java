package org.hogsag.fe.abaqus;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.ExportPlan;
import org.hogsag.fe.deck.Units;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Support;

/**
 * Writes end conditions and a linear static step. In Abaqus a tie is a kinematic coupling. In
 * CalculiX it is a set of equations to two nodes: the point, and the next id for its rotations.
 * That node moves by the rotation times a lever longer than the model is wide: with coefficients
 * above 1 the solver delays its pivots, and takes many times as long.
 */
final class InpLoadWriter {
  private static final int IDS_PER_LINE = 10;

  private final Mesh mesh;
  private final Constraints constraints;
  private final boolean calculix;
  private final DeckFrame frame;
  private final int firstId;
  private final double lever;
  private final Optional<DeckSource> copied;
  private final Optional<InpEndBeams> beams;

  InpLoadWriter(Job job, DeckFormat format, ExportPlan plan) {
    mesh = job.mesh();
    constraints = job.constraints();
    calculix = format == DeckFormat.CALCULIX;
    frame = plan.frame();
    firstId = plan.firstFreeId();
    copied = plan.copied();
    boolean inAssembly = copied.filter(DeckSource::hasAssembly).isPresent();
    beams = inAssembly ? Optional.empty() : Optional.of(new InpEndBeams(job, format, plan));
    if (inAssembly && !constraints.beams().isEmpty()) {
      plan.note(
          "Warning: the decks have no end beams, as Abaqus takes none between the instances of an assembly. The ends can warp freely: give the mesh without parts and assemblies.");
    }
    double armM =
        constraints.ties().stream()
            .flatMapToDouble(
                tie ->
                    tie.nodes().stream()
                        .mapToDouble(node -> mesh.positionM(node).distance(tie.pointM())))
            .max()
            .orElse(0);
    lever =
        calculix && armM > 0
            ? Math.pow(10, Math.ceil(Math.log10(armM / frame.units().lengthM())))
            : 1;
  }

  void ends(DeckText out) {
    out.tag("ends", constraints.ties().size());
    if (calculix) {
      out.comment(
          "Each end has two nodes. The second moves by the end's rotation times the lever,");
      out.comment("so a force on it is the end moment divided by the lever.").tag("lever", lever);
    }
    for (int i = 0; i < constraints.ties().size(); i++) {
      EndTie tie = constraints.ties().get(i);
      double[] point = frame.pointToDeck(tie.pointM()).toArray();
      out.tag("tie", tie.name()).line("*NODE").integer(pointId(i)).text(",").reals(point).end();
      if (calculix) {
        out.integer(pointId(i) + 1).text(",").reals(point).end().line("*EQUATION");
      } else {
        out.line("*KINEMATIC COUPLING, REF NODE=" + pointId(i));
      }
      for (int node : tie.nodes()) {
        for (int dof : frame.axes().deckDofs(tie.tied())) {
          if (calculix) {
            equation(out, i, node, dof);
          } else {
            label(out, mesh.nodeId(node)).line("," + dof + "," + dof);
          }
        }
      }
    }
    beams.ifPresent(writer -> writer.write(out));
    if (calculix && copied.isPresent()) {
      set(out, "*NSET, NSET=" + nodeSet(), IntStream.range(0, mesh.nodeCount()).map(mesh::nodeId));
      set(
          out,
          "*ELSET, ELSET=" + elementSet(),
          IntStream.range(0, mesh.elementCount()).map(mesh::elementId));
    }
  }

  void step(DeckText out, Loads loads) {
    out.line("*STEP").line("*STATIC").line("*BOUNDARY");
    for (int i = 0; i < constraints.ties().size(); i++) {
      for (int dof : frame.axes().deckDofs(constraints.ties().get(i).fixed())) {
        pointDof(out, i, dof).end();
      }
    }
    for (Support support : constraints.supports()) {
      for (int dof : frame.axes().deckDofs(support.fixed())) {
        label(out, mesh.nodeId(support.node())).line("," + dof);
      }
    }
    forces(out, loads);
    pressures(out, loads);
    if (calculix) {
      out.line("*NODE FILE").line("U").line("*EL FILE").line("S");
      out.line("*NODE PRINT, NSET=" + nodeSet()).line("U");
      out.line("*EL PRINT, ELSET=" + elementSet() + ", GLOBAL=YES").line("S");
      beams
          .map(InpEndBeams::sets)
          .orElse(List.of())
          .forEach(set -> out.line("*EL PRINT, ELSET=" + set + ", GLOBAL=YES").line("S"));
    } else {
      out.line("*OUTPUT, FIELD, VARIABLE=PRESELECT");
    }
    out.line("*END STEP");
  }

  private void forces(DeckText out, Loads loads) {
    Units units = frame.units();
    out.line("*CLOAD");
    for (int tie = 0; tie < constraints.ties().size(); tie++) {
      double[] force = frame.toDeck(loads.tieForceKN(tie), units.forceKN()).toArray();
      double[] moment = frame.toDeck(loads.tieMomentKNm(tie), units.momentKNm() * lever).toArray();
      for (int axis = 0; axis < 3; axis++) {
        pointDof(out, tie, axis + 1).text(",").real(force[axis]).end();
        pointDof(out, tie, axis + 4).text(",").real(moment[axis]).end();
      }
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (loads.hasForce(node)) {
        double[] force = frame.toDeck(loads.forceKN(node), units.forceKN()).toArray();
        for (int axis = 0; axis < 3; axis++) {
          if (force[axis] != 0) {
            label(out, mesh.nodeId(node))
                .text(",")
                .integer(axis + 1)
                .text(",")
                .real(force[axis])
                .end();
          }
        }
      }
    }
  }

  private void pressures(DeckText out, Loads loads) {
    Vector3D gravity = frame.toDeck(loads.gravityMS2(), frame.units().lengthM());
    boolean started = gravity.getNorm() > 0;
    if (started) {
      out.line("*DLOAD")
          .text(elementSet() + ",GRAV,")
          .real(gravity.getNorm())
          .text(",")
          .reals(gravity.normalize().toArray())
          .end();
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (loads.pressureKPa(element) != 0) {
        out.text(started ? "" : "*DLOAD\n");
        started = true;
        label(out, mesh.elementId(element))
            .text(",P,")
            .real(loads.pressureKPa(element) / frame.units().pressureKPa())
            .end();
      }
    }
  }

  /** u = u(point) + rotation x arm, for one component. */
  private void equation(DeckText out, int tie, int node, int dof) {
    Vector3D armM = mesh.positionM(node).subtract(constraints.ties().get(tie).pointM());
    double[] arm = frame.toDeck(armM, frame.units().lengthM() * lever).toArray();
    int next = dof % 3;
    int last = (dof + 1) % 3;
    out.integer(2 + (arm[last] != 0 ? 1 : 0) + (arm[next] != 0 ? 1 : 0)).end();
    out.text(mesh.nodeId(node) + "," + dof + ",1.," + pointId(tie) + "," + dof + ",-1.");
    if (arm[last] != 0) {
      pointDof(out.text(","), tie, next + 4).text(",").real(-arm[last]);
    }
    if (arm[next] != 0) {
      pointDof(out.text(","), tie, last + 4).text(",").real(arm[next]);
    }
    out.end();
  }

  private DeckText pointDof(DeckText out, int tie, int dof) {
    boolean second = calculix && dof > 3;
    return out.integer(pointId(tie) + (second ? 1 : 0)).text(",").integer(second ? dof - 3 : dof);
  }

  private int pointId(int tie) {
    return firstId + 2 * tie;
  }

  private DeckText label(DeckText out, int id) {
    return copied.isPresent() ? out.text(copied.get().label(id)) : out.integer(id);
  }

  private String nodeSet() {
    return copied.isPresent() ? "HOGSAG_N" + firstId : "NALL";
  }

  private String elementSet() {
    return copied.isPresent() ? "HOGSAG_E" + firstId : "EALL";
  }

  private static void set(DeckText out, String keyword, IntStream members) {
    int[] ids = members.toArray();
    out.text(keyword);
    for (int i = 0; i < ids.length; i++) {
      (i % IDS_PER_LINE == 0 ? out.end() : out.text(",")).integer(ids[i]);
    }
    out.end();
  }
}
