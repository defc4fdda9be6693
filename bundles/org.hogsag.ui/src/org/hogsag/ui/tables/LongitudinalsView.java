package org.hogsag.ui.tables;

/** The rows of longitudinals of the current section. */
public final class LongitudinalsView extends MemberTableView {
  public LongitudinalsView() {
    super(Sheet.LONGITUDINALS);
  }
}
