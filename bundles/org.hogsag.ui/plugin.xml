<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="editorPages" name="Ship Editor Pages" schema="schema/editorPages.exsd"/>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="ship" name="Hogsag Ship" base-type="org.eclipse.core.runtime.xml" file-extensions="hogsag"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.hogsag.ui.editor" name="Ship Editor" icon="icons/ship.svg" extensions="hogsag" default="true"
        class="org.hogsag.ui.editor.ShipEditor" contributorClass="org.hogsag.ui.editor.ShipEditorActions">
      <contentTypeBinding contentTypeId="org.hogsag.ui.ship"/>
    </editor>
  </extension>
  <extension id="problem" name="Hogsag Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hogsag.ui.perspective" name="Hogsag" icon="icons/ship.svg" class="org.hogsag.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.hogsag.ui.views" name="Hogsag"/>
    <view id="org.hogsag.ui.results" name="HULS Results" category="org.hogsag.ui.views" icon="icons/huls.svg"
        class="org.hogsag.ui.views.ResultsView"/>
    <view id="org.hogsag.ui.checks" name="Rule Checks" category="org.hogsag.ui.views" icon="icons/check.svg"
        class="org.hogsag.ui.views.ChecksView"/>
    <view id="org.hogsag.ui.element" name="Element" category="org.hogsag.ui.views" icon="icons/element.svg"
        class="org.hogsag.ui.views.ElementView"/>
    <view id="org.hogsag.ui.working" name="Working" category="org.hogsag.ui.views" icon="icons/check.svg"
        class="org.hogsag.ui.views.WorkingView"/>
    <view id="org.hogsag.ui.plates" name="Plates" category="org.hogsag.ui.views" icon="icons/plates.svg"
        class="org.hogsag.ui.tables.PlatesView"/>
    <view id="org.hogsag.ui.longitudinals" name="Longitudinals" category="org.hogsag.ui.views" icon="icons/longitudinals.svg"
        class="org.hogsag.ui.tables.LongitudinalsView"/>
    <view id="org.hogsag.ui.sectionProperties" name="Section Properties" category="org.hogsag.ui.views" icon="icons/section.svg"
        class="org.hogsag.ui.tables.SectionPropertiesView"/>
    <view id="org.hogsag.ui.section" name="Section" category="org.hogsag.ui.views" icon="icons/section.svg"
        class="org.hogsag.ui.editor.SectionView"/>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.hogsag.ui.shipContent" name="Hogsag Sections" icon="icons/section.svg" activeByDefault="true"
        contentProvider="org.hogsag.ui.navigator.ShipContent" labelProvider="org.hogsag.ui.navigator.ShipLabels">
      <triggerPoints>
        <or>
          <and>
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.extension" value="hogsag"/>
          </and>
          <instanceof value="org.hogsag.ui.navigator.ShipContent$Holds"/>
        </or>
      </triggerPoints>
      <possibleChildren>
        <or>
          <instanceof value="org.hogsag.model.ship.Section"/>
          <instanceof value="org.hogsag.model.ship.Hold"/>
          <instanceof value="org.hogsag.ui.navigator.ShipContent$Holds"/>
          <instanceof value="org.hogsag.ui.navigator.ShipContent$Unreadable"/>
        </or>
      </possibleChildren>
      <commonSorter id="org.hogsag.ui.fileOrder" class="org.hogsag.ui.navigator.FileOrder"/>
      <actionProvider id="org.hogsag.ui.openSection" class="org.hogsag.ui.navigator.OpenSection">
        <enablement>
          <or>
            <instanceof value="org.hogsag.model.ship.Section"/>
            <instanceof value="org.hogsag.model.ship.Hold"/>
          </or>
        </enablement>
      </actionProvider>
    </navigatorContent>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="org.hogsag.ui.shipContent"/>
      </includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.hogsag.model.ship.Section" class="org.hogsag.ui.fields.PropertyAdapters">
      <adapter type="org.eclipse.ui.views.properties.IPropertySource"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.hogsag.ui.navigator.SectionAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
    <factory adaptableType="org.hogsag.model.ship.Member" class="org.hogsag.ui.navigator.SectionAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
    <factory adaptableType="org.hogsag.model.ship.Opening" class="org.hogsag.ui.navigator.SectionAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
    <factory adaptableType="org.hogsag.model.ship.Compartment" class="org.hogsag.ui.navigator.SectionAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
    <factory adaptableType="org.hogsag.model.ship.Damage" class="org.hogsag.ui.navigator.SectionAdapters">
      <adapter type="org.hogsag.model.ship.Section"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.hogsag.ui.commands" name="Hogsag"/>
    <command id="org.hogsag.ui.runHuls" name="Run HULS" categoryId="org.hogsag.ui.commands"
        description="Compute the ultimate moments of the section" defaultHandler="org.hogsag.ui.commands.RunHulsHandler"/>
    <command id="org.hogsag.ui.checkRules" name="Check Rules" categoryId="org.hogsag.ui.commands"
        description="Check the hull girder against the rules" defaultHandler="org.hogsag.ui.commands.CheckRulesHandler"/>
    <command id="org.hogsag.ui.writeReport" name="Write Report..." categoryId="org.hogsag.ui.commands"
        description="Write the rule check as an HTML report" defaultHandler="org.hogsag.ui.commands.WriteReportHandler">
      <commandParameter id="report" name="Report"/>
    </command>
    <command id="org.hogsag.ui.exportPicture" name="Export Picture..." categoryId="org.hogsag.ui.commands"
        description="Save the drawing or the curve as SVG or PNG" defaultHandler="org.hogsag.ui.commands.ExportPictureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hogsag.ui.runHuls" icon="icons/huls.svg"/>
    <image commandId="org.hogsag.ui.checkRules" icon="icons/check.svg"/>
    <image commandId="org.hogsag.ui.writeReport" icon="icons/report.svg"/>
    <image commandId="org.hogsag.ui.exportPicture" icon="icons/export.svg"/>
  </extension>
  <!-- The keys work in Hogsag's own parts, and so never take one from the host. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.hogsag.ui.editing" name="In Hogsag" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.hogsag.ui.runHuls" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.hogsag.ui.checkRules" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F9" commandId="org.hogsag.ui.writeReport" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+E" commandId="org.hogsag.ui.exportPicture" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hogsag.ui.onSection">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <adapt type="org.hogsag.model.ship.Section"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.hogsag.ui.onTable">
      <with variable="activeMenuSelection">
        <count value="1"/>
        <iterate>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <or>
            <test property="org.eclipse.core.resources.extension" value="csv"/>
            <test property="org.eclipse.core.resources.extension" value="xlsx"/>
          </or>
        </iterate>
      </with>
    </definition>
    <definition id="org.hogsag.ui.inUse">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.hogsag.ui.perspective"/></with>
        <with variable="activeEditorId"><equals value="org.hogsag.ui.editor"/></with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <separator name="org.hogsag.ui.analysis" visible="true"/>
      <command commandId="org.hogsag.ui.runHuls">
        <visibleWhen>
          <or><reference definitionId="org.hogsag.ui.onSection"/><reference definitionId="org.hogsag.ui.onTable"/></or>
        </visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.checkRules">
        <visibleWhen><reference definitionId="org.hogsag.ui.onSection"/></visibleWhen>
      </command>
      <menu id="org.hogsag.ui.reports.popup" label="Write Report" icon="icons/report.svg">
        <visibleWhen><reference definitionId="org.hogsag.ui.onSection"/></visibleWhen>
        <command commandId="org.hogsag.ui.writeReport" label="Rule Check..."/>
        <command commandId="org.hogsag.ui.writeReport" label="Damage..."><parameter name="report" value="damage"/></command>
        <command commandId="org.hogsag.ui.writeReport" label="Hold Mass Curves..."><parameter name="report" value="holds"/></command>
      </menu>
      <separator name="org.hogsag.ui.more"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.hogsag.ui.menu" label="Ship" mnemonic="i">
        <visibleWhen><reference definitionId="org.hogsag.ui.inUse"/></visibleWhen>
        <separator name="new"/>
        <separator name="analysis" visible="true"/>
        <command commandId="org.hogsag.ui.runHuls"/>
        <command commandId="org.hogsag.ui.checkRules"/>
        <menu id="org.hogsag.ui.reports" label="Write Report" icon="icons/report.svg">
          <command commandId="org.hogsag.ui.writeReport" label="Rule Check..."/>
          <command commandId="org.hogsag.ui.writeReport" label="Damage..."><parameter name="report" value="damage"/></command>
          <command commandId="org.hogsag.ui.writeReport" label="Hold Mass Curves..."><parameter name="report" value="holds"/></command>
        </menu>
        <separator name="more" visible="true"/>
        <separator name="export" visible="true"/>
        <command commandId="org.hogsag.ui.exportPicture"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hogsag.ui.toolbar" label="Hogsag">
        <command commandId="org.hogsag.ui.runHuls" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.hogsag.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.hogsag.ui.checkRules" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.hogsag.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.hogsag.ui.writeReport">
          <visibleWhen><reference definitionId="org.hogsag.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.hogsag.ui.exportPicture">
          <visibleWhen><reference definitionId="org.hogsag.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.hogsag.ui.checks">
      <command commandId="org.hogsag.ui.writeReport"/>
    </menuContribution>
  </extension>
</plugin>
