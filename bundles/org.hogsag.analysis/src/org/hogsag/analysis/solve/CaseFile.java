package org.hogsag.analysis.solve;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.rules.RuleSets;

/**
 * What {@code loadcases.json} says about a folder of decks.
 *
 * @param axisZM the height about which moments are taken
 * @param aftM with {@code foreM}, the part of the model that is judged
 * @param basis whose loads these are
 * @param warnings on the model and its loads, as given when the decks were written
 * @param formulas the unconfirmed formulas behind the loads
 */
public record CaseFile(
    Path file,
    String ship,
    String hold,
    double axisZM,
    double aftM,
    double foreM,
    List<WrittenCase> cases,
    String basis,
    List<String> warnings,
    Set<Formula> formulas) {
  public static final String NAME = "loadcases.json";

  /** How a warning starts that is about old files, and says nothing of these decks. */
  public static final String LEFT_OVERS = "The folder still holds ";

  private static final long LARGEST_BYTES = 256L << 20;

  /**
   * @param place the folder of the decks, or the file in it
   */
  public static CaseFile read(Path place) {
    Path file = Files.isRegularFile(place) ? place : place.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          place
              + " has no "
              + NAME
              + ". Write the decks first: hogsag loadcases SHIP --hold NAME --format calculix --out DIR");
    }
    Node root = new Node(file, "the top", parse(file));
    String format = root.text("format");
    if (!format.equals(DeckFormat.CALCULIX.id())) {
      throw new InputException(
          file
              + ": these decks are for "
              + DeckLines.quote(format)
              + ". Write them again with --format calculix");
    }
    List<WrittenCase> cases = root.list("cases").stream().map(CaseFile::oneCase).toList();
    if (cases.isEmpty()) {
      throw root.error("cases", "is empty");
    }
    Node hold = root.child("mid_hold");
    return new CaseFile(
        file,
        root.textOr("ship"),
        root.textOr("hold"),
        root.number("neutral_axis_m"),
        hold.number("aft_x_m"),
        hold.number("fore_x_m"),
        cases,
        root.text("basis"),
        root.texts("warnings").stream().filter(text -> !text.startsWith(LEFT_OVERS)).toList(),
        formulas(root));
  }

  /** The cases with these ids, in which * stands for any text; all if there are none. */
  public List<WrittenCase> select(List<String> patterns) {
    Predicate<WrittenCase> any = one -> patterns.isEmpty();
    for (String pattern : patterns) {
      Pattern regex =
          Pattern.compile(
              Stream.of(pattern.split("\\*+", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*")),
              Pattern.CASE_INSENSITIVE);
      Predicate<WrittenCase> matches = one -> regex.matcher(one.id()).matches();
      if (cases.stream().noneMatch(matches)) {
        throw new InputException(
            file
                + " has no case "
                + DeckLines.quote(pattern)
                + ". Its first is "
                + DeckLines.quote(cases.get(0).id()));
      }
      any = any.or(matches);
    }
    return cases.stream().filter(any).toList();
  }

  private static JsonElement parse(Path file) {
    try {
      if (Files.size(file) > LARGEST_BYTES) {
        throw new InputException(file + ": the file is larger than 256 MB");
      }
      return JsonParser.parseString(Files.readString(file));
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    } catch (JsonParseException e) {
      throw new InputException(
          file
              + ": not valid JSON: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  private static WrittenCase oneCase(Node node) {
    String deck = node.text("deck");
    if (!deck.matches("(\\w[\\w.+-]*/)*\\w[\\w.+-]*\\.inp")) {
      throw node.error("deck", "must name an .inp file in the same folder or below");
    }
    Optional<ToDoubleFunction<Vector3D>> added = Optional.empty();
    if (node.textOr("method").equals("superimposition")) {
      added = Optional.of(addedStress(node.child("superimposition")));
    }
    return new WrittenCase(
        node.text("id"),
        node.textOr("title"),
        node.textOr("kind").contains("fatigue"),
        node.file().resolveSibling(deck),
        node.number("x_m"),
        node.number("target_moment_kNm"),
        node.optional("reference_moment_kNm").orElse(0),
        node.optional("target_shear_kN"),
        node.optional("target_horizontal_moment_kNm"),
        added);
  }

  /** The point's z is measured from the neutral axis. */
  private static ToDoubleFunction<Vector3D> addedStress(Node node) {
    double[] xs = node.numbers("x_m");
    double inertiaYM4 = node.number("inertia_y_m4");
    double inertiaZM4 = node.number("inertia_z_m4");
    if (!(inertiaYM4 > 0 && inertiaZM4 > 0)) {
      throw node.error("inertia_y_m4", "and inertia_z_m4 must be above 0");
    }
    try {
      UnivariateFunction vertical =
          new LinearInterpolator().interpolate(xs, node.numbers("vertical_kNm"));
      UnivariateFunction horizontal =
          new LinearInterpolator().interpolate(xs, node.numbers("horizontal_kNm"));
      return point -> {
        double xM = Math.max(xs[0], Math.min(xs[xs.length - 1], point.getX()));
        return (vertical.value(xM) * point.getZ() / inertiaYM4
                - horizontal.value(xM) * point.getY() / inertiaZM4)
            / 1e3;
      };
    } catch (MathIllegalArgumentException e) {
      throw node.error("x_m", "must rise, and have a moment for each value");
    }
  }

  private static Set<Formula> formulas(Node root) {
    Map<String, Formula> known =
        Stream.of(
                Formula.all(LoadFormula.values(), GirderFormula.values(), SmithFormula.values()),
                RuleSets.formulas())
            .flatMap(List::stream)
            .collect(Collectors.toMap(Formula::id, formula -> formula, (a, b) -> a));
    return root.list("unconfirmed_formulas").stream()
        .map(
            node ->
                Optional.ofNullable(known.get(node.text("id")))
                    .orElseThrow(
                        () ->
                            node.error(
                                "id", "is not known to this version; write the decks again")))
        .collect(Collectors.toSet());
  }

  /** A JSON value that knows where it is. */
  private record Node(Path file, String place, JsonElement value) {
    Optional<JsonElement> find(String key) {
      return Optional.ofNullable(value.isJsonObject() ? value.getAsJsonObject().get(key) : null)
          .filter(found -> !found.isJsonNull());
    }

    Node child(String key) {
      return new Node(file, key, find(key).orElseThrow(() -> error(key, "is missing")));
    }

    List<Node> list(String key) {
      JsonArray array =
          find(key)
              .filter(JsonElement::isJsonArray)
              .orElseThrow(() -> error(key, "must be a list"))
              .getAsJsonArray();
      return IntStream.range(0, array.size())
          .mapToObj(i -> new Node(file, key + "[" + i + "]", array.get(i)))
          .toList();
    }

    String text(String key) {
      return find(key)
          .filter(JsonElement::isJsonPrimitive)
          .orElseThrow(() -> error(key, "is missing"))
          .getAsString();
    }

    List<String> texts(String key) {
      List<JsonElement> items = list(key).stream().map(Node::value).toList();
      if (!items.stream().allMatch(JsonElement::isJsonPrimitive)) {
        throw error(key, "must be a list of texts");
      }
      return items.stream().map(JsonElement::getAsString).toList();
    }

    String textOr(String key) {
      return find(key).isPresent() ? text(key) : "";
    }

    double number(String key) {
      return number(key, child(key).value());
    }

    OptionalDouble optional(String key) {
      return find(key).isPresent() ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    double[] numbers(String key) {
      return list(key).stream().mapToDouble(item -> number(key, item.value())).toArray();
    }

    InputException error(String key, String cause) {
      return InputException.at(file, "at " + place, key + " " + cause);
    }

    private double number(String key, JsonElement found) {
      if (!found.isJsonPrimitive()
          || !found.getAsJsonPrimitive().isNumber()
          || !Double.isFinite(found.getAsDouble())) {
        throw error(key, "must be a number");
      }
      return found.getAsDouble();
    }
  }
}
