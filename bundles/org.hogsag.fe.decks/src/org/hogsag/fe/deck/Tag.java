package org.hogsag.fe.deck;

import java.util.Optional;

/** A fact that a format has no field for, kept in a comment such as {@code hogsag: yield=355}. */
public record Tag(String key, String value) {
  static final String PREFIX = "hogsag: ";

  /** The tag in a comment line, if it holds one. */
  public static Optional<Tag> in(String comment) {
    int start = comment.indexOf(PREFIX);
    int equals = comment.indexOf('=');
    if (start < 0 || start > "** ".length() || equals < start) {
      return Optional.empty();
    }
    return Optional.of(
        new Tag(
            comment.substring(start + PREFIX.length(), equals),
            comment.substring(equals + 1).strip()));
  }

  public boolean is(String wanted) {
    return key.equals(wanted);
  }
}
