package org.hogsag.idealisation.elements;

/** Why an element is what it is. */
public enum MeshingRule {
  CORNER_HALF_SPACING(
      ElementKind.HARD_CORNER,
      "Reaches 0.5 s from a junction or knuckle into a longitudinally stiffened panel",
      "KC 499"),
  CORNER_THICKNESSES(
      ElementKind.HARD_CORNER,
      "Reaches 20 t from a junction or knuckle into a panel without longitudinals",
      "KC 499"),
  CURVED_PLATING(
      ElementKind.HARD_CORNER,
      "Unstiffened curved plating that turns through more than the knuckle angle",
      "KC 499"),
  STIFFENER_ON_CORNER(
      ElementKind.HARD_CORNER, "A longitudinal that stands on a junction or knuckle", "Hogsag"),
  FORCED_CORNER(ElementKind.HARD_CORNER, "Made a hard corner by the user", "Override"),
  MEAN_SPACING(
      ElementKind.STIFFENER,
      "A longitudinal with the mean of the two spacings beside it",
      "CSR-BC Ch 5 App 1"),
  ONE_SPACING(
      ElementKind.STIFFENER,
      "A longitudinal with the width of the one longitudinally stiffened panel beside it",
      "CSR-BC Ch 5 App 1"),
  LONE_STIFFENER(
      ElementKind.STIFFENER,
      "A longitudinal with no longitudinally stiffened panel beside it takes 20 t each side",
      "Hogsag"),
  SNIPED_STIFFENER(
      ElementKind.STIFFENER,
      "A sniped stiffener divides and steadies its plating but carries no load",
      "KC 520"),
  TRANSVERSE_PANEL(
      ElementKind.PLATE,
      "The rest of a transversely stiffened panel, with the whole panel's curve",
      "KC 428"),
  LONG_PANEL(
      ElementKind.PLATE,
      "The rest of a panel that is longer than wide, with the curve of a long plate",
      "Hogsag"),
  FREE_EDGE(
      ElementKind.PLATE,
      "The rest of a panel with a free edge, which buckles like one 3.07 times as wide",
      "Hogsag"),
  DAMAGE_EDGE(
      ElementKind.PLATE, "Plating that a damage has left without its longitudinal", "Hogsag");

  private final ElementKind kind;
  private final String description;
  private final String source;

  MeshingRule(ElementKind kind, String description, String source) {
    this.kind = kind;
    this.description = description;
    this.source = source;
  }

  public ElementKind kind() {
    return kind;
  }

  /** In words, with the rule's own numbers; a section's meshing settings may change them. */
  public String description() {
    return description;
  }

  /** The clause or IACS answer, or "Hogsag" where the rules are silent. */
  public String source() {
    return source;
  }
}
