package org.hogsag.analysis.loadcases;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;

/**
 * Which mesh is loaded, and how.
 *
 * @param ownMesh empty to generate the three-hold model
 * @param elementSizeM of a generated model; empty for one stiffener spacing
 */
public record LoadOptions(
    Optional<MeshFile> ownMesh, OptionalDouble elementSizeM, Method method, SmallHeap smallHeap) {
  public static final LoadOptions DEFAULT =
      new LoadOptions(
          Optional.empty(), OptionalDouble.empty(), Method.DIRECT, SmallHeap.CUT_BY_HOPPER);

  public LoadOptions withMesh(MeshFile mesh) {
    return new LoadOptions(Optional.of(mesh), elementSizeM, method, smallHeap);
  }

  public LoadOptions withElementSize(double sizeM) {
    return new LoadOptions(ownMesh, OptionalDouble.of(sizeM), method, smallHeap);
  }

  public LoadOptions with(Method other) {
    return new LoadOptions(ownMesh, elementSizeM, other, smallHeap);
  }
}
