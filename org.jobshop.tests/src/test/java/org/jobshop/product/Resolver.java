package org.jobshop.product;

import java.io.File;
import java.util.Map;
import org.eclipse.osgi.container.Module;
import org.eclipse.osgi.launch.Equinox;
import org.eclipse.osgi.report.resolution.ResolutionReport;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Runs in a process of its own, on a download's framework: the tests' class path has an older one. */
final class Resolver {
    private Resolver() {}

    /** Takes a platform's ws, os and arch. Prints the name of each bundle in plugins/ that resolves, and why not. */
    public static void main(String[] platform) throws BundleException {
        Equinox framework =
                new Equinox(Map.of("osgi.ws", platform[0], "osgi.os", platform[1], "osgi.arch", platform[2]));
        framework.init();
        for (File jar : new File("plugins").listFiles()) {
            if (!jar.getName().startsWith("org.eclipse.osgi_")) {
                framework.getBundleContext().installBundle("reference:file:" + jar.getAbsolutePath());
            }
        }
        ResolutionReport report = framework.adapt(Module.class).getContainer().resolve(null, false);
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            System.out.println(
                    bundle.getState() == Bundle.INSTALLED
                            ? "UNRESOLVED "
                                    + report.getResolutionReportMessage(
                                            bundle.adapt(Module.class).getCurrentRevision())
                            : bundle.getSymbolicName());
        }
        System.exit(0);
    }
}
