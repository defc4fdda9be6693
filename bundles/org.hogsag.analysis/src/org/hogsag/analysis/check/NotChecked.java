package org.hogsag.analysis.check;

/** A criterion that the rules ask for and that lacks an input. It is never a pass. */
public record NotChecked(Criterion criterion, String reason) {}
