package org.hogsag.ui.paint;

import java.nio.file.Path;
import org.hogsag.core.InputException;

/** A part whose picture Export Picture can write. */
public interface Exportable {
  /** Writes SVG or PNG, by the file's extension. */
  void exportPicture(Path file);

  static InputException nothingToExport() {
    return new InputException("There is no picture to export. Click the drawing or a curve first.");
  }
}
