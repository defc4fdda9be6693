package org.hogsag.fe.collapse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.abaqus.InpMeshWriter;
import org.hogsag.fe.collapse.CollapseModel.EndNode;
import org.hogsag.fe.collapse.CollapseModel.Equation;
import org.hogsag.fe.collapse.CollapseModel.Term;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.smith.Direction;

/**
 * Writes a collapse run for CalculiX or Abaqus, in mm and N.
 *
 * <p>An end stays plane by equations on x. CalculiX cannot tie shells to a rotation, so the plane's
 * shift, its rotation in bending and its yaw are the x translations of three extra nodes.
 */
public final class CollapseDeck {
  static final String AFT_SET = "AFT";
  static final String ROTATION_SET = "ROTATION_";

  /**
   * On the largest residual force and the last correction. They are four and ten times those of
   * CalculiX, which saves iterations and leaves four digits of a collapse load as they are.
   */
  public static final String TOLERANCES = "*CONTROLS, PARAMETERS=FIELD\n0.02,0.1";

  private static final int MOST_INCREMENTS = 100_000;
  private static final String TITLE = "Hull girder collapse, ";

  private static final int SHIFT = 0;
  private static final int ROTATION = 1;
  private static final int YAW = 2;
  private static final int PER_END = 3;
  private static final int TERMS_PER_LINE = 4;
  private static final double NO_ARM_MM = 1e-4;

  private final CollapseModel model;
  private final Mesh mesh;
  private final boolean calculix;
  private final DeckText out;

  /**
   * Scales the free yaw. Factors far above 1 upset the pivoting of CalculiX and quadruple its time.
   */
  private final double breadthMm;

  private CollapseDeck(CollapseModel model, DeckFormat format, DeckText out) {
    this.model = model;
    this.mesh = model.mesh();
    this.calculix = format == DeckFormat.CALCULIX;
    this.out = out;
    breadthMm = 1e3 * mesh.bounds().sizeM().getY();
  }

  public static void write(Path file, DeckFormat format, CollapseModel model, Direction direction) {
    if (format == DeckFormat.NASTRAN) {
      throw new InputException(
          "Collapse decks are written for CalculiX or Abaqus, not for Nastran");
    }
    if (format != DeckFormat.CALCULIX && !model.welds().isEmpty()) {
      throw new InputException("Residual stress is written only for CalculiX");
    }
    requireOwn(file);
    DeckText.write(
        file,
        format,
        out -> {
          out.line("*HEADING").line(TITLE + direction).frame(DeckFrame.DEFAULT);
          new InpMeshWriter(
                  model.mesh(),
                  model.midsides(),
                  format,
                  steel -> "*PLASTIC\n" + steel.yieldMPa().orElseThrow() + ",0.")
              .write(out);
          CollapseDeck deck = new CollapseDeck(model, format, out);
          deck.supports();
          deck.welds();
          deck.steps(direction.sign());
        });
  }

  private static void requireOwn(Path file) {
    if (Files.isRegularFile(file)) {
      try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
        List<String> head = lines.limit(2).toList();
        if (!head.isEmpty() && head.stream().noneMatch(line -> line.startsWith(TITLE))) {
          throw new InputException(
              file + ": this is not a collapse deck of Hogsag's; choose another folder");
        }
      } catch (IOException e) {
        throw IoErrors.cannotRead(file, e);
      }
    }
  }

  /** The solver prints this name, so its checksum ties the results to the model that gave them. */
  static String rotationSet(CollapseModel model) {
    Mesh mesh = model.mesh();
    CRC32 sum = new CRC32();
    sum.update(
        (model.settings().fingerprint() + " " + mesh.properties())
            .getBytes(StandardCharsets.UTF_8));
    ByteBuffer numbers =
        ByteBuffer.allocate(Long.BYTES * (3 * mesh.nodeCount() + mesh.elementCount()));
    for (int node = 0; node < mesh.nodeCount(); node++) {
      for (double placeM : mesh.positionM(node).toArray()) {
        numbers.putLong(Math.round(1e7 * placeM));
      }
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      numbers.putLong(mesh.propertyIndex(element));
    }
    sum.update(numbers.flip());
    return ROTATION_SET + HexFormat.of().withUpperCase().toHexDigits((int) sum.getValue());
  }

  /** The id of the node whose x translation is the aft end's rotation, positive in hogging. */
  static int rotationId(Mesh mesh) {
    return mesh.highestId() + 1 + ROTATION;
  }

  private void supports() {
    int aft = mesh.highestId() + 1;
    int fore = aft + PER_END;
    out.comment("Shift, rotation and yaw of the end planes").line("*NODE");
    for (int id = aft; id < (model.halved() ? fore : fore + PER_END); id++) {
      double xM = mesh.xM((id < fore ? model.aft() : model.fore()).get(0).node());
      out.integer(id).text(",").reals(1e3 * xM, 0, 1e3 * model.elastic().neutralAxisM()).end();
    }
    out.line("*NSET, NSET=" + rotationSet(model)).integer(aft + ROTATION).end();
    out.line("*NSET, NSET=" + AFT_SET);
    model.aft().forEach(end -> out.integer(mesh.nodeId(end.node())).end());
    out.line("*EQUATION");
    model.aft().forEach(end -> plane(end.node(), aft, 1));
    if (!model.halved()) {
      model.fore().forEach(end -> plane(end.node(), fore, -1));
    }
    model.equations().forEach(this::equation);
    out.line("*BOUNDARY");
    model.framed().forEach(node -> out.integer(mesh.nodeId(node)).line(",2,3"));
    if (model.halved()) {
      model.fore().forEach(end -> out.integer(mesh.nodeId(end.node())).line(",1,1"));
      turn(model.fore(), Dof.RY, 0);
      turn(model.fore(), Dof.RZ, 0);
    } else {
      out.integer(fore + SHIFT).line(",1,1");
    }
    if (model.endsAtMidBay()) {
      turn(model.aft(), Dof.RZ, 0);
      turn(model.halved() ? List.of() : model.fore(), Dof.RZ, 0);
    }
  }

  private void plane(int node, int firstId, int aftwards) {
    double upMm = 1e3 * (mesh.zM(node) - model.elastic().neutralAxisM());
    double portMm = 1e3 * mesh.yM(node);
    boolean turns = Math.abs(upMm) > NO_ARM_MM;
    boolean yaws = Math.abs(portMm) > NO_ARM_MM;
    out.integer(2 + (turns ? 1 : 0) + (yaws ? 1 : 0)).end();
    out.integer(mesh.nodeId(node)).text(",1,1.,").integer(firstId + SHIFT).text(",1,-1.");
    if (turns) {
      out.text(",").integer(firstId + ROTATION).text(",1,").real(aftwards * upMm);
    }
    if (yaws) {
      out.text(",").integer(firstId + YAW).text(",1,").real(portMm / breadthMm);
    }
    out.end();
  }

  private void equation(Equation equation) {
    List<Term> terms = equation.terms();
    out.integer(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      (i % TERMS_PER_LINE == 0 ? out.end() : out.text(","))
          .integer(mesh.nodeId(terms.get(i).node()));
      out.text(",").integer(terms.get(i).dof().ordinal() + 1).text(",").real(terms.get(i).factor());
    }
    out.end();
  }

  /** CalculiX has no rotation about a shell's normal, so only plates that it bends are turned. */
  private void turn(List<EndNode> nodes, Dof dof, double angleRad) {
    String range = "," + (dof.ordinal() + 1) + "," + (dof.ordinal() + 1) + ",";
    for (EndNode end : nodes) {
      if (!calculix || end.bending().contains(dof)) {
        out.integer(mesh.nodeId(end.node())).text(range).real(angleRad).end();
      }
    }
  }

  private void welds() {
    if (!model.welds().isEmpty()) {
      WeldStress.heading(out);
      model.welds().forEach((element, strains) -> strains.write(out, mesh.elementId(element)));
    }
  }

  private void steps(int sign) {
    if (!model.pressures().kPa().isEmpty()) {
      out.comment("Pressure, with the ends held");
      step(1, 1, 0);
      out.line("*DLOAD");
      model
          .pressures()
          .kPa()
          .forEach(
              (element, kPa) ->
                  out.integer(mesh.elementId(element)).text(",P,").real(kPa / 1e3).end());
      // A part of the pressure must never be read as all of it.
      output(", FREQUENCY=" + MOST_INCREMENTS);
    }
    out.comment("Bending: the step's time is the curvature, in first-yield curvatures");
    step(
        model.settings().step(),
        model.settings().limit(),
        sign * model.lastCurvaturePerM() * model.lengthM() / 2);
    output(", FREQUENCY=1");
  }

  private void step(double increment, double period, double angleRad) {
    out.line((calculix ? "*STEP, NLGEOM, INC=" : "*STEP, NLGEOM=YES, INC=") + MOST_INCREMENTS);
    if (calculix) {
      out.line(TOLERANCES);
    }
    out.line("*STATIC").reals(increment, period, increment / 1000, increment).end();
    out.line("*BOUNDARY").integer(rotationId(mesh)).text(",1,1,").real(angleRad).end();
    turn(model.aft(), Dof.RY, -angleRad);
    if (!model.halved()) {
      out.integer(rotationId(mesh) + PER_END).text(",1,1,").real(angleRad).end();
      turn(model.fore(), Dof.RY, angleRad);
    }
  }

  private void output(String frequency) {
    if (calculix) {
      // CalculiX prints no reaction at the rotation's node, so the moment is summed over the end.
      out.line("*NODE PRINT, NSET=" + rotationSet(model) + frequency).line("U");
      out.line("*NODE PRINT, NSET=NALL" + frequency).line("U");
      out.line("*NODE PRINT, NSET=" + AFT_SET + frequency).line("RF");
    } else {
      out.line("*NODE PRINT, NSET=" + rotationSet(model) + ", SUMMARY=NO" + frequency)
          .line("U1, RF1");
      out.line("*OUTPUT, FIELD, VARIABLE=PRESELECT");
    }
    out.line("*END STEP");
  }
}
