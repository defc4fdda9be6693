package org.hogsag.fe.collapse;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.smith.Direction;

/**
 * Reads the {@code .dat} file of a {@link CollapseDeck}. The solver may be writing it, or may have
 * been stopped, so only whole increments count.
 */
public final class CollapseOutput {
  private static final Pattern HEADING = Pattern.compile("for set (\\S+) and time +(\\S+)");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** Fortran drops the E of an exponent of three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}$)");

  private static final Pattern WHOLE_NUMBER = Pattern.compile(".*\\d(E[-+]\\d\\d|[-+]\\d{3})");

  /**
   * @param displacementsM of each node at the last step; none from Abaqus
   */
  public record Result(CollapseCurve curve, List<Vector3D> displacementsM) {}

  private final Path file;
  private final CollapseModel model;
  private final Mesh mesh;
  private final Direction direction;
  private final String rotationSet;
  private final List<Step> steps = new ArrayList<>();
  private List<Vector3D> shapeM = List.of();
  private List<Vector3D> movesM = new ArrayList<>();
  private String set = "";
  private int line;
  private double time = 1;
  private double rotationRad = Double.NaN;
  private double momentKNm;
  private int reactions;

  private CollapseOutput(Path file, CollapseModel model, Direction direction) {
    this.file = file;
    this.model = model;
    this.mesh = model.mesh();
    this.direction = direction;
    rotationSet = CollapseDeck.rotationSet(model);
  }

  /** Empty if the file is missing or holds no whole increment. */
  public static Optional<Result> read(
      Path file, DeckFormat format, CollapseModel model, Direction direction) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    CollapseOutput output = new CollapseOutput(file, model, direction);
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      // The last line waits for the next, since it may be cut short.
      String held = "";
      for (String next = in.readLine(); next != null; next = in.readLine()) {
        output.take(held, format);
        held = next.strip();
      }
      if (WHOLE_NUMBER.matcher(held).matches()) {
        output.takeLast(held, format);
      }
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
    return output.result();
  }

  private void takeLast(String text, DeckFormat format) {
    if (BLANKS.split(text).length == (format == DeckFormat.CALCULIX ? 4 : 3)) {
      take(text, format);
    }
  }

  private void take(String text, DeckFormat format) {
    if (!text.isEmpty()) {
      if (format == DeckFormat.CALCULIX) {
        calculix(text);
      } else {
        abaqus(text);
      }
    }
    line++;
  }

  private void abaqus(String text) {
    String[] fields = BLANKS.split(text);
    if (text.contains("NODE SET")) {
      set = fields[fields.length - 1];
    } else if (isRotationSet()
        && fields.length == 3
        && fields[0].equals(Integer.toString(CollapseDeck.rotationId(mesh)))) {
      add(number(fields[1]), number(fields[2]) / 1e6);
      set = "";
    }
  }

  private void calculix(String text) {
    if (!Character.isDigit(text.charAt(0))) {
      Matcher heading = HEADING.matcher(text);
      if (reactions > 0) {
        throw problem("the reactions of an increment are incomplete");
      }
      set = heading.find() ? heading.group(1) : "";
      time = set.isEmpty() ? time : number(heading.group(2));
      return;
    }
    String[] fields = BLANKS.split(text);
    if (fields.length != 4) {
      throw problem("expected a node and three numbers");
    }
    if (isRotationSet()) {
      rotationRad = number(fields[1]);
      movesM = new ArrayList<>();
    } else if (set.equals("NALL")) {
      if (node(fields[0]) != movesM.size()) {
        throw problem("node " + fields[0] + " is out of order");
      }
      movesM.add(
          new Vector3D(number(fields[1]) / 1e3, number(fields[2]) / 1e3, number(fields[3]) / 1e3));
    } else if (set.equals(CollapseDeck.AFT_SET)) {
      reaction(node(fields[0]), number(fields[1]) / 1e3);
    }
  }

  private boolean isRotationSet() {
    if (set.contains(CollapseDeck.ROTATION_SET) && !set.endsWith(rotationSet)) {
      throw problem("these results are of another model, or of an earlier deck of this one");
    }
    return set.endsWith(rotationSet);
  }

  private void reaction(int node, double forceKN) {
    if (movesM.size() != mesh.nodeCount() || model.aft().get(reactions).node() != node) {
      throw problem("these are not the results of this model's deck");
    }
    momentKNm -= forceKN * (mesh.zM(node) - model.elastic().neutralAxisM());
    if (++reactions == model.aft().size()) {
      add(rotationRad, momentKNm);
      shapeM = movesM;
      movesM = new ArrayList<>();
      momentKNm = 0;
      reactions = 0;
    }
  }

  /** The moment is the greatest of those at the end, at the bulkhead and at mid-hold. */
  private void add(double angleRad, double endMomentKNm) {
    boolean hogging = direction == Direction.HOGGING;
    if (hogging ? angleRad < 0 : angleRad > 0) {
      throw problem("the girder is bent the other way: these are the results of another deck");
    }
    // A part of the pressure must never be read as all of it.
    if (angleRad == 0 && time < 1) {
      return;
    }
    double middleKNm = model.pressures().middleKNm();
    double bulkheadKNm = model.pressures().bulkheadKNm();
    int sign = direction.sign();
    double addedKNm = sign * Math.max(0, Math.max(sign * middleKNm, sign * bulkheadKNm));
    steps.add(new Step(2 * angleRad / model.lengthM(), endMomentKNm + addedKNm));
  }

  private Optional<Result> result() {
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    if (model.pressures().kPa().isEmpty()) {
      steps.add(0, new Step(0, 0));
    }
    return Optional.of(new Result(new CollapseCurve(steps), shapeM));
  }

  private int node(String id) {
    int node =
        id.length() < 10 && id.chars().allMatch(Character::isDigit)
            ? mesh.nodeIndex(Integer.parseInt(id))
            : -1;
    if (node < 0) {
      throw problem("the model has no node " + id);
    }
    return node;
  }

  private double number(String text) {
    double value;
    try {
      value =
          Double.parseDouble(
              text.contains("E") ? text : BARE_EXPONENT.matcher(text).replaceFirst("E"));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw problem("'" + text + "' is not a number");
    }
    return value;
  }

  private InputException problem(String cause) {
    return InputException.at(file, "line " + line, cause);
  }
}
