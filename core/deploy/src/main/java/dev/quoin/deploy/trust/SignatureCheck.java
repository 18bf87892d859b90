package dev.quoin.deploy.trust;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** Refuses a jar whose signature is broken. It serves {@code quoin assemble}, which sees none of the host's packages. */
@Component(service = Consumer.class, property = "quoin.task=checkSignature")
public final class SignatureCheck implements Consumer<Path> {
    @Override
    public void accept(Path jar) {
        try {
            Signatures.verify(jar.toString(), jar);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
