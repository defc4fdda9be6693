package org.hogsag.fe.panels;

import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;

/**
 * How panels are modelled.
 *
 * @param elementsPerSpacing across a panel, and along each of its half waves
 */
public record PanelSettings(int elementsPerSpacing, Imperfections imperfections, LateralLoad load) {
  public static final PanelSettings DEFAULT =
      new PanelSettings(4, Imperfections.ALLOWABLE, LateralLoad.NONE);

  public PanelSettings {
    CollapseSettings.requireDensity(elementsPerSpacing);
  }
}
