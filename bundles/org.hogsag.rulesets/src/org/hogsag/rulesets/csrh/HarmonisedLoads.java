package org.hogsag.rulesets.csrh;

import java.util.List;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.loadcases.CaseSet;
import org.hogsag.loadcases.HoldSetting;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.rulesets.csr.HoldDesign;

/** The FE load cases of Ch 4 and Ch 7 Sec 2. */
public record HarmonisedLoads() implements LoadRules {
  @Override
  public String id() {
    return "CSR-H";
  }

  @Override
  public WaveRules waves() {
    return new DynamicCases();
  }

  @Override
  public ContentRules contents() {
    return new HarmonisedContents();
  }

  @Override
  public CaseSet cases(HoldSetting hold) {
    return new HarmonisedMatrix(new HoldDesign(hold, waves()), waves()).make();
  }

  @Override
  public String combinations() {
    return Combination.TABLE.builtIn();
  }

  @Override
  public Constraints ends(Girder girder) {
    return LinkedEnds.of(girder);
  }

  @Override
  public String endsInWords() {
    return "have end beams, and are linked sideways and vertically to points at its neutral axis";
  }

  @Override
  public List<Method> methods() {
    return List.of(Method.DIRECT);
  }
}
