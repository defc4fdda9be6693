package org.hogsag.analysis.check;

/** A stretch that a section stands for, and where it was checked. */
public record Coverage(String section, Stretch stretch) {}
