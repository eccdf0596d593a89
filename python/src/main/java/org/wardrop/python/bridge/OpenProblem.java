package org.wardrop.python.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.dataset.Datasets;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.Remarks;
import org.wardrop.model.ClassLayers;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandKind;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.LinkValue;
import org.wardrop.model.MatrixMemory;
import org.wardrop.model.Message;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;
import org.wardrop.scenario.Key;
import org.wardrop.scenario.LoadedScenario;
import org.wardrop.scenario.NewTrips;
import org.wardrop.scenario.Scenario;
import org.wardrop.scenario.ScenarioLoader;

/** A problem that Python holds, with what its files say beside it. Matrices have the zones in the input's order. */
public final class OpenProblem {
    /** Joins texts, so that many cross in one call. No file that is read can hold it. */
    static final String SEPARATOR = "\0";

    final LoadedScenario loaded;
    final ProblemSource source;

    /** The network as it was read, before any variant. */
    final Network first;

    final long[] zoneIds;

    OpenProblem(LoadedScenario loaded, ProblemSource source) {
        this(
                loaded,
                source,
                loaded.problem().network(),
                loaded.zoneIds().stream().mapToLong(id -> id).toArray());
    }

    private OpenProblem(LoadedScenario loaded, ProblemSource source, Network first, long[] zoneIds) {
        this.loaded = loaded;
        this.source = source;
        this.first = first;
        this.zoneIds = zoneIds;
    }

    /** Reads the scenario whose keys are in the JSON object, and in the file if there is one. */
    public static Call load(
            String json,
            Map<String, Frame> frames,
            String folder,
            @Nullable String file,
            @Nullable String lock,
            @Nullable String mirror,
            @Nullable String cache,
            Map<String, String> environment) {
        return new Call(call -> {
            Scenario given = Scenario.ofJson(json, Path.of(folder))
                    .over(file == null ? Scenario.EMPTY : Scenario.read(Path.of(file)));
            given.requireOneSource();
            ProblemSource places = ProblemSource.of(lock, mirror, cache);
            Datasets datasets = places.datasets(environment, call);
            Remarks remarks = new Remarks();
            LoadedScenario loaded = call.telling(
                    remarks,
                    () -> new ScenarioLoader(given.fetchedFrom(datasets), remarks, byPath(frames))
                            .keepingLinkColumns(true)
                            .open());
            var unused = loaded.selectedLinks();
            warnOfDroppedTrips(loaded.problem(), 0, call);
            given.oddity(datasets::lock)
                    .ifPresent(oddity -> call.warn(new Message(given.get(Key.DATASET) + ": " + oddity)));
            return new OpenProblem(loaded.withoutDemand(), places.with(given));
        });
    }

    private static Map<Path, Frame> byPath(Map<String, Frame> frames) {
        return frames.entrySet().stream()
                .collect(Collectors.toMap(each -> Path.of(each.getKey()), Map.Entry::getValue));
    }

    /** A column is an array of numbers, or texts that are joined. */
    public static Frame frame(String names, Object[] columns, boolean isMatrix) {
        return new Frame(
                List.of(names.split(SEPARATOR, -1)),
                Stream.of(columns)
                        .map(cells -> cells instanceof String joined ? joined.split(SEPARATOR, -1) : cells)
                        .toList(),
                isMatrix);
    }

    private static void warnOfDroppedTrips(Problem problem, double known, Call call) {
        if (problem.droppedTrips() > 0 && problem.droppedTrips() != known) {
            call.warn(new Message("dropped " + Decimals.brief(problem.droppedTrips()) + " trips that have no path"));
        }
    }

    /** The first of the calls that make a variant. */
    public Edit edit() {
        return new Edit(this);
    }

    /** With {@code newBase}, the variant's links count as those that were read. */
    OpenProblem changed(LoadedScenario variant, boolean newBase, Call call) {
        Problem made = variant.problem();
        warnOfDroppedTrips(made, loaded.problem().droppedTrips(), call);
        return new OpenProblem(variant, source, newBase ? made.network() : first, zoneIds);
    }

    public Description describe() {
        return new Description(loaded, source);
    }

    /** Judges each row of flows; see {@link Verification}. */
    public Call verify(List<Verification.Claimed> rows) {
        return new Call(call -> new Verification(this).of(rows, call));
    }

    /** The function is there if the kind is {@code OWN}. */
    public Call withDemandModel(String kind, double sensitivity, @Nullable FlatDemandFunction function) {
        return new Call(call -> {
            DemandModel model = function == null
                    ? DemandKind.valueOf(kind).with(sensitivity)
                    : DemandModel.of((name, table, costs) ->
                            unflattened(function.trips(name, inInputOrder(table), inInputOrder(costs))));
            return new OpenProblem(loaded.with(loaded.problem().withDemandModel(model)), source, first, zoneIds);
        });
    }

    /** As {@link DemandFunction}, with the zones in the input's order. It returns the matrix row after row. */
    public interface FlatDemandFunction {
        double[] trips(String travelClass, double[][] table, double[][] costs);
    }

    /** For each zone in the input's order, its index in the problem. */
    private int[] zoneIndexes() {
        long[] rising = LongStream.of(zoneIds).sorted().toArray();
        return LongStream.of(zoneIds)
                .mapToInt(id -> Arrays.binarySearch(rising, id))
                .toArray();
    }

    double[][] inInputOrder(double[][] matrix) {
        int[] zones = zoneIndexes();
        return IntStream.of(zones)
                .mapToObj(from ->
                        IntStream.of(zones).mapToDouble(to -> matrix[from][to]).toArray())
                .toArray(double[][]::new);
    }

    private double[][] unflattened(double[] cells) {
        int[] zones = zoneIndexes();
        double[][] matrix = new double[zones.length][zones.length];
        for (int cell = 0; cell < cells.length; cell++) {
            matrix[zones[cell / zones.length]][zones[cell % zones.length]] = cells[cell];
        }
        return matrix;
    }

    /** The name of the demand model's kind. */
    public String demandKind() {
        return loaded.problem().demandModel().kind().name();
    }

    Demand demand(PairValues table) {
        Demand.Builder demand = Demand.builder();
        for (int pair = 0; pair < table.values().length; pair++) {
            long origin = zoneIds[table.origins()[pair]];
            long destination = zoneIds[table.destinations()[pair]];
            double count = table.values()[pair];
            if (!(count >= 0 && Double.isFinite(count))) {
                throw new InputException("trips from " + loaded.zoneName(origin) + " to " + loaded.zoneName(destination)
                        + " must be finite and not negative, but are " + count);
            }
            demand.add(origin, destination, count);
        }
        return demand.build();
    }

    /** Puts the zones of these joined names first, in this order. */
    public OpenProblem withZoneOrder(String names) {
        Map<String, Long> ids = LongStream.of(zoneIds).boxed().collect(Collectors.toMap(loaded::zoneName, id -> id));
        return new OpenProblem(
                loaded.withZoneOrder(Stream.of(names.split(SEPARATOR, -1))
                        .flatMap(name -> Stream.ofNullable(ids.get(name)))
                        .toList()),
                source);
    }

    /** Fails if so many matrices would not fit. */
    public static Call requireRoom(int zones, int matrices, String advice) {
        return new Call(call -> {
            MatrixMemory.require(zones, matrices, advice);
            return true;
        });
    }

    /** The table of links, with a variant's values before the columns that were read. */
    LinkTable changedLinks() {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (LinkValue kind : LinkValue.values()) {
            double[] values = kind.of(loaded.problem().network());
            if (kind != LinkValue.CAPACITY && !Arrays.equals(values, kind.of(first))) {
                columns.put(
                        kind.name().toLowerCase(Locale.ROOT),
                        DoubleStream.of(values).mapToObj(Decimals::format).toList());
            }
        }
        loaded.links()
                .columns()
                .forEach((name, cells) -> columns.put(columns.containsKey(name) ? "input_" + name : name, cells));
        return loaded.links().withColumns(columns);
    }

    /** For writing files: with remarks of its own. */
    LoadedScenario forOutputs(Scenario scenario, Remarks remarks) {
        return new LoadedScenario(
                scenario,
                loaded.problem(),
                changedLinks(),
                loaded.demand(),
                loaded.zoneNames(),
                loaded.zoneOrder(),
                loaded.places(),
                loaded.context().with(remarks),
                false);
    }

    public Call pack() {
        return new Call(call -> PackedProblem.of(this).bytes());
    }

    public static Call unpack(byte[] bytes) {
        return new Call(call -> PackedProblem.read(bytes).restore());
    }

    public Call linksNamed(String text) {
        return new Call(call -> loaded.links().named(text));
    }

    public Call trips(int layer) {
        return new Call(call -> PairValues.of(ClassLayers.scaledDemand(loaded.problem(), layer), zoneIds));
    }

    /** Reads a table of trips as a scenario's is read. It gives a table for each class if the table has them, and otherwise one. */
    public Call readTrips(String name, Frame frame, String json) {
        return new Call(call -> {
            Remarks remarks = new Remarks();
            Scenario options = Scenario.ofJson(json, Path.of(""));
            return call
                    .telling(
                            remarks,
                            () -> new NewTrips(loaded, options, remarks, Map.of(Path.of(name), frame))
                                    .read(Path.of(name)))
                    .stream()
                    .map(demand -> PairValues.of(demand, zoneIds))
                    .toList();
        });
    }

    /** The row of the table that each link comes from. */
    public int[] rows() {
        return loaded.links().traits().rows().toIntArray();
    }

    /** Whether each link runs against its row. */
    public boolean[] reversed() {
        List<LinkLabel> labels = loaded.links().labels();
        boolean[] reversed = new boolean[linkCount()];
        IntStream.range(0, labels.size())
                .forEach(link -> reversed[link] = labels.get(link).reverse());
        return reversed;
    }

    long zoneId(int zone) {
        return zoneIds[zone];
    }

    private String texts(IntFunction<String> text) {
        return IntStream.range(0, linkCount()).mapToObj(text).collect(Collectors.joining(SEPARATOR));
    }

    public boolean hasNode(long id) {
        return first.node(id) >= 0;
    }

    public int linkCount() {
        return first.linkCount();
    }

    public String title() {
        return source.title();
    }

    public int[] selectedLinks() {
        return loaded.selectedLinks();
    }

    /** The toll factor, the distance factor and the dropped trips. */
    public double[] figures() {
        Problem problem = loaded.problem();
        return new double[] {problem.costFactors().toll(), problem.costFactors().distance(), problem.droppedTrips()};
    }

    public String zones() {
        return String.join(SEPARATOR, loaded.zones());
    }

    public String classNames() {
        return String.join(SEPARATOR, loaded.classNames());
    }

    /** In the order of {@link LinkValue}. */
    public double[][] linkValues() {
        return Stream.of(LinkValue.values())
                .map(kind -> kind.of(loaded.problem().network()))
                .toArray(double[][]::new);
    }

    /** Each column's name, and then its cells. The ends of the links come first. */
    public List<String> linkTexts() {
        List<String> texts = new ArrayList<>(List.of(
                "init_node",
                texts(link -> first.nodeName(first.nodeId(first.tail(link)))),
                "term_node",
                texts(link -> first.nodeName(first.nodeId(first.head(link))))));
        LinkTable links = loaded.links();
        if (links.hasIds()) {
            texts.addAll(List.of("link_id", texts(links::id)));
        }
        if (links.labels().stream().anyMatch(label -> !label.name().isEmpty())) {
            texts.addAll(List.of(
                    "name",
                    texts(link -> link < links.labels().size()
                            ? links.labels().get(link).name()
                            : "")));
        }
        links.columns()
                .forEach((name, cells) ->
                        texts.addAll(List.of(name, texts(link -> link < cells.size() ? cells.get(link) : ""))));
        return texts;
    }
}
