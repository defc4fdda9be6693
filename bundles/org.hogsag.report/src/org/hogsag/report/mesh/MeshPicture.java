package org.hogsag.report.mesh;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Scale;
import org.hogsag.report.Html;
import org.hogsag.report.Markup;

/**
 * An oblique view of a mesh from starboard, forward and above, coloured by element. The elements
 * are a PNG inside the SVG, so that its size does not grow with the mesh.
 */
public final class MeshPicture {
  private static final int WIDTH = 960;
  private static final int GREATEST_HEIGHT = 620;
  private static final int PIXELS_PER_UNIT = 2;
  private static final int MARGIN = 12;
  private static final int RAMP_STEPS = 10;
  private static final double KEY_WIDTH = 34;
  private static final double LETTER = 6.6;

  private static final int DARK_GREEN = 130;
  private static final Color LIGHT_LINE = new Color(255, 255, 255, 50);
  private static final Color DARK_LINE = new Color(0, 0, 0, 40);
  private static final Color CREASE = new Color(255, 255, 255, 210);
  private static final double COS_25 = 0.9;

  private final Mesh mesh;
  private final String title;
  private final Map<String, Ink> keys = new LinkedHashMap<>();
  private IntPredicate shown = element -> true;
  private IntFunction<Ink> colours = element -> Ink.FAINT;
  private IntFunction<Vector3D> shiftM = node -> Vector3D.ZERO;
  private Vector3D towardsEye = new Vector3D(Math.toRadians(-58), Math.toRadians(24));
  private String rampLabel = "";
  private List<String> rampTicks = List.of();

  /** The title is for screen readers. */
  public MeshPicture(Mesh mesh, String title) {
    this.mesh = mesh;
    this.title = title;
  }

  /** Draws only some elements, such as the port half of a hold. */
  public MeshPicture only(IntPredicate elements) {
    shown = elements;
    return this;
  }

  /** Moves the nodes, already scaled for the eye. */
  public MeshPicture displaced(IntFunction<Vector3D> nodeShiftM) {
    shiftM = nodeShiftM;
    return this;
  }

  /** Puts the eye at a bearing from forward towards port, and an elevation above the horizon. */
  public MeshPicture from(double bearingDeg, double elevationDeg) {
    towardsEye = new Vector3D(Math.toRadians(bearingDeg), Math.toRadians(elevationDeg));
    return this;
  }

  /** Colours of the caller's choice; explain them with {@link #key}. */
  public MeshPicture colours(IntFunction<Ink> elementColour) {
    colours = elementColour;
    return this;
  }

  public MeshPicture key(String name, Ink colour) {
    keys.put(name, colour);
    return this;
  }

  /** Colours in ten bands. Values above {@code greatest} are vermilion, and NaN is grey. */
  public MeshPicture values(
      IntToDoubleFunction value, double least, double greatest, int decimals, String label) {
    rampLabel = label;
    rampTicks =
        IntStream.rangeClosed(0, RAMP_STEPS / 2)
            .mapToObj(
                i -> Numbers.grouped(least + i * (greatest - least) / (RAMP_STEPS / 2), decimals))
            .toList();
    return colours(
        element -> {
          double found = value.applyAsDouble(element);
          return Double.isNaN(found)
              ? Ink.FAINT
              : found > greatest
                  ? Ink.VERMILION
                  : band((int) (RAMP_STEPS * (found - least) / (greatest - least)));
        });
  }

  /** Sized for {@code Page.figure}. */
  public Markup svg() {
    BufferedImage image = paint();
    int height = image.getHeight() / PIXELS_PER_UNIT;
    List<Map<String, ?>> boxes = new ArrayList<>();
    List<Map<String, ?>> texts = new ArrayList<>();
    double x = 2 * MARGIN;
    if (!rampTicks.isEmpty()) {
      texts.add(text(x, height + 20, "start", rampLabel));
      x += LETTER * rampLabel.length() + 2 * MARGIN;
      for (int step = 0; step < RAMP_STEPS; step++) {
        boxes.add(box(x + step * KEY_WIDTH, height + 8, band(step)));
      }
      for (int tick = 0; tick < rampTicks.size(); tick++) {
        texts.add(text(x + 2 * tick * KEY_WIDTH, height + 38, "middle", rampTicks.get(tick)));
      }
      x += RAMP_STEPS * KEY_WIDTH + 3 * MARGIN;
    }
    for (Map.Entry<String, Ink> key : keys.entrySet()) {
      boxes.add(box(x, height + 8, key.getValue()));
      texts.add(text(x + KEY_WIDTH + 6, height + 20, "start", key.getKey()));
      x += KEY_WIDTH + LETTER * key.getKey().length() + 2 * MARGIN;
    }
    return Html.render(
        MeshPicture.class,
        "picture.mustache",
        Map.of(
            "title",
            title,
            "width",
            WIDTH,
            "height",
            height + 46,
            "imageHeight",
            height,
            "png",
            png(image),
            "boxes",
            boxes,
            "texts",
            texts));
  }

  private BufferedImage paint() {
    Vector3D right = Vector3D.PLUS_K.crossProduct(towardsEye).normalize();
    Vector3D up = towardsEye.crossProduct(right);
    List<Face> faces =
        IntStream.range(0, mesh.elementCount())
            .filter(shown)
            .mapToObj(element -> face(element, right, up))
            .sorted(Comparator.comparingDouble(Face::nearness))
            .toList();
    DoubleSummaryStatistics xs =
        faces.stream().flatMapToDouble(face -> DoubleStream.of(face.xs())).summaryStatistics();
    DoubleSummaryStatistics ys =
        faces.stream().flatMapToDouble(face -> DoubleStream.of(face.ys())).summaryStatistics();
    double wide = Math.max(1e-6, xs.getMax() - xs.getMin());
    double high = Math.max(1e-6, ys.getMax() - ys.getMin());
    double scale = PIXELS_PER_UNIT * Math.min((WIDTH - 2 * MARGIN) / wide, GREATEST_HEIGHT / high);
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_UNIT * WIDTH,
            (int) (high * scale) + 2 * PIXELS_PER_UNIT * MARGIN,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    Map<Long, List<Vector3D>> normals = normalsByEdge(faces);
    for (Face face : faces) {
      Path2D outline = new Path2D.Float();
      Path2D creases = new Path2D.Float();
      for (int i = 0; i <= face.xs().length; i++) {
        double x =
            (image.getWidth() - wide * scale) / 2
                + (face.xs()[i % face.xs().length] - xs.getMin()) * scale;
        double y =
            PIXELS_PER_UNIT * MARGIN + (ys.getMax() - face.ys()[i % face.xs().length]) * scale;
        if (i == 0) {
          outline.moveTo(x, y);
        } else {
          outline.lineTo(x, y);
        }
        if (i > 0
            && mesh.isShell(face.element())
            && isCrease(normals.getOrDefault(edge(face.element(), i - 1), List.of()))) {
          creases.lineTo(x, y);
        } else {
          creases.moveTo(x, y);
        }
      }
      draw(graphics, outline, creases, face.element());
    }
    graphics.dispose();
    return image;
  }

  private Map<Long, List<Vector3D>> normalsByEdge(List<Face> faces) {
    Map<Long, List<Vector3D>> normals = new HashMap<>();
    faces.stream()
        .mapToInt(Face::element)
        .filter(mesh::isShell)
        .forEach(
            element -> {
              Vector3D normal = mesh.areaVectorM2(element).normalize();
              for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
                normals
                    .computeIfAbsent(edge(element, corner), key -> new ArrayList<>())
                    .add(normal);
              }
            });
    return normals;
  }

  private long edge(int element, int corner) {
    long a = mesh.node(element, corner);
    long b = mesh.node(element, (corner + 1) % mesh.cornerCount(element));
    return Math.min(a, b) * mesh.nodeCount() + Math.max(a, b);
  }

  /** Free edges, knuckles and junctions show the shape where colour cannot. */
  private static boolean isCrease(List<Vector3D> normals) {
    return normals.size() != 2 || Math.abs(normals.get(0).dotProduct(normals.get(1))) < COS_25;
  }

  private void draw(Graphics2D graphics, Path2D outline, Path2D creases, int element) {
    Color colour = new Color(colours.apply(element).lightRgb());
    graphics.setColor(colour);
    graphics.fill(outline);
    graphics.setColor(colour.getGreen() < DARK_GREEN ? LIGHT_LINE : DARK_LINE);
    graphics.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(outline);
    graphics.setColor(CREASE);
    graphics.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(creases);
  }

  /** A beam is drawn as a strip out to its centroid, so that its plate hides it from behind. */
  private Face face(int element, Vector3D right, Vector3D up) {
    List<Vector3D> corners =
        new ArrayList<>(
            IntStream.of(mesh.nodes(element))
                .mapToObj(node -> mesh.positionM(node).add(shiftM.apply(node)))
                .toList());
    if (!mesh.isShell(element)) {
      corners.add(corners.get(1).add(mesh.offsetM(element)));
      corners.add(corners.get(0).add(mesh.offsetM(element)));
    }
    return new Face(
        element,
        corners.stream().mapToDouble(right::dotProduct).toArray(),
        corners.stream().mapToDouble(up::dotProduct).toArray(),
        corners.stream().mapToDouble(towardsEye::dotProduct).average().orElseThrow());
  }

  private static Ink band(int step) {
    return Scale.falling(0, 1)
        .inkAt(Math.max(0, Math.min(RAMP_STEPS - 1, step)) / (RAMP_STEPS - 1.0));
  }

  private static Map<String, ?> box(double x, double y, Ink colour) {
    return Map.of(
        "x",
        Numbers.plain(x, 1),
        "y",
        Numbers.plain(y, 1),
        "size",
        Numbers.plain(KEY_WIDTH, 1),
        "colour",
        colour.hex());
  }

  private static Map<String, ?> text(double x, double y, String anchor, String text) {
    return Map.of(
        "x", Numbers.plain(x, 1), "y", Numbers.plain(y, 1), "anchor", anchor, "text", text);
  }

  private static String png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private record Face(int element, double[] xs, double[] ys, double nearness) {}
}
