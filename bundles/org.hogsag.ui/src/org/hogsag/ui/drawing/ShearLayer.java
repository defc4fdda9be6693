package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Scale;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.session.Elastic;
import org.hogsag.ui.session.Live;
import org.hogsag.ui.session.Look;

/** Colours the plating by the shear flow or stress that a vertical force of 1 MN gives. */
final class ShearLayer {
  private static final double FORCE_KN = 1000;

  private ShearLayer() {}

  static void add(Scenes scene) {
    Live<Elastic> live = scene.session.results().elastic();
    Optional<ShearFlow> shear = live.current().flatMap(done -> done.value().shear());
    if (shear.isEmpty()) {
      scene.notice =
          live.notice().isEmpty()
              ? "No shear flow: excluded plating parts the section."
              : live.notice();
      return;
    }
    boolean stress = scene.session.look() == Look.SHEAR_STRESS;
    ToDoubleFunction<SegmentFlow> value =
        flow -> stress ? flow.stressMpa(FORCE_KN) : 1000 * FORCE_KN * flow.peakPerMm();
    List<SegmentFlow> flows =
        shear.get().flows().stream().sorted(Comparator.comparingDouble(value).reversed()).toList();
    Scale scale = Scale.rising(0, Numbers.round(value.applyAsDouble(flows.get(0)), 3));
    List<Mark> arrows = new ArrayList<>();

    for (SegmentFlow flow : flows) {
      PlatePath path = flow.segment().path();
      double lengthM = path.lengthM();
      Point along = path.tangentAt(lengthM / 2);
      Ink ink = scale.ink(value.applyAsDouble(flow));
      scene.over.add(Shapes.plating(path, flow.segment(), ink, 4));
      // Where the flow turns round within the plate, no one arrow is true.
      if (flow.startPerMm() * flow.endPerMm() >= 0
          && value.applyAsDouble(flow) > 0.01 * scale.max()) {
        arrows.add(
            new Mark.Arrow(
                path.pointAt(lengthM / 2),
                along.times(Math.signum(flow.startPerMm() + flow.endPerMm())),
                ink,
                lengthM));
      }
      if (!Plates.onMirrorHalf(scene.section, path.pointAt(lengthM / 2))) {
        scene.tags.add(
            new Mark.Tag(
                path.pointAt(lengthM / 2),
                along.left(),
                Numbers.significant(Math.rint(1e3 * value.applyAsDouble(flow)) / 1e3, 3),
                Ink.TEXT));
      }
    }
    scene.over.addAll(arrows);

    scene.title =
        "Under a vertical force of 1 MN, net: the greatest value between joints and seams";
    scene.legend =
        new Legend(
            stress ? "Shear stress [N/mm\u00b2]" : "Shear flow [N/mm]",
            List.of(),
            Optional.of(scale));
  }
}
