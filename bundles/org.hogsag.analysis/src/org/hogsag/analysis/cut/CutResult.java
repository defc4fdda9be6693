package org.hogsag.analysis.cut;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.model.ship.Section;

/**
 * @param section the new section, in {@code section.getShip()}
 * @param notes what was assumed while reading and cutting
 * @param huls empty if the section must be edited before it can be computed; the notes say why
 */
public record CutResult(Section section, List<Finding> notes, Optional<HulsResult> huls)
    implements Reported {
  @Override
  public List<Finding> findings() {
    return Stream.concat(notes.stream(), huls.stream().flatMap(done -> done.findings().stream()))
        .toList();
  }
}
