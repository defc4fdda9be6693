package org.hogsag.ui.paint;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.pictures.Picture;

/** Writes pictures to files, on white paper. */
public final class PictureFiles {
  private PictureFiles() {}

  /** Writes SVG or PNG, by the file's extension. The PNG has twice the pixels. */
  public static void write(Picture picture, Path file, int widthPx, int heightPx) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      AtomicFiles.writeString(file, picture.svg(widthPx, heightPx));
    } else if (name.endsWith(".png")) {
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {render(picture, widthPx, heightPx, 2)};
      AtomicFiles.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
    } else {
      throw new InputException(file + ": the name must end in .svg or .png.");
    }
  }

  /** With so many pixels for each of the picture's. */
  public static ImageData render(Picture picture, int widthPx, int heightPx, double factor) {
    Image image =
        new Image(
            Display.getCurrent(),
            (int) Math.round(factor * widthPx),
            (int) Math.round(factor * heightPx));
    GC gc = new GC(image);
    try {
      SwtPen.paint(
          gc,
          false,
          pen -> {
            pen.enlarge(factor);
            picture.paint(pen, widthPx, heightPx);
          });
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
