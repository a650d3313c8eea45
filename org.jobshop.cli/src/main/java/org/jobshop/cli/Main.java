package org.jobshop.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jobshop.dsl.files.SystemNames;
import org.jobshop.dsl.spec.ShopLanguage;
import org.jobshop.dsl.spec.TextFiles;
import org.jobshop.engine.solver.exact.NativeLibrary;

/** Joins the command to the process: its streams, Ctrl-C and the exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Guice's generated classes gain nothing here, and make newer JDKs print warnings on every run.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        for (String argument : arguments) {
            if (TextFiles.isSpecName(argument)) {
                ShopLanguage.instance().startInBackground();
                break;
            }
        }
        NativeLibrary.locateWith(Main::besideLibraries);
        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(new Thread(interrupt::onShutdown));
        PrintWriter err = writer(FileDescriptor.err);
        int status = JobShopCommand.run(writer(FileDescriptor.out), err, interrupt, arguments);
        // The launchers choose a locale that has every letter, but a bare 'java -jar' may not.
        if (status != Exit.DONE
                && SystemNames.isBeyondLocale(System.getProperty("user.dir") + String.join("", arguments))) {
            err.append("jobshop: ").append(SystemNames.ADVICE).append('\n').flush();
        }
        interrupt.finished(status);
        System.exit(status);
    }

    /** The build unpacks the native libraries there. */
    private static Path besideLibraries(String folder) throws IOException {
        try {
            Path jar = Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return jar.resolveSibling("lib").resolve(folder);
        } catch (URISyntaxException unreadable) {
            throw new IOException(unreadable);
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardStream(stream), StandardCharsets.UTF_8)));
    }
}
