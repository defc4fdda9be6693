package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hogsag.fe.mesh.Yields;

/**
 * @param cases ids, in which * stands for any text; empty means all
 * @param solver the CalculiX program; empty looks for it
 * @param threads empty uses all cores
 * @param keep keep the solver's own result files, which are large
 */
public record SolveOptions(
    List<String> cases, Optional<Path> solver, OptionalInt threads, Yields yields, boolean keep) {
  public static final SolveOptions DEFAULT = ofCases(List.of());

  public SolveOptions {
    cases = List.copyOf(cases);
  }

  public static SolveOptions ofCases(List<String> cases) {
    return new SolveOptions(cases, Optional.empty(), OptionalInt.empty(), Yields.FROM_DECK, false);
  }
}
