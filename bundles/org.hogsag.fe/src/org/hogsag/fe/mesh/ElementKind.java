package org.hogsag.fe.mesh;

/** The linear elements of a ship model. A line element is a beam or a rod, as its property says. */
public enum ElementKind {
  LINE(2),
  TRIANGLE(3),
  QUAD(4);

  private final int corners;

  ElementKind(int corners) {
    this.corners = corners;
  }

  public int corners() {
    return corners;
  }

  public boolean isShell() {
    return this != LINE;
  }
}
