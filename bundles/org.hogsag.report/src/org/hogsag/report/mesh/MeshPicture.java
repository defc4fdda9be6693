package org.hogsag.report.mesh;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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
  private static final double HEIGHT_SHARE = 0.65;
  private static final int PIXELS_PER_UNIT = 2;
  private static final int MARGIN = 12;
  private static final int TICKS = 5;
  private static final double LETTER = 6.6;

  private final Mesh mesh;
  private final String title;
  private final Map<String, Ink> keys = new LinkedHashMap<>();
  private IntPredicate shown = element -> true;
  private IntFunction<Ink> colours = element -> Ink.FAINT;
  private IntFunction<Vector3D> shiftM = node -> Vector3D.ZERO;
  private double bearingDeg = -58;
  private double elevationDeg = 24;
  private int width = WIDTH;
  private double keyWidth = 34;
  private List<Ink> ramp = List.of();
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

  /** Puts the eye at a bearing from forward towards port, and an elevation, both in degrees. */
  public MeshPicture from(double bearing, double elevation) {
    bearingDeg = bearing;
    elevationDeg = elevation;
    return this;
  }

  /** Sized for {@code Page.halfFigure}. */
  public MeshPicture half() {
    width = WIDTH / 2;
    keyWidth = 20;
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
        IntStream.rangeClosed(0, TICKS)
            .mapToObj(i -> Numbers.grouped(least + i * (greatest - least) / TICKS, decimals))
            .toList();
    Bands bands = Bands.of(Scale.falling(least, greatest));
    ramp = bands.inks();
    return colours(element -> bands.ink(value.applyAsDouble(element)));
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
      for (int step = 0; step < ramp.size(); step++) {
        boxes.add(box(x + step * keyWidth, height + 8, ramp.get(step)));
      }
      for (int tick = 0; tick < rampTicks.size(); tick++) {
        texts.add(text(x + 2 * tick * keyWidth, height + 38, "middle", rampTicks.get(tick)));
      }
      x += ramp.size() * keyWidth + 3 * MARGIN;
    }
    for (Map.Entry<String, Ink> key : keys.entrySet()) {
      boxes.add(box(x, height + 8, key.getValue()));
      texts.add(text(x + keyWidth + 6, height + 20, "start", key.getKey()));
      x += keyWidth + LETTER * key.getKey().length() + 2 * MARGIN;
    }
    return Html.render(
        MeshPicture.class,
        "picture.mustache",
        Map.of(
            "title",
            title,
            "width",
            width,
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
    MeshScene scene = new MeshScene(mesh, shown, shiftM);
    int margins = 2 * PIXELS_PER_UNIT * MARGIN;
    int widthPx = PIXELS_PER_UNIT * width;
    Eye eye = scene.fit(bearingDeg, elevationDeg, widthPx - margins, HEIGHT_SHARE * widthPx);
    int heightPx = (int) (scene.extentM(eye.up()) * eye.pxPerM()) + margins;
    MeshScene.Pixels pixels =
        scene.draw(
            eye,
            widthPx,
            heightPx,
            element -> colours.apply(element).lightRgb(),
            Ink.PAPER.lightRgb());
    BufferedImage image = new BufferedImage(widthPx, heightPx, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, widthPx, heightPx, pixels.rgb());
    return image;
  }

  private Map<String, ?> box(double x, double y, Ink colour) {
    return Map.of(
        "x",
        Numbers.plain(x, 1),
        "y",
        Numbers.plain(y, 1),
        "size",
        Numbers.plain(keyWidth, 1),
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
}
