package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hogsag.fe.deck.DeckLimits;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.Reading;
import org.hogsag.fe.deck.Skipped;

/** Equations, couplings and rigid bodies, which a copy must leave out where new end ties go. */
final class InpLinks {
  /**
   * @param references node ids, set names, or either after an instance's name and a dot
   * @param rigid all its nodes, named likewise, if it makes them one rigid body in all six motions
   */
  private record Link(
      String name, int first, int last, List<String> references, List<String> rigid) {}

  /** No node has this id. It stands for the members of a set that were not read. */
  private static final int UNKNOWN = 0;

  private final Reading reading;
  private final InpLexer lexer;
  private final List<Link> links = new ArrayList<>();
  private final Map<String, List<String>> surfaces = new HashMap<>();

  InpLinks(Reading reading, InpLexer lexer) {
    this.reading = reading;
    this.lexer = lexer;
  }

  /** Takes a keyword if it links nodes. */
  boolean accept(Keyword keyword) {
    switch (keyword.name()) {
      case "EQUATION", "MPC" -> oneByOne(keyword);
      case "KINEMATICCOUPLING" -> add(keyword, firstFields(), List.of());
      case "RIGIDBODY" ->
          add(
              keyword,
              List.of(keyword.word("NSET"), keyword.word("PINNSET"), keyword.word("TIENSET")),
              // Only tied nodes turn with the body.
              keyword.parameters().keySet().equals(Set.of("REFNODE", "TIENSET"))
                  ? List.of(keyword.word("REFNODE"), keyword.word("TIENSET"))
                  : List.of());
      case "COUPLING" ->
          add(keyword, surfaces.getOrDefault(keyword.word("SURFACE"), List.of()), List.of());
      case "KINEMATIC", "DISTRIBUTING" -> {
        if (!links.isEmpty()) {
          Link coupling = links.remove(links.size() - 1);
          links.add(
              new Link(
                  coupling.name(),
                  coupling.first(),
                  lexer.finishBlock(),
                  coupling.references(),
                  List.of()));
        }
      }
      case "SURFACE" -> {
        surfaces.put(
            keyword.word("NAME"), keyword.word("TYPE").equals("NODE") ? firstFields() : List.of());
        reading.skip(keyword.place().name(), Skipped.Kind.OTHER, keyword.mark());
      }
      case "TIE",
          "CONTACTPAIR",
          "CONTACT",
          "DISTRIBUTINGCOUPLING",
          "SHELLTOSOLIDCOUPLING",
          "EMBEDDEDELEMENT",
          "FASTENER" ->
          reading.skip(keyword.place().name(), Skipped.Kind.CONNECTOR, keyword.mark());
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Hands the links to the source, once the instances' ids are known. */
  void resolve(InpPart root, List<InpInstance> instances) {
    Map<String, InpPart> parts = new HashMap<>();
    instances.forEach(instance -> parts.put(Keyword.squeeze(instance.name()), instance.part()));
    Map<String, int[]> known = new HashMap<>();
    Function<String, int[]> resolved =
        reference -> known.computeIfAbsent(reference, key -> nodes(key, root, parts).toArray());
    long total = 0;
    for (Link link : links) {
      int[] ids =
          link.references().stream()
              .filter(reference -> !reference.isEmpty())
              .distinct()
              .flatMapToInt(reference -> IntStream.of(resolved.apply(reference)))
              .limit(DeckLimits.SET_MEMBERS)
              .toArray();
      total += ids.length;
      if (total >= DeckLimits.SET_MEMBERS) {
        throw reading
            .lines()
            .error(
                link.first(),
                "the constraints name more than " + DeckLimits.SET_MEMBERS + " nodes in all");
      }
      // Through a node that is not known, it could be joined to another link.
      boolean whole =
          link.rigid().stream()
              .map(resolved)
              .allMatch(
                  some -> some.length > 0 && IntStream.of(some).noneMatch(id -> id == UNKNOWN));
      int[] rigid =
          link.rigid().stream()
              .filter(any -> whole)
              .map(resolved)
              .flatMapToInt(IntStream::of)
              .toArray();
      reading
          .source()
          .link(new DeckSource.Link(link.name(), link.first(), link.last(), ids, rigid));
    }
  }

  private IntStream nodes(String reference, InpPart root, Map<String, InpPart> parts) {
    int dot = reference.lastIndexOf('.');
    String instance =
        dot > 0 && parts.containsKey(reference.substring(0, dot))
            ? reference.substring(0, dot)
            : "";
    String local = instance.isEmpty() ? reference : reference.substring(dot + 1);
    if (local.matches("\\d{1,9}")) {
      return shifted(instance, IntStream.of(Integer.parseInt(local)), root);
    }
    return parts.getOrDefault(instance, root).nodeSets.getOrDefault(local, List.of()).stream()
        .flatMapToInt(
            members ->
                shifted(
                    members.instance().isEmpty() ? instance : members.instance(),
                    members.ids().stream(),
                    root));
  }

  /**
   * Reference points of an assembly share numbers with its first instance, but are no mesh nodes.
   */
  private IntStream shifted(String instance, IntStream ids, InpPart root) {
    if (instance.equals(InpPart.UNREAD)) {
      return IntStream.of(UNKNOWN);
    }
    if (instance.isEmpty()) {
      return root.hasStructure() ? ids : IntStream.empty();
    }
    OptionalInt shift = reading.source().shift(instance);
    return shift.isPresent() ? ids.map(id -> id + shift.getAsInt()) : IntStream.empty();
  }

  /** Each equation or MPC gets a keyword line of its own in a copy, so that any can be left out. */
  private void oneByOne(Keyword keyword) {
    String name = keyword.place().name();
    reading.source().omit(keyword.mark(), keyword.mark());
    for (Fields first = lexer.data(); first != null; first = lexer.data()) {
      reading.source().replace(first.mark(), name + "\n" + lexer.lastLine());
      List<String> references = new ArrayList<>();
      Fields last = first;
      if (keyword.name().equals("MPC")) {
        IntStream.range(1, first.size())
            .mapToObj(first::text)
            .map(Keyword::squeeze)
            .forEach(references::add);
      } else {
        int terms = first.id(0, "the number of terms");
        while (references.size() < terms) {
          last = lexer.requireData(keyword);
          for (int field = 0; field < last.size(); field += 3) {
            references.add(Keyword.squeeze(last.text(field)));
          }
        }
      }
      boolean beam =
          keyword.name().equals("MPC")
              && first.word(0).equals("BEAM")
              && references.size() == 2
              && references.stream().allMatch(node -> node.matches("(.*\\.)?\\d+"));
      links.add(
          new Link(name, first.mark(), last.mark(), references, beam ? references : List.of()));
      reading.skip(name, Skipped.Kind.CONNECTOR, first.mark());
    }
  }

  private List<String> firstFields() {
    List<String> references = new ArrayList<>();
    lexer.forEachData(data -> references.add(Keyword.squeeze(data.text(0))));
    return references;
  }

  private void add(Keyword keyword, List<String> references, List<String> rigid) {
    links.add(
        new Link(keyword.place().name(), keyword.mark(), lexer.finishBlock(), references, rigid));
    reading.skip(keyword.place().name(), Skipped.Kind.CONNECTOR, keyword.mark());
  }
}
