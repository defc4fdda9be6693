package org.hogsag.ui.help;

/** The places in the manual that F1 and "?" lead to. */
public enum Topic {
  WORKBENCH("guide/workbench.md"),
  DRAWING("guide/workbench.md#drawing"),
  TABLES("guide/workbench.md#properties-and-tables"),
  ELEMENTS("guide/workbench.md#colours"),
  RESULTS("guide/workbench.md#results"),
  NEW_SHIP("guide/ship.md#the-wizard"),
  FORMS("guide/ship.md#the-forms"),
  LOADING("guide/loading.md"),
  CHECKS("guide/check.md"),
  DESIGN("guide/design.md"),
  LOAD_CASES("guide/load-cases.md"),
  ASSESS("guide/assess.md"),
  SOLVE("guide/solve.md"),
  CUT("guide/cut.md"),
  SWEEP("guide/cut.md#sweep"),
  COLLAPSE("guide/collapse.md");

  private final String href;

  Topic(String href) {
    this.href = href;
  }

  /** From the manual's top folder. */
  public String href() {
    return href;
  }

  /** The name by which Eclipse's help system knows the topic. */
  public String contextId() {
    return "org.hogsag.ui.help." + name();
  }
}
