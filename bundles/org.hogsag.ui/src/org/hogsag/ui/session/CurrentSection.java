package org.hogsag.ui.session;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipInputs;
import org.hogsag.ui.kit.Listeners;
import org.hogsag.ui.kit.Ui;

/** The section that the views show: that of the active editor, or of the last command. */
public final class CurrentSection {
  private static final Listeners LISTENERS = new Listeners();
  private static SectionSession current;

  private CurrentSection() {}

  public static Optional<SectionSession> get() {
    return Optional.ofNullable(current);
  }

  public static Optional<ShipDocument> document() {
    return get().flatMap(session -> ShipDocument.of(session.section()));
  }

  /** Null for none. */
  public static void set(@Nullable SectionSession session) {
    if (current != session) {
      current = session;
      LISTENERS.fire();
    }
  }

  /** Calls the listener when another section is current, or that one changes. */
  public static void onChange(Widget owner, Runnable listener) {
    LISTENERS.add(owner, listener);
  }

  /**
   * Makes the section current and shows its drawing: in its editor, or in the Section view if it
   * has no file.
   */
  public static SectionSession show(Section section) {
    SectionSession session = SectionSession.of(section);
    Optional<ShipDocument> document = ShipDocument.of(section);
    document.ifPresent(ShipInputs::openEditor);
    set(session);
    if (document.isEmpty()) {
      Ui.reveal(Ids.SECTION_VIEW);
    }
    return session;
  }

  /** Tells the views that a file has a new name, which their titles may show. */
  public static void renamed() {
    LISTENERS.fire();
  }

  static void changed(SectionSession session) {
    if (session == current) {
      LISTENERS.fire();
    }
  }
}
