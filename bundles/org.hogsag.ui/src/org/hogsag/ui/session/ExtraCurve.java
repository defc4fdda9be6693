package org.hogsag.ui.session;

import org.hogsag.ui.kit.Snapshot;

/** A moment-curvature curve to show beside Smith's. Both are negative in sagging. */
public record ExtraCurve(
    String label, double[] curvaturesPerM, double[] momentsKNm, Snapshot snapshot) {}
