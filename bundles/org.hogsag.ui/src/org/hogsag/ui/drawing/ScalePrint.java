package org.hogsag.ui.drawing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.hogsag.core.InputException;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.paint.PictureFiles;
import org.hogsag.ui.paint.SwtPen;
import org.hogsag.ui.session.SectionSession;

/** Prints the drawing at a stated scale, on a sheet of so many pixels at 96 to the inch. */
public record ScalePrint(Scene scene, String name, int widthPx, int heightPx) {
  private static final double PX_PER_INCH = 96;
  private static final double PX_PER_M = PX_PER_INCH / 0.0254;
  private static final double MOST_PIXELS = 12e6;
  private static final List<Integer> USUAL =
      List.of(1, 2, 5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 1000);

  /** Asks for the printer and then for the scale. */
  public static void run(SectionSession session) {
    PrintDialog dialog = new PrintDialog(Ui.shell());
    PrinterData wanted = new PrinterData();
    wanted.orientation = PrinterData.LANDSCAPE;
    dialog.setPrinterData(wanted);
    PrinterData chosen = dialog.open();
    if (chosen != null) {
      print(session, chosen);
    }
  }

  public static void print(SectionSession session, PrinterData chosen) {
    Printer printer = new Printer(chosen);
    try {
      Rectangle area = printer.getClientArea();
      ScalePrint sheet =
          new ScalePrint(
              Scene.of(session),
              session.title(),
              (int) (area.width * PX_PER_INCH / printer.getDPI().x),
              (int) (area.height * PX_PER_INCH / printer.getDPI().y));
      sheet.askForScale().ifPresent(scale -> sheet.send(printer, scale));
    } finally {
      printer.dispose();
    }
  }

  /** The n of the largest scale 1:n at which the section fits. */
  public int leastScale() {
    return (int) Math.ceil(PX_PER_M / SwtPen.measure(Ui.shell(), this::fitted).pxPerM());
  }

  public Picture picture(int scale) {
    String title =
        name + ", scale 1:" + scale + (scene.title().isEmpty() ? "" : ". " + scene.title());
    return (pen, width, height) -> {
      Camera fitted = fitted(pen);
      scene
          .titled(title)
          .picture(fitted.zoomed(PX_PER_M / scale / fitted.pxPerM(), width / 2.0, height / 2.0))
          .paint(pen, width, height);
    };
  }

  private Camera fitted(Pen pen) {
    return scene.paper(widthPx, heightPx).fit(pen, scene.extent());
  }

  private Optional<Integer> askForScale() {
    int least = leastScale();
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            "Print",
            "Scale, 1 to:",
            USUAL.stream().filter(n -> n >= least).findFirst().orElse(least).toString(),
            typed ->
                typed.matches("\\d{1,4}")
                        && Integer.parseInt(typed) >= least
                        && Integer.parseInt(typed) <= 5000
                    ? null
                    : "This paper holds the section at " + least + " to 5000.");
    return dialog.open() == Window.OK
        ? Optional.of(Integer.valueOf(dialog.getValue()))
        : Optional.empty();
  }

  /** As an image, since a printer would scale the fonts by its resolution a second time. */
  private void send(Printer printer, int scale) {
    if (!printer.startJob(name)) {
      throw new InputException("The printer did not take the job.");
    }
    double factor = Math.min(3, Math.sqrt(MOST_PIXELS / widthPx / heightPx));
    Image image =
        new Image(printer, PictureFiles.render(picture(scale), widthPx, heightPx, factor));
    GC gc = new GC(printer);
    try {
      printer.startPage();
      gc.drawImage(
          image,
          0,
          0,
          image.getBounds().width,
          image.getBounds().height,
          0,
          0,
          (int) Math.round(widthPx * printer.getDPI().x / PX_PER_INCH),
          (int) Math.round(heightPx * printer.getDPI().y / PX_PER_INCH));
      printer.endPage();
    } finally {
      gc.dispose();
      image.dispose();
      printer.endJob();
    }
  }
}
