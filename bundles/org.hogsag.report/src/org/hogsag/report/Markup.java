package org.hogsag.report;

/** HTML or SVG in which all text has been escaped. Only this package's renderers make it. */
public final class Markup {
  private final String source;

  Markup(String source) {
    this.source = source;
  }

  /** The markup. An SVG is also a valid file by itself. */
  @Override
  public String toString() {
    return source;
  }
}
