<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.jobshop.dsl.ui.spec" name="Shop spec" base-type="org.eclipse.core.runtime.text"
                  file-extensions="shop" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.jobshop.dsl.ui.spec"
                              editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.jobshop.dsl.ui.conversion" name="Spec Conversion" icon="icons/shop.svg"
            class="org.jobshop.dsl.ui.converting.ConversionEditor"/>
  </extension>
  <extension point="org.eclipse.core.resources.modelProviders" id="org.jobshop.dsl.ui.replaceGuard" name="Job Shop">
    <modelProvider class="org.jobshop.dsl.ui.converting.ReplaceGuard"/>
    <enablement>
      <test property="org.eclipse.core.resources.projectNature" value="org.jobshop.dsl.ui.nature"/>
    </enablement>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.jobshop.dsl.ui.spec" icon="icons/shop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.editor.LiveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.writing.Assist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.writing.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <matcher contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.writing.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.writing.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.finding.MarkOccurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.editor.SpecHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.mending.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.jobshop.dsl.ui.problem" class="org.jobshop.dsl.ui.mending.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.jobshop.dsl.ui.spec" class="org.jobshop.dsl.ui.writing.Partitions"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.jobshop.dsl.ui.links" name="Shop declarations" class="org.jobshop.dsl.ui.finding.Links"
                       targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.jobshop.dsl.ui.hints" label="Shop hints" class="org.jobshop.dsl.ui.editor.InlineHints">
      <enabledWhen>
        <with variable="editorInput">
          <instanceof value="org.eclipse.ui.IURIEditorInput"/>
          <test property="org.jobshop.dsl.ui.isSpec"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.jobshop.dsl.ui.specInput" namespace="org.jobshop.dsl.ui" properties="isSpec"
                    type="org.eclipse.ui.IURIEditorInput" class="org.jobshop.dsl.ui.editor.SpecInput"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.jobshop.dsl.ui.finding.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.jobshop.dsl.ui.specEditor" name="Editing a Shop Spec"
             parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.jobshop.dsl.ui.inSpec">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.jobshop.dsl.ui.specEditor"/>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.jobshop.dsl.ui.format" name="Format" categoryId="org.jobshop.dsl.ui.commands"
             description="Lay the spec out, with each routing as a table"/>
    <command id="org.jobshop.dsl.ui.toggleComment" name="Toggle Comment" categoryId="org.jobshop.dsl.ui.commands"
             description="Make comments of the selected lines, or take their marks off"/>
    <command id="org.jobshop.dsl.ui.quickOutline" name="Quick Outline" categoryId="org.jobshop.dsl.ui.commands"
             description="Go to a declaration of this spec by a part of its name"/>
    <command id="org.jobshop.dsl.ui.rename" name="Rename" categoryId="org.jobshop.dsl.ui.commands"
             description="Rename the thing at the cursor in every spec that names it"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.jobshop.dsl.ui.format" class="org.jobshop.dsl.ui.writing.FormatCommand">
      <activeWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.jobshop.dsl.ui.toggleComment" class="org.jobshop.dsl.ui.writing.ToggleCommentCommand">
      <activeWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.jobshop.dsl.ui.quickOutline" class="org.jobshop.dsl.ui.finding.QuickOutlineCommand">
      <activeWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.jobshop.dsl.ui.rename" class="org.jobshop.dsl.ui.mending.RenameCommand">
      <activeWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.jobshop.dsl.ui.finding.FindReferencesCommand">
      <activeWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.jobshop.dsl.ui.format" sequence="M1+M2+F" contextId="org.jobshop.dsl.ui.specEditor"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.jobshop.dsl.ui.toggleComment" sequence="M1+/" contextId="org.jobshop.dsl.ui.specEditor"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.jobshop.dsl.ui.toggleComment" sequence="M1+7" contextId="org.jobshop.dsl.ui.specEditor"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.jobshop.dsl.ui.quickOutline" sequence="M1+O" contextId="org.jobshop.dsl.ui.specEditor"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.jobshop.dsl.ui.rename" sequence="M2+M3+R" contextId="org.jobshop.dsl.ui.specEditor"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></visibleWhen>
      </command>
      <command commandId="org.jobshop.dsl.ui.quickOutline">
        <visibleWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></visibleWhen>
      </command>
      <command commandId="org.jobshop.dsl.ui.rename" label="Rename...">
        <visibleWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></visibleWhen>
      </command>
      <command commandId="org.jobshop.dsl.ui.format">
        <visibleWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></visibleWhen>
      </command>
      <command commandId="org.jobshop.dsl.ui.toggleComment">
        <visibleWhen><reference definitionId="org.jobshop.dsl.ui.inSpec"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.jobshop.dsl.ui.problem" name="Shop problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.jobshop.dsl.ui.builder" name="Job Shop builder">
    <builder hasNature="true">
      <run class="org.jobshop.dsl.ui.builder.ShopBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.jobshop.dsl.ui.nature" name="Job Shop">
    <runtime>
      <run class="org.jobshop.dsl.ui.builder.ShopNature"/>
    </runtime>
    <builder id="org.jobshop.dsl.ui.builder"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.jobshop.dsl.ui.views" name="Job Shop"/>
    <view id="org.jobshop.dsl.ui.report" name="Report" category="org.jobshop.dsl.ui.views" icon="icons/shop.svg"
          class="org.jobshop.dsl.ui.report.ReportView"/>
    <view id="org.jobshop.dsl.ui.charts" name="Control Charts" category="org.jobshop.dsl.ui.views"
          icon="icons/shop.svg" class="org.jobshop.dsl.ui.rating.ChartsView" restorable="false"/>
    <view id="org.jobshop.dsl.ui.references" name="References" category="org.jobshop.dsl.ui.views"
          icon="icons/arrow.svg" class="org.jobshop.dsl.ui.finding.ReferencesView"/>
    <view id="org.jobshop.dsl.ui.problems" name="Problems" category="org.jobshop.dsl.ui.views"
          icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
          class="org.jobshop.dsl.ui.problems.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.jobshop.dsl.ui.fileColumn" name="File" class="org.jobshop.dsl.ui.problems.FileColumn"/>
    <!-- The message comes last, where it gets the rest of the width. -->
    <markerContentGenerator id="org.jobshop.dsl.ui.problemList" name="Problems">
      <markerFieldReference id="org.jobshop.dsl.ui.fileColumn"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField" visible="false"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.jobshop.dsl.ui.perspective" name="Job Shop" icon="icons/shop.svg"
                 class="org.jobshop.dsl.ui.start.ShopPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.jobshop.dsl.ui.perspective">
      <view id="org.jobshop.dsl.ui.charts" relative="org.jobshop.dsl.ui.report" relationship="stack" visible="false"/>
      <view id="org.jobshop.dsl.ui.references" relative="org.jobshop.dsl.ui.problems" relationship="stack"
            visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <view id="org.jobshop.dsl.ui.report" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.5"
            visible="false"/>
      <perspectiveShortcut id="org.jobshop.dsl.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.jobshop.dsl.ui.wizards" name="Job Shop"/>
    <wizard id="org.jobshop.dsl.ui.newProject" name="Job Shop Project" category="org.jobshop.dsl.ui.wizards"
            icon="icons/shop.svg" class="org.jobshop.dsl.ui.start.NewProjectWizard" project="true"
            finalPerspective="org.jobshop.dsl.ui.perspective">
      <description>Create a project for specs, with the examples if you like.</description>
    </wizard>
    <wizard id="org.jobshop.dsl.ui.newSpec" name="Shop Spec" category="org.jobshop.dsl.ui.wizards"
            icon="icons/shop.svg" class="org.jobshop.dsl.ui.start.NewSpecWizard">
      <description>Create a .shop file with a small shop to start from.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.jobshop.dsl.ui.imports" name="Job Shop"/>
    <wizard id="org.jobshop.dsl.ui.import" name="Spec from Tables" category="org.jobshop.dsl.ui.imports"
            icon="icons/shop.svg" class="org.jobshop.dsl.ui.importing.ImportWizard">
      <description>Makes a spec of routing and order tables, a benchmark file or XMI.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.jobshop.dsl.ui.preferences" name="Job Shop" class="org.jobshop.dsl.ui.report.ReportPreferencePage">
      <keywordReference id="org.jobshop.dsl.ui.reportWords"/>
    </page>
    <page id="org.jobshop.dsl.ui.editorPreferences" name="Editor" category="org.jobshop.dsl.ui.preferences"
          class="org.jobshop.dsl.ui.editor.EditorPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.jobshop.dsl.ui.reportWords" label="report save effort folder"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.jobshop.dsl.ui.commands" name="Job Shop"/>
    <command id="org.jobshop.dsl.ui.makeReport" name="Make Report" categoryId="org.jobshop.dsl.ui.commands"
             description="Plan the saved spec, and write its report"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$Make"/>
    <command id="org.jobshop.dsl.ui.rate" name="Rate Finished Work..." categoryId="org.jobshop.dsl.ui.commands"
             description="Chart lead time, on-time share and flow factor by week"
             defaultHandler="org.jobshop.dsl.ui.rating.RateCommand"/>
    <command id="org.jobshop.dsl.ui.searchLonger" name="Search Longer" categoryId="org.jobshop.dsl.ui.commands"
             description="Search five times as long as before, and keep the better plan"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$SearchLonger"/>
    <command id="org.jobshop.dsl.ui.publish" name="Publish" categoryId="org.jobshop.dsl.ui.commands"
             description="Save the report's plan as the one that later plans keep to"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$Publish"/>
    <command id="org.jobshop.dsl.ui.promise" name="Promise a Date..." categoryId="org.jobshop.dsl.ui.commands"
             description="Ask when a new order can be shipped"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$Promise"/>
    <command id="org.jobshop.dsl.ui.compare" name="Compare a What-If..." categoryId="org.jobshop.dsl.ui.commands"
             description="Ask what some further lines would change"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$Compare"/>
    <command id="org.jobshop.dsl.ui.suggest" name="Suggest Ways to Be on Time..." categoryId="org.jobshop.dsl.ui.commands"
             description="Look for overtime and people that would help"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$Suggest"/>
    <command id="org.jobshop.dsl.ui.openReport" name="Open Report in Browser" categoryId="org.jobshop.dsl.ui.commands"
             description="Open the report in the system's browser"
             defaultHandler="org.jobshop.dsl.ui.report.ReportCommand$OpenInBrowser"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.jobshop.dsl.ui.makeReport" icon="icons/make-report.svg"/>
    <image commandId="org.jobshop.dsl.ui.searchLonger" icon="icons/search-longer.svg"/>
    <image commandId="org.jobshop.dsl.ui.publish" icon="icons/publish.svg"/>
    <image commandId="org.jobshop.dsl.ui.openReport" icon="icons/open-report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=additions">
      <separator name="org.jobshop.dsl.ui.reports" visible="true"/>
      <command commandId="org.jobshop.dsl.ui.makeReport" mnemonic="R"/>
      <command commandId="org.jobshop.dsl.ui.searchLonger" mnemonic="L"/>
      <command commandId="org.jobshop.dsl.ui.publish" mnemonic="u"/>
      <command commandId="org.jobshop.dsl.ui.openReport"/>
      <command commandId="org.jobshop.dsl.ui.rate"/>
      <separator name="org.jobshop.dsl.ui.questions" visible="true"/>
      <command commandId="org.jobshop.dsl.ui.promise" mnemonic="D"/>
      <command commandId="org.jobshop.dsl.ui.compare" mnemonic="I"/>
      <command commandId="org.jobshop.dsl.ui.suggest" mnemonic="g"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.jobshop.dsl.ui.report">
      <command commandId="org.jobshop.dsl.ui.makeReport" tooltip="Make Report"/>
      <command commandId="org.jobshop.dsl.ui.searchLonger" tooltip="Search Longer"/>
      <command commandId="org.jobshop.dsl.ui.publish" tooltip="Publish"/>
      <command commandId="org.jobshop.dsl.ui.openReport" tooltip="Open Report in Browser"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.jobshop.dsl.ui.start.FolderStartup"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.jobshop.dsl.ui.welcome" name="Welcome" icon="icons/shop.svg" class="org.jobshop.dsl.ui.start.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.jobshop.dsl.ui.welcome" name="Welcome to Job Shop" categoryId="org.jobshop.dsl.ui.commands"
             defaultHandler="org.jobshop.dsl.ui.start.Welcome$Command"/>
    <command id="org.jobshop.dsl.ui.manual" name="Job Shop Manual" categoryId="org.jobshop.dsl.ui.commands"
             defaultHandler="org.jobshop.dsl.ui.help.ManualHelp$Command"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.intro.ext">
      <command commandId="org.jobshop.dsl.ui.welcome" mnemonic="W"/>
      <command commandId="org.jobshop.dsl.ui.manual" mnemonic="M"/>
    </menuContribution>
  </extension>
</plugin>
