package org.hogsag.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/** A JSON object whose keys keep their order. {@link #toString} gives the text. */
public final class Json {
  private final JsonObject object = new JsonObject();
  private final Set<Finding> findings = new LinkedHashSet<>();

  /**
   * Sets a key to text, a number, a boolean, a Json, a double array, or an optional or collection
   * of these. What is absent or not finite becomes null.
   */
  public Json put(String key, @Nullable Object value) {
    object.add(key, element(value));
    return this;
  }

  /** Adds {@code unconfirmed_formulas}, which every result's JSON carries. */
  public Json unconfirmed(Collection<? extends Formula> used) {
    return put("unconfirmed_formulas", Formula.unconfirmed(used).stream().map(Json::of).toList());
  }

  /**
   * Adds to {@code findings}, and to {@code warnings}, which has the sentences of all but notes.
   */
  public Json findings(Collection<Finding> more) {
    findings.addAll(more);
    List<Finding> all = findings();
    return put("warnings", Finding.warnings(all))
        .put("findings", all.stream().map(Json::of).toList());
  }

  /** Those that were added to this object itself. */
  public List<Finding> findings() {
    return Finding.gravestFirst(findings);
  }

  /** Indented, without a final line break. */
  @Override
  public String toString() {
    return new GsonBuilder()
        .setPrettyPrinting()
        .serializeNulls()
        .disableHtmlEscaping()
        .create()
        .toJson(object);
  }

  private static Json of(Finding finding) {
    return new Json()
        .put("id", finding.id())
        .put("severity", finding.severity().name().toLowerCase(Locale.ROOT))
        .put("place", finding.place())
        .put("message", finding.message())
        .put("remedy", finding.remedy());
  }

  private static Json of(Formula formula) {
    return new Json()
        .put("id", formula.id())
        .put("title", formula.title())
        .put("clause", formula.clause())
        .put("mark", formula.mark().name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static JsonElement element(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Json json) {
      return json.object;
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    } else if (value instanceof Optional<?> optional) {
      return element(optional.isPresent() ? optional.get() : null);
    } else if (value instanceof OptionalDouble optional) {
      return element(optional.orElse(Double.NaN));
    } else if (value instanceof double[] numbers) {
      return element(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(element(item)));
      return array;
    }
    throw new IllegalArgumentException("no JSON form for " + value.getClass());
  }
}
