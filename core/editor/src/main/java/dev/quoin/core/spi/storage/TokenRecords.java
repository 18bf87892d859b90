package dev.quoin.core.spi.storage;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The stored tokens and the browser sessions that they opened. It is given hashes, and never sees a secret. */
@ProviderType
public interface TokenRecords {
    /** One token. The name is for people, and may be empty. */
    record Token(String id, String hash, Role role, String name, Instant createdAt) {}

    void add(Token token);

    /** Oldest first. */
    List<Token> all();

    Optional<Token> find(String hash);

    /** Removes a token with its sessions, and returns it. */
    Token revoke(String id);

    /** Stores a session, and drops those that have expired. */
    void openSession(String hash, String tokenHash, Instant expiresAt);

    /** The hash of the token that opened a session, unless that has ended. */
    Optional<String> tokenOfSession(String hash);

    void closeSession(String hash);
}
