package org.wardrop.harness.report.words;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, rounded from their exact binary value so that every JDK and locale prints the same digits. */
public final class Numbers {
    private Numbers() {}

    /** Plain from a thousandth up to a million, else like {@code 1.25e-4}. Whole digits are never rounded away. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        if (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e6) {
            return scientific(value, digits);
        }
        int wholeDigits = Long.toString((long) Math.abs(value)).length();
        return new BigDecimal(value)
                .round(new MathContext(Math.max(digits, wholeDigits)))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return special(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).setScale(digits - 1).toPlainString() + "e" + exponent;
    }

    /** A gap level, such as {@code 1e-4}. */
    public static String level(double gap) {
        return scientific(gap, 3).replaceFirst("\\.?0*e", "e");
    }

    /** Such as "1 run" or "3 runs". */
    public static String count(long amount, String noun) {
        return amount + " " + noun + (amount == 1 ? "" : "s");
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == 0 ? "0" : value > 0 ? "inf" : "-inf";
    }
}
