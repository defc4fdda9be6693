package org.hogsag.ui.editor;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.Icons;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.tools.DrawingTool;

/** The drawing of one section, with its toolbar above and a line of help below. */
public final class SectionPane extends Composite {
  private static final double ZOOM_FACTOR = 1.5;

  private final SectionSession session;
  private final Map<DrawingTool, ToolItem> toolItems = new EnumMap<>(DrawingTool.class);
  private final EditDomain domain;
  private final SectionViewer viewer;
  private final Label status;
  private final Label position;
  private Combo looks;
  private Event mouse;
  private DrawingTool tool = DrawingTool.SELECT;

  SectionPane(Composite parent, SectionSession session, MenuManager menu) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite top = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(top);
    RowLayoutFactory.swtDefaults()
        .center(true)
        .spacing(4)
        .extendedMargins(0, 0, 0, 0)
        .margins(2, 0)
        .applyTo(top);
    domain =
        new EditDomain() {
          @Override
          public void loadDefaultTool() {
            super.loadDefaultTool();
            // The constructor of the domain calls this too.
            if (!toolItems.isEmpty() && !isDisposed()) {
              showTool(DrawingTool.SELECT);
            }
          }
        };
    ShipDocument.of(session.section())
        .ifPresent(document -> domain.setCommandStack(document.commands()));
    viewer = new SectionViewer(this, session, domain);
    Control canvas = viewer.getControl();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.setMenu(menu.createContextMenu(canvas));
    canvas.addListener(SWT.MouseMove, this::describe);
    canvas.addListener(SWT.KeyDown, this::chooseByKey);
    Composite bottom = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bottom);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(bottom);
    status = new Label(bottom, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(status);
    position = new Label(bottom, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .hint(new PixelConverter(this).convertWidthInCharsToPixels(24), SWT.DEFAULT)
        .applyTo(position);
    addTools(top);
    addLooks(top);
    addViewButtons(top);
    showTool(DrawingTool.SELECT);
    session.onChange(this, this::showLook);
    session.onChange(this, this::showStatus);
    canvas.addListener(SWT.MouseExit, event -> describe(null));
    addDisposeListener(event -> domain.setActiveTool(null));
  }

  public SectionViewer viewer() {
    return viewer;
  }

  @Override
  public boolean setFocus() {
    // GEF lets go of the canvas while it is being disposed.
    return viewer.getControl() != null && viewer.getControl().setFocus();
  }

  private void addTools(Composite parent) {
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    for (DrawingTool each : DrawingTool.values()) {
      boolean edits = each != DrawingTool.SELECT && each != DrawingTool.PAN;
      if (!edits || session.isEditable()) {
        if (edits) {
          // Without it an icon seems to belong to the word before.
          new ToolItem(bar, SWT.SEPARATOR);
        }
        ToolItem item = new ToolItem(bar, SWT.RADIO);
        item.setText(edits ? each.label() : "");
        item.setImage(Icons.image(each.name().toLowerCase(Locale.ROOT)));
        item.setToolTipText(each.label() + " (" + Character.toUpperCase(each.key()) + ")");
        item.addListener(
            SWT.Selection,
            event -> {
              if (item.getSelection()) {
                choose(each);
              }
            });
        toolItems.put(each, item);
      }
    }
  }

  private void addLooks(Composite parent) {
    looks = new Combo(parent, SWT.READ_ONLY);
    looks
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Colour by"));
    looks.addListener(
        SWT.Selection, event -> session.setLook(Look.values()[looks.getSelectionIndex()]));
    showLook();
  }

  private void addViewButtons(Composite parent) {
    ToolBarManager bar = new ToolBarManager(SWT.FLAT);
    bar.add(Actions.of("Zoom In (+)", "zoom-in", () -> viewer.zoom(ZOOM_FACTOR)));
    bar.add(Actions.of("Zoom Out (-)", "zoom-out", () -> viewer.zoom(1 / ZOOM_FACTOR)));
    bar.add(Actions.of("Fit (F)", "fit", viewer::fit));
    bar.createControl(parent);
    addDisposeListener(event -> bar.dispose());
  }

  private void showLook() {
    String[] labels =
        Stream.of(Look.values())
            .filter(look -> look != Look.VALUES || session.values().isPresent())
            .map(Look::label)
            .toArray(String[]::new);
    if (labels.length != looks.getItemCount()) {
      looks.setItems(labels);
    }
    looks.select(session.look().ordinal());
  }

  private void choose(DrawingTool chosen) {
    if (chosen.editsMembers() && session.look().showsElements()
        || chosen == DrawingTool.COMPARTMENT) {
      session.setLook(Look.MEMBERS);
    }
    domain.setActiveTool(chosen.create(viewer));
    showTool(chosen);
    setFocus();
  }

  private void chooseByKey(Event event) {
    for (DrawingTool each : toolItems.keySet()) {
      if (event.character == each.key() && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
        choose(each);
      }
    }
  }

  private void showTool(DrawingTool shown) {
    tool = shown;
    toolItems.forEach((each, item) -> item.setSelection(each == shown));
    showStatus();
  }

  /** Null once the mouse has left. */
  private void describe(Event move) {
    mouse = move;
    showStatus();
  }

  private void showStatus() {
    String text = tool.hint();
    String place = "";
    if (mouse != null) {
      Point at = viewer.camera().at(mouse.x, mouse.y);
      place = "y " + Numbers.plain(at.yM(), 2) + "   z " + Numbers.plain(at.zM(), 2) + " m";
      if (tool == DrawingTool.SELECT) {
        text = viewer.itemAt(mouse.x, mouse.y).map(Scene.Item::description).orElse(text);
      }
    }
    status.setText(LegacyActionTools.escapeMnemonics(text));
    position.setText(place);
  }
}
