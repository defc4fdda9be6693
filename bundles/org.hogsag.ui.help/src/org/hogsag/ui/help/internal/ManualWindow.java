package org.hogsag.ui.help.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * The manual with its contents and a search. It is made of plain widgets, as Eclipse's own viewer
 * needs a web server and a browser, which a machine may lack.
 */
public final class ManualWindow {
  private static final int WIDTH_PX = 1150;
  private static final int HEIGHT_PX = 860;

  private static @Nullable Runnable request;

  private final Shell shell;
  private final Tree tree;
  private final Button back;
  private final PageView view;
  private final Deque<String> history = new ArrayDeque<>();

  /**
   * Opens as a child of the shell, so that it works above a modal dialog. Of the requests that one
   * event makes, the last counts.
   */
  public static void show(Shell parent, String href) {
    Runnable mine = () -> of(parent).go(href);
    request = mine;
    parent
        .getDisplay()
        .asyncExec(
            () -> {
              if (request == mine && !parent.isDisposed()) {
                request = null;
                mine.run();
              }
            });
  }

  private static ManualWindow of(Shell parent) {
    if (parent.getData() instanceof ManualWindow self) {
      return self;
    }
    for (Shell child : parent.getShells()) {
      if (child.getParent() == parent && child.getData() instanceof ManualWindow open) {
        open.shell.setMinimized(false);
        open.shell.setActive();
        return open;
      }
    }
    return new ManualWindow(parent);
  }

  private ManualWindow(Shell parent) {
    shell = new Shell(parent, SWT.SHELL_TRIM);
    shell.setText("Hogsag Manual");
    shell.setData(this);
    shell.setLayout(new FillLayout());
    SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
    Composite side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
    back = new Button(side, SWT.PUSH);
    back.setText("&Back");
    Text search = new Text(side, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    tree = new Tree(side, SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(tree);
    view = new PageView(sash, this::go);
    sash.setWeights(1, 3);

    back.addListener(SWT.Selection, event -> goBack());
    search.addListener(SWT.Modify, event -> list(search.getText().strip()));
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof String href) {
            go(href);
          }
        });
    list("");
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(WIDTH_PX, screen.width);
    int height = Math.min(HEIGHT_PX, screen.height);
    shell.setBounds(
        screen.x + screen.width - width, screen.y + (screen.height - height) / 2, width, height);
    shell.open();
    search.setFocus();
  }

  private void list(String words) {
    tree.removeAll();
    List<Manual.Entry> entries =
        words.isEmpty() ? Manual.contents().children() : Manual.search(words);
    for (Manual.Entry entry : entries) {
      TreeItem item = fill(new TreeItem(tree, SWT.NONE), entry);
      entry.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
      item.setExpanded(true);
    }
    if (entries.isEmpty()) {
      new TreeItem(tree, SWT.NONE).setText("No section has these words");
    }
  }

  private static TreeItem fill(TreeItem item, Manual.Entry entry) {
    item.setText(entry.label());
    item.setData(entry.href());
    return item;
  }

  private void goBack() {
    history.pop();
    go(history.pop());
  }

  private void go(String href) {
    if (!href.equals(history.peek())) {
      history.push(href);
    }
    back.setEnabled(history.size() > 1);
    Page page = Manual.page(href).orElseThrow();
    view.show(page, href);
    for (TreeItem chapter : tree.getItems()) {
      for (TreeItem item : chapter.getItems()) {
        if (page.path().equals(item.getData())) {
          tree.setSelection(item);
        }
      }
    }
  }
}
