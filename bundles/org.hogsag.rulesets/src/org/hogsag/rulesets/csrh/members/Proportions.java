package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.members.Rating;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.model.profile.Profile;
import org.hogsag.rules.Figure;
import org.hogsag.smith.Stiffener;

/** The minimum thickness and the slenderness of a longitudinal (Ch 6 Sec 3; Ch 8 Sec 2). */
record Proportions(Stiffening member, double xM, Figure minimum, double requiredPlateMm) {
  List<Rating> rate(Stiffener bar, Profile gross) {
    double plateMm = NetPanels.netMm(member.segment());
    Figure web = Figure.of("t_w", bar.webThicknessMm(), "mm", "net web thickness");
    Figure flange = Figure.of("t_f", bar.flangeThicknessMm(), "mm", "net flange thickness");
    List<Rating> ratings = new ArrayList<>();
    ratings.add(Workings.limit(Kind.MINIMUM, xM, "web", minimum, web));
    ratings.add(
        Workings.limit(
            Kind.MINIMUM,
            xM,
            "web",
            Figure.of(
                "t_min",
                0.4 * requiredPlateMm,
                "mm",
                "40 % of the thickness required of its plating",
                MemberFormula.MINIMUM_THICKNESS),
            web));
    int coefficient =
        switch (bar.shape()) {
          case FLAT -> 22;
          case BULB -> 45;
          case TEE, ANGLE -> 75;
        };
    ratings.add(slender("web", bar.webHeightMm(), coefficient, bar.yieldMPa(), web));
    if (gross.shape().flanged()) {
      double outMm =
          bar.shape() == Stiffener.Shape.TEE
              ? bar.flangeBreadthMm() / 2
              : bar.flangeBreadthMm() - bar.webThicknessMm() / 2;
      ratings.add(Workings.limit(Kind.MINIMUM, xM, "flange", minimum, flange));
      ratings.add(slender("flange", outMm, 12, bar.yieldMPa(), flange));
      // Rolled angles sit exactly on this limit, so it would always seem to govern.
      if (bar.flangeBreadthMm() < 0.25 * bar.webHeightMm()) {
        ratings.add(
            Workings.limit(
                Kind.SLENDERNESS,
                xM,
                "flange breadth",
                Figure.of(
                    "b_req", 0.25 * bar.webHeightMm(), "mm", "0.25 h_w", MemberFormula.SLENDERNESS),
                Figure.of("b_f", bar.flangeBreadthMm(), "mm", "flange breadth")));
      }
    }
    NetSection section = NetSection.of(bar, 800 * member.spacingM(), plateMm);
    ratings.add(
        Workings.limit(
            Kind.SLENDERNESS,
            xM,
            "stiffness",
            Figure.of(
                "I_req",
                LocalFormulas.leastInertiaCm4(
                    member.segment().spanM(), section.areaCm2(), member.segment().yieldMpa()),
                "cm4",
                "1.43 l^2 A R_eH/235",
                MemberFormula.SLENDERNESS),
            Figure.of("I", section.inertiaCm4(), "cm4", "net, with plating 0.8 s wide"),
            Figure.of("l", member.segment().spanM(), "m", "span"),
            Figure.of("A", section.areaCm2(), "cm2", "net area, with that plating")));
    return ratings;
  }

  private Rating slender(
      String what, double breadthMm, int coefficient, double yieldMpa, Figure net) {
    return Workings.limit(
        Kind.SLENDERNESS,
        xM,
        what,
        Figure.of(
            "t_req",
            LocalFormulas.slenderMm(breadthMm, coefficient, yieldMpa),
            "mm",
            "b/C sqrt(R_eH/235)",
            MemberFormula.SLENDERNESS),
        net,
        Figure.of("b", breadthMm, "mm", "height of the web, or outstand of the flange"),
        Figure.factor("C", coefficient, "slenderness coefficient"),
        Workings.yieldStress(yieldMpa));
  }
}
