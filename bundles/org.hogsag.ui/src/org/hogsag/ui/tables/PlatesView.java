package org.hogsag.ui.tables;

/** The strakes of the current section, one to a row. */
public final class PlatesView extends MemberTableView {
  public PlatesView() {
    super(Sheet.PLATES);
  }
}
