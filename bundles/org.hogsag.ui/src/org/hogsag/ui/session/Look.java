package org.hogsag.ui.session;

/** The ways to colour the drawing. */
public enum Look {
  MEMBERS("Members", false),
  THICKNESS("Thickness", false),
  STEEL("Steel", false),
  ELEMENT_TYPE("Element type", true),
  FAILURE_MODE("Failure mode", true),
  STRESS("Stress", true),
  SHEAR_FLOW("Shear flow", false),
  SHEAR_STRESS("Shear stress", false),
  /** Of each strake and row, by the member checks. */
  UTILISATION("Utilisation", false),
  /** Whatever was last given to {@link SectionSession#colourBy}. */
  VALUES("Last analysis", false);

  private final String label;
  private final boolean elements;

  Look(String label, boolean elements) {
    this.label = label;
    this.elements = elements;
  }

  public String label() {
    return label;
  }

  /** Whether it shows the Smith elements, and not the members that the user drew. */
  public boolean showsElements() {
    return elements;
  }
}
