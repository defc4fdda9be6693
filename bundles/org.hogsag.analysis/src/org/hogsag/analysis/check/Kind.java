package org.hogsag.analysis.check;

/** The kinds of check. */
public enum Kind {
  ULTIMATE("ultimate", "ultimate strength", Subject.GIRDER),
  RESIDUAL("residual", "residual strength", Subject.GIRDER),
  BENDING("bending", "bending stress", Subject.GIRDER),
  SHEAR("shear", "shear stress", Subject.GIRDER),
  MODULUS("modulus", "section modulus", Subject.GIRDER),
  INERTIA("inertia", "moment of inertia", Subject.GIRDER),
  MOMENT_LIMIT("bending", "still-water moment", Subject.LOADING),
  SHEAR_LIMIT("shear", "shear force", Subject.LOADING),
  HOLD_MASS("hold-mass", "cargo mass", Subject.LOADING),
  BUCKLING("buckling", "buckling", Subject.MEMBER),
  PLATING("plating", "plating under pressure", Subject.MEMBER),
  STIFFENER("stiffener", "stiffener under pressure", Subject.MEMBER),
  MINIMUM("minimum", "minimum thickness", Subject.MEMBER),
  SLENDERNESS("slenderness", "slenderness", Subject.MEMBER);

  /** What a check judges. */
  public enum Subject {
    /** The section as a whole. */
    GIRDER,
    /** A strake or a row of longitudinals. */
    MEMBER,
    /** A loading condition, against what the ship permits. */
    LOADING
  }

  private final String id;
  private final String label;
  private final Subject subject;

  Kind(String id, String label, Subject subject) {
    this.id = id;
    this.label = label;
    this.subject = subject;
  }

  /** The stable name in JSON and CSV. A stress and its load share one; units tell them apart. */
  public String id() {
    return id;
  }

  public Subject subject() {
    return subject;
  }

  /** False if neither side of the check depends on the scantlings. */
  public boolean curedBySteel() {
    return subject != Subject.LOADING;
  }

  public String label() {
    return label;
  }
}
