package org.jobshop.dsl.ui.documents;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The plug-in's small pictures, each loaded once. For the UI thread. */
public final class Icons {
    private Icons() {}

    /** The name is that of a file in {@code icons}, without its extension. */
    public static Image of(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "org.jobshop.dsl.ui." + name;
        if (images.getDescriptor(key) == null) {
            images.put(key, ImageDescriptor.createFromFile(Icons.class, "/icons/" + name + ".svg"));
        }
        return images.get(key);
    }
}
