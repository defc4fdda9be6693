package org.hogsag.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.commonmark.node.Link;
import org.commonmark.node.Text;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.help.IHelpContentProducer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Serves the manual to Eclipse's help viewer: each page as HTML, and the pictures as they are. */
public final class HtmlPages implements IHelpContentProducer {
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder().extensions(Page.EXTENSIONS).escapeHtml(true).build();
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
      <title>%s</title>
      <style>
      body { font-family: sans-serif; line-height: 1.4; max-width: 60em; margin: 1em }
      table { border-collapse: collapse }
      th, td { border: 1px solid #bbb; padding: .2em .5em; vertical-align: top }
      pre { background: #8882; padding: .5em; overflow-x: auto }
      img { max-width: 100%% }
      </style></head><body>
      %s</body></html>
      """;

  /** The address in Eclipse's help system of a link from the manual's top folder. */
  static String address(String href) {
    return "/" + Manual.BUNDLE + "/" + asHtml(href);
  }

  /** The reverse of {@link #address}; empty for another bundle's help. */
  static Optional<String> href(String address) {
    String prefix = address("");
    return Optional.of(address)
        .filter(each -> each.startsWith(prefix))
        .map(each -> each.substring(prefix.length()).replaceFirst("\\.html(#|$)", ".md$1"));
  }

  private static String asHtml(String href) {
    return href.replaceFirst("\\.md(#|$)", ".html$1");
  }

  @Override
  @NonNullByDefault({})
  public InputStream getInputStream(String bundle, String href, Locale locale) {
    String path = href.split("[?#]")[0];
    Optional<byte[]> content =
        path.endsWith(".html")
            ? Manual.page(path.replaceFirst("html$", "md")).map(HtmlPages::render)
            : Manual.file(path).filter(bytes -> path.endsWith(".png"));
    return content.isPresent() ? new ByteArrayInputStream(content.get()) : null;
  }

  private static byte[] render(Page page) {
    for (Link link : Page.all(page.document(), Link.class)) {
      link.setDestination(asHtml(link.getDestination()));
    }
    return FRAME
        .formatted(HTML.render(new Text(page.title())), HTML.render(page.document()))
        .getBytes(StandardCharsets.UTF_8);
  }
}
