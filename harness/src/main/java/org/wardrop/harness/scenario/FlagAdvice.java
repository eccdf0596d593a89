package org.wardrop.harness.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardrop.harness.yaml.Value;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.FaultKind;
import org.wardrop.model.InputException;
import org.wardrop.model.InputFault;
import org.wardrop.model.InputOption;
import org.wardrop.model.Remedy;

/** Adds to the library's refusals and remarks the flags that would settle them. */
public final class FlagAdvice {
    private FlagAdvice() {}

    public static String message(InputException refusal) {
        Stream<String> others = InputFault.of(refusal).stream().map(fault -> switch (fault.kind()) {
            case NO_PATH -> "In a spec, that is 'unreachable: drop'.";
            case OVER_CAPACITY -> "To do so, multiply --capacity-scale, which is 1 by default, by that factor.";
            case NOT_A_STATE -> "To write one, use --save-state.";
            case NO_TRIPS -> "To name the trips, use --trips FILE.";
            case BAD_LINK, BAD_TABLE, UNSUPPORTED -> "";
        });
        return joined(String.valueOf(refusal.getMessage()), Stream.concat(sentences(remedies(refusal)), others));
    }

    public static List<Remedy> remedies(InputException refusal) {
        return InputFault.of(refusal).stream()
                .flatMap(fault -> fault.kind() == FaultKind.NO_PATH
                        ? Stream.of(InputOption.UNREACHABLE.suggestedTo("go on without them", "drop"))
                        : fault.remedies().stream())
                .distinct()
                .toList();
    }

    public static List<String> of(Remarks remarks, Remarks.Kind kind) {
        return remarks.of(kind).stream()
                .map(remark -> joined(remark.text(), sentences(remark.remedies())))
                .toList();
    }

    /** Without its two hyphens. */
    public static String flag(Remedy remedy) {
        return Value.normal(remedy.option().name());
    }

    /** Remedies with one purpose are used together. */
    private static Stream<String> sentences(List<Remedy> remedies) {
        Map<String, String> flags = new LinkedHashMap<>();
        remedies.forEach(each -> flags.merge(each.purpose(), " --" + flag(each) + " " + each.value(), String::concat));
        return flags.entrySet().stream().map(each -> "To " + each.getKey() + ", use" + each.getValue() + ".");
    }

    private static String joined(String text, Stream<String> sentences) {
        String advice = sentences.filter(each -> !each.isEmpty()).collect(Collectors.joining(" "));
        return advice.isEmpty() ? text : text + (text.contains("\n") ? "\n" : ". ") + advice.replaceFirst("\\.$", "");
    }
}
