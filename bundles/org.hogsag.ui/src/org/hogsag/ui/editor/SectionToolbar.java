package org.hogsag.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hogsag.ui.Icons;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.tools.DrawingTool;

/** The one row above the drawing. The tools lose their words when the row would not hold them. */
final class SectionToolbar extends Composite {
  private static final double ZOOM_FACTOR = 1.5;

  private final SectionSession session;
  private final Map<DrawingTool, ToolItem> toolItems = new EnumMap<>(DrawingTool.class);
  private final ToolBar tools;
  private final Combo looks;
  private ToolItem keepJoints;
  private int widthWithWordsPx;

  SectionToolbar(SectionPane pane, SectionSession session) {
    super(pane, SWT.NONE);
    this.session = session;
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(this);
    RowLayoutFactory.swtDefaults()
        .center(true)
        .spacing(4)
        .extendedMargins(0, 0, 0, 0)
        .margins(2, 0)
        .applyTo(this);
    tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
    addTools(pane);
    looks = new Combo(this, SWT.READ_ONLY);
    looks
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Colour by"));
    looks.addListener(
        SWT.Selection, event -> session.setLook(Look.values()[looks.getSelectionIndex()]));
    ToolBar view = new ToolBar(this, SWT.FLAT);
    button(view, SWT.PUSH, "Labels", "labels", this::offerLabels);
    button(view, SWT.PUSH, "Zoom In (+)", "zoom-in", item -> pane.viewer().zoom(ZOOM_FACTOR));
    button(view, SWT.PUSH, "Zoom Out (-)", "zoom-out", item -> pane.viewer().zoom(1 / ZOOM_FACTOR));
    button(view, SWT.PUSH, "Fit (F)", "fit", item -> pane.viewer().fit());
    session.onChange(this, this::showSession);
    showSession();
    pane.addListener(SWT.Resize, event -> fitInto(pane.getSize().x));
  }

  Set<DrawingTool> offered() {
    return toolItems.keySet();
  }

  void show(DrawingTool shown) {
    toolItems.forEach((each, item) -> item.setSelection(each == shown));
  }

  private void addTools(SectionPane pane) {
    for (DrawingTool each : DrawingTool.values()) {
      if (!edits(each) || session.isEditable()) {
        toolItems.put(
            each,
            button(
                tools,
                SWT.RADIO,
                each.label() + " (" + Character.toUpperCase(each.key()) + ")",
                each.name().toLowerCase(Locale.ROOT),
                item -> {
                  if (item.getSelection()) {
                    pane.choose(each);
                  }
                }));
      }
    }
    if (session.isEditable()) {
      new ToolItem(tools, SWT.SEPARATOR);
      keepJoints =
          button(
              tools,
              SWT.CHECK,
              Option.KEEP_JOINTS.label() + " (J): plates follow the ones that they are joined to",
              "joints",
              item -> session.set(Option.KEEP_JOINTS, item.getSelection()));
    }
  }

  private static boolean edits(DrawingTool tool) {
    return tool != DrawingTool.SELECT && tool != DrawingTool.PAN;
  }

  private void fitInto(int widthPx) {
    if (widthWithWordsPx == 0) {
      showWords(true);
      widthWithWordsPx = computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x;
    }
    showWords(widthPx >= widthWithWordsPx);
  }

  private void showWords(boolean words) {
    toolItems.forEach(
        (tool, item) -> {
          String text = words && edits(tool) ? tool.label() : "";
          if (!item.getText().equals(text)) {
            item.setText(text);
            tools.requestLayout();
          }
        });
  }

  private static ToolItem button(
      ToolBar bar, int style, String tip, String icon, Consumer<ToolItem> task) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> task.accept(item));
    return item;
  }

  private void offerLabels(ToolItem button) {
    Menu menu = new Menu(this);
    for (Option option : List.of(Option.NUMBERS, Option.PROFILES, Option.THICKNESSES)) {
      MenuItem item = new MenuItem(menu, SWT.CHECK);
      item.setText(option.label());
      item.setSelection(session.has(option));
      item.addListener(SWT.Selection, event -> session.set(option, item.getSelection()));
    }
    Rectangle bounds = button.getBounds();
    menu.setLocation(button.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
    Widgets.popUp(menu);
  }

  private void showSession() {
    String[] labels =
        Stream.of(Look.values())
            .filter(look -> look != Look.VALUES || session.values().isPresent())
            .map(Look::label)
            .toArray(String[]::new);
    if (labels.length != looks.getItemCount()) {
      looks.setItems(labels);
    }
    looks.select(session.look().ordinal());
    if (keepJoints != null) {
      keepJoints.setSelection(session.has(Option.KEEP_JOINTS));
    }
  }
}
