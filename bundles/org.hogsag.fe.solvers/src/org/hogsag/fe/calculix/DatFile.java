package org.hogsag.fe.calculix;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringTokenizer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.ComputationException;
import org.hogsag.core.IoErrors;
import org.hogsag.fe.deck.DeckFrame;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.results.Solution;
import org.hogsag.fe.results.Stress;

/** Reads the displacements and integration point stresses that a linear step printed. */
public final class DatFile {
  private static final int POINTS = 8;

  private final Path file;
  private final Mesh mesh;
  private final DeckFrame frame;
  private final float[] stresses;
  private final int[] pointCounts;
  private final double[] displacementsM;
  private final BitSet moved = new BitSet();
  private int lineNumber;

  private DatFile(Path file, MeshFile deck) {
    this.file = file;
    mesh = deck.mesh();
    frame = deck.frame();
    stresses = new float[POINTS * Stress.COMPONENTS * mesh.elementCount()];
    pointCounts = new int[mesh.elementCount()];
    displacementsM = new double[3 * mesh.nodeCount()];
  }

  /**
   * @param deck the deck that was solved, as read back
   */
  public static Solution read(Path file, MeshFile deck) {
    DatFile dat = new DatFile(file, deck);
    try (BufferedReader reader = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String block = "";
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        dat.lineNumber++;
        String text = line.strip();
        if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
          dat.row(block, text);
        } else if (!text.isEmpty()) {
          block = text;
        }
      }
    } catch (IOException e) {
      throw new ComputationException(
          IoErrors.cannotRead(file, e).getMessage() + ". CalculiX left no results", e);
    }
    return dat.solution();
  }

  private void row(String block, String line) {
    if (block.startsWith("stresses")) {
      double[] values = numbers(line, 2 + Stress.COMPONENTS);
      int element = mesh.elementIndex((int) values[0]);
      if (element >= 0) {
        stress(element, values);
      }
    } else if (block.startsWith("displacements")) {
      double[] values = numbers(line, 4);
      int node = mesh.nodeIndex((int) values[0]);
      if (node >= 0) {
        Vector3D shipM =
            frame.toShip(new Vector3D(values[1], values[2], values[3]), frame.units().lengthM());
        System.arraycopy(shipM.toArray(), 0, displacementsM, 3 * node, 3);
        moved.set(node);
      }
    }
  }

  private void stress(int element, double[] values) {
    int point = pointCounts[element]++;
    if (point == POINTS || values[1] != point + 1) {
      throw broken(
          "line "
              + lineNumber
              + " repeats element "
              + mesh.elementId(element)
              + " or has too many points");
    }
    for (int i = 0; i < Stress.COMPONENTS; i++) {
      stresses[(POINTS * element + point) * Stress.COMPONENTS + i] =
          (float) (values[2 + i] * frame.units().stressMPa());
    }
  }

  private double[] numbers(String line, int count) {
    StringTokenizer words = new StringTokenizer(line);
    double[] values = new double[count];
    try {
      for (int i = 0; i < count; i++) {
        String word = words.hasMoreTokens() ? words.nextToken() : "";
        // Fortran drops the E of a three-digit exponent.
        values[i] =
            word.length() > 4 && word.charAt(word.length() - 4) == '-' && word.indexOf('E') < 0
                ? 0
                : Double.parseDouble(word);
        if (!Double.isFinite(values[i])) {
          throw new NumberFormatException(word);
        }
      }
    } catch (NumberFormatException e) {
      throw broken("line " + lineNumber + " lacks a number");
    }
    return values;
  }

  private Solution solution() {
    if (moved.cardinality() < mesh.nodeCount()) {
      throw broken("there is no displacement for node " + mesh.nodeId(moved.nextClearBit(0)));
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      int count = pointCounts[element];
      if (count != POINTS && count != (mesh.kind(element) == ElementKind.TRIANGLE ? 2 : 1)) {
        throw broken(
            "there are " + count + " stress points for element " + mesh.elementId(element));
      }
    }
    return new Solution(
        mesh,
        this::membrane,
        node -> new Vector3D(Arrays.copyOfRange(displacementsM, 3 * node, 3 * node + 3)));
  }

  /** A quadrilateral becomes a brick with two layers of four points; other elements give a mean. */
  private Stress membrane(int element, int point) {
    int count = pointCounts[element];
    boolean layered = count == POINTS && mesh.kind(element) == ElementKind.QUAD;
    double[] sum = new double[Stress.COMPONENTS];
    for (int at = layered ? point : 0; at < count; at += layered ? POINTS / 2 : 1) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] +=
            stresses[(POINTS * element + at) * Stress.COMPONENTS + i] / (layered ? 2.0 : count);
      }
    }
    return new Stress(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]).toShip(frame.axes());
  }

  private ComputationException broken(String cause) {
    return new ComputationException(
        file
            + ": "
            + cause
            + ". The results are incomplete or the model is not held; check the disk space and the solver's log");
  }
}
