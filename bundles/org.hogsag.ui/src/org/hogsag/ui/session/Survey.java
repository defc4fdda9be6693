package org.hogsag.ui.session;

import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.model.ship.Section;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;

/**
 * What can be said of a section before any strength is computed.
 *
 * @param cells empty while the section has errors
 */
public record Survey(List<Problem> problems, Optional<Cells> cells) {
  public static Survey of(Section section) {
    List<Problem> problems = ShipValidator.validate(section);
    return new Survey(
        problems,
        problems.stream().anyMatch(Problem::isError)
            ? Optional.empty()
            : Optional.of(Cells.of(section)));
  }
}
