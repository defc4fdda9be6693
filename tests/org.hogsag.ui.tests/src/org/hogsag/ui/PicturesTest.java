package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Ship;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Ink;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.w3c.dom.Document;

@ExtendWith(Bench.class)
class PicturesTest {
  private static Path file(String name) {
    return Bench.project().getLocation().toPath().resolve(name);
  }

  private static int rgbAt(ImageData image, double x, double y) {
    RGB rgb = image.palette.getRGB(image.getPixel((int) x, (int) y));
    return rgb.red << 16 | rgb.green << 8 | rgb.blue;
  }

  private static ImageData onScreen(Control canvas) {
    Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    GC gc = new GC(image);
    try {
      Event paint = new Event();
      paint.gc = gc;
      paint.setBounds(image.getBounds());
      canvas.notifyListeners(SWT.Paint, paint);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  @Test
  void theDrawingAndTheCurveAreExportedAsSvgAndPng() throws Exception {
    Ship ship = Samples.barge();
    ship.getMaterials().get(0).setName("<script>&");
    Drawing drawing = Samples.open(ship);
    drawing.look("Steel");
    drawing.editor().exportPicture(file("section.svg"));
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file("section.svg").toFile());
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(svg.getDocumentElement().getTextContent().contains("<script>&, 315"));

    drawing.editor().exportPicture(file("section.png"));
    ImageData png = new ImageData(file("section.png").toString());
    Camera camera = drawing.viewer().camera();
    Point deck = new Point(-3, 10);
    assertEquals(
        Ink.ORANGE.lightRgb(),
        rgbAt(png, 2 * camera.x(deck), 2 * camera.y(deck)),
        "the second steel");

    Samples.results().exportPicture(file("curve.svg"));
    assertTrue(Files.readString(file("curve.svg")).contains(">sagging</text>"));
    assertThrows(InputException.class, () -> drawing.editor().exportPicture(file("ship.hogsag")));
  }

  @Test
  void aDarkThemeGivesDarkPaperAndLightSteel() {
    SectionViewer viewer = Samples.open(Samples.barge()).viewer();
    Control canvas = viewer.getControl();
    Camera camera = viewer.camera();
    Point hold = new Point(3.3, 6.3);
    Point deck = new Point(3.3, 10);
    for (boolean dark : List.of(false, true)) {
      canvas.getParent().setBackground(dark ? new Color(47, 47, 47) : new Color(250, 250, 250));
      ImageData image = onScreen(canvas);
      assertEquals(Ink.PAPER.rgb(dark), rgbAt(image, camera.x(hold), camera.y(hold)));
      assertEquals(Ink.TEXT.rgb(dark), rgbAt(image, camera.x(deck), camera.y(deck)));
    }
  }
}
