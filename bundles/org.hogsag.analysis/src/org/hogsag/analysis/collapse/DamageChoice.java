package org.hogsag.analysis.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.analysis.damage.ResidualCase.Kind;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;

/** The damage that a collapse analysis takes out of its section. */
public sealed interface DamageChoice {
  DamageChoice INTACT = new Intact();

  /** None. */
  record Intact() implements DamageChoice {}

  /** One of the rule's, upright. A grounding lies where Smith's method finds it worst. */
  record Rule(Kind kind) implements DamageChoice {}

  /**
   * @param heelDeg positive with starboard down
   */
  record Own(DamageShape shape, double heelDeg) implements DamageChoice {}

  /** The section's own damages, then the rule's. */
  static List<DamageChoice> of(Section section) {
    List<DamageChoice> choices = new ArrayList<>();
    section.getDamages().forEach(damage -> choices.add(own(damage)));
    List.of(Kind.COLLISION_PORT, Kind.COLLISION_STARBOARD, Kind.GROUNDING)
        .forEach(kind -> choices.add(new Rule(kind)));
    return choices;
  }

  static DamageChoice own(Damage damage) {
    return new Own(DamageShape.of(damage), damage.getHeelDeg());
  }

  static DamageChoice named(Section section, String name) {
    List<DamageChoice> choices = of(section);
    return choices.stream()
        .filter(choice -> choice.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Section "
                        + Labels.quoted(Labels.name(section))
                        + " has no damage "
                        + Labels.quoted(name)
                        + "; the damages are "
                        + choices.stream().map(DamageChoice::name).toList()));
  }

  /** As the user types it. */
  default String name() {
    if (this instanceof Rule rule) {
      return rule.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return this instanceof Own own ? own.shape().name() : "none";
  }
}
