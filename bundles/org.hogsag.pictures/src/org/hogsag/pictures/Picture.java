package org.hogsag.pictures;

/** Something that paints itself at any size, with any pen. */
@FunctionalInterface
public interface Picture {
  void paint(Pen pen, int widthPx, int heightPx);

  /** What it shows, for readers who cannot see it. */
  default String description() {
    return "";
  }

  /** The height that suits it on a page, at this width. */
  default int heightPx(Pen pen, int widthPx) {
    return 320 + widthPx / 8;
  }

  /** An SVG document, which can also stand inside HTML. All text in it is escaped. */
  default String svg(int widthPx, int heightPx) {
    SvgPen pen = new SvgPen();
    paint(pen, widthPx, heightPx);
    return pen.document(description(), widthPx, heightPx);
  }

  default String svg(int widthPx) {
    return svg(widthPx, heightPx(new SvgPen(), widthPx));
  }
}
