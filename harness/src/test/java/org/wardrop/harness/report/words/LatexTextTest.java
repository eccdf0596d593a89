package org.wardrop.harness.report.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $\\alpha=\\frac{1}{10}$ | α=1/10
            $\\frac{2n}{k+2n}$ | 2n/(k+2n)
            $\\frac{a+b}{c}$ | (a+b)/c
            $\\alpha \\le 2^{-1}$ | α ≤ 2^-1
            $\\sqrt{k+1}$ | √(k+1)
            """)
    void aPictureShowsAFormulaWithTheSameMeaning(String tex, String plain) {
        assertThat(LatexText.plain(tex)).isEqualTo(plain);
    }

    @Test
    void aPercentSignInAFormulaStartsNoComment() {
        assertThat(LatexText.ofTex("$50%$ or $5\\%$")).isEqualTo("$50\\%$ or $5\\%$");
    }
}
