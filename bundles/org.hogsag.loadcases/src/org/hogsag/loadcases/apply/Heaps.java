package org.hogsag.loadcases.apply;

import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import org.hogsag.rules.cargo.LowerStool;

/**
 * How dry cargo lies in the holds of one mesh.
 *
 * @param stool the lower stool that this mesh has
 */
public record Heaps(LowerStool stool, SmallHeap smallHeap) {
  CargoSurface surface(Bay bay, HoldContent content) {
    return content.kind() == HoldContent.Kind.FULL
        ? bay.fullSurface()
        : CargoSurface.heap(
            bay.profile(),
            content.massT() / content.densityTM3(),
            content.reposeDeg(),
            stool,
            smallHeap);
  }
}
