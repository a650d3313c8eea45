package org.jobshop.dsl.ui.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.dsl.ui.harness.Workbench.errorCodes;
import static org.jobshop.dsl.ui.harness.Workbench.eventually;
import static org.jobshop.dsl.ui.harness.Workbench.onUi;
import static org.jobshop.dsl.ui.harness.Workbench.page;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IViewReference;
import org.jobshop.dsl.ui.harness.InProject;
import org.jobshop.dsl.ui.harness.SpecEditor;
import org.jobshop.dsl.ui.harness.Specs;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs in an Eclipse that got the plug-in from the update site, and has an Xtext and an EMF of its own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ForeignHostUiTest extends InProject {
    private static final String GRAMMAR = """
            grammar a.B
            import "http://www.eclipse.org/emf/2002/Ecore" as ecore
            generate b "urn:b"
            Model: name=WORD;
            terminal WORD: 'a'..'z'+;
            """;
    private static final String XTEXT_URI = "http://www.eclipse.org/2008/Xtext";

    private final Bundle xtext = Platform.getBundle("org.eclipse.xtext");

    @Test
    @Order(1)
    void thePluginTakesNothingOver() throws Exception {
        assertThat(onUi(() -> page().getPerspective().getId())).isEqualTo("org.eclipse.ui.resourcePerspective");
        assertThat(onUi(() -> page().getViewReferences()))
                .extracting(IViewReference::getId)
                .noneMatch(id -> id.contains("jobshop"));
        assertThat(ResourcesPlugin.getWorkspace().getRoot().getProjects()).containsExactly(project);
    }

    @Test
    @Order(2)
    void neitherXtextDisturbsTheOther() throws Throwable {
        Class<?> setup = xtext.loadClass("org.eclipse.xtext.XtextStandaloneSetup");
        setup.getMethod("doSetup").invoke(null);
        assertThat(errorsInHost(GRAMMAR)).isEmpty();
        Map<String, Object> packages = Map.copyOf(hostPackages());

        IFile file = create("a.shop", Specs.TWO_MACHINES + Specs.CYCLE);
        SpecEditor editor = SpecEditor.open(file);
        eventually(() -> assertThat(errorCodes(file)).containsExactly("precedence-cycle"));
        setup.getMethod("doSetup").invoke(null);
        editor.replace(Specs.CYCLE, Specs.LONG_PART);
        editor.save();
        eventually(() -> assertThat(report("a")).exists().content().contains("done after 116 h"));

        assertThat(errorsInHost(GRAMMAR)).isEmpty();
        assertThat(errorsInHost(GRAMMAR + " Other: ;;")).isNotEmpty();
        Map<String, Object> after = hostPackages();
        assertThat(after.get(XTEXT_URI)).isNotNull().isSameAs(packages.get(XTEXT_URI));
        assertThat(after.values())
                .noneMatch(value -> FrameworkUtil.getBundle(value.getClass()) == FrameworkUtil.getBundle(getClass()));
        assertThat(xtext.getVersion().toString()).startsWith("2.38.");
        for (String name : List.of("org.eclipse.xtext.Grammar", "org.eclipse.emf.ecore.EObject")) {
            assertThat(FrameworkUtil.getBundle(xtext.loadClass(name)).getState())
                    .isEqualTo(Bundle.ACTIVE);
            assertThat(FrameworkUtil.getBundle(Class.forName(name)).getSymbolicName())
                    .isEqualTo("org.jobshop.dsl.ui");
        }
    }

    @Test
    @Order(3)
    void theExactMethodFindsItsNatives() throws Throwable {
        SpecEditor editor = SpecEditor.open(create("b.shop", "schedule { method exact }\n" + Specs.TWO_MACHINES));
        editor.replace("takes 7", "takes 8");
        editor.save();

        // By Johnson's rule the order is A, C, B, and M2 works from 4 to 10, 12 to 18 and 18 to 21.
        eventually(() -> assertThat(report("b")).exists().content().contains("done after 21 h"));
    }

    private Path report(String name) {
        return pathOf(project).resolve("reports/" + name + "/index.html");
    }

    /** This class sees the plug-in's Xtext, so it reaches the host's by reflection. */
    private List<?> errorsInHost(String grammar) throws Exception {
        Class<?> uri = xtext.loadClass("org.eclipse.emf.common.util.URI");
        Class<?> set = xtext.loadClass("org.eclipse.xtext.resource.XtextResourceSet");
        Class<?> type = xtext.loadClass("org.eclipse.emf.ecore.resource.Resource");
        Object name = uri.getMethod("createURI", String.class).invoke(null, "B.xtext");
        Object resource =
                set.getMethod("createResource", uri).invoke(set.getConstructor().newInstance(), name);
        type.getMethod("load", InputStream.class, Map.class).invoke(resource, streamOf(grammar), null);
        return (List<?>) type.getMethod("getErrors").invoke(resource);
    }

    @SuppressWarnings("unchecked")
    private Map<String, Object> hostPackages() throws Exception {
        Class<?> registry = xtext.loadClass("org.eclipse.emf.ecore.EPackage$Registry");
        return (Map<String, Object>) registry.getField("INSTANCE").get(null);
    }
}
