package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.io.convert.Inputs;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.network.LinkOptions;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NetworkReader;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.network.Uses;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Reading;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.TextIds;
import org.wardrop.io.trips.TripTable;
import org.wardrop.logit.EfficientLinks;
import org.wardrop.model.CostFactors;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.Message;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.Problem;

/** Reads a scenario's files, whatever their formats. */
public final class ScenarioLoader {
    private static final String MILES = "vdf_length_mi";

    private final Scenario scenario;
    private final ReadContext context;
    private final Units units;
    private final @Nullable GmnsFolder folder;
    private final TripFiles tripFiles;

    private boolean keepsLinkColumns;
    private FolderSettings settings = FolderSettings.NONE;

    public ScenarioLoader(Scenario scenario, Remarks remarks) {
        this(scenario, remarks, Map.of());
    }

    /** Each frame is read in place of the file of its name. */
    public ScenarioLoader(Scenario scenario, Remarks remarks, Map<Path, Frame> frames) {
        this.scenario = scenario;
        Map<Column, String> defaults = new TreeMap<>(scenario.get(Key.DEFAULT));
        if (scenario.get(Key.DELAY) == Key.Delay.CONICAL) {
            // The conical function has no use for it.
            defaults.putIfAbsent(Column.POWER, "4");
        }
        if (scenario.get(Key.MODEL) == Model.STABLE_DYNAMICS) {
            List.of(Column.B, Column.POWER).forEach(unused -> defaults.putIfAbsent(unused, "0"));
        }
        context = new ReadContext(
                scenario.get(Key.COLUMN),
                defaults,
                scenario.choices(),
                new TextIds(scenario.has(Key.GMNS)),
                remarks,
                frames,
                true);
        tripFiles = new TripFiles(scenario, context);
        folder = scenario.has(Key.GMNS) ? new GmnsFolder(scenario.get(Key.GMNS), context.choices()) : null;
        units = new Units(
                scenario.find(Key.LENGTH_UNIT).orElse(null),
                scenario.find(Key.SPEED_UNIT).orElse(null),
                scenario.find(Key.TIME_UNIT).orElse(null));
    }

    /** Does what {@link #open()} does, and then tells its warnings. */
    public static LoadedScenario open(Scenario scenario, Consumer<Message> warnings) {
        Remarks remarks = new Remarks();
        LoadedScenario loaded =
                new ScenarioLoader(scenario, remarks).keepingLinkColumns(true).open();
        remarks.of(Remarks.Kind.WARNING).forEach(warnings);
        return loaded;
    }

    /** Whether the link table's columns are kept as text, for outputs that carry them through. */
    public ScenarioLoader keepingLinkColumns(boolean keep) {
        keepsLinkColumns = keep;
        return this;
    }

    /** Reads or generates the data. A locked dataset must have been fetched. */
    public LoadedScenario open() {
        DemandModel model = scenario.demandModel();
        if (scenario.has(Key.SPREAD) && scenario.has(Key.ZONE_TOTALS)) {
            throw new InputException(
                    "a spread moves the trips away from the zones, so it cannot keep their totals; leave out one of the two");
        }
        LoadedScenario read = scenario.has(Key.NET) || scenario.has(Key.GMNS)
                ? load()
                : assembly().of(scenario.city());
        LoadedScenario fixed = scenario.find(Key.SPREAD)
                .map(draws -> read.spread(draws.intValue()))
                .orElse(read);
        LoadedScenario responsive =
                model.responds() ? fixed.with(fixed.problem().withDemandModel(model)) : fixed;
        LoadedScenario loaded = scenario.has(Key.ZONE_TOTALS)
                ? responsive.with(
                        tripFiles.totals().applyTo(responsive, scenario.get(Key.DEMAND_SCALE), scenario.classSpecs()))
                : responsive;
        if (loaded.problem().model() == Model.LOGIT) {
            EfficientLinks.doubt(loaded.problem()).ifPresent(context.remarks()::warn);
        }
        context.choices().requireMet();
        scenario.refuseIfStrict(context.remarks());
        return loaded;
    }

    /** The trips alone, with no network to check them against. */
    public TripTable readTrips() {
        if (scenario.has(Key.SPREAD)) {
            throw new InputException("trips can be spread only over a network; give one");
        }
        TripTable all = TripTable.sum(
                tripFiles.own(0, 0).stream().map(Reading::orRefuse).toList(), CostFactors.NONE);
        context.choices().requireMet();
        return all;
    }

    /** Sets the options that need no file. */
    public Problem.Builder withOptions(Problem.Builder problem, Network network) {
        return assembly().withOptions(problem, network);
    }

    private Assembly assembly() {
        return new Assembly(scenario, context, folder, settings);
    }

    private LoadedScenario load() {
        NodeTable nodes = folder == null ? NodeTable.EMPTY : folder.nodes(context);
        List<ClassSpec> specs = scenario.classSpecs();
        if (folder != null) {
            settings = FolderSettings.read(
                    folder, context.remarks(), !scenario.has(Key.TRIPS) && !scenario.has(Key.CLASSES));
            settings.tell(context.remarks());
            folder.checkUnappliedFiles(context.remarks());
            folder.acceptIgnoredFiles();
        }
        Reading<LinkTable> links = readLinks(specs);
        LinkTable network = links.value();
        int zones = Inputs.declaredZones(links);
        int nodeCount = network == null ? 0 : network.network().nodeCount();
        List<List<Reading<TripTable>>> groups = tripFiles.byClass(specs, zones, nodeCount);
        return Inputs.combine(
                specs.isEmpty() ? forClassesOf(groups.get(0), links) : links,
                groups.stream().flatMap(List::stream).toList(),
                inputs -> assembly()
                        .assemble(inputs, specs, groups.stream().map(List::size).toList(), nodes));
    }

    private Reading<LinkTable> readLinks(List<ClassSpec> specs) {
        return NetworkReader.read(
                folder == null ? scenario.get(Key.NET) : folder.links(),
                contextFor(specs),
                new LinkOptions(
                        units,
                        settings.rules(),
                        new Uses(
                                folder == null ? Map.of() : folder.useGroups(),
                                specs.isEmpty()
                                        ? List.of(Uses.CARS)
                                        : specs.stream()
                                                .map(ClassSpec::admittingNames)
                                                .toList()),
                        specs.stream().map(ClassSpec::tollColumnOrUsual).toList(),
                        scenario.find(Key.DISTANCE_FACTOR).orElse(0.0) > 0
                                || specs.stream()
                                        .anyMatch(spec -> spec.costPerMile() > 0
                                                || Objects.requireNonNullElse(spec.distanceFactor(), 0.0) > 0),
                        keepsLinkColumns));
    }

    /** Where the trip tables name the classes, the columns about classes can be read only after them. */
    private Reading<LinkTable> forClassesOf(List<Reading<TripTable>> read, Reading<LinkTable> links) {
        LinkTable first = links.value();
        if (first == null
                || read.stream().anyMatch(table -> table.value() == null)
                || !context.canReread(first.file())
                || first.tntp()) {
            return links;
        }
        Inputs inputs = new Inputs(
                first,
                read.stream().flatMap(table -> Stream.ofNullable(table.value())).toList());
        return assembly().isByTable(inputs)
                ? readLinks(inputs.byClass().tables().stream()
                        .map(ClassSpec::ofTable)
                        .toList())
                : links;
    }

    /** An operating cost is for TAPLite's length in miles, where a table has that beside another. */
    private ReadContext contextFor(List<ClassSpec> specs) {
        if (specs.stream().allMatch(spec -> spec.costPerMile() == 0)
                || context.settles(Column.LENGTH)
                || !scenario.gmns().linksHaveColumn(MILES)) {
            return context;
        }
        Map<Column, String> names = new TreeMap<>(context.names());
        names.put(Column.LENGTH, MILES);
        return context.withNames(names);
    }
}
