package org.hogsag.ui.editor;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** The context menu of the drawing and of the outline. */
final class SectionMenu {
  private SectionMenu() {}

  static void fill(IMenuManager menu, SectionSession session) {
    if (session.isEditable()) {
      if (session.selection().isEmpty()) {
        addSectionActions(menu, session);
      } else {
        addMemberActions(menu, session);
      }
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  static void delete(SectionSession session) {
    session.edit("Delete", () -> SectionEdits.delete(session.selection()));
  }

  static void selectAll(SectionSession session) {
    session.select(session.section().getPlates());
  }

  static void addSection(ShipDocument document) {
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName(Ships.freeName(List.copyOf(document.ship().getSections()), "section"));
    section.setSymmetric(true);
    document.edit("New Section", () -> document.ship().getSections().add(section));
    CurrentSection.show(section);
  }

  private static void addMemberActions(IMenuManager menu, SectionSession session) {
    menu.add(Actions.global(ActionFactory.DELETE, "&Delete", () -> delete(session)));
    List<Plate> plates = Plates.selected(session.selection());
    if (!plates.isEmpty()) {
      menu.add(Actions.of("Select &Whole Plate", () -> session.select(plates)));
    }
    if (plates.size() == 1 && Plates.hasShape(plates.get(0))) {
      menu.add(
          Actions.of(
              "Add &Opening",
              () ->
                  session.create(
                      "Add Opening", () -> List.of(SectionEdits.addOpening(plates.get(0))))));
    }
    List<Member> members = session.selected(Member.class);
    if (!members.isEmpty()) {
      MenuManager meshing = new MenuManager("&Meshing");
      for (MeshingOverride override : MeshingOverride.VALUES) {
        meshing.add(
            Actions.of(
                SectionEdits.label(override),
                () ->
                    session.edit(
                        "Override Meshing", () -> SectionEdits.override(members, override))));
      }
      menu.add(meshing);
    }
  }

  private static void addSectionActions(IMenuManager menu, SectionSession session) {
    Section section = session.section();
    ShipDocument document = ShipDocument.of(section).orElseThrow();
    MenuManager sections = new MenuManager("&Section");
    sections.add(Actions.of("&New", () -> addSection(document)));
    sections.add(
        Actions.of(
            "D&uplicate",
            () -> {
              List<Section> all = document.ship().getSections();
              document.edit("Duplicate Section", () -> Ships.addCopy(document.ship(), section));
              CurrentSection.show(all.get(all.size() - 1));
            }));
    sections.add(
        Actions.of(
            "&Delete",
            () -> document.edit("Delete Section", () -> SectionEdits.deleteSection(section))));
    menu.add(sections);
  }
}
