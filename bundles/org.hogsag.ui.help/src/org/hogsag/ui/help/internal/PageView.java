package org.hogsag.ui.help.internal;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;

/** Shows one page of the manual, with a widget for each paragraph, cell and picture. */
final class PageView {
  private static final Color RULE = new Color(160, 160, 160);
  private static final int MARGIN_PX = 14;

  private final FormToolkit toolkit;
  private final ScrolledForm form;
  private final LocalResourceManager fonts;
  private final Consumer<String> follow;
  private final Map<String, Control> headings = new HashMap<>();
  private String shown = "";

  PageView(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    toolkit = new FormToolkit(parent.getDisplay());
    form = toolkit.createScrolledForm(parent);
    form.addDisposeListener(event -> toolkit.dispose());
    fonts = new LocalResourceManager(JFaceResources.getResources(), form);
    TableWrapLayout layout = new TableWrapLayout();
    layout.leftMargin = MARGIN_PX;
    layout.rightMargin = MARGIN_PX;
    layout.verticalSpacing = 10;
    form.getBody().setLayout(layout);
  }

  /** Scrolls to the heading that the link names. */
  void show(Page page, String href) {
    if (!page.path().equals(shown)) {
      shown = page.path();
      headings.clear();
      List.of(form.getBody().getChildren()).forEach(Control::dispose);
      for (Page.Section section : page.sections()) {
        for (Node block : section.blocks()) {
          Control control = block(page, block);
          control.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
          headings.putIfAbsent(section.href(), control);
        }
      }
      form.getBody().layout(true, true);
      form.reflow(true);
    }
    Control heading = headings.get(href);
    form.setOrigin(0, heading == null ? 0 : heading.getLocation().y);
  }

  private Control block(Page page, Node block) {
    Composite body = form.getBody();
    if (block instanceof Heading heading) {
      Label label = toolkit.createLabel(body, Page.text(heading).replace("&", "&&"), SWT.WRAP);
      label.setFont(font(SWT.BOLD, Math.max(0, 10 - 3 * heading.getLevel())));
      return label;
    } else if (block instanceof TableBlock) {
      return table(page, block);
    } else if (block instanceof FencedCodeBlock code) {
      return code(code.getLiteral());
    } else if (block instanceof IndentedCodeBlock code) {
      return code(code.getLiteral());
    } else if (block.getFirstChild() instanceof Image image) {
      byte[] png = Manual.file(page.resolve(image.getDestination())).orElseThrow();
      return new FittedImage(body, new ByteArrayInputStream(png), Page.text(image));
    }
    return text(page, body, FormMarkup.of(block));
  }

  /** The rules between the cells are the background, which shows through the spacing. */
  private Control table(Page page, Node block) {
    Composite table = new Composite(form.getBody(), SWT.NONE);
    table.setData("org.eclipse.e4.ui.css.disabled", true);
    table.setBackground(RULE);
    TableWrapLayout layout = new TableWrapLayout();
    layout.numColumns = Page.children(Page.all(block, TableRow.class).get(0)).size();
    layout.horizontalSpacing = 1;
    layout.verticalSpacing = 1;
    layout.leftMargin = 1;
    layout.rightMargin = 1;
    layout.topMargin = 1;
    layout.bottomMargin = 1;
    table.setLayout(layout);
    for (TableCell cell : Page.all(block, TableCell.class)) {
      FormText text =
          text(page, table, cell.isHeader() ? FormMarkup.bold(cell) : FormMarkup.of(cell));
      text.marginWidth = 6;
      text.marginHeight = 3;
      int across = cell.getNext() == null ? TableWrapData.FILL_GRAB : TableWrapData.FILL;
      text.setLayoutData(new TableWrapData(across, TableWrapData.FILL));
    }
    return table;
  }

  private Control code(String literal) {
    Text text = new Text(form.getBody(), SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
    text.setBackground(text.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
    text.setFont(JFaceResources.getTextFont());
    text.setText(literal.stripTrailing());
    return text;
  }

  private FormText text(Page page, Composite parent, String markup) {
    FormText text = toolkit.createFormText(parent, false);
    text.setFont(FormMarkup.CODE, JFaceResources.getTextFont());
    text.setFont(FormMarkup.ITALIC, font(SWT.ITALIC, 0));
    text.setText(markup, true, false);
    text.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event -> {
              String href = page.resolve(String.valueOf(event.getHref()));
              if (href.startsWith("https://")) {
                Program.launch(href);
              } else {
                // Following disposes of the widget that is sending this event.
                form.getDisplay().asyncExec(() -> follow.accept(href));
              }
            }));
    return text;
  }

  private Font font(int style, int morePoints) {
    FontDescriptor plain = JFaceResources.getDefaultFontDescriptor();
    return fonts.create(plain.setStyle(style).increaseHeight(morePoints));
  }
}
