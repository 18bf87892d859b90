package dev.quoin.itests.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a release stored in one database, and what it answered about it.
 *
 * @param paths of the documents and drops that the tests go on to edit, by name
 * @param tokens the secrets by role, and the one that was {@code revoked}
 * @param beforeOrphaning the JSON of the documents with orphans, by name, from when they had none
 * @param texts answers by path, which a later release must repeat
 * @param objects answers by path, to which a later release may add fields
 * @param checksums of files, by path
 */
record Contents(
        Map<String, String> paths,
        Map<String, String> tokens,
        Map<String, JsonNode> beforeOrphaning,
        Map<String, String> texts,
        Map<String, JsonNode> objects,
        Map<String, String> checksums) {
    static Contents empty() {
        return new Contents(
                new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    }

    static String checksum(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
