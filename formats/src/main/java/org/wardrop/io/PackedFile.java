package org.wardrop.io;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wardrop.model.InputException;

/** A plain file, a gzip file or a zip of one file. Its first bytes tell which. */
record PackedFile(Path file, int maxBytes) {
    private static final Pattern NOT_DATA = Pattern.compile(".*/|__MACOSX/.*|.*\\.DS_Store");

    private interface Opener {
        InputStream open() throws IOException;
    }

    byte[] content() throws IOException {
        byte[] saved;
        if (Files.isRegularFile(file)) {
            check(Files.size(file));
            saved = Files.readAllBytes(file);
        } else {
            try (InputStream pipe = Files.newInputStream(file)) {
                saved = pipe.readNBytes(maxBytes + 1);
                check(saved.length);
            }
        }
        String start = new String(saved, 0, Math.min(4, saved.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            // Any bytes are valid Latin-1, so no entry's name can stop the archive from opening.
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                ZipEntry entry = onlyFile(zip);
                byte[] bytes = unpacked(() -> zip.getInputStream(entry));
                CRC32 sum = new CRC32();
                sum.update(bytes);
                if (sum.getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return bytes;
            }
        }
        return start.startsWith("\u001f\u008b")
                ? unpacked(() -> new GZIPInputStream(new ByteArrayInputStream(saved)))
                : saved;
    }

    /** It is measured first, so that an oversized one is refused before it has cost any memory. */
    private byte[] unpacked(Opener packed) throws IOException {
        try (InputStream measured = packed.open();
                InputStream read = packed.open()) {
            byte[] bytes = new byte[check(measured.skip(maxBytes + 1L))];
            new DataInputStream(read).readFully(bytes);
            return bytes;
        }
    }

    private ZipEntry onlyFile(ZipFile zip) {
        if (zip.getEntry("xl/workbook.xml") != null || zip.getEntry("content.xml") != null) {
            throw new InputException(
                    file + ": is a spreadsheet workbook; save the sheet as text or CSV" + TextFile.BY_PYTHON);
        }
        List<? extends ZipEntry> files = zip.stream()
                .filter(entry -> !NOT_DATA.matcher(entry.getName()).matches())
                .toList();
        if (files.size() != 1) {
            throw new InputException(file + ": the zip holds " + files.size() + " files; it must hold exactly one");
        }
        return files.get(0);
    }

    private int check(long size) {
        if (size > maxBytes) {
            throw new InputException(
                    file + ": is larger, packed or unpacked, than the limit of " + maxBytes + " bytes for such a file");
        }
        return (int) size;
    }
}
