package org.wardrop.map;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.TextCell;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.tntp.FlowReader;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.scenario.LoadedScenario;

/**
 * What is told of each link from the user's file, under the user's own ids. Links that only the base has come after those. A field is
 * text, a number, or null where there is no value.
 */
public final class LinkResults {
    /** Ids with zeros in front are text. */
    private static final Pattern NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d*)?([eE][-+]?\\d{1,2})?|-?\\.\\d+");

    final LoadedScenario loaded;
    final @Nullable BaseFlows base;
    final Map<String, double[]> further;
    private final Network network;
    private final double[] flows;
    private final int kept;
    private final Map<String, IntFunction<@Nullable Object>> fields = new LinkedHashMap<>();

    /** {@code further} are more columns, such as the volumes by class. */
    public LinkResults(LoadedScenario loaded, double[] flows, Map<String, double[]> further, @Nullable BaseFlows base) {
        this.loaded = loaded;
        this.flows = flows;
        this.further = further;
        this.base = base;
        Problem problem = loaded.problem();
        network = problem.network();
        List<LinkLabel> labels = loaded.links().labels();
        kept = labels.size();
        double[] times = ClassLayers.times(problem, flows);
        fields.put(
                "link_id",
                link -> link < kept
                        ? loaded.links().id(link)
                        : loaded.links().hasIds() ? removed(link).id() : "");
        putOwn("direction", link -> labels.get(link).reverse() ? "ba" : "ab");
        putOwn("name", link -> labels.get(link).name());
        fields.put(
                "from_node_id",
                link -> link < kept
                        ? nodeName(network.tail(link))
                        : loaded.context().name(removed(link).from()));
        fields.put(
                "to_node_id",
                link -> link < kept
                        ? nodeName(network.head(link))
                        : loaded.context().name(removed(link).to()));
        fields.put("volume", this::volume);
        putOwn("capacity", network::capacity);
        putOwn("volume_over_capacity", this::load);
        putOwn("time", link -> times[link]);
        putOwn("cost", link -> problem.costs().travelCost(link, flows[link]));
        further.forEach((name, values) ->
                putOwn(name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1), link -> values[link]));
        loaded.links().columns().forEach(this::carry);
        if (base != null) {
            fields.put("base_status", link -> isRemoved(link) ? "removed" : isAdded(link) ? "added" : "kept");
            fields.put("base_volume", this::baseVolume);
            fields.put("change", this::change);
        }
    }

    /** A field that a removed link lacks. */
    private void putOwn(String name, IntFunction<@Nullable Object> value) {
        fields.put(name, link -> link < kept ? value.apply(link) : null);
    }

    /** The user's column is numeric if all its cells are numbers, empty or infinite. */
    private void carry(String name, List<String> cells) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(fields.keySet());
        taken.addAll(List.of("base_status", "base_volume", "change"));
        String free = name;
        while (taken.contains(free)) {
            free = "input_" + free;
        }
        Predicate<String> isNumber = NUMBER.asMatchPredicate();
        boolean numeric =
                cells.stream().allMatch(cell -> cell.isEmpty() || isNumber.test(cell) || cell.equalsIgnoreCase("inf"));
        putOwn(
                free,
                link -> !numeric
                        ? cells.get(link)
                        : isNumber.test(cells.get(link)) ? new BigDecimal(cells.get(link)) : null);
    }

    private String nodeName(int node) {
        return network.nodeName(network.nodeId(node));
    }

    private FlowReader.Listed removed(int link) {
        return Objects.requireNonNull(base).removed().get(link - kept);
    }

    int count() {
        return kept + (base == null ? 0 : base.removed().size());
    }

    double volume(int link) {
        return link < kept ? flows[link] : 0;
    }

    double load(int link) {
        double all = flows[link] + loaded.links().labels().get(link).preload();
        return all == 0 ? 0 : all / network.capacity(link);
    }

    private double baseVolume(int link) {
        double volume = link < kept
                ? Objects.requireNonNull(base).volumes()[link]
                : removed(link).volume();
        return Double.isNaN(volume) ? 0 : volume;
    }

    boolean isRemoved(int link) {
        return link >= kept;
    }

    boolean isAdded(int link) {
        return link < kept && base != null && Double.isNaN(base.volumes()[link]);
    }

    double change(int link) {
        return volume(link) - baseVolume(link);
    }

    boolean isConnector(int link) {
        return link < kept
                && !isAdded(link)
                && !(network.isThrough(network.tail(link)) && network.isThrough(network.head(link)));
    }

    /** An infinite number is no value, since many programs would take its column for text. */
    Map<String, @Nullable Object> fields(int link) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            Object value = field.apply(link);
            values.put(name, value instanceof Double number && !Double.isFinite(number) ? null : value);
        });
        return values;
    }

    public void writeCsv(Writer out) throws IOException {
        out.write(fields.keySet().stream().map(TextCell::of).collect(Collectors.joining(",", "", "\n")));
        for (int link = 0; link < count(); link++) {
            out.write(fields(link).values().stream().map(LinkResults::cell).collect(Collectors.joining(",", "", "\n")));
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return TextCell.of(text);
        }
        return value instanceof Double number ? Decimals.format(number) : Objects.toString(value, "");
    }
}
