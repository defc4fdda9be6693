package org.hogsag.rules;

import java.util.List;

/** The cases that a rule asks for, and in words what it does not ask of this ship or section. */
public record Scope<T>(List<T> cases, List<String> notRequired) {
  public static <T> Scope<T> of(List<T> cases) {
    return new Scope<>(List.copyOf(cases), List.of());
  }

  public static <T> Scope<T> none(String reason) {
    return new Scope<>(List.of(), List.of(reason));
  }
}
