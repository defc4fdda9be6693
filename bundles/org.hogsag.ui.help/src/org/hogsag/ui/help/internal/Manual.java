package org.hogsag.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** The files of docs/, which the build puts at the root of this bundle. */
final class Manual {
  static final String BUNDLE = "org.hogsag.ui.help";
  static final String INDEX = "README.md";

  /** A line of the table of contents. */
  record Entry(String label, String href, List<Entry> children) {}

  private Manual() {}

  static Optional<byte[]> file(String path) {
    try (InputStream in = Manual.class.getResourceAsStream("/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page of a link, whatever its anchor. */
  static Optional<Page> page(String href) {
    String path = href.split("#")[0];
    return file(path).map(bytes -> Page.parse(path, new String(bytes, StandardCharsets.UTF_8)));
  }

  /** The index page as a tree: its headings are the chapters, and its links their pages. */
  static Entry contents() {
    Page index = page(INDEX).orElseThrow();
    List<Entry> chapters = new ArrayList<>();
    for (Page.Section section : index.sections()) {
      if (section.blocks().get(0) instanceof Heading heading && heading.getLevel() > 1) {
        List<Entry> pages = new ArrayList<>();
        for (Node block : section.blocks()) {
          for (Link link : Page.all(block, Link.class)) {
            pages.add(new Entry(Page.text(link), link.getDestination(), List.of()));
          }
        }
        chapters.add(new Entry(section.title(), section.href(), pages));
      }
    }
    return new Entry(index.title(), INDEX, chapters);
  }

  /** The pages that have sections with all the words, each with those sections. */
  static List<Entry> search(String words) {
    List<Entry> found = new ArrayList<>();
    for (Entry chapter : contents().children()) {
      for (Entry entry : chapter.children()) {
        List<Entry> hits =
            page(entry.href()).orElseThrow().sections().stream()
                .filter(section -> section.mentions(words))
                .map(section -> new Entry(section.title(), section.href(), List.of()))
                .toList();
        if (!hits.isEmpty()) {
          found.add(new Entry(entry.label(), entry.href(), hits));
        }
      }
    }
    return found;
  }
}
