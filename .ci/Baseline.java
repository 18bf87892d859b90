import aQute.bnd.differ.Baseline.Info;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.util.Optional;

/**
 * bnd's baseline of two jars, the released one first. Unlike bnd's Maven plugin, it needs neither in a repository, and
 * takes no major version as an excuse.
 */
final class Baseline {
    public static void main(String[] jars) throws Exception {
        boolean failed = false;
        try (var released = new Jar(new File(jars[0]));
                var present = new Jar(new File(jars[1]));
                var reporter = new Processor()) {
            var baseline = new aQute.bnd.differ.Baseline(reporter, new DiffPluginImpl());
            for (Info info : baseline.baseline(present, released, null)) {
                Optional<String> fault = fault(info);
                if (fault.isPresent()) {
                    failed = true;
                    System.err.println(info.packageName + " " + fault.get());
                    printChanges(info.packageDiff, "  ");
                }
            }
        }
        System.exit(failed ? 1 : 0);
    }

    private static Optional<String> fault(Info info) {
        Delta delta = info.packageDiff.getDelta();
        if (delta == Delta.ADDED) {
            return Optional.empty();
        }
        if (delta == Delta.REMOVED || delta == Delta.MAJOR) {
            return Optional.of("would break code that was compiled against " + info.olderVersion + ":");
        }
        if (info.newerVersion.getMajor() != info.olderVersion.getMajor()) {
            return Optional.of("has a new major version, so plugins of " + info.olderVersion + " would not resolve:");
        }
        return info.mismatch ? Optional.of("needs @Version(\"" + info.suggestedVersion + "\"):") : Optional.empty();
    }

    private static void printChanges(Diff parent, String indent) {
        for (Diff diff : parent.getChildren()) {
            Delta delta = diff.getDelta();
            if (delta != Delta.UNCHANGED && delta != Delta.IGNORED) {
                System.err.println(indent + delta + " " + diff.getType() + " " + diff.getName());
                if (delta != Delta.ADDED && delta != Delta.REMOVED) {
                    printChanges(diff, indent + "  ");
                }
            }
        }
    }
}
