package org.hogsag.fe.abaqus;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.DeckText;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Tag;
import org.hogsag.fe.mesh.Material;

/** *MATERIAL and the options that follow it. */
final class InpMaterials {
  private record Definition(Keyword keyword, Map<String, Fields> options) {}

  private static final String YIELD = "yield";

  private final Reading reading;
  private final InpLexer lexer;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Set<String> anisotropic = new HashSet<>();

  /** Those of {@link BrickModuli#ofBeam}, which stand for isotropic ones in beams alone. */
  private final Set<String> forBeams = new HashSet<>();

  private String current = "";

  InpMaterials(Reading reading, InpLexer lexer) {
    this.reading = reading;
    this.lexer = lexer;
  }

  void start(Keyword keyword) {
    current = Keyword.squeeze(keyword.required("NAME"));
    if (definitions.putIfAbsent(current, new Definition(keyword, new HashMap<>())) != null) {
      throw keyword
          .place()
          .error("material " + DeckLines.quote(keyword.text("NAME")) + " is defined twice");
    }
  }

  void option(Keyword keyword) {
    Definition definition = definitions.get(current);
    if (definition == null) {
      throw keyword.place().error("there is no *MATERIAL before it");
    }
    Fields data = lexer.requireData(keyword);
    definition.options().put(keyword.name(), data);

    boolean constants = keyword.word("TYPE").equals("ENGINEERINGCONSTANTS");
    if (constants && isSoftAcross(data)) {
      forBeams.add(current);
    }
    if (constants && (isIsotropicInPlane(data) || isSoftAcross(data))) {
      definition
          .options()
          .put(
              "ELASTIC",
              new Fields(
                  data.name(), List.of(data.text(0), data.text(3)), reading.lines(), data.mark()));
    } else if (keyword.name().equals("ELASTIC")
        && keyword.has("TYPE")
        && !keyword.word("TYPE").startsWith("ISO")) {
      anisotropic.add(current);
    }
    if (keyword.name().equals("PLASTIC")) {
      // The rule's analysis is linear, so a copy keeps only the yield stress.
      reading.source().omit(keyword.mark() + 1, lexer.finishBlock());
      reading
          .source()
          .replace(keyword.mark(), "** hogsag: yield=" + data.positive(0, "the yield stress"));
      reading.source().explainOmission("its plasticity");
    }
  }

  private static boolean isIsotropicInPlane(Fields data) {
    double modulus = data.positive(0, "E1");
    return data.positive(1, "E2") == modulus
        && Math.abs(data.positive(6, "G12") * (2 + 2 * data.real(3, "nu12")) / modulus - 1) < 1e-3;
  }

  private static boolean isSoftAcross(Fields data) {
    return Math.abs(data.positive(1, "E2") / data.positive(0, "E1") / BrickModuli.ACROSS_BEAM - 1)
        < 1e-6;
  }

  /** A yield tag belongs to the material before it. */
  void tag(Tag tag) {
    Definition definition = definitions.get(current);
    if (tag.is(YIELD) && definition != null) {
      definition
          .options()
          .put(
              YIELD,
              new Fields(YIELD, List.of(tag.value()), reading.lines(), reading.lines().mark()));
    }
  }

  /** Empty if the material is not isotropic and elastic. */
  Optional<Material> of(InpSection section) {
    Keyword user = section.keyword();
    if (section.isGeneralBeam() && !user.has("MATERIAL") && !user.tags().containsKey("material")) {
      return Optional.of(section.ownMaterial());
    }
    String name =
        user.tags().containsKey("material")
            ? user.tags().getOrDefault("material", "")
            : user.required("MATERIAL");
    Definition definition = definitions.get(Keyword.squeeze(name));
    if (definition == null) {
      throw user.place()
          .error("material " + DeckLines.quote(name) + " is used here but is not defined");
    }
    Map<String, Fields> options = definition.options();
    Fields elastic = options.get("ELASTIC");
    if (elastic == null) {
      throw definition
          .keyword()
          .place()
          .error("material " + DeckLines.quote(name) + " has no *ELASTIC");
    }
    if (anisotropic.contains(Keyword.squeeze(name))
        || forBeams.contains(Keyword.squeeze(name)) && !user.name().equals("BEAMSECTION")) {
      return Optional.empty();
    }
    Fields density = options.get("DENSITY");
    Fields strength = options.getOrDefault("PLASTIC", options.get(YIELD));
    return Optional.of(
        new Material(
            DeckText.oneLine(
                definition.keyword().tags().getOrDefault("name", definition.keyword().text("NAME")),
                200),
            elastic.positive(0, "E") * Reading.MPA,
            elastic.real(1, "Poisson's ratio", 0),
            density == null ? 0 : density.real(0, "the density") * Reading.TM3,
            strength == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(strength.positive(0, "the yield stress") * Reading.MPA)));
  }
}
