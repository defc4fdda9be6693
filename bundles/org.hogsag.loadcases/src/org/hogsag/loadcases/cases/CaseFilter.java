package org.hogsag.loadcases.cases;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hogsag.core.InputException;
import org.hogsag.core.glob.Glob;
import org.hogsag.model.Labels;

/**
 * Picks cases. A case must match one entry of each list that has any. Letter case is ignored, and
 * {@code *} stands for any text.
 *
 * @param waves a name without its weather side, such as R1, means both sides
 */
public record CaseFilter(
    List<String> ids, List<String> kinds, List<String> patterns, List<String> waves) {
  public static final CaseFilter ALL = new CaseFilter(List.of(), List.of(), List.of(), List.of());

  private static final String SIDE = "[PS]";
  private static final int MOST_SHOWN = 30;

  public static CaseFilter ofIds(List<String> ids) {
    return new CaseFilter(ids, List.of(), List.of(), List.of());
  }

  /** Throws {@link InputException} for an entry that matches no case, and if no case is left. */
  public List<LoadCase> select(List<LoadCase> all) {
    List<LoadCase> chosen =
        all.stream()
            .filter(anyOf(all, "case", ids, "", LoadCase::id))
            .filter(anyOf(all, "kind", kinds, "", each -> each.kind().id()))
            .filter(anyOf(all, "pattern", patterns, "", each -> each.pattern().id()))
            .filter(anyOf(all, "wave", waves, SIDE, each -> each.wave().name()))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException("no load case meets all the filters at once");
    }
    return chosen;
  }

  /** Whether each entry matches some case. */
  public boolean knowsAll(List<LoadCase> all) {
    return knows(all, ids, "", LoadCase::id)
        && knows(all, kinds, "", each -> each.kind().id())
        && knows(all, patterns, "", each -> each.pattern().id())
        && knows(all, waves, SIDE, each -> each.wave().name());
  }

  private static boolean knows(
      List<LoadCase> all, List<String> entries, String suffix, Function<LoadCase, String> key) {
    return entries.stream()
        .allMatch(entry -> all.stream().map(key).anyMatch(matcher(entry, suffix)));
  }

  private static Predicate<String> matcher(String entry, String suffix) {
    Glob glob = new Glob(entry);
    return name -> glob.matches(name) || glob.matches(name.replaceFirst(suffix + "$", ""));
  }

  private static Predicate<LoadCase> anyOf(
      List<LoadCase> all,
      String what,
      List<String> entries,
      String suffix,
      Function<LoadCase, String> key) {
    List<String> known = all.stream().map(key).distinct().toList();
    Predicate<String> any = text -> entries.isEmpty();
    for (String entry : entries) {
      Predicate<String> matches = matcher(entry, suffix);
      if (known.stream().noneMatch(matches)) {
        throw new InputException(
            "this hold has no " + what + " " + Labels.quoted(entry) + ". " + choices(known));
      }
      any = any.or(matches);
    }
    List<String> wanted = known.stream().filter(any).toList();
    return each -> wanted.contains(key.apply(each));
  }

  private static String choices(List<String> known) {
    return known.size() <= MOST_SHOWN
        ? "It has " + String.join(", ", known)
        : "It has " + known.size() + ", such as " + known.get(0) + "; --list shows them all";
  }
}
