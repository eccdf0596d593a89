package org.wardrop.harness.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the project. */
record Page(Path file) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /**
     * A fenced block of code or output.
     *
     * @param introduction the paragraph before it
     */
    record Block(String kind, String text, String introduction) {}

    static Page at(String path) {
        return new Page(ROOT.resolve(path));
    }

    static List<Page> under(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::new)
                    .toList();
        }
    }

    String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Block> blocks() {
        String text = text();
        return Pattern.compile("(?s)```(\\w*)\n(.*?)```")
                .matcher(text)
                .results()
                .map(block -> {
                    String before = text.substring(0, block.start()).strip();
                    return new Block(block.group(1), block.group(2), before.substring(before.lastIndexOf("\n\n") + 1));
                })
                .toList();
    }
}
