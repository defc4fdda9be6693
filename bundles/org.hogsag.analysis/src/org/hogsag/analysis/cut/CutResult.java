package org.hogsag.analysis.cut;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.model.ship.Section;

/**
 * @param section the new section, in {@code section.getShip()}
 * @param notes what was assumed while reading and cutting
 * @param huls empty if the section must be edited before it can be computed; the notes say why
 */
public record CutResult(Section section, List<String> notes, Optional<HulsResult> huls) {}
