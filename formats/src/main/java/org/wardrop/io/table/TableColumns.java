package org.wardrop.io.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns that a table has, by role and by name. They are known once a row is placed. */
public final class TableColumns {
    private final Grid grid;
    private final Layout layout;
    private final ReadContext context;
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Map<Column, String> spellings = new EnumMap<>(Column.class);
    private final Set<Column> ignoredRoles = new HashSet<>();
    private final Map<String, Integer> byName = new HashMap<>();

    /** The columns that play no role, but that were asked for by name. */
    private final Set<String> claimed = new HashSet<>();

    TableColumns(Grid grid, Layout layout, ReadContext context) {
        this.grid = grid;
        this.layout = layout;
        this.context = context;
    }

    /** Call when the grid has its first row. */
    void start() {
        List<Column> roles = grid.placement.columns;
        for (int at = roles.size() - 1; at >= 0; at--) {
            positions.put(roles.get(at), at);
            spellings.put(roles.get(at), Header.spelling(grid.placement.names.get(at)));
        }
        for (String name : grid.placement.names) {
            if (context.choices().ignores(name)) {
                layout.known().stream()
                        .filter(role -> role.answersTo(Header.spelling(name)))
                        .forEach(ignoredRoles::add);
            }
        }
    }

    public boolean has(Column column) {
        int position = position(column);
        return position >= 0 && position < grid.width();
    }

    /** The header's name for the role; empty if it has none. */
    public String name(Column column) {
        return has(column) ? grid.placement.names.get(position(column)) : "";
    }

    /** The header's name for the role, as names are compared; empty if it has none. */
    public String spelling(Column column) {
        return spellings.getOrDefault(column, "");
    }

    /** The unit in the name of the role's column; empty if it has none. */
    public String unit(Column column) {
        return Header.unit(name(column));
    }

    /** Whether the user has said something of the role, or ignores a column that would play it. */
    public boolean isTold(Column role) {
        return context.speaksOf(role) || ignoredRoles.contains(role);
    }

    /** Whether a reader that goes by position alone would find what is required. */
    public boolean isStandard() {
        return context.defaults().isEmpty()
                && layout.required().stream()
                        .allMatch(role -> position(role) == layout.standard().indexOf(role));
    }

    /** Where the role's column is, or -1. */
    int position(Column column) {
        return positions.getOrDefault(column, -1);
    }

    /** Where the header has this name, in any letter case, or -1. */
    public int position(String name) {
        return byName.computeIfAbsent(name, first -> positions(name).findFirst().orElse(-1));
    }

    /** The same for a name that may come several times. */
    public IntStream positions(String name) {
        return IntStream.range(0, grid.placement.names.size())
                .filter(at -> grid.placement.names.get(at).equalsIgnoreCase(name));
    }

    /** Those positions, for columns that are used. */
    public IntStream claimAll(String name) {
        claimed.add(name);
        return positions(name);
    }

    /** As {@link #position(String)}, for a column that is used. As with the roles, its name may also have a unit or other punctuation. */
    public int claim(String name) {
        List<String> names = grid.placement.names;
        int position = context.choices().ignores(name)
                ? -1
                : position(name) >= 0
                        ? position(name)
                        : byName.computeIfAbsent(
                                "\n" + name,
                                first -> IntStream.range(0, names.size())
                                        .mapToObj(at -> grid.placement.columns.get(at) == Column.OTHER
                                                ? Header.spelling(names.get(at))
                                                : null)
                                        .toList()
                                        .indexOf(name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "")));
        if (position >= 0) {
            claimed.add(names.get(position));
        }
        return position;
    }

    public List<String> unusedNames() {
        return grid.placement.unused().stream()
                .filter(name -> !claimed.contains(name))
                .toList();
    }

    /** The unused names, without those whose role the user has given to another column or to none. */
    public List<String> openNames() {
        return unusedNames().stream()
                .distinct()
                .filter(name -> context.names().keySet().stream()
                        .noneMatch(role -> role.answersTo(Header.spelling(name)) || role.answersTo(Header.stem(name))))
                .toList();
    }

    /** Where the header's names are, except those with these roles. A name that comes again gets its position after it. */
    public Map<String, Integer> positionsBeside(Set<Column> roles) {
        Map<String, Integer> found = new LinkedHashMap<>();
        List<String> names = grid.placement.names;
        for (int at = 0; at < names.size(); at++) {
            if (!names.get(at).isEmpty() && !roles.contains(grid.placement.columns.get(at))) {
                found.put(found.containsKey(names.get(at)) ? names.get(at) + "_" + (at + 1) : names.get(at), at);
            }
        }
        return found;
    }
}
