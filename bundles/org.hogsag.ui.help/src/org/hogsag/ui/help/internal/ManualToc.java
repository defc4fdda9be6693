package org.hogsag.ui.help.internal;

import java.util.stream.Stream;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.help.AbstractTocProvider;
import org.eclipse.help.IToc;
import org.eclipse.help.ITocContribution;
import org.eclipse.help.ITopic;
import org.eclipse.help.IUAElement;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Offers the manual's index to Eclipse's help system as a book. */
@NonNullByDefault({})
public final class ManualToc extends AbstractTocProvider {
  @Override
  public ITocContribution[] getTocContributions(String locale) {
    return new ITocContribution[] {new Contribution(locale, new Book(new Line(Manual.contents())))};
  }

  record Line(Manual.Entry entry) implements ITopic {
    @Override
    public String getHref() {
      return HtmlPages.address(entry.href());
    }

    @Override
    public String getLabel() {
      return entry.label();
    }

    @Override
    public ITopic[] getSubtopics() {
      return entry.children().stream().map(Line::new).toArray(ITopic[]::new);
    }

    @Override
    public IUAElement[] getChildren() {
      return getSubtopics();
    }

    @Override
    public boolean isEnabled(IEvaluationContext context) {
      return true;
    }
  }

  private record Book(Line index) implements IToc {
    @Override
    public String getHref() {
      return "/" + Manual.BUNDLE + "/toc.xml";
    }

    @Override
    public String getLabel() {
      return index.getLabel();
    }

    @Override
    public ITopic[] getTopics() {
      return index.getSubtopics();
    }

    /** Without an address, the book's own page. */
    @Override
    public ITopic getTopic(String href) {
      return href == null
          ? index
          : Stream.of(getTopics())
              .flatMap(chapter -> Stream.of(chapter.getSubtopics()))
              .filter(page -> page.getHref().equals(href))
              .findFirst()
              .orElse(null);
    }

    @Override
    public IUAElement[] getChildren() {
      return getTopics();
    }

    @Override
    public boolean isEnabled(IEvaluationContext context) {
      return true;
    }
  }

  private record Contribution(String getLocale, IToc getToc) implements ITocContribution {
    @Override
    public String getCategoryId() {
      return null;
    }

    @Override
    public String getContributorId() {
      return Manual.BUNDLE;
    }

    @Override
    public String[] getExtraDocuments() {
      return new String[0];
    }

    @Override
    public String getId() {
      return getToc.getHref();
    }

    @Override
    public String getLinkTo() {
      return "";
    }

    @Override
    public boolean isPrimary() {
      return true;
    }
  }
}
