package org.hogsag.report;

/** How a verdict or a table row is marked. The text beside it must say the same in words. */
public enum Status {
  PLAIN("plain"),
  PASS("pass"),
  WARNING("warn"),
  FAIL("fail"),
  /** The row that matters most. */
  KEY("key");

  private final String style;

  Status(String style) {
    this.style = style;
  }

  String style() {
    return style;
  }
}
