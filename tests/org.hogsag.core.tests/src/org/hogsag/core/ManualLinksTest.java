package org.hogsag.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern LINK = Pattern.compile("<(?:a href|img src)=\"(?!https:)([^\"]+)\"");
  private static final Pattern PAGE_NAME = Pattern.compile("(docs/[\\w/-]+\\.md)");

  @Test
  void everyLinkAndAnchorResolves() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.add(Checkout.file("README.md"));
    List<String> broken = new ArrayList<>();
    int followed = 0;
    for (Path page : pages) {
      for (String link : found(LINK, html(page))) {
        String[] parts = link.split("#");
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        followed++;
        if (!Files.exists(target)
            || parts.length > 1 && !html(target).contains(" id=\"" + parts[1] + "\"")) {
          broken.add(page.getFileName() + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
    assertTrue(followed > pages.size());
  }

  @Test
  void theIndexListsEveryPageOnce() throws IOException {
    Path docs = Checkout.file("docs");
    assertEquals(
        files("docs", ".md").stream()
            .map(page -> docs.relativize(page).toString())
            .filter(page -> !page.equals("README.md"))
            .sorted()
            .toList(),
        found(LINK, html(docs.resolve("README.md"))).stream().sorted().toList());
  }

  @Test
  void thePagesThatTheCodeNamesExist() throws IOException {
    for (String folder : List.of("bundles", "benchmarks")) {
      for (Path source : files(folder, ".java")) {
        for (String page : found(PAGE_NAME, Files.readString(source))) {
          assertTrue(Files.exists(Checkout.file(page)), source + " names " + page);
        }
      }
    }
  }

  private static String html(Path page) throws IOException {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(page)));
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Checkout.file(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
