package org.hogsag.ui.kit;

import org.eclipse.swt.widgets.Composite;
import org.hogsag.ui.document.ShipDocument;

/** A page of the ship editor, contributed through the extension point org.hogsag.ui.editorPages. */
public interface ShipPage {
  /**
   * Called once, when the page is first shown. The parent has a fill layout. Change the ship only
   * through {@link ShipDocument#edit}, and follow it with {@link ShipDocument#onChange}.
   */
  void createControl(Composite parent, ShipDocument document);
}
