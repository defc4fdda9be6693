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

  /** Over the model's own stiffness. */
  private static final double SPRING = 1000;

  private static final double PRESSED_STEP = 0.25;

  /** Times and shares. It levels off, since CalculiX guesses each increment from the last. */
  public static final String PRESSURE_RISE = "0.,0.,0.25,0.4,0.5,0.7,0.75,0.9\n1.,1.";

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

  /** Whether the ends are turned through {@link #spring}s. */
  private final boolean sprung;

  /**
   * Scales the free yaw. Factors far above 1 upset the pivoting of CalculiX and quadruple its time.
   */
  private final double breadthMm;

  private CollapseDeck(CollapseModel model, DeckFormat format, DeckText out) {
    this.model = model;
    this.mesh = model.mesh();
    this.calculix = format == DeckFormat.CALCULIX;
    this.out = out;
    sprung = calculix && !model.pressures().kPa().isEmpty();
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
    if (sprung) {
      spring(aft);
      if (!model.halved()) {
        spring(fore);
      }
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

  /**
   * Joins two nodes in x. When a support starts to move within a step, CalculiX first moves it
   * alone, which would yield the elements beside it. A far stiffer spring takes that jump instead.
   */
  public static void spring(DeckText out, int id, int node, int other, double modelNPerMm) {
    out.line("*ELEMENT, TYPE=SPRING2, ELSET=S" + id).line(id + "," + node + "," + other);
    out.line("*SPRING, ELSET=S" + id).line("1,1").real(SPRING * modelNPerMm).end();
    out.line("*BOUNDARY").line(node + ",2,3").line(other + ",2,3");
  }

  private void spring(int firstId) {
    int plane = firstId + 2 * PER_END;
    int lever = plane + 1;
    out.line("*NODE").line(plane + ",0.,0.,0.").line(lever + ",1.,0.,0.");
    double rigidityNmm2 =
        1e12 * model.elastic().inertiaM4() * mesh.property(0).material().youngsModulusMPa();
    spring(
        out, plane, plane, lever, rigidityNmm2 / (500 * model.lengthM() * breadthMm * breadthMm));
    out.line("*EQUATION")
        .line("2")
        .text(lever + ",1,1.," + (firstId + ROTATION) + ",1,")
        .real(-breadthMm)
        .end();
  }

  private void plane(int node, int firstId, int aftwards) {
    double upMm = 1e3 * (mesh.zM(node) - model.elastic().neutralAxisM());
    double portMm = 1e3 * mesh.yM(node);
    boolean turns = Math.abs(upMm) > NO_ARM_MM;
    boolean yaws = Math.abs(portMm) > NO_ARM_MM;
    out.integer(2 + (turns ? 1 : 0) + (yaws ? 1 : 0)).end();
    out.integer(mesh.nodeId(node)).text(",1,1.,").integer(firstId + SHIFT).text(",1,-1.");
    if (turns && sprung) {
      out.text(",").integer(firstId + 2 * PER_END).text(",1,").real(aftwards * upMm / breadthMm);
    } else if (turns) {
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
    CollapseSettings settings = model.settings();
    double angleRad = sign * model.lastCurvaturePerM() * model.lengthM() / 2;
    if (sprung) {
      // A second step would put the pressure on twice in its first iteration, and diverge.
      out.comment("Pressure up to time 1, with the ends held; then bending");
      double end = 1 + PRESSED_STEP * settings.limit() / settings.step();
      out.line("*AMPLITUDE, NAME=PRESSURE").line(PRESSURE_RISE);
      out.line("*AMPLITUDE, NAME=BENDING").reals(0, 0, 1, 0, end, 1).end();
      step(PRESSED_STEP, end, ", AMPLITUDE=BENDING", angleRad);
      pressures(", AMPLITUDE=PRESSURE");
      output();
      return;
    }
    if (!model.pressures().kPa().isEmpty()) {
      out.comment("Pressure, with the ends held");
      step(1, 1, "", 0);
      pressures("");
      // Only the last increment, so that a part of the pressure is never read as all of it.
      out.line(
          "*NODE PRINT, NSET=" + rotationSet(model) + ", SUMMARY=NO, FREQUENCY=" + MOST_INCREMENTS);
      out.line("U1, RF1").line("*END STEP");
    }
    out.comment("Bending: the step's time is the curvature, in first-yield curvatures");
    step(settings.step(), settings.limit(), "", angleRad);
    output();
  }

  private void pressures(String amplitude) {
    out.line("*DLOAD" + amplitude);
    model
        .pressures()
        .kPa()
        .forEach(
            (element, kPa) ->
                out.integer(mesh.elementId(element)).text(",P,").real(kPa / 1e3).end());
  }

  private void step(double increment, double period, String amplitude, double angleRad) {
    out.line((calculix ? "*STEP, NLGEOM, INC=" : "*STEP, NLGEOM=YES, INC=") + MOST_INCREMENTS);
    if (calculix) {
      out.line(TOLERANCES);
    }
    out.line("*STATIC").reals(increment, period, increment / 1000, increment).end();
    out.line("*BOUNDARY" + amplitude).integer(rotationId(mesh)).text(",1,1,").real(angleRad).end();
    turn(model.aft(), Dof.RY, -angleRad);
    if (!model.halved()) {
      out.integer(rotationId(mesh) + PER_END).text(",1,1,").real(angleRad).end();
      turn(model.fore(), Dof.RY, angleRad);
    }
  }

  private void output() {
    if (calculix) {
      // CalculiX prints no reaction at the rotation's node, so the moment is summed over the end.
      out.line("*NODE PRINT, NSET=" + rotationSet(model) + ", FREQUENCY=1").line("U");
      out.line("*NODE PRINT, NSET=NALL, FREQUENCY=1").line("U");
      out.line("*NODE PRINT, NSET=" + AFT_SET + ", FREQUENCY=1").line("RF");
    } else {
      out.line("*NODE PRINT, NSET=" + rotationSet(model) + ", SUMMARY=NO, FREQUENCY=1")
          .line("U1, RF1");
      out.line("*OUTPUT, FIELD, VARIABLE=PRESELECT");
    }
    out.line("*END STEP");
  }
}
