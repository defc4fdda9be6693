<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="exporters" name="Load Case Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.eclipse.ui.commands">
    <command id="org.hogsag.ui.fe.assess" name="Assess Hold..." categoryId="org.hogsag.ui.commands"
        description="Solve every load case of a hold, and judge its yield and buckling" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
    <command id="org.hogsag.ui.fe.loadCases" name="Generate FEA Load Cases..." categoryId="org.hogsag.ui.commands"
        description="Write FE decks whose load cases reach the rule's target moments" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
    <command id="org.hogsag.ui.fe.solve" name="Solve Load Cases..." categoryId="org.hogsag.ui.commands"
        description="Run CalculiX on written load cases" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
    <command id="org.hogsag.ui.fe.collapse" name="Nonlinear Collapse..." categoryId="org.hogsag.ui.commands"
        description="Find the ultimate moments by nonlinear FE" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
    <command id="org.hogsag.ui.fe.cut" name="Cut Section..." categoryId="org.hogsag.ui.commands"
        description="Cut an editable section from an FE mesh" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
    <command id="org.hogsag.ui.fe.sweep" name="Sweep Along the Length..." categoryId="org.hogsag.ui.commands"
        description="Find the weakest frame space of an FE mesh" defaultHandler="org.hogsag.ui.fe.FeHandler"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.hogsag.ui.fe.hold" name="Hold" category="org.hogsag.ui.views" icon="icons/assess.svg"
        class="org.hogsag.ui.fe.HoldView" restorable="false"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.hogsag.ui.fe.hold" relative="org.eclipse.ui.editorss" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.hogsag.ui.fe.assess" icon="icons/assess.svg"/>
    <image commandId="org.hogsag.ui.fe.loadCases" icon="icons/loadcases.svg"/>
    <image commandId="org.hogsag.ui.fe.solve" icon="icons/solve.svg"/>
    <image commandId="org.hogsag.ui.fe.collapse" icon="icons/collapse.svg"/>
    <image commandId="org.hogsag.ui.fe.cut" icon="icons/cut.svg"/>
    <image commandId="org.hogsag.ui.fe.sweep" icon="icons/sweep.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M3+L" commandId="org.hogsag.ui.fe.loadCases" contextId="org.hogsag.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hogsag.ui.fe.onHold">
      <or>
        <reference definitionId="org.hogsag.ui.onSection"/>
        <with variable="activeMenuSelection">
          <iterate ifEmpty="false"><adapt type="org.hogsag.model.ship.Hold"/></iterate>
        </with>
      </or>
    </definition>
    <definition id="org.hogsag.ui.fe.onMesh">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <or>
              <test property="org.eclipse.core.resources.extension" value="bdf"/>
              <test property="org.eclipse.core.resources.extension" value="dat"/>
              <test property="org.eclipse.core.resources.extension" value="nas"/>
              <test property="org.eclipse.core.resources.extension" value="inp"/>
              <test property="org.eclipse.core.resources.extension" value="blk"/>
              <test property="org.eclipse.core.resources.extension" value="fem"/>
              <test property="org.eclipse.core.resources.extension" value="BDF"/>
              <test property="org.eclipse.core.resources.extension" value="DAT"/>
              <test property="org.eclipse.core.resources.extension" value="NAS"/>
              <test property="org.eclipse.core.resources.extension" value="INP"/>
              <test property="org.eclipse.core.resources.extension" value="3docx"/>
              <test property="org.eclipse.core.resources.extension" value="3Docx"/>
              <test property="org.eclipse.core.resources.extension" value="3DOCX"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.hogsag.ui.more">
      <command commandId="org.hogsag.ui.fe.assess">
        <visibleWhen><reference definitionId="org.hogsag.ui.fe.onHold"/></visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.fe.loadCases">
        <visibleWhen><reference definitionId="org.hogsag.ui.fe.onHold"/></visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.fe.collapse">
        <visibleWhen><reference definitionId="org.hogsag.ui.onSection"/></visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.fe.solve">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.name" value="loadcases.json"/>
                  <test property="org.eclipse.core.resources.name" value="*loadcases"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.fe.cut">
        <visibleWhen><reference definitionId="org.hogsag.ui.fe.onMesh"/></visibleWhen>
      </command>
      <command commandId="org.hogsag.ui.fe.sweep">
        <visibleWhen><reference definitionId="org.hogsag.ui.fe.onMesh"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.hogsag.ui.menu?after=more">
      <command commandId="org.hogsag.ui.fe.assess"/>
      <command commandId="org.hogsag.ui.fe.loadCases"/>
      <command commandId="org.hogsag.ui.fe.solve"/>
      <command commandId="org.hogsag.ui.fe.collapse"/>
      <command commandId="org.hogsag.ui.fe.cut"/>
      <command commandId="org.hogsag.ui.fe.sweep"/>
    </menuContribution>
  </extension>
</plugin>
