package org.hogsag.ui.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpContentProducer;
import org.eclipse.help.IToc;
import org.eclipse.help.ITopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.hogsag.ui.Ids;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The manual in an IDE without a help viewer, and as Eclipse's viewer is served it. */
@ExtendWith(Bench.class)
class HelpTest {
  @Test
  void helpContentsOpensTheManualWhichCanBeBrowsedAndSearched() {
    Menus.chooseFromMenuBar("Help", "Help Contents");
    Shell manual = manualAt("Hogsag manual");
    Tree contents = Find.first(manual, Tree.class);
    User.select(Find.treeItem(contents, "Start", "Tutorial"));
    assertTrue(title(manual).startsWith("Tutorial"), title(manual));

    Find.first(manual, Text.class).setText("pyNastran MYSTRAN");
    User.select(Find.treeItem(contents, "Validation", "Decks"));
    assertEquals("Validation", title(manual));
    assertTrue(Find.first(manual, ScrolledForm.class).getOrigin().y > 0, "scrolled to the section");

    User.click(Find.button(manual, "Back"));
    assertTrue(title(manual).startsWith("Tutorial"), title(manual));
    manual.close();
  }

  @Test
  void contextHelpOpensTheSubjectOfTheView() {
    Bench.open(Bench.example("box-girder.hogsag"));
    Find.first(
            Find.control(Bench.view(Ids.CHECKS_VIEW)),
            Composite.class,
            each -> each.isListening(SWT.Help))
        .notifyListeners(SWT.Help, new Event());
    manualAt("Check the rules").close();
  }

  @Test
  void theWizardsQuestionMarkOpensItsSubjectAboveTheDialog() {
    Dialogs.answer(
        () -> Menus.chooseFromMenuBar("File", "New", "Ship"),
        wizard -> {
          // Without a window manager, a new dialog does not get the focus by itself.
          Text name = Find.first(wizard, Text.class);
          wizard.forceActive();
          Await.until("the focus", () -> name.forceFocus() && name.isFocusControl());
          User.click(
              Find.first(
                      wizard,
                      ToolBar.class,
                      bar ->
                          bar.getItemCount() == 1 && "Help".equals(bar.getItem(0).getToolTipText()))
                  .getItem(0));
          assertEquals(wizard, manualAt("Describe a ship").getParent());
          wizard.close();
        });
  }

  @Test
  void eclipsesHelpSystemGetsEveryPageAsHtml() throws IOException, CoreException {
    IToc book =
        Stream.of(HelpSystem.getTocs())
            .filter(toc -> toc.getLabel().equals("Hogsag manual"))
            .findFirst()
            .orElseThrow();
    List<ITopic> pages =
        Stream.of(book.getTopics()).flatMap(each -> Stream.of(each.getSubtopics())).toList();
    assertTrue(pages.size() > 20);
    for (ITopic page : pages) {
      String html = content(page.getHref());
      assertTrue(html.contains("<h1"), page.getHref());
      assertFalse(html.matches("(?s).*href=\"[^\"]*\\.md[#\"].*"), page.getHref());
    }
    assertTrue(content("/org.hogsag.ui.help/images/workbench.png").contains("PNG"));
  }

  @Test
  void everyTopicLeadsToItsHeading() throws IOException, CoreException {
    for (Topic topic : Topic.values()) {
      IContext context = HelpSystem.getContext(topic.contextId());
      assertFalse(context.getText().isBlank(), topic.name());
      String[] address = context.getRelatedTopics()[0].getHref().split("#");
      assertTrue(content(address[0]).contains(" id=\"" + address[1] + "\""), topic.name());
      assertTrue(!topic.href().contains("#") || topic.href().endsWith(address[1]), topic.name());
    }
  }

  private static String content(String href) throws IOException, CoreException {
    IConfigurationElement declared =
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.eclipse.help.contentProducer")[0];
    String bundle = declared.getContributor().getName();
    assertTrue(href.startsWith("/" + bundle + "/"), href);
    IHelpContentProducer producer =
        (IHelpContentProducer) declared.createExecutableExtension("producer");
    try (InputStream in =
        producer.getInputStream(bundle, href.substring(bundle.length() + 2), Locale.ROOT)) {
      assertNotNull(in, href);
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Shell manualAt(String title) {
    return Await.value(
        "the manual at " + title,
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Hogsag Manual"))
                .filter(shell -> title(shell).equals(title))
                .findFirst());
  }

  private static String title(Shell manual) {
    return Find.first(Find.first(manual, ScrolledForm.class).getBody(), Label.class).getText();
  }
}
