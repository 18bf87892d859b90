package dev.quoin.launcher;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.spi.URLStreamHandlerProvider;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets a bundle's resource be opened from the text of its URL. Felix's own way takes over the JVM's one factory of
 * handlers, which belongs to the program that embeds Quoin.
 */
public final class BundleUrls extends URLStreamHandlerProvider {
    /** By the UUID of each running framework, any URL that it made, for the sake of its handler. */
    private static final Map<String, URL> FRAMEWORKS = new ConcurrentHashMap<>();

    static void add(String uuid, URL any) {
        FRAMEWORKS.put(uuid, any);
    }

    static void remove(String uuid) {
        FRAMEWORKS.remove(uuid);
    }

    @Override
    public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
        return protocol.equals("bundle") ? new Handler() : null;
    }

    /** Opens {@code bundle://UUID_BUNDLE.REVISION:0/path}. */
    private static final class Handler extends URLStreamHandler {
        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            URL known = FRAMEWORKS.get(url.getHost().replaceFirst("_.*", ""));
            if (known == null) {
                throw new FileNotFoundException(url + " is in no host that is running");
            }
            return new URL(known, url.toExternalForm()).openConnection();
        }

        /** Comparing two URLs would otherwise look their hosts up. */
        @Override
        protected @Nullable InetAddress getHostAddress(URL url) {
            return null;
        }
    }
}
