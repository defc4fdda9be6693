package org.hogsag.fe.abaqus;

import java.util.Set;

/** Tells an Abaqus deck from a CalculiX one, by what only one of them takes. */
final class InpDialect {
  private static final Set<String> ABAQUS_KEYWORDS =
      Set.of("PART", "ASSEMBLY", "PREPRINT", "OUTPUT", "BEAMSECTIONOFFSET", "CENTROID");
  private static final Set<String> ABAQUS_SECTIONS = Set.of("I", "L", "TRAPEZOID", "ARBITRARY");
  private static final Set<String> CALCULIX_VALUES =
      Set.of("B31R", "B32R", "SPOOLES", "PARDISO", "PASTIX", "3D");

  private boolean abaqus;
  private boolean calculix;

  void note(Keyword keyword) {
    abaqus |=
        ABAQUS_KEYWORDS.contains(keyword.name())
            || ABAQUS_SECTIONS.contains(keyword.word("SECTION"));
    calculix |=
        keyword.has("OFFSET1")
            || keyword.has("OFFSET2")
            || CALCULIX_VALUES.contains(keyword.word("TYPE"))
            || CALCULIX_VALUES.contains(keyword.word("SOLVER"))
            || CALCULIX_VALUES.contains(keyword.word("OUTPUT"));
  }

  /** Only CalculiX takes a rectangle by one size, or a circle by two. */
  void note(InpSection section) {
    if (!section.data().isEmpty()) {
      String shape = section.keyword().word("SECTION");
      boolean two = !section.data().get(0).isBlank(1);
      calculix |= shape.equals("RECT") && !two || shape.equals("CIRC") && two;
    }
  }

  boolean isCalculix() {
    return calculix;
  }

  boolean isKnown() {
    return abaqus || calculix;
  }
}
