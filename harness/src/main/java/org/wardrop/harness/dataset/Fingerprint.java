package org.wardrop.harness.dataset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file's size, Git blob id and SHA-256. */
record Fingerprint(long bytes, String gitBlob, String sha256) {
    static Fingerprint of(Path file) throws IOException {
        long bytes = Files.size(file);
        MessageDigest blob = digest("SHA-1");
        MessageDigest content = digest("SHA-256");
        blob.update(("blob " + bytes + "\0").getBytes(StandardCharsets.US_ASCII));
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                blob.update(buffer, 0, read);
                content.update(buffer, 0, read);
            }
        }
        return new Fingerprint(
                bytes, HexFormat.of().formatHex(blob.digest()), HexFormat.of().formatHex(content.digest()));
    }

    LockedFile at(String path) {
        return new LockedFile(path, gitBlob, bytes, sha256);
    }

    private static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has " + algorithm, e);
        }
    }
}
