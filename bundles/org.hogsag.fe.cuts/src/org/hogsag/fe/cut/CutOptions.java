package org.hogsag.fe.cut;

import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Yields;

/**
 * What a mesh may not say about itself.
 *
 * @param spanM used where the mesh shows no web frames
 * @param gross whether the mesh has gross thicknesses; hold models usually have net ones
 * @param corrosionMm the total addition for gross thicknesses; empty leaves it to the compartments
 * @param half the mesh is one side of the ship, with centreline members at half their thickness
 * @param shortestM members shorter than this are left out; empty takes it from the model's size
 */
public record CutOptions(
    OptionalDouble spanM,
    Yields yields,
    boolean gross,
    OptionalDouble corrosionMm,
    boolean half,
    OptionalDouble shortestM) {
  public static final CutOptions DEFAULT =
      new CutOptions(
          OptionalDouble.empty(),
          Yields.FROM_DECK,
          false,
          OptionalDouble.empty(),
          false,
          OptionalDouble.empty());

  public CutOptions {
    if (!(spanM.orElse(1) > 0 && corrosionMm.orElse(0) >= 0 && shortestM.orElse(0) >= 0)) {
      throw new InputException(
          "The span must be above 0, and the corrosion addition and the shortest member 0 or more");
    }
    if (corrosionMm.isPresent() && !gross) {
      throw new InputException("A corrosion addition needs gross thicknesses (--thickness gross)");
    }
  }
}
