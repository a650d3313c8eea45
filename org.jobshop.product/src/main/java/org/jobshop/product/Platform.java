package org.jobshop.product;

import java.util.Arrays;
import java.util.Map;

/** A system for which both SWT and OR-Tools have native code. */
enum Platform {
    LINUX_X86_64("linux-x86_64", "gtk.linux.x86_64", "linux-x86-64"),
    LINUX_AARCH64("linux-aarch64", "gtk.linux.aarch64", "linux-aarch64"),
    MACOS_X86_64("macos-x86_64", "cocoa.macosx.x86_64", "darwin-x86-64"),
    MACOS_AARCH64("macos-aarch64", "cocoa.macosx.aarch64", "darwin-aarch64"),
    WINDOWS_X86_64("windows-x86_64", "win32.win32.x86_64", "win32-x86-64");

    /** As the downloads' names have it. */
    final String label;

    final String ws;
    final String os;
    final String arch;
    private final String swt;
    private final String ortools;

    Platform(String label, String swt, String ortools) {
        this.label = label;
        this.swt = swt;
        this.ortools = ortools;
        String[] parts = swt.split("\\.", -1);
        ws = parts[0];
        os = parts[1];
        arch = parts[2];
    }

    static Platform ofSwt(String name) {
        return Arrays.stream(values())
                .filter(platform -> platform.swt.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The editor cannot be built for " + name + "."));
    }

    /** The name of OR-Tools' jar for this platform, and of the folder in it. */
    String natives() {
        return "ortools-" + ortools;
    }

    /** What a bundle's platform filter is matched against. */
    Map<String, String> properties() {
        return Map.of("osgi.ws", ws, "osgi.os", os, "osgi.arch", arch);
    }

    String filter() {
        return "(&(osgi.ws=" + ws + ")(osgi.os=" + os + ")(osgi.arch=" + arch + "))";
    }
}
