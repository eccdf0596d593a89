package org.wardrop.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wardrop.generate.City;
import org.wardrop.io.convert.Inputs;
import org.wardrop.io.gmns.GmnsFolder;
import org.wardrop.io.gmns.Zoning;
import org.wardrop.io.network.LinkLabel;
import org.wardrop.io.network.LinkTable;
import org.wardrop.io.network.NodeTable;
import org.wardrop.io.table.Decimals;
import org.wardrop.io.table.Layout;
import org.wardrop.io.table.ReadContext;
import org.wardrop.io.trips.Pairs;
import org.wardrop.io.trips.TripTable;
import org.wardrop.io.trips.ZoneList;
import org.wardrop.model.CostFactors;
import org.wardrop.model.Demand;
import org.wardrop.model.InputException;
import org.wardrop.model.InputOption;
import org.wardrop.model.Network;
import org.wardrop.model.NetworkCopy;
import org.wardrop.model.Problem;
import org.wardrop.model.Remedy;
import org.wardrop.model.TravelClass;

/** Makes a scenario's problem from its tables, which were read or generated. */
final class Assembly {
    private final Scenario scenario;
    private final ReadContext context;
    private final @Nullable GmnsFolder folder;
    private final FolderSettings settings;

    Assembly(Scenario scenario, ReadContext context, @Nullable GmnsFolder folder, FolderSettings settings) {
        this.scenario = scenario;
        this.context = context;
        this.folder = folder;
        this.settings = settings;
    }

    LoadedScenario of(City city) {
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

    /** {@code sizes} says how many of the tables, in turn, belong to each class. */
    LoadedScenario assemble(Inputs all, List<ClassSpec> given, List<Integer> sizes, NodeTable places) {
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

    /** Sets the options that need no file. */
    Problem.Builder withOptions(Problem.Builder problem, Network network) {
        scenario.find(Key.DISPERSION).ifPresent(problem::dispersion);
        return problem.logitRoutes(scenario.get(Key.LOGIT_ROUTES))
                .costFactors(costFactors(network))
                .demandScale(scenario.get(Key.DEMAND_SCALE))
                .capacityScale(scenario.get(Key.CAPACITY_SCALE))
                .objective(scenario.get(Key.OBJECTIVE))
                .model(scenario.get(Key.MODEL))
                .dropUnreachable(scenario.dropsUnreachable());
    }

    /** Whether each trip table becomes a class. */
    boolean isByTable(Inputs inputs) {
        return scenario.has(Key.CLASSES) || inputs.tablesDifferInFactors();
    }

    private CostFactors costFactors(Network network) {
        return new CostFactors(
                scenario.find(Key.TOLL_FACTOR).orElse(network.costFactors().toll()),
                scenario.find(Key.DISTANCE_FACTOR).orElse(network.costFactors().distance()));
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
}
