package org.hogsag.rulesets.csrbc;

import java.util.List;
import org.hogsag.core.formula.Formula;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.loadcases.CaseSet;
import org.hogsag.loadcases.HoldSetting;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.rules.cargo.CargoFormula;
import org.hogsag.rulesets.csr.CsrLoadFormula;
import org.hogsag.rulesets.csr.HoldDesign;

/** The FE load cases of Ch 4 and Ch 7 Sec 2. */
public record BulkLoads() implements LoadRules {
  /** What these loads can name in a result. */
  public static List<Formula> formulas() {
    return Formula.all(BulkLoadFormula.values(), CsrLoadFormula.values(), CargoFormula.values());
  }

  @Override
  public String id() {
    return "CSR-BC";
  }

  @Override
  public WaveRules waves() {
    return new BulkWaveRules();
  }

  @Override
  public ContentRules contents() {
    return new BulkContents();
  }

  @Override
  public CaseSet cases(HoldSetting hold) {
    return new CaseMatrix(new HoldDesign(hold, waves()), waves()).make();
  }

  @Override
  public String combinations() {
    return Appendix2.TABLE.builtIn();
  }

  @Override
  public Constraints ends(Girder girder) {
    return Ends.of(girder.mesh(), girder.boundaries(), girder.section().neutralAxisM());
  }

  @Override
  public String endsInWords() {
    return "stay plane and rest on points at its neutral axis";
  }

  @Override
  public List<Method> methods() {
    return List.of(Method.values());
  }
}
