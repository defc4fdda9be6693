package org.hogsag.core;

/** A solver failed on valid input. The message says what the user can do. */
public class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ComputationException(String message) {
    super(message);
  }

  public ComputationException(String message, Throwable cause) {
    super(message, cause);
  }
}
