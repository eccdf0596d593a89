package org.wardrop.harness.archive;

import java.util.List;
import java.util.Map;

/**
 * An archive's {@code archive.json}. Paths are relative to the archive's top folder.
 *
 * @param datasets those that were run
 * @param plugins the jars that were named on the command line
 * @param executables the files that must be executable, which not every unpacker restores
 * @param files the SHA-256 of every other file
 */
record Manifest(
        String experiment,
        String spec,
        List<String> datasets,
        double budgetScale,
        List<String> plugins,
        List<String> executables,
        Map<String, String> files) {
    static final String FILE = "archive.json";
    static final String RESULTS = "results";
    static final String INPUTS = "inputs";
}
