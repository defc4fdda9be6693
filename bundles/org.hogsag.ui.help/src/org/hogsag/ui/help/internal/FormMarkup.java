package org.hogsag.ui.help.internal;

import java.util.stream.Collectors;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/** Markdown in the markup of Eclipse Forms, which has no nesting. */
final class FormMarkup {
  /** The keys of the fonts that the widget must be given. */
  static final String CODE = "code";

  static final String ITALIC = "italic";

  private FormMarkup() {}

  static String of(Node block) {
    StringBuilder markup = new StringBuilder("<form>");
    if (block instanceof ListBlock) {
      int number = 1;
      for (Node item : Page.children(block)) {
        markup.append(
            block instanceof OrderedList
                ? "<li style=\"text\" indent=\"24\" value=\"" + number++ + ".\">"
                : "<li>");
        markup.append(inline(item)).append("</li>");
      }
    } else {
      markup.append("<p>").append(inline(block)).append("</p>");
    }
    return markup.append("</form>").toString();
  }

  static String bold(Node block) {
    return "<form><p><b>" + escape(Page.text(block)) + "</b></p></form>";
  }

  private static String inline(Node node) {
    if (node instanceof Text text) {
      return escape(text.getLiteral());
    } else if (node instanceof HtmlInline html) {
      return escape(html.getLiteral());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return " ";
    } else if (node instanceof Link link) {
      return "<a href=\"" + escape(link.getDestination()) + "\">" + words(node) + "</a>";
    } else if (node instanceof StrongEmphasis) {
      return "<b>" + words(node) + "</b>";
    } else if (node instanceof Code || node instanceof Emphasis) {
      String font = node instanceof Code ? CODE : ITALIC;
      return "<span font=\"" + font + "\">" + words(node) + "</span>";
    }
    return Page.children(node).stream().map(FormMarkup::inline).collect(Collectors.joining());
  }

  private static String words(Node node) {
    return escape(Page.text(node));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
