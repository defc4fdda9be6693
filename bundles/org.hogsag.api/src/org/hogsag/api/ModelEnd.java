package org.hogsag.api;

import java.util.List;

/**
 * One end of a hold model: nodes whose three translations follow an independent point rigidly.
 *
 * @param pointM the independent point, for which the host adds a node
 * @param fixedDofs the point's supports: 1 to 3 are the translations, 4 to 6 the rotations
 */
public record ModelEnd(Vector pointM, List<Integer> nodeIds, List<Integer> fixedDofs) {}
