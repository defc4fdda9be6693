package org.hogsag.core.glob;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name in which {@code *} stands for any text. Letter case and outer blanks are ignored. */
public final class Glob {
  private final Pattern regex;

  public Glob(String typed) {
    regex =
        Pattern.compile(
            Stream.of(typed.strip().split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")),
            Pattern.CASE_INSENSITIVE);
  }

  public boolean matches(String name) {
    return regex.matcher(name).matches();
  }
}
