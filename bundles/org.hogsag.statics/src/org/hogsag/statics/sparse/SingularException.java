package org.hogsag.statics.sparse;

/** The matrix is not positive definite. */
public final class SingularException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int unknown;

  SingularException(int unknown) {
    super("No stiffness is left for unknown " + unknown);
    this.unknown = unknown;
  }

  /** One of the unknowns that can move freely. */
  public int unknown() {
    return unknown;
  }
}
