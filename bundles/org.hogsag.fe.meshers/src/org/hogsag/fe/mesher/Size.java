package org.hogsag.fe.mesher;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.ship.TransverseStructure;

/** The numbers of the transverse structure, and the proportions in which they are assumed. */
enum Size {
  FLOOR("floor thickness", TransverseStructure::getFloorThicknessMm, "mm", 0.8),
  WEB("web frame thickness", TransverseStructure::getWebFrameThicknessMm, "mm", 0.75),
  BULKHEAD("bulkhead thickness", TransverseStructure::getBulkheadThicknessMm, "mm", 1.1),
  STOOL("stool thickness", TransverseStructure::getStoolThicknessMm, "mm", 1.1),
  SHELF("shelf thickness", TransverseStructure::getShelfThicknessMm, "mm", 1.1),
  DIAPHRAGM("diaphragm thickness", TransverseStructure::getDiaphragmThicknessMm, "mm", 0.9),
  STRINGER("stringer thickness", TransverseStructure::getStringerThicknessMm, "mm", 1.1),
  BRACKET("frame bracket thickness", TransverseStructure::getFrameBracketThicknessMm, "mm", 0.9),
  CROSS_TIE("cross tie thickness", TransverseStructure::getCrossTieThicknessMm, "mm", 1.1),
  CROSS_DECK("cross deck thickness", TransverseStructure::getCrossDeckThicknessMm, "mm", 0.8),
  HATCH_END("hatch end beam thickness", TransverseStructure::getHatchEndBeamThicknessMm, "mm", 0.8),
  COAMING("coaming thickness", TransverseStructure::getCoamingThicknessMm, "mm", 0.9),
  WEB_DEPTH("web frame depth", TransverseStructure::getWebFrameDepthM, "m", 0.08),
  RING_DEPTH("tank web depth", TransverseStructure::getTankWebDepthM, "m", 0.055),
  PITCH("corrugation spacing", TransverseStructure::getCorrugationSpacingM, "m", 0.05),
  CORRUGATION_DEPTH("corrugation depth", TransverseStructure::getCorrugationDepthM, "m", 0.04),
  FLANGE("corrugation flange", TransverseStructure::getCorrugationFlangeM, "m", 0.03),
  LOWER_HEIGHT("lower stool height", TransverseStructure::getLowerStoolHeightM, "m", 0.14),
  LOWER_BASE("lower stool base width", TransverseStructure::getLowerStoolBaseWidthM, "m", 0.12),
  LOWER_TOP("lower stool top width", TransverseStructure::getLowerStoolTopWidthM, "m", 0.05),
  UPPER_HEIGHT("upper stool height", TransverseStructure::getUpperStoolHeightM, "m", 0.12),
  UPPER_TOP("upper stool width", TransverseStructure::getUpperStoolWidthM, "m", 0.08),
  UPPER_BOTTOM(
      "upper stool bottom width", TransverseStructure::getUpperStoolBottomWidthM, "m", 0.05),
  STRINGER_DEPTH("stringer depth", TransverseStructure::getStringerDepthM, "m", 0.16),
  BRACKET_LENGTH("frame bracket length", TransverseStructure::getFrameBracketLengthM, "m", 0.05),
  BRACKET_DEPTH("frame bracket depth", TransverseStructure::getFrameBracketDepthM, "m", 0.04),
  CROSS_TIE_DEPTH("cross tie depth", TransverseStructure::getCrossTieDepthM, "m", 0.08),
  HATCH_END_DEPTH("hatch end beam depth", TransverseStructure::getHatchEndBeamDepthM, "m", 0.045),
  MANHOLE("manhole height", TransverseStructure::getManholeHeightM, "m", 0.03),
  MANHOLE_CLEARANCE("manhole clearance", TransverseStructure::getManholeClearanceM, "m", 0.1);

  final String label;
  final Function<TransverseStructure, @Nullable Double> typed;
  final String unit;

  /** Of the section's median plate for a thickness, and otherwise of its depth. */
  final double share;

  Size(
      String label,
      Function<TransverseStructure, @Nullable Double> typed,
      String unit,
      double share) {
    this.label = label;
    this.typed = typed;
    this.unit = unit;
    this.share = share;
  }
}
