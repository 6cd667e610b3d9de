/**
 * Reads Autodesk Animator FLIC animations: through {@link jiffy.api.Flic}, or through ImageIO. The static requirements
 * serve only the application, which runs from the class path.
 */
module jiffy {
    requires java.desktop;
    requires static java.logging;
    requires static com.formdev.flatlaf;
    requires static com.formdev.flatlaf.extras;
    requires static com.google.gson;
    requires static com.miglayout.core;
    requires static com.miglayout.swing;
    requires static info.picocli;
    requires static org.apache.commons.compress;
    requires static org.jspecify;

    exports jiffy.api;
    exports jiffy.model;

    provides javax.imageio.spi.ImageReaderSpi with
            jiffy.imageio.FlicReaderSpi;
}
