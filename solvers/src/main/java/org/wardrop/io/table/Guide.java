package org.wardrop.io.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the tables, and where readers answer.
 *
 * @param names for each role a column's name, its position from 1, or {@link #NONE}
 * @param defaults what stands in for an absent column or an empty cell
 * @param textIds numbers the ids that are text; without it they are faults
 * @param takesOptions whether the user can give names and defaults for this file, so that a refusal may advise them
 */
public record Guide(
        Map<Column, String> names,
        Map<Column, String> defaults,
        @Nullable TextIds textIds,
        Remarks remarks,
        boolean takesOptions) {
    /** In place of a name: no column plays the role. */
    public static final String NONE = "none";

    public Guide(Map<Column, String> names, Map<Column, String> defaults, @Nullable TextIds textIds, Remarks remarks) {
        this(names, defaults, textIds, remarks, true);
    }

    public static Guide plain() {
        return new Guide(Map.of(), Map.of(), null, new Remarks());
    }

    public Guide withTextIds() {
        return new Guide(names, defaults, new TextIds(), remarks, takesOptions);
    }

    /** For a file that has the problem's ids, but to which the user's names and defaults do not apply. */
    public Guide withoutOptions() {
        return new Guide(Map.of(), Map.of(), textIds, remarks, false);
    }

    /** Whether the user has said which column plays the role, or that none does. */
    public boolean settles(Column role) {
        return names.containsKey(role) || names.containsKey(role.bothWays());
    }

    public String name(long id) {
        return textIds == null ? Long.toString(id) : textIds.name(id);
    }
}
