package org.hogsag.ui.paint;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.pictures.Picture;

/** Shows a picture in the colours of the theme. */
public class PictureCanvas extends Canvas {
  public PictureCanvas(Composite parent, Picture picture) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addPaintListener(
        event ->
            SwtPen.paint(
                event.gc,
                SwtPen.isDark(parent),
                pen -> picture.paint(pen, getSize().x, getSize().y)));
    addListener(SWT.Resize, event -> redraw());
  }
}
