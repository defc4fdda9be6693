package org.hogsag.ui;

/** The ids that plugin.xml declares. */
public final class Ids {
  public static final String BUNDLE = "org.hogsag.ui";
  public static final String PERSPECTIVE = BUNDLE + ".perspective";
  public static final String EDITOR = BUNDLE + ".editor";
  public static final String EDITOR_CONTEXT = BUNDLE + ".editing";
  public static final String RESULTS_VIEW = BUNDLE + ".results";
  public static final String CHECKS_VIEW = BUNDLE + ".checks";
  public static final String WORKING_VIEW = BUNDLE + ".working";
  public static final String ELEMENT_VIEW = BUNDLE + ".element";
  public static final String PLATES_VIEW = BUNDLE + ".plates";
  public static final String LONGITUDINALS_VIEW = BUNDLE + ".longitudinals";
  public static final String GIRDER_VIEW = BUNDLE + ".sectionProperties";
  public static final String SECTION_VIEW = BUNDLE + ".section";
  public static final String RUN_HULS = BUNDLE + ".runHuls";

  public static final String PROBLEM_MARKER = BUNDLE + ".problem";
  public static final String FILE_EXTENSION = "hogsag";

  private Ids() {}
}
