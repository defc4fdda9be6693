package org.hogsag.fe.cut;

import java.util.OptionalDouble;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;

/** Decides each panel's span and frame spacing from the members that hold it. */
record Spans(Frames frames, double xM, OptionalDouble givenM, Notes notes) {
  /**
   * @param framesM 0 if there are no frames between the web frames
   */
  record Support(double spanM, double framesM) {}

  /**
   * @param usualM the section's longest span, for bare plating that nothing holds
   */
  Support of(Run panel, boolean stiffened, OptionalDouble usualM) {
    String name = panel.links().get(0).shell().name();
    double anyM = gapM(panel, false);
    if (Double.isInfinite(anyM)) {
      double spanM =
          givenM.orElseGet(
              () ->
                  usualM.orElseThrow(
                      () ->
                          new InputException(
                              "The mesh shows no web frames within "
                                  + Numbers.number(Frames.LONGEST_SPAN_M)
                                  + " m of each other at '"
                                  + name
                                  + "'. Give their spacing with --span")));
      notes.name(
          givenM.isPresent()
              ? Finding.note(
                  "span",
                  "Span "
                      + Numbers.number(spanM)
                      + " m, as you gave, where the mesh shows no web frames")
              : Finding.warning(
                  "span-assumed",
                  "The section's longest span, "
                      + Numbers.number(spanM)
                      + " m, was taken where the mesh shows no web frames"),
          name);
      return new Support(spanM, 0);
    }
    double websM = stiffened ? anyM : gapM(panel, true);
    if (websM <= anyM) {
      notes.name(
          Finding.note("span", "Span " + Numbers.number(anyM) + " m, as the mesh shows"), name);
      return new Support(anyM, 0);
    }
    notes.name(
        Finding.note(
            "transverse-frames",
            "Transverse frames " + Numbers.number(anyM) + " m apart, as the mesh shows"),
        name);
    return new Support(
        Double.isInfinite(websM) ? Math.max(anyM, givenM.orElse(usualM.orElse(anyM))) : websM,
        anyM);
  }

  /** The median across the panel, so that neither a bracket nor a cut-out decides. */
  double gapM(Run panel, boolean websOnly) {
    double[] gapsM =
        panel.links().stream()
            .mapToDouble(link -> frames.gapM(link.trace(), xM, websOnly))
            .sorted()
            .toArray();
    return Precision.round(gapsM[gapsM.length / 2], 3);
  }
}
