package org.hogsag.fe.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.AtomicFiles;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** A VTK unstructured grid for ParaView, in metres and ship axes. Field names are the program's. */
public final class Vtu {
  private static final int VTK_LINE = 3;
  private static final int VTK_TRIANGLE = 5;
  private static final int VTK_QUAD = 9;

  private final Mesh mesh;
  private final List<String> pointData = new ArrayList<>();
  private final List<String> cellData = new ArrayList<>();

  /** Starts with the ids of nodes and elements, and the shells' thickness. */
  public Vtu(Mesh mesh) {
    this.mesh = mesh;
    pointData.add(ints("node_id", IntStream.range(0, mesh.nodeCount()).map(mesh::nodeId)));
    cellData.add(ints("element_id", elements().map(mesh::elementId)));
    perElement(
        "thickness_mm",
        element ->
            mesh.property(element) instanceof Property.Shell shell
                ? shell.thicknessMm()
                : Double.NaN);
  }

  public Vtu perNode(String name, IntFunction<Vector3D> vector) {
    pointData.add(vectors(name, vector));
    return this;
  }

  public Vtu perElement(String name, IntToDoubleFunction value) {
    cellData.add(floats(name, 1, elements().mapToDouble(value)));
    return this;
  }

  /** In VTK's order for a symmetric tensor. */
  public Vtu tensors(String name, IntFunction<Stress> stress) {
    cellData.add(
        floats(
            name,
            Stress.COMPONENTS,
            elements()
                .mapToObj(stress)
                .flatMapToDouble(
                    s -> DoubleStream.of(s.xx(), s.yy(), s.zz(), s.xy(), s.yz(), s.xz()))));
    return this;
  }

  public void write(Path file) {
    int[] ends = elements().map(mesh::cornerCount).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    IntStream types =
        elements()
            .map(
                element ->
                    switch (mesh.kind(element)) {
                      case LINE -> VTK_LINE;
                      case TRIANGLE -> VTK_TRIANGLE;
                      case QUAD -> VTK_QUAD;
                    });
    AtomicFiles.writeText(
        file,
        out -> {
          out.write(
              "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
          out.write(
              "<Piece NumberOfPoints=\""
                  + mesh.nodeCount()
                  + "\" NumberOfCells=\""
                  + mesh.elementCount()
                  + "\">\n");
          group(out, "Points", List.of(vectors("position_m", mesh::positionM)));
          group(
              out,
              "Cells",
              List.of(
                  ints(
                      "connectivity",
                      elements().flatMap(element -> IntStream.of(mesh.nodes(element)))),
                  ints("offsets", IntStream.of(ends)),
                  ints("types", types)));
          group(out, "PointData", pointData);
          group(out, "CellData", cellData);
          out.write("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
        });
  }

  private IntStream elements() {
    return IntStream.range(0, mesh.elementCount());
  }

  private String vectors(String name, IntFunction<Vector3D> vector) {
    return floats(
        name,
        3,
        IntStream.range(0, mesh.nodeCount())
            .mapToObj(vector)
            .flatMapToDouble(v -> DoubleStream.of(v.toArray())));
  }

  private static void group(Writer out, String name, List<String> arrays) throws IOException {
    out.write("<" + name + ">\n" + String.join("", arrays) + "</" + name + ">\n");
  }

  private static String floats(String name, int components, DoubleStream values) {
    return array(
        "Float32", name, components, values.mapToInt(value -> Float.floatToIntBits((float) value)));
  }

  private static String ints(String name, IntStream values) {
    return array("Int32", name, 1, values);
  }

  private static String array(String type, String name, int components, IntStream words) {
    int[] all = words.toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * (all.length + 1)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(Integer.BYTES * all.length).put(all);
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + "\" NumberOfComponents=\""
        + components
        + "\" format=\"binary\">"
        + Base64.getEncoder().encodeToString(bytes.array())
        + "</DataArray>\n";
  }
}
