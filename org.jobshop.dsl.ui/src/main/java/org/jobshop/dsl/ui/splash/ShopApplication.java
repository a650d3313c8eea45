package org.jobshop.dsl.ui.splash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Eclipse's IDE, with what it expects of a native launcher, which Maven Central does not have. */
public final class ShopApplication implements IApplication {
    private @Nullable IApplication ide;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        Splash.open(PlatformUI.createDisplay());
        // The IDE asks for the display too, and would take what the first call has set for a user's mistake.
        System.clearProperty("swt.autoScale.updateOnRuntime");
        ide = (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
        Object status = ide.start(context);
        passArgumentsOn();
        return status;
    }

    /** Eclipse says which workspace to restart on, and {@code jobshop ide} reads that from a file that it has named. */
    private static void passArgumentsOn() throws IOException {
        String file = System.getProperty("jobshop.relaunch");
        String arguments = System.getProperty(IApplicationContext.EXIT_DATA_PROPERTY);
        if (file != null && arguments != null) {
            Files.writeString(Path.of(file), arguments);
            System.clearProperty(IApplicationContext.EXIT_DATA_PROPERTY);
        }
    }

    @Override
    public void stop() {
        if (ide != null) {
            ide.stop();
        }
    }
}
