package org.wardrop.harness.compare;

import java.util.List;

/**
 * What a comparison found.
 *
 * @param notes on what was left out, as sentences
 */
record Summary(
        String base, String head, String experiment, double threshold, List<Finding> findings, List<String> notes) {

    long count(Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).count();
    }

    boolean regressed() {
        return findings.stream().anyMatch(finding -> finding.verdict().fails());
    }
}
