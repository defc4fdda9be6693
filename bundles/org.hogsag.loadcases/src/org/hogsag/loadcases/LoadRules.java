package org.hogsag.loadcases;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.model.Labels;

/** The role of a rule set that has FE load cases. */
public interface LoadRules {
  /** The rule set that these loads are from, such as CSR-BC. */
  String id();

  WaveRules waves();

  ContentRules contents();

  /** Every case of one hold, each with its targets and the adjustment that reaches them. */
  CaseSet cases(HoldSetting hold);

  /**
   * The built-in table of combinations as CSV, which {@link HoldSetting#combinations} may replace.
   */
  String combinations();

  /** The first tie is the aft one. */
  Constraints ends(Girder girder);

  /** How the ends are held, as the rest of a sentence that begins "Its ends". */
  String endsInWords();

  List<Method> methods();

  /** Throws {@link InputException} for a method that is not one of {@link #methods}. */
  default void require(Method method) {
    if (!methods().contains(method)) {
      throw new InputException(
          "the "
              + id()
              + " loads have no method "
              + Labels.quoted(method.id())
              + "; choose the loads of a rule set that has it");
    }
  }
}
