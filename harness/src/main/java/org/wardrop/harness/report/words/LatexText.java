package org.wardrop.harness.report.words;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wardrop.model.Names;

/** Text and numbers as LaTeX. */
public final class LatexText {
    private static final Pattern POWER = Pattern.compile("(?<![\\d.])1e(-?\\d+)");
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\d\\.\\d+)e(-?\\d+)");

    /** Signs that pdfLaTeX does not take as text, each followed by its command in a formula. */
    private static final String SIGNS =
            "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi"
                    + " π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega"
                    + " × times ≤ leq ≤ le ≥ geq ≥ ge ≈ approx ≠ neq ≠ ne ± pm · cdot → to ∞ infty √ surd √ sqrt ∇ nabla ′ prime";

    private static final Pattern NAMED_ALPHA = Pattern.compile("(?<!\\w)alpha=");

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)|[${}]");

    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac\\{([^{}]*)}\\{([^{}]*)}");
    /** Braces around a sum or a product, after a sign that binds them. */
    private static final Pattern GROUP = Pattern.compile("(\\^|_|/|\\\\sqrt|(?=\\{[^{}]*}/))\\{([^{}]+[-+*/ ][^{}]+)}");

    private static final Pattern TEX_OR_TEXT = Pattern.compile("(\\$[^$]+\\$|\\\\.|[{}~])|[^$\\\\{}~]+|.");

    private LatexText() {}

    public static String escape(String text) {
        return NAMED_ALPHA
                .matcher(Names.oneLine(text))
                .replaceAll("α=")
                .codePoints()
                .mapToObj(LatexText::escape)
                .collect(Collectors.joining());
    }

    /** A label in which formulas between dollar signs and commands are TeX, and the rest is text. */
    public static String ofTex(String label) {
        return TEX_OR_TEXT
                .matcher(label)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null
                                ? escape(part.group())
                                : part.group().replaceAll("(?<!\\\\)([%#])", "\\\\$1")));
    }

    /** A TeX label for a picture: signs stand for their commands, and the markup of a formula is left out. */
    public static String plain(String tex) {
        String flat =
                GROUP.matcher(FRACTION.matcher(tex).replaceAll("{$1}/{$2}")).replaceAll("$1($2)");
        return COMMAND.matcher(flat).replaceAll(command -> {
            if (command.group(1) == null) {
                return "";
            }
            int at = (SIGNS + " ").indexOf(" " + command.group(1) + " ");
            return Matcher.quoteReplacement(
                    at > 0
                            ? SIGNS.substring(at - 1, at)
                            : command.group(1).replaceFirst("^(text|math|left$|right$|[,;!]$).*", ""));
        });
    }

    private static String escape(int character) {
        return switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) character;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '−' -> "$-$";
            // At the start of a row these would be read as an argument of the line break before it.
            case '[', '*' -> "{" + (char) character + "}";
            default -> sign(character);
        };
    }

    private static String sign(int character) {
        int at = character < 0x80 ? -1 : SIGNS.indexOf(character);
        return at < 0
                ? Character.toString(character)
                : "$\\" + SIGNS.substring(at + 2).replaceFirst(" .*", "") + "$";
    }

    public static String number(String text) {
        String scientific = SCIENTIFIC.matcher(escape(text)).replaceAll("\\$$1{\\\\cdot}10^{$2}\\$");
        return POWER.matcher(scientific).replaceAll("\\$10^{$1}\\$").replaceAll("\\binf\\b", "\\$\\\\infty\\$");
    }
}
