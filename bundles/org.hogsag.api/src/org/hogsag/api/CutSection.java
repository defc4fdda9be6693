package org.hogsag.api;

import java.util.List;
import org.hogsag.model.ship.Section;

/**
 * An ordinary, editable section, in a new ship of its own.
 *
 * @param notes what was assumed; one that starts with "Warning" needs a look
 */
public record CutSection(Section section, List<String> notes) {}
