package org.hogsag.idealisation.elements;

/** The three kinds of element in Smith's method. */
public enum ElementKind {
  HARD_CORNER("hard corner"),
  STIFFENER("stiffener element"),
  PLATE("plate element");

  private final String label;

  ElementKind(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
