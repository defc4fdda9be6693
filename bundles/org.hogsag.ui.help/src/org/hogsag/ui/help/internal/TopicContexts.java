package org.hogsag.ui.help.internal;

import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Paragraph;
import org.eclipse.help.AbstractContextProvider;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.ui.help.Topic;

/** What Eclipse's help viewer shows for F1: a topic's first paragraph, and a link to the rest. */
@NonNullByDefault({})
public final class TopicContexts extends AbstractContextProvider {
  private record Context(String getText, IHelpResource page) implements IContext {
    @Override
    public IHelpResource[] getRelatedTopics() {
      return new IHelpResource[] {page};
    }
  }

  @Override
  public String[] getPlugins() {
    return new String[] {Manual.BUNDLE};
  }

  @Override
  public IContext getContext(String id, String locale) {
    return Stream.of(Topic.values())
        .filter(topic -> topic.contextId().equals(id))
        .map(TopicContexts::context)
        .findFirst()
        .orElse(null);
  }

  private static IContext context(Topic topic) {
    Page.Section section = Manual.page(topic.href()).orElseThrow().section(topic.href());
    return new Context(
        section.blocks().stream()
            .filter(Paragraph.class::isInstance)
            .map(Page::text)
            .findFirst()
            .orElse(section.title()),
        new ManualToc.Line(new Manual.Entry(section.title(), section.href(), List.of())));
  }
}
