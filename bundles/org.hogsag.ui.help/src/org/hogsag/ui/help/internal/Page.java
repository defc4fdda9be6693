package org.hogsag.ui.help.internal;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One Markdown file of the manual, parsed. */
record Page(String path, Node document) {
  static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

  /** A heading, and the blocks up to the next one. */
  record Section(String title, String href, List<Node> blocks) {
    boolean mentions(String words) {
      String text =
          blocks.stream().map(Page::text).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
      return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
  }

  /** Links to sources and examples become plain text, as the bundle does not hold those. */
  static Page parse(String path, String markdown) {
    Page page = new Page(path, PARSER.parse(markdown));
    for (Link link : all(page.document, Link.class)) {
      if (page.resolve(link.getDestination()).startsWith("..")) {
        children(link).forEach(link::insertBefore);
        link.unlink();
      }
    }
    return page;
  }

  /** A link of this page, from the manual's top folder. */
  String resolve(String destination) {
    return URI.create(path).resolve(destination).toString();
  }

  String title() {
    return text(document.getFirstChild());
  }

  List<Section> sections() {
    IdGenerator ids = IdGenerator.builder().build();
    List<Section> sections = new ArrayList<>();
    for (Node block : children(document)) {
      if (block instanceof Heading || sections.isEmpty()) {
        String title = text(block);
        sections.add(new Section(title, path + "#" + ids.generateId(title), new ArrayList<>()));
      }
      sections.get(sections.size() - 1).blocks().add(block);
    }
    return sections;
  }

  /** The section that a link's anchor names, or else the first. */
  Section section(String href) {
    List<Section> all = sections();
    return all.stream().filter(each -> each.href().equals(href)).findFirst().orElse(all.get(0));
  }

  static String text(Node node) {
    return words(node).strip();
  }

  private static String words(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    } else if (node instanceof Code code) {
      return code.getLiteral();
    } else if (node instanceof IndentedCodeBlock code) {
      return code.getLiteral();
    } else if (node instanceof FencedCodeBlock code) {
      return code.getLiteral();
    }
    String inner = children(node).stream().map(Page::words).collect(Collectors.joining());
    return node instanceof Link || node instanceof Delimited ? inner : inner + " ";
  }

  static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext).toList();
  }

  static <T extends Node> List<T> all(Node root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    children(root).forEach(child -> found.addAll(all(child, type)));
    return found;
  }
}
