package dev.quoin.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/** Tells from a bundle's manifest what starting it would add. */
final class Offers {
    private static final Pattern ONE_SERVICE =
            Pattern.compile("osgi\\.service;objectClass:List<String>=\"([\\w.]+)\"(;uses:=\"[\\w.,]*\")?");

    private Offers() {}

    /** Whether it is certain that a bundle has just one component, which is a service of one of those kinds. */
    static boolean only(Set<Class<?>> kinds, Path bundle) throws IOException {
        try (var jar = new JarFile(bundle.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            Matcher service = ONE_SERVICE.matcher(String.valueOf(headers.getValue(Constants.PROVIDE_CAPABILITY)));
            return service.matches()
                    && kinds.stream().anyMatch(kind -> kind.getName().equals(service.group(1)))
                    && String.valueOf(headers.getValue("Service-Component")).matches("[^,*]+")
                    && headers.getValue(Constants.BUNDLE_ACTIVATOR) == null
                    && headers.getValue(Constants.EXPORT_PACKAGE) == null;
        }
    }
}
