package org.hogsag.core.formula;

/** How well a formula is confirmed against the text of the rule that it is used for. */
public enum Mark {
  SEEN("seen in the rule text or an IACS answer", true),
  DERIVED("derived from statics or geometry", true),
  SISTER_RULE("seen only in a related rule", false),
  THIRD_PARTY("seen only in a paper or a third party's work", false),
  OWN("Hogsag's own choice where the rules are silent", false),
  RECALLED("recalled, not seen", false),
  DOUBTFUL("recalled, with real doubt", false);

  private final String description;
  private final boolean confirmed;

  Mark(String description, boolean confirmed) {
    this.description = description;
    this.confirmed = confirmed;
  }

  public String description() {
    return description;
  }

  public boolean confirmed() {
    return confirmed;
  }
}
