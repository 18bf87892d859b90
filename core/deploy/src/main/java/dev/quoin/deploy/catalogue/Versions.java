package dev.quoin.deploy.catalogue;

import java.util.Comparator;
import java.util.regex.Pattern;
import org.osgi.framework.Version;

/** Orders versions as people mean them. To OSGi, {@code 1.0.0.SNAPSHOT} is higher than {@code 1.0.0}. */
public final class Versions {
    /** bnd can put the time of the build in the place of {@code SNAPSHOT}. */
    private static final Pattern PRERELEASE =
            Pattern.compile("(?i).*snapshot.*|(alpha|beta|milestone|pre|rc|cr|m)[-_\\d]*|\\d{8}[-_]?\\d{4}[-_\\d]*");

    public static final Comparator<Version> ORDER = Comparator.comparingInt(Version::getMajor)
            .thenComparingInt(Version::getMinor)
            .thenComparingInt(Version::getMicro)
            .thenComparing(
                    version -> !PRERELEASE.matcher(version.getQualifier()).matches())
            .thenComparing(Version::getQualifier);

    private Versions() {}
}
