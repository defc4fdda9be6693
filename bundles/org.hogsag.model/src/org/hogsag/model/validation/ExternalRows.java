package org.hogsag.model.validation;

import java.util.regex.Pattern;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.StiffenerRow;

/** Tells longitudinals that are meant to stand outside the shell from those on the wrong side. */
public final class ExternalRows {
  /** A bilge keel on each side may be entered as a longitudinal. */
  public static final int BILGE_KEELS = 2;

  /** "External" alone could be said of the shell. */
  private static final Pattern NAME =
      Pattern.compile("(?i)external\\s+(longitudinal|stiffener)|fender");

  private ExternalRows() {}

  /** A table names only the plate, so that name counts too. */
  public static boolean isMeant(StiffenerRow row) {
    return NAME.matcher(Labels.name(row) + "/" + Labels.name(row.getPlate())).find();
  }
}
