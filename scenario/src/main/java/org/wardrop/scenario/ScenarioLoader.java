package org.wardrop.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardrop.generate.City;
import org.wardrop.io.convert.Inputs;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.gmns.Zoning;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkOptions;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NetworkReader;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.network.Units;
import org.wardrop.io.network.Uses;
import org.wardrop.io.table.Column;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Frame;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.table.Reading;
import org.wardrop.io.table.Remarks;
import org.wardrop.io.table.TextIds;
import org.wardrop.io.trips.Pairs;
import org.wardrop.io.trips.TripTable;
import org.wardrop.io.trips.TripsReader;
import org.wardrop.io.trips.ZoneList;
import org.wardrop.logit.EfficientLinks;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.DemandModel;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Message;
import org.wardrop.model.Model;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;
import org.wardrop.model.Remedy;
import org.wardrop.model.TravelClass;
import org.wardrop.omx.OmxReader;

/** Reads a scenario's files, whatever their formats. */
public final class ScenarioLoader {
    private static final String MILES = "vdf_length_mi";

    private final Scenario scenario;
    private final ReadContext context;
    private final Units units;
    private final @Nullable GmnsFolder folder;
    private final Map<List<Object>, List<Reading<TripTable>>> tables = new HashMap<>();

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
        LoadedScenario read = scenario.has(Key.NET) || scenario.has(Key.GMNS) ? load() : of(scenario.city());
        LoadedScenario fixed = scenario.find(Key.SPREAD)
                .map(draws -> read.spread(draws.intValue()))
                .orElse(read);
        LoadedScenario responsive =
                model.responds() ? fixed.with(fixed.problem().withDemandModel(model)) : fixed;
        LoadedScenario loaded = scenario.has(Key.ZONE_TOTALS)
                ? responsive.with(totals().applyTo(responsive, scenario.get(Key.DEMAND_SCALE), scenario.classSpecs()))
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
                trips(scenario.get(Key.TRIPS), scenario.get(Key.MATRIX), 0, 0).stream()
                        .map(Reading::orRefuse)
                        .toList(),
                CostFactors.NONE);
        context.choices().requireMet();
        return all;
    }

    /** Sets the options that need no file. */
    public Problem.Builder withOptions(Problem.Builder problem, Network network) {
        scenario.find(Key.DISPERSION).ifPresent(problem::dispersion);
        return problem.logitRoutes(scenario.get(Key.LOGIT_ROUTES))
                .costFactors(costFactors(network))
                .demandScale(scenario.get(Key.DEMAND_SCALE))
                .capacityScale(scenario.get(Key.CAPACITY_SCALE))
                .objective(scenario.get(Key.OBJECTIVE))
                .model(scenario.get(Key.MODEL))
                .dropUnreachable(scenario.dropsUnreachable());
    }

    private CostFactors costFactors(Network network) {
        return new CostFactors(
                scenario.find(Key.TOLL_FACTOR).orElse(network.costFactors().toll()),
                scenario.find(Key.DISTANCE_FACTOR).orElse(network.costFactors().distance()));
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
        boolean overridden = overridesOwnTrips(specs, zones, nodeCount);
        List<List<Reading<TripTable>>> groups = specs.isEmpty()
                ? List.of(trips(ownTrips("the scenario"), scenario.get(Key.MATRIX), zones, nodeCount))
                : specs.stream()
                        .map(spec -> trips(
                                spec.trips().isEmpty() || overridden ? ownTrips("class " + spec.name()) : spec.trips(),
                                spec.trips().isEmpty() && spec.matrices().isEmpty()
                                        ? scenario.get(Key.MATRIX)
                                        : overridden ? List.of() : spec.matrices(),
                                zones,
                                nodeCount))
                        .toList();
        return Inputs.combine(
                specs.isEmpty() ? forClassesOf(groups.get(0), links) : links,
                groups.stream().flatMap(List::stream).toList(),
                inputs ->
                        assemble(inputs, specs, groups.stream().map(List::size).toList(), nodes));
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
        return isByTable(inputs)
                ? readLinks(inputs.byClass().tables().stream()
                        .map(ClassSpec::ofTable)
                        .toList())
                : links;
    }

    private boolean isByTable(Inputs inputs) {
        return scenario.has(Key.CLASSES) || inputs.tablesDifferInFactors();
    }

    /** Whether the scenario's own trips are given by class, and so take the place of the classes' files. They may not go unused. */
    private boolean overridesOwnTrips(List<ClassSpec> specs, int zones, int nodes) {
        if (!scenario.has(Key.TRIPS)
                || scenario.has(Key.DATASET)
                || specs.isEmpty()
                || specs.stream().anyMatch(spec -> spec.trips().isEmpty())) {
            return false;
        }
        if (!trips(scenario.get(Key.TRIPS), scenario.get(Key.MATRIX), zones, nodes).stream()
                .map(Reading::orRefuse)
                .allMatch(new ClassTrips(specs, context.remarks())::parts)) {
            throw new InputException(
                    "'trips' would not be used, since every class has its own; leave it out, or give it a column 'class'");
        }
        return true;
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

    private TotalsFile totals() {
        return new TotalsFile(scenario.get(Key.ZONE_TOTALS), context);
    }

    /** Zone totals can stand in for a trip table. */
    private List<Path> ownTrips(String whose) {
        if (scenario.has(Key.ZONE_TOTALS)
                && !scenario.has(Key.TRIPS)
                && !(scenario.has(Key.GMNS) && Files.exists(scenario.gmns().file("demand.csv")))) {
            return List.of();
        }
        if (!scenario.has(Key.TRIPS) && !scenario.has(Key.GMNS)) {
            throw new InputException(whose + " has no 'trips'");
        }
        return scenario.has(Key.TRIPS)
                ? scenario.get(Key.TRIPS)
                : List.of(scenario.gmns().demand());
    }

    /** {@code sizes} says how many of the tables, in turn, belong to each class. */
    private LoadedScenario assemble(Inputs all, List<ClassSpec> given, List<Integer> sizes, NodeTable places) {
        boolean byTable = given.isEmpty() && isByTable(all);
        Inputs read = byTable ? all.byClass() : all;
        List<ClassSpec> specs =
                byTable ? read.tables().stream().map(ClassSpec::ofTable).toList() : given;
        Inputs inputs = specs.isEmpty() ? read.asOneClass() : read;
        Zoning.Zoned zoned = zone(inputs, places);
        LinkTable links = inputs.links().with(zoned.network());
        Problem.Builder problem;
        if (specs.isEmpty()) {
            links = links.forCars(context.remarks());
            links.check(costFactors(links.network()), context.remarks());
            problem = Problem.builder(links.network(), zoned.demand());
        } else {
            ClassMaker maker = new ClassMaker(links, specs, costFactors(links.network()), context.remarks());
            links.requireKnownUses(
                    IntStream.range(0, links.labels().size()).toArray(), "it is not clear which classes may use it");
            ClassTrips trips = new ClassTrips(byTable ? List.of() : specs, context.remarks());
            List<TravelClass> classes = new ArrayList<>();
            int first = 0;
            for (int at = 0; at < specs.size(); at++) {
                int end = first + (byTable ? 1 : sizes.get(at));
                ClassSpec spec = specs.get(at);
                List<TripTable> taken = inputs.tables().subList(first, end).stream()
                        .map(table -> trips.of(
                                spec,
                                table,
                                inputs.tables().stream()
                                                .filter(other -> other.file().equals(table.file()))
                                                .count()
                                        > 1))
                        .toList();
                TripTable own = TripTable.sum(scaled(taken, spec.scales()), maker.usual());
                classes.add(maker.make(specs.get(at), own.with(Pairs.renumbered(own.demand(), zoned.nodeOfZone()))));
                first = end;
            }
            problem = Problem.builder(links.network(), classes);
        }
        withOptions(new LinkRules(scenario, links, context, folder, settings).applyTo(problem), links.network());
        Problem built = build(problem, inputs, new NoPathAdvice(links.network(), zoned.demand()));
        new TollCheck(scenario, links, specs, context.remarks()).check(built);
        return new LoadedScenario(
                scenario,
                built,
                links,
                zoned.demand(),
                zoned.zoneNames(),
                zoned.zoneOrder(),
                scenario.has(Key.NODES) ? NodeTable.read(scenario.get(Key.NODES), context) : places,
                context,
                links.tntp() && inputs.tables().get(0).tntp());
    }

    private static List<TripTable> scaled(List<TripTable> tables, List<Double> scales) {
        return scales.isEmpty()
                ? tables
                : IntStream.range(0, tables.size())
                        .mapToObj(at ->
                                tables.get(at).with(Pairs.scaled(tables.get(at).demand(), scales.get(at))))
                        .toList();
    }

    private Zoning.Zoned zone(Inputs inputs, NodeTable places) {
        List<Demand> tables =
                inputs.tables().stream().map(TripTable::demand).distinct().toList();
        Demand all = tables.size() == 1 ? tables.get(0) : Pairs.sum(tables);
        Network network = inputs.links().network();
        ZoneList declared = inputs.tables().stream()
                .map(TripTable::zones)
                .reduce(ZoneList::plus)
                .orElseThrow();
        if (folder != null) {
            return new Zoning(folder, places, network, context)
                    .place(all, declared, scenario.find(Key.CENTROIDS).orElse(""), settings.firstThroughNode());
        }
        List<Long> zones =
                declared.upTo(network.zoneCount(), network.nodeCount()).ids();
        return new Zoning.Zoned(withZones(network, zones), all, Map.of(), LongUnaryOperator.identity(), zones);
    }

    private Problem build(Problem.Builder problem, Inputs inputs, NoPathAdvice advice) {
        try {
            return problem.build();
        } catch (InputException e) {
            if (!e.suggests(InputOption.UNREACHABLE)) {
                throw new InputException(inputs.links().file() + ": " + e.getMessage(), e);
            }
            throw InputException.of(
                    inputs.tables().size() == 1
                            ? inputs.tables().get(0).file()
                            : inputs.links().file(),
                    String.valueOf(e.getMessage()),
                    advice.remedies().toArray(Remedy[]::new));
        }
    }

    private Network withZones(Network network, List<Long> zones) {
        String centroids = scenario.find(Key.CENTROIDS).orElse("");
        if (centroids.isEmpty()
                && zones.stream().map(network::node).allMatch(node -> node >= 0 && network.isZone(node))) {
            return network;
        }
        Network.Builder changed = centroids.isEmpty()
                ? new NetworkCopy(network).builder()
                : new NetworkCopy(network).renumbered(id -> id).builder().zones(network.zoneCount());
        zones.forEach(changed::zone);
        if (centroids.equals("closed")) {
            LongStream.rangeClosed(1, network.zoneCount()).forEach(changed::centroid);
            zones.forEach(changed::centroid);
            changed.firstThruNode(network.firstThruNode());
        }
        return changed.build();
    }

    /** The network's zones and nodes are 0 where they are not known. Classes that share a table read it once. */
    private List<Reading<TripTable>> trips(List<Path> files, List<String> matrices, int zones, int nodes) {
        if (files.isEmpty() && scenario.has(Key.ZONE_TOTALS)) {
            return List.of(new Reading<>(totals().emptyTable(), null));
        }
        if (files.stream().noneMatch(this::isOmx) && (!matrices.isEmpty() || scenario.has(Key.LOOKUP))) {
            context.remarks()
                    .warn(
                            "a matrix or lookup is named, but that does nothing, since no trip table is an OMX file; leave them out");
        }
        boolean allMatrices = scenario.find(Key.CLASSES).filter(List::isEmpty).isPresent();
        return files.stream()
                .flatMap(file -> tables
                        .computeIfAbsent(
                                List.of(file, matrices),
                                key -> isOmx(file)
                                        ? new OmxReader(
                                                        file,
                                                        scenario.find(Key.LOOKUP)
                                                                .orElse(""),
                                                        zones,
                                                        nodes,
                                                        context)
                                                .read(matrices, allMatrices)
                                        : List.of(TripsReader.read(
                                                file,
                                                zones,
                                                scenario.has(Key.DATASET)
                                                        && scenario.get(Key.TRIPS)
                                                                .contains(file),
                                                context)))
                        .stream())
                .toList();
    }

    private boolean isOmx(Path file) {
        return !context.frames().containsKey(file) && OmxReader.isHdf5(file);
    }

    private LoadedScenario of(City city) {
        Path name = Path.of("city");
        LinkTable links = LinkTable.of(
                name,
                city.network(),
                Collections.nCopies(city.network().linkCount(), LinkLabel.NONE),
                Set.copyOf(Layout.NETWORK.standard()));
        Map<Long, NodeTable.Node> places = new HashMap<>();
        for (int node = 0; node < city.network().nodeCount(); node++) {
            places.put(
                    city.network().nodeId(node),
                    new NodeTable.Node(
                            city.positions().get(node).east(),
                            city.positions().get(node).north(),
                            Decimals.NOT_WHOLE,
                            false));
        }
        List<ClassSpec> specs = scenario.classSpecs();
        if (specs.stream().anyMatch(spec -> !spec.trips().isEmpty())) {
            throw new InputException("the classes of a generated city have no 'trips', only a 'share' of its own");
        }
        int count = Math.max(1, specs.size());
        return assemble(
                new Inputs(
                        links,
                        Collections.nCopies(
                                count,
                                TripTable.of(
                                        name, "city", city.demand(), ZoneList.rising(Pairs.zones(city.demand()))))),
                specs,
                Collections.nCopies(count, 1),
                new NodeTable(places));
    }
}
