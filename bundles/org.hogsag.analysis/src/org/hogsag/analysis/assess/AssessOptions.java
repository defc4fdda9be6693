package org.hogsag.analysis.assess;

import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Yields;

/**
 * What a user's mesh does not tell, and how much of the machine to use.
 *
 * @param corrosionMm the total corrosion addition, of which the mesh has half taken off
 */
public record AssessOptions(Yields yields, OptionalDouble corrosionMm, int threads) {
  public static final AssessOptions DEFAULT =
      new AssessOptions(
          Yields.FROM_DECK, OptionalDouble.empty(), Runtime.getRuntime().availableProcessors());

  private static final double MOST_CORROSION_MM = 10;

  public AssessOptions {
    if (threads < 1) {
      throw new InputException("the number of threads must be 1 or more, not " + threads);
    }
    double givenMm = corrosionMm.orElse(0);
    if (!(givenMm >= 0 && givenMm <= MOST_CORROSION_MM)) {
      throw new InputException("the corrosion addition must be from 0 to 10 mm, not " + givenMm);
    }
  }
}
