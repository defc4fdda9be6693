package org.hogsag.core;

/** The user's input cannot be used. The message names the file, the place and the cause. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** An error at a place in a file, such as "line 12" or "row 3, column t". */
  public static InputException at(Object file, String place, String cause) {
    return new InputException(file + ", " + place + ": " + cause);
  }
}
