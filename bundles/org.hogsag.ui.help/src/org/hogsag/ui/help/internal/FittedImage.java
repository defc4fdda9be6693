package org.hogsag.ui.help.internal;

import java.io.InputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.ui.forms.widgets.ILayoutExtension;

/** A picture that shrinks to the width of the page. */
@NonNullByDefault({})
final class FittedImage extends Canvas {
  private final Rectangle full;

  FittedImage(Composite parent, InputStream png, String description) {
    super(parent, SWT.NO_FOCUS);
    Image image = new Image(getDisplay(), png);
    full = image.getBounds();
    setBackground(parent.getBackground());
    setToolTipText(description);
    setLayout(new Fit());
    addDisposeListener(event -> image.dispose());
    addPaintListener(
        event -> {
          Point size = within(getSize().x);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, full.width, full.height, 0, 0, size.x, size.y);
        });
  }

  private Point within(int widthPx) {
    int width = widthPx == SWT.DEFAULT ? full.width : Math.min(widthPx, full.width);
    return new Point(width, full.height * width / full.width);
  }

  /** Forms asks a composite's layout whether its height depends on its width. */
  private final class Fit extends Layout implements ILayoutExtension {
    @Override
    protected Point computeSize(Composite composite, int width, int height, boolean flush) {
      return within(width);
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
      redraw();
    }

    @Override
    public int computeMinimumWidth(Composite parent, boolean changed) {
      return 1;
    }

    @Override
    public int computeMaximumWidth(Composite parent, boolean changed) {
      return full.width;
    }
  }
}
